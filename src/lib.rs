//! Seeded linear algebra problems with small exact numbers, as self-grading question banks.
//!
//! ```
//! use nicebank::{Bank, Spec};
//!
//! let spec = Spec::parse("seed = 'spring'\n[[pool]]\nkind = 'inverse'\ncount = 20")?;
//! let bank = Bank::draw(spec)?;
//! for problem in bank.problems() {
//!     assert_eq!(problem?.fields().len(), 9);
//! }
//! # Ok::<(), nicebank::Error>(())
//! ```
//!
//! [`Bank::write`] then fills a folder with the files to import, and [`Bank::write_to_memory`] gives
//! their bytes. The keys of a spec are the same as for the command line, and `docs/spec.md` lists
//! them. The default feature `cli` builds the command; a program can do without it.
//!
//! # The pipeline
//!
//! Each phase is a folder of the source.
//!
//! 1. `spec` turns TOML or flags into validated settings.
//! 2. `construct` chooses factors and multiplies them out, as each of the `kinds` directs.
//! 3. `solve` finds the answer again from the given numbers alone, by the method that a student is
//!    taught, in `exact` arithmetic. It measures every step.
//! 4. `bank` keeps the problems that are nice, equally hard, and no relabelling of an earlier one.
//! 5. `phrase` makes each a question, with its form, its distractors and its worked solution.
//! 6. `output` streams the questions through the writers of `nicebank-formats`.
//!
//! A question file takes the place of steps 2 and 3: `language` evaluates it, and `authored` makes
//! problems of the values.

// Much of the core serves commands that the library's small interface does not offer.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod authored;
mod bank;
#[cfg(feature = "cli")]
mod cli;
mod construct;
mod editions;
mod error;
mod exact;
mod files;
mod kinds;
mod language;
mod library;
mod output;
mod phrase;
mod problem;
mod progress;
mod repair;
mod results;
mod search;
mod solve;
mod spec;
mod web;
mod wording;

pub use bank::Bank;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command_line;
pub use error::Error;
pub use output::Problem;
pub use spec::Spec;
#[doc(hidden)]
pub use web::answer as answer_page;
