//! The public interface.

use nicebank::{Bank, Spec};

use crate::support::*;

#[test]
fn memory_and_a_folder_get_the_bytes_that_the_command_writes() {
    let formats: Vec<&str> = EVERY_FORMAT.split(',').collect();
    let spec = format!("formats = {formats:?}\npool = [{{ kind = 'lu', count = 8 }}]");
    let scratch = Scratch::new();
    scratch.build(&spec, "command", &[]);
    let bank = Bank::draw(Spec::load(scratch.path("bank.toml")).unwrap()).unwrap();
    bank.write(scratch.path("library")).unwrap();
    assert!(scratch.files("library") == scratch.files("command"));
    assert!(bank.write_to_memory().unwrap() == scratch.files("command"));
}
