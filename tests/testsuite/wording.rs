//! Templates replace what students read.

use crate::readers::read;
use crate::support::*;

#[test]
fn a_pool_overrides_the_spec_which_overrides_a_file() {
    let scratch = Scratch::new();
    scratch.write("words.toml", "inverse.prompt = 'File.'\nentry.exact = 'From the file.'");
    let spec = r"wording-file = 'words.toml'
        wording.inverse.prompt = 'Spec.'
        count = 1
        pool = [
          { kind = 'inverse' },
          { kind = 'inverse', matrices = ['1 2; 3 7'], wording.prompt = '{% if rows == 2 %}Small{% endif %} <b> {1:SA:=x} \(M={{ A }}\)' },
          { kind = 'system', wording.prompt = 'Go.' },
        ]";
    scratch.build(spec, "out", &[]);
    let seen = read("moodle", &scratch.files("out"));
    assert!(
        seen[0].stem.contains("Spec.")
            && seen[0].stem.contains("From the file.")
            && seen[2].stem.contains("Go.")
    );
    assert!(
        seen[1].stem.contains(r"Small &lt;b&gt; &#123;1:SA:=x&#125; \(M=\begin{bmatrix}1&amp;2")
            && !seen[1].stem.contains("A=")
    );
    assert_eq!((seen[1].grade)(&["7", "-2", "-3", "1"]), 1.0);
}

#[test]
fn the_spanish_sample_replaces_every_sentence() {
    let keys = |text: &str| {
        text.lines()
            .filter(|line| !line.starts_with('#'))
            .map(|line| line.split(" = ").next().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    let scratch = Scratch::new();
    assert_eq!(
        keys(&scratch.ok(&["wording"])),
        keys(&std::fs::read_to_string(project("samples/wording-es.toml")).unwrap())
    );
    scratch.ok(&["build", &project("samples/spanish.toml")]);
    assert!(scratch.problems("out").iter().any(|problem| fields(problem)[0] == "ninguna"));
}

#[test]
fn an_error_names_the_line_of_its_template() {
    let scratch = Scratch::new();
    for (line, why) in [
        ("{{ matrx }}", "`matrx` is not a variable"),
        ("{{ A + }}", "unexpected"),
        (r"\(\nosuch\)", "a formula is wrong"),
        (r"\(x", "never closes"),
        ("{% for i in A %}{% endfor %}", "`for` is not available"),
        ("{{ A * 99999999 }}", "not available inside a tag"),
    ] {
        scratch.write("words.toml", format!("[qr]\nprompt = '''\nFirst line.\n{line}'''\n"));
        assert!(
            scratch
                .fails(&["generate", "inverse", "--wording-file", "words.toml"], 2, why)
                .contains("words.toml:4:"),
            "{line}"
        );
    }
}

#[test]
fn the_key_of_a_sentence_that_is_no_longer_said_is_accepted() {
    let scratch = Scratch::new();
    scratch.write("words.toml", "[mistake]\npivot-sign = 'Pivote.'\nsquare = 'Cuadrado.'\n[subspace]\nplainly = '{{ rule }}'");
    scratch.ok(&["generate", "inverse", "--style", "choice", "--wording-file", "words.toml"]);
}
