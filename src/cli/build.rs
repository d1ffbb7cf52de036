//! `nicebank build`.

use std::path::{Path, PathBuf};

use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::Report;
use super::deliver::{Delivery, Drawing};
use crate::error::Place;
use crate::files::{SPEC, exists, spec_at};
use crate::spec::Node;
use crate::{Error, Spec};

const SECRET: &str = "NICEBANK_SECRET";

#[derive(clap::Args)]
pub(super) struct Args {
    /// The spec, or the page's zip
    #[arg(default_value = SPEC)]
    spec: PathBuf,
    /// The first day of week 1, in place of the spec's
    #[arg(long, value_name = "DATE")]
    starts: Option<String>,
    /// A day of each week that is not counted, or `none`, in place of the spec's
    #[arg(long, value_name = "DATE,DATE")]
    breaks: Vec<String>,
    #[command(flatten)]
    drawing: Drawing,
    #[command(flatten)]
    delivery: Delivery,
}

/// The secret in the environment. A CI service gives an empty text for one that is not set.
pub(super) fn secret() -> Option<(&'static str, Node)> {
    let secret = std::env::var_os(SECRET)?.to_string_lossy().into_owned();
    (!secret.trim().is_empty())
        .then(|| ("secret", Node::from_text(&secret, Place::Named(SECRET.into()))))
}

pub(super) fn load(path: &Path, mut overrides: Vec<(&str, Node)>) -> Result<Spec, Error> {
    let path = spec_at(path);
    if !exists(&path) {
        return Err(Error::usage(format!("there is no spec {}", path.display()))
            .help("`nicebank init` writes one to start from"));
    }
    overrides.extend(secret());
    let mut spec = Spec::load_with(&path, overrides)?;
    let now = Timestamp::try_from(std::time::SystemTime::now()).ok();
    spec.today = now.map(|now| TimeZone::UTC.to_datetime(now).date());
    Ok(spec)
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    args.drawing.run(&args.delivery, |mut overrides| {
        let breaks = (!args.breaks.is_empty()).then(|| args.breaks.join(","));
        for (key, text) in [("starts", &args.starts), ("breaks", &breaks)] {
            if let Some(text) = text {
                overrides.push((key, Node::from_flag(key, text)?));
            }
        }
        load(&args.spec, overrides)
    })
}
