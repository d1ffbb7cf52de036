//! How a folder differs from what a build would write.

use std::path::Path;

use serde_json::{Value, json};

use super::digest::Digest;
use super::manifest::{BANK, MANIFEST, Manifest};
use super::stored;
use crate::Bank;
use crate::bank::History;

/// One line for each difference; none if the folder is up to date.
pub(crate) fn differences(bank: &Bank, expected: &Manifest, folder: &Path) -> Vec<String> {
    let mut lines = Vec::new();
    let found = Manifest::find(folder);
    match &found {
        Ok(Some(found)) => lines.extend(manifest_differences(found, expected)),
        Ok(None) => lines.push(format!("{MANIFEST} is missing")),
        Err(_) => lines.push(format!("{MANIFEST} is damaged")),
    }
    for (name, digest) in &expected.files {
        match Digest::of_file(&folder.join(name)) {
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

fn manifest_differences(found: &Manifest, expected: &Manifest) -> Vec<String> {
    let shown = |value: Option<&Value>| {
        value.map_or("unset".into(), |value| value.to_string().chars().take(60).collect::<String>())
    };
    let keys = expected
        .settings
        .keys()
        .chain(found.settings.keys().filter(|key| !expected.settings.contains_key(*key)));
    let changed = keys
        .map(|key| (key, found.settings.get(key), expected.settings.get(key)))
        .filter(|(_, was, is)| was != is);
    let mut lines: Vec<String> = changed
        .map(|(key, was, is)| format!("{key} was {} and is now {}", shown(was), shown(is)))
        .collect();
    for pool in &expected.pools {
        match found.pools.iter().find(|old| old.name == pool.name) {
            None => lines.push(format!("pool \"{}\" is new", pool.name)),
            Some(old) if old.count != pool.count => lines.push(format!(
                "pool \"{}\" had {} problems and now has {}",
                pool.name, old.count, pool.count
            )),
            Some(old) if old.settings != pool.settings => {
                lines.push(format!("pool \"{}\" has other settings", pool.name))
            }
            Some(_) => {}
        }
    }
    let gone =
        found.pools.iter().filter(|old| expected.pools.iter().all(|pool| pool.name != old.name));
    lines.extend(gone.map(|old| format!("pool \"{}\" is gone", old.name)));
    // A newer nicebank that writes the same bank is no difference.
    let rest = |manifest: &Manifest| {
        json!([manifest.count, manifest.avoided, manifest.pools, manifest.files])
    };
    if lines.is_empty() && rest(found) != rest(expected) {
        lines.push(format!("{MANIFEST} differs"));
    }
    lines
}

fn changed_problems(bank: &Bank, folder: &Path) -> String {
    let mut earlier = History::default();
    if stored::add_history(folder, &mut earlier).is_err() {
        return ": it is damaged".into();
    }
    let new: usize =
        super::Selection::new_since(bank, earlier).counts().into_iter().flatten().sum();
    if new == 0 { String::new() } else { format!(": {new} of the problems are new") }
}
