//! The mistakes that students make, in the method or as changes to a right answer.

use super::slot::Slot;
use super::{Draw, Values};
use crate::exact::{Matrix, Q};

#[derive(Clone, Copy)]
pub(crate) struct Mistake {
    /// Its key under `mistake` in the wording. That sentence may name a cause only if the slip is
    /// just what the cause leads to, in every value of the answer.
    pub(crate) name: &'static str,
    /// The value of the answer that it spoils.
    pub(crate) slot: Slot,
    pub(crate) slip: Slip,
}

pub(crate) const fn mistake(name: &'static str, slot: Slot, slip: Slip) -> Mistake {
    Mistake { name, slot, slip }
}

/// The non-zero entries that can change while the answer keeps to its convention.
#[derive(Clone, Copy)]
pub(crate) enum Entries {
    Any,
    AfterRowLead,
    AfterColumnLead,
    /// All but the last of each row, which is a special solution's 1.
    BeforeRowEnd,
    /// The same for each column.
    BeforeColumnEnd,
    BelowDiagonal,
    AboveDiagonal,
    BelowFirstRow,
}

impl Entries {
    pub(crate) fn of(self, value: &Matrix) -> Vec<(usize, usize)> {
        let any = |entries: &[Q]| entries.iter().any(|entry| !entry.is_zero());
        let open = |&(i, j): &(usize, usize)| match self {
            Entries::Any => true,
            Entries::AfterRowLead => any(&value.row(i)[..j]),
            Entries::AfterColumnLead => (0..i).any(|above| !value[(above, j)].is_zero()),
            Entries::BeforeRowEnd => any(&value.row(i)[j + 1..]),
            Entries::BeforeColumnEnd => (i + 1..value.rows).any(|k| !value[(k, j)].is_zero()),
            Entries::BelowDiagonal => i > j,
            Entries::AboveDiagonal => i < j,
            Entries::BelowFirstRow => i > 0,
        };
        value.places().filter(|&place| !value[place].is_zero()).filter(open).collect()
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Slip {
    /// One of the signs that the method takes through [`super::Work::signed`] is wrong, and the
    /// working goes on from there.
    Method,
    /// One entry is negated.
    Sign(Entries),
    /// One entry is off by a little.
    Nudge(Entries),
    /// An irrational answer is off by a few percent.
    Decimal,
    Negate,
    NegateRow,
    NegateColumn,
    /// A column is left with its denominator cleared.
    Unnormalise,
    SwapRows,
    SwapColumns,
    Transpose,
    /// The answer is a count, and the options are the counts that it could be.
    Count,
    /// Another option of the menu is taken.
    Verdict,
    /// A change of the kind's own.
    Own(fn(&mut Values, &mut Draw)),
    /// The same, in view of the given values.
    Misread(fn(&Values, &mut Values, &mut Draw)),
    /// A change of the kind's own that ends in another conclusion, and hides any other slip.
    Conclusion(fn(&mut Values, &mut Draw)),
}

impl Slip {
    /// Slips apply in this order, the method first and then from one entry to the whole answer.
    /// Of two slips, the second then relates the wrong options just as it relates the key to its own.
    pub(crate) fn stage(self) -> u8 {
        match self {
            Slip::Method => 0,
            Slip::Nudge(_) | Slip::Decimal => 1,
            Slip::Sign(_) => 2,
            Slip::Negate | Slip::NegateRow | Slip::NegateColumn | Slip::Unnormalise => 3,
            Slip::SwapRows
            | Slip::SwapColumns
            | Slip::Transpose
            | Slip::Count
            | Slip::Own(_)
            | Slip::Misread(_) => 4,
            Slip::Verdict | Slip::Conclusion(_) => 5,
        }
    }

    /// The same entries off by a little: the fallback for an answer with few entries to spoil.
    pub(crate) fn as_nudge(self) -> Option<Slip> {
        if let Slip::Sign(entries) = self { Some(Slip::Nudge(entries)) } else { None }
    }
}

impl Mistake {
    /// Spoils `answer`. Where it does so depends only on `key` and `draw`.
    pub(super) fn make(self, given: &Values, answer: &mut Values, key: &Values, draw: &mut Draw) {
        let right = key.get(&self.slot).grid();
        let (rows, columns) = (draw.order(right.rows), draw.order(right.columns));
        match self.slip {
            Slip::Own(change) | Slip::Conclusion(change) => change(answer, draw),
            Slip::Misread(change) => change(given, answer, draw),
            Slip::Verdict => {
                let mut others = self.slot.menu().unwrap_or_default().to_vec();
                others.retain(|&other| other != key.verdict(self.slot));
                answer.set(self.slot, draw.choose(&others));
            }
            slip => {
                answer.edit(self.slot, |value| slip.apply(value, &right, &rows, &columns, draw))
            }
        }
    }
}

impl Slip {
    /// Changes `value`, which should be `right`. The rows and columns come in a random order.
    fn apply(
        self,
        value: &mut Matrix,
        right: &Matrix,
        rows: &[usize],
        columns: &[usize],
        draw: &mut Draw,
    ) {
        let scale = |value: &mut Matrix, factor: Q, hit: &dyn Fn(usize, usize) -> bool| {
            value
                .places()
                .filter(|&(i, j)| hit(i, j))
                .for_each(|place| value[place] = value[place] * factor);
        };
        let swapped = |order: &[usize]| {
            let mut swapped: Vec<usize> = (0..order.len()).collect();
            swapped.swap(order[0], order[order.len() - 1]);
            swapped
        };
        match self {
            Slip::Sign(entries) => {
                if let Some(place) = draw.choose(&entries.of(right)) {
                    value[place] = -value[place];
                }
            }
            Slip::Nudge(entries) => {
                if let Some(place) = draw.choose(&entries.of(right)) {
                    let nudged = value[place]
                        + draw.nonzero(if value.entries.len() == 1 { 4 } else { 2 })
                            / right[place].denominator().into();
                    value[place] = if nudged.is_zero() { value[place] } else { nudged };
                }
            }
            Slip::Decimal => {
                *value = value.map(|entry| entry + right.entries[0] * draw.nonzero(12) / 80.into())
            }
            Slip::Negate => *value = value.scaled(-Q::ONE),
            Slip::NegateRow => scale(value, -Q::ONE, &|i, _| i == rows[0]),
            Slip::NegateColumn => scale(value, -Q::ONE, &|_, j| j == columns[0]),
            Slip::Unnormalise => {
                scale(value, Q::common_denominator(right.column(columns[0]).entries), &|_, j| {
                    j == columns[0]
                })
            }
            Slip::SwapRows => *value = value.pick_rows(&swapped(rows)),
            Slip::SwapColumns => *value = value.pick_columns(&swapped(columns)),
            Slip::Transpose if value.rows == value.columns => *value = value.transpose(),
            Slip::Method
            | Slip::Transpose
            | Slip::Count
            | Slip::Verdict
            | Slip::Own(_)
            | Slip::Misread(_)
            | Slip::Conclusion(_) => {}
        }
    }
}
