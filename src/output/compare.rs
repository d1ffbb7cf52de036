//! How two manifests differ.

use serde_json::{Value, json};

use super::manifest::{MANIFEST, Manifest};

/// One line for each difference.
pub(crate) fn manifest_differences(found: &Manifest, expected: &Manifest) -> Vec<String> {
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

/// Why a rebuild of one term has other problems.
pub(crate) fn why_problems_differ(old: &Manifest, new: &Manifest) -> String {
    let avoided = (old.avoided != new.avoided)
        .then(|| format!("--avoid named {} problems and now names {}", old.avoided, new.avoided));
    let decides = |line: &String| line.starts_with("edition") || line.starts_with("pool");
    let reasons: Vec<String> = avoided
        .into_iter()
        .chain(manifest_differences(old, new).into_iter().filter(decides))
        .take(4)
        .collect();
    if reasons.is_empty() {
        "the secret is another, or --avoid names other problems, or the pools are in another order"
            .into()
    } else {
        reasons.join(", and ")
    }
}
