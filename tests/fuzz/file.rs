//! A whole question file: its keys, its expressions and its texts. Most inputs end in the parser.

#![no_main]

libfuzzer_sys::fuzz_target!(|file: &str| nicebank_fuzz::build(file));
