//! `nicebank export`.

use std::path::{Path, PathBuf};

use nicebank_formats::Format;

use super::Report;
use super::deliver::Delivery;
use crate::Error;
use crate::files::stored;

#[derive(clap::Args)]
pub(super) struct Args {
    /// A bank.jsonl with its manifest.json beside it, or their folder or zip
    bank: PathBuf,
    #[command(flatten)]
    delivery: Delivery,
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    args.delivery.run(|_| {
        let (mut bank, manifest, folder) = stored::load(&args.bank, args.delivery.overrides())?;
        let real = |path: &Path| Path::new(".").join(path).canonicalize().ok();
        if real(&folder) == real(&args.delivery.out) {
            // In the bank's own folder, the formats that are there already are not stale.
            let asked = std::mem::take(&mut bank.spec.formats);
            let wanted = |format: &&Format| {
                manifest.lists_format(format.name())
                    || asked.iter().any(|other| other.name() == format.name())
            };
            bank.spec.formats = Format::all().iter().copied().filter(wanted).collect();
        }
        Ok(bank)
    })
}
