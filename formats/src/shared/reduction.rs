//! A row reduction as a chain of formulas, in more or less detail.

use crate::Reduction;

/// How much of a [`Reduction`] is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Every operation, and the matrix after every so many stages and after the last.
    Every(usize),
    /// The first and the last matrix.
    Ends,
    /// No matrix: the sentences before and after say what is reduced and what comes of it.
    Outcome,
}

impl Detail {
    pub(crate) const FULL: Detail = Detail::Every(1);

    /// From the longest to the shortest.
    pub(crate) const LEVELS: [Detail; 6] = [
        Detail::FULL,
        Detail::Every(2),
        Detail::Every(3),
        Detail::Every(usize::MAX),
        Detail::Ends,
        Detail::Outcome,
    ];
}

/// The formulas of a reduction: its first matrix, then each arrow with the matrix it leads to.
pub(crate) fn chain(reduction: &Reduction, detail: Detail, mut formula: impl FnMut(&str)) {
    formula(&reduction.start.0);
    let stride = if let Detail::Every(stride) = detail { stride } else { usize::MAX };
    let mut tex = String::with_capacity(256);
    for merged in reduction.stages.chunks(stride) {
        tex.clear();
        if detail == Detail::Ends {
            tex.push_str(r"\to\cdots\to");
        } else {
            tex.push_str(r"\xrightarrow{\substack{");
            for (i, operation) in merged.iter().flat_map(|stage| &stage.operations).enumerate() {
                tex.push_str(if i == 0 { "" } else { r"\\" });
                tex.push_str(&operation.0);
            }
            tex.push_str("}}");
        }
        tex.extend(merged.last().map(|stage| stage.result.0.as_str()));
        formula(&tex);
    }
}
