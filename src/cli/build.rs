//! `nicebank build`.

use std::path::{Path, PathBuf};

use super::Report;
use super::deliver::{Delivery, Drawing};
use crate::spec::Node;
use crate::{Error, Spec};

pub(super) const DEFAULT_SPEC: &str = "bank.toml";

#[derive(clap::Args)]
pub(super) struct Args {
    /// The spec
    #[arg(default_value = DEFAULT_SPEC)]
    spec: PathBuf,
    #[command(flatten)]
    drawing: Drawing,
    #[command(flatten)]
    delivery: Delivery,
}

pub(super) fn load(path: &Path, overrides: Vec<(&str, Node)>) -> Result<Spec, Error> {
    if !path.exists() {
        return Err(Error::usage(format!("there is no spec {}", path.display()))
            .help("`nicebank init` writes one to start from"));
    }
    Spec::load_with(path, overrides)
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    args.drawing.run(&args.delivery, |overrides| load(&args.spec, overrides))
}
