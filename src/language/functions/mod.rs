//! The one table of functions. The manual and the editor's completion are made from it.

mod display;
mod draws;
mod entry;
mod numbers;
mod pictures;

pub(super) use entry::{Body, Function};

/// The functions under the headings of the manual.
pub(crate) static GROUPS: [(&str, &[Function]); 4] = [
    ("Draws", draws::ALL),
    ("Numbers and matrices", numbers::ALL),
    ("Display", display::ALL),
    ("Pictures", pictures::ALL),
];

pub(super) fn all() -> impl Iterator<Item = &'static Function> {
    GROUPS.iter().flat_map(|(_, functions)| *functions)
}

/// The function at a place in [`all`].
pub(super) fn at(mut place: usize) -> &'static Function {
    let mut groups = GROUPS.iter().map(|(_, functions)| *functions);
    let found = groups.find_map(|group| {
        group.get(place).or_else(|| {
            place -= group.len();
            None
        })
    });
    found.expect("a scope gives only places in the table")
}
