//! The picture of a problem, before its text is put into words.

pub(crate) use nicebank_formats::Mark;
use nicebank_formats::Spot;

use crate::exact::Q;

pub(crate) struct Figure {
    /// Whether it has a grid with numbered axes.
    pub(crate) axes: bool,
    pub(crate) marks: Vec<Mark>,
    /// The key of its text alternative in the wording.
    pub(crate) key: &'static str,
    /// A formula without matrices for each variable of that.
    pub(crate) values: Vec<(&'static str, String)>,
}

/// The place with these two coordinates.
pub(crate) fn spot(entries: &[Q]) -> Spot {
    [entries[0].into(), entries[1].into()]
}

impl Figure {
    /// An arrow from the origin.
    pub(crate) fn vector(entries: &[Q], label: &str) -> Mark {
        Mark::Arrow { from: spot(&[Q::ZERO; 2]), to: spot(entries), label: label.into() }
    }

    /// A stroke without a label.
    pub(crate) fn segment(from: &[Q], to: &[Q], dashed: bool) -> Mark {
        Mark::Segment { from: spot(from), to: spot(to), label: String::new(), dashed }
    }
}
