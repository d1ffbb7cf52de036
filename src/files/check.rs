//! How a folder differs from what a build would write.

use std::path::Path;

use super::disk::{digest_of, manifest_in};
use super::stored;
use crate::Bank;
use crate::bank::History;
use crate::output::{BANK, MANIFEST, Manifest, Selection, manifest_differences};

/// One line for each difference; none if the folder is up to date.
pub(crate) fn differences(bank: &Bank, expected: &Manifest, folder: &Path) -> Vec<String> {
    let mut lines = Vec::new();
    let found = manifest_in(folder);
    match &found {
        Ok(Some(found)) => lines.extend(manifest_differences(found, expected)),
        Ok(None) => lines.push(format!("{MANIFEST} is missing")),
        Err(_) => lines.push(format!("{MANIFEST} is damaged")),
    }
    for (name, digest) in &expected.files {
        match digest_of(&folder.join(name)) {
            Ok(found) if found == *digest => {}
            Ok(_) if name == BANK => {
                lines.push(format!("{name} differs{}", changed_problems(bank, folder)))
            }
            Ok(_) => lines.push(format!("{name} differs")),
            Err(_) => lines.push(format!("{name} is missing")),
        }
    }
    let listed = found.iter().flatten().flat_map(|found| found.files.keys());
    let stale =
        listed.filter(|name| !expected.files.contains_key(*name) && folder.join(name).exists());
    lines.extend(stale.map(|name| format!("{name} is no longer part of the bank")));
    lines
}

fn changed_problems(bank: &Bank, folder: &Path) -> String {
    let mut earlier = History::default();
    if stored::add_history(folder, &mut earlier).is_err() {
        return ": it is damaged".into();
    }
    let counts = Selection::new_since(bank, earlier, None).ok().and_then(|new| new.counts());
    let new: usize = counts.into_iter().flatten().sum();
    if new == 0 { String::new() } else { format!(": {new} of the problems are new") }
}
