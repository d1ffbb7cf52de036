//! `nicebank capacity`.

use std::path::PathBuf;

use serde_json::json;

use super::avoid::Avoiding;
use super::bar::Bar;
use super::build::load;
use super::{Report, terminal};
use crate::Error;
use crate::bank::{Certainty, Seen, capacity};
use crate::files::SPEC;
use crate::progress::Progress;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The spec, or the page's zip
    #[arg(default_value = SPEC)]
    spec: PathBuf,
    #[command(flatten)]
    avoiding: Avoiding,
    /// Print the figures as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    let spec = load(&args.spec, Vec::new())?;
    let mut seen = Seen::new(args.avoiding.paths(None).load(&spec)?);
    let progress = Bar::new();
    progress.start("counting", spec.pools.len());
    let mut figures = Vec::new();
    for pool in &spec.pools {
        figures.push(capacity(pool, &spec.source(), seen.keys(pool.kind, pool.distinct))?);
        progress.advance(1)?;
    }
    let pools = spec.pools.iter().zip(figures);
    if args.json {
        let object = |(pool, (size, certainty)): (&crate::spec::Pool, _)| json!({ "name": pool.name, "kind": pool.kind.name, "count": pool.wanted(), "capacity": size, "exact": certainty == Certainty::Exact });
        return Ok(format!("{:#}\n", json!(pools.map(object).collect::<Vec<_>>())).into());
    }
    let rows = pools.map(|(pool, (size, certainty))| {
        let figure = match certainty {
            Certainty::Exact => "exact",
            Certainty::Estimate => "estimate",
            Certainty::AtLeast => "estimate, or more",
        };
        vec![
            pool.name.clone(),
            pool.wanted().to_string(),
            size.to_string(),
            figure.into(),
            if size < pool.least() { "too few" } else { "" }.into(),
        ]
    });
    let table = terminal::table(&["Pool", "Count", "Capacity", "Figure", ""], rows);
    Ok(format!(
        "{table}\nEach pool is counted alone. Pools of one kind and size share their problems.\n"
    )
    .into())
}
