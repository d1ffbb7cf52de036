//! A bad spec gets an error that points at its line, and exit status 2.

use crate::support::*;

#[test]
fn errors_as_users_read_them() {
    let pool = |lines: &str| format!("[[pool]]\nkind = \"inverse\"\n{lines}\n");
    let specs = [
        String::new(),
        "[[pool]]\nsize = 3\n".into(),
        "[[pool]]\nkind = \"invers\"\n".into(),
        "[[pool]]\nkind = “inverse”\n".into(),
        "[[pool]]\nkind = inverse\n".into(),
        "formats = [\"moodle\", \"smartboard\"]\n".into(),
        "[[pool]]\nkind = \"system\"\nsize = \"2x3\"\nsolutions = \"unique\"\n".into(),
        "[[pool]]\nkind = \"angle\"\ntolerance = \"exact\"\n".into(),
        "[[pool]]\nkind = \"rank\"\nrank = 4\n".into(),
        pool("max_entry = 9"),
        pool("seed = 3"),
        pool("rank = 2"),
        pool("size = \"3x4\""),
        pool("size = 40"),
        pool("count = 0"),
        pool("count = 2\ndraw = 3"),
        pool("max-entry = 99999999999999999999"),
        pool("tolerance = \"3 places\""),
        pool("tolerance = \"2dp\"\nfractions = \"common-denominator\""),
        pool("name = \"a\\nb\""),
        pool("name = \"A\"") + &pool("name = \"a\""),
        pool("matrices = [\"1 2; 3\"]"),
        pool("wording.promt = \"x\""),
        pool(&format!("pin = {}", "[".repeat(40))),
    ];
    let scratch = Scratch::new();
    let error = |spec: &String| {
        scratch.write("bank.toml", spec);
        scratch.fails(&["build"], 2, "error: ")
    };
    insta::assert_snapshot!(specs.iter().map(error).collect::<Vec<_>>().join("\n"));
}

#[test]
fn limits_are_refused_before_any_work() {
    let scratch = Scratch::new();
    for (spec, why) in [
        ("#".repeat(2 << 20), "limit of 1 MiB"),
        ("[[pool]]\nkind = 'lu'\n".repeat(201), "at most 200 pools"),
        (
            "count = 1500000\npool = [{ kind = 'lu' }, { kind = 'qr' }]".into(),
            "at most 2000000 problems",
        ),
        (format!("{} = 1", ["a"; 5_000].join(".")), "nested deeper"),
        (format!("wording.lu.hint = '{}'", "x".repeat(2_001)), "longer than 2000"),
    ] {
        scratch.write("bank.toml", spec);
        scratch.fails(&["build"], 2, why);
    }
}

#[test]
fn a_bad_flag_is_named() {
    let scratch = Scratch::new();
    scratch.fails(&["generate", "lu", "--count", "-1"], 2, "--count: count must be");
    scratch.fails(&["generate", "lu", "--format", "moodel"], 2, "did you mean `moodle`");
    scratch.fails(&["build"], 2, "nicebank init");
}
