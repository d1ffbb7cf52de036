//! Draws a small bank, prints its answers, and writes it if given a folder.
//!
//!     cargo run --example answer_key -- [FOLDER]

use nicebank::{Bank, Error, Spec};

const SPEC: &str = r#"
edition = 2
seed = "2027-spring"
formats = ["moodle"]

[[pool]]
kind = "eigenvalues"
count = 5
"#;

fn main() -> Result<(), Error> {
    let bank = Bank::draw(Spec::parse(SPEC)?)?;
    for problem in bank.problems() {
        let problem = problem?;
        println!("{}: {}", problem.id(), problem.fields().join(", "));
    }
    std::env::args().nth(1).map_or(Ok(()), |folder| bank.write(folder))
}
