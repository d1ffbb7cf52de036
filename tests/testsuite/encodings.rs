//! Files as people save them give the same bank as clean ones.

use crate::support::*;

const SPEC: &str = "title = \"Álgebra\"\nwording-file = \"words.toml\"\ndistinct-answers = true\n\n[[pool]]\nname = \"Ñ\"\nkind = \"system\"\n\
    size = \"2x3\"\ncount = 5\nsolutions = \"infinite\"\ntolerance = \"3dp\"\nsolution-range = [-4, 4]\npin = { L = \"1 0; -2 1\" }\n";
const WORDS: &str = "[system]\nprompt-outcome = \"\"\"\n¿Cuántas\nsoluciones?\"\"\"\n";

type Save = fn(&str) -> Vec<u8>;

const WAYS: [Save; 7] = [
    |text| format!("\u{feff}{text}").into(),
    |text| text.replace('\n', "\r\n").into(),
    |text| text.replace('\n', "\r").into(),
    |text| {
        format!("\u{feff}{}", text.replace('\n', "\r\n"))
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect()
    },
    |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    |text| text.chars().map(|c| u8::try_from(c).unwrap()).collect(),
    |text| {
        text.replace('Ñ', "N\u{303}")
            .replace("\"-", "\"−")
            .replace("[-", "[−")
            .replace(" -", " −")
            .into()
    },
];

#[test]
fn specs_and_templates() {
    let scratch = Scratch::new();
    scratch.write("words.toml", WORDS);
    scratch.build(SPEC, "clean", &[]);
    for save in WAYS {
        scratch.write("bank.toml", save(SPEC));
        scratch.write("words.toml", save(WORDS));
        scratch.ok(&["build", "--out", "clean", "--check"]);
    }
    let shouted = ["system", "2x3", "infinite", "3dp", "true"]
        .iter()
        .fold(SPEC.to_owned(), |spec, value| spec.replace(value, &value.to_uppercase()));
    scratch.build(&shouted, "shouted", &[]);
    assert!(scratch.files("shouted") == scratch.files("clean"));
}

#[test]
fn history_files() {
    let scratch = Scratch::new();
    scratch.write("words.toml", WORDS);
    scratch.build(SPEC, "old", &[]);
    scratch.ok(&["build", "--avoid", "old", "--out", "next"]);
    for save in WAYS {
        for name in ["bank.jsonl", "manifest.json"] {
            scratch.write(&format!("saved/{name}"), save(&scratch.read(&format!("old/{name}"))));
        }
        scratch.ok(&["build", "--avoid", "saved", "--out", "next", "--check"]);
        scratch.ok(&["export", "saved", "--out", "old", "--check"]);
    }
}

#[test]
fn another_code_page_is_read_with_a_note_or_refused_with_its_line() {
    let scratch = Scratch::new();
    let spec = |title| format!("seed = 1\ntitle = '{title}'\n[[pool]]\nkind = 'rank'\ncount = 1\n");
    for (encoding, title) in [
        (encoding_rs::WINDOWS_1251, "Линейная алгебра"),
        (encoding_rs::WINDOWS_1253, "Γραμμική άλγεβρα"),
        (encoding_rs::SHIFT_JIS, "線形代数"),
        (encoding_rs::GBK, "线性代数"),
        (encoding_rs::EUC_KR, "선형대수학 연습 문제"),
        (encoding_rs::WINDOWS_1250, "Algebra liniowa: ćwiczenia, część łatwa"),
    ] {
        scratch.write("bank.toml", encoding.encode(&spec(title)).0);
        let Run { stdout, stderr, .. } = scratch.run(&["build"]);
        let is_read =
            stdout.contains(title) && stdout.contains(&format!("read as {}", encoding.name()));
        assert!(is_read || stderr.contains("bank.toml, line 2: "), "{stdout}{stderr}");
        scratch.write("bank.toml", spec(title));
        assert!(scratch.ok(&["build"]).contains(title));
    }
    let western = "«Équações» — þýðing, “päättää”…";
    scratch.write("bank.toml", encoding_rs::WINDOWS_1252.encode(&spec(western)).0);
    let said = scratch.ok(&["build"]);
    assert!(said.contains(western) && said.contains("read as windows-1252"));
    scratch.write("bank.toml", [b"# \xe9t\xc3\xa9\n", spec("Algèbre").as_bytes()].concat());
    scratch.fails(&["build"], 2, "line 1: the file is UTF-8, but");
}
