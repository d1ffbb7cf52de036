//! `--avoid`, which takes one path or several.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use crate::files::{Avoid, is_folder};
use crate::kinds;

const ONE: &str = "--avoid";
const ONE_OF_SEVERAL: &str = "--avoid-term";

#[derive(clap::Args)]
pub(super) struct Avoiding {
    /// Earlier banks whose problems must not come again: output folders, zips, bank.jsonl files, or folders of them
    #[arg(long, value_name = "PATH")]
    avoid: Vec<PathBuf>,
    #[arg(long, hide = true)]
    avoid_term: Vec<PathBuf>,
}

impl Avoiding {
    pub(super) fn paths<'a>(&'a self, out: Option<&'a Path>) -> Avoid<'a> {
        Avoid { named: &self.avoid, terms: &self.avoid_term, out }
    }
}

/// The arguments with a flag before each path of `--avoid A B`. A flag of several values would also
/// swallow a spec or a kind that follows it.
pub(super) fn spread(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let is_bank = |argument: &OsString| {
        let (path, name) = (Path::new(argument), argument.to_string_lossy());
        let is_stored =
            is_folder(path) || path.extension().is_some_and(|extension| extension == "jsonl");
        is_stored && !name.starts_with('-') && kinds::named(&name).is_none()
    };
    let (mut arguments, mut spread) = (arguments.peekable(), Vec::new());
    while let Some(argument) = arguments.next() {
        let Some(first) = arguments.next_if(|_| argument == ONE) else {
            spread.push(argument);
            continue;
        };
        let paths: Vec<OsString> = std::iter::once(first)
            .chain(std::iter::from_fn(|| arguments.next_if(is_bank)))
            .collect();
        let flag = if paths.len() == 1 { ONE } else { ONE_OF_SEVERAL };
        spread.extend(paths.into_iter().flat_map(|path| [flag.into(), path]));
    }
    spread
}
