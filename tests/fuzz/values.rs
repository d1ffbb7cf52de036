//! The lines of `let` in a file that is otherwise right, so that more inputs reach the evaluator.

#![no_main]

use nicebank_fuzz::{build, quoted};

libfuzzer_sys::fuzz_target!(|input: &str| {
    // A whole question file can be a seed, since its `let` is the first long string.
    let lines = input.split("'''").nth(1).unwrap_or(input);
    let shown = format!("Here is {{{{ {} }}}}.", last_name(lines));
    build(&format!("let = {}\ntext = {}\n[[part]]\nanswer = '1'", quoted(lines), quoted(&shown)));
});

fn last_name(lines: &str) -> &str {
    lines.trim_end().lines().last().and_then(|line| line.split(['=', '(']).next()).unwrap_or("1")
}
