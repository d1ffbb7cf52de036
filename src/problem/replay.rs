//! A problem solved again by a student who makes mistakes.

use std::cell::OnceCell;

use super::{Approach, Draw, Kind, Mistake, Slip, Values, Work};

pub(crate) struct Replay<'a> {
    kind: &'a Kind,
    approach: Approach,
    pub(crate) given: &'a Values,
    pub(crate) key: &'a Values,
    /// How many signs the method can get wrong. Few kinds ask.
    chances: OnceCell<usize>,
}

impl<'a> Replay<'a> {
    pub(crate) fn new(
        kind: &'a Kind,
        approach: Approach,
        given: &'a Values,
        key: &'a Values,
    ) -> Self {
        Replay { kind, approach, given, key, chances: OnceCell::new() }
    }

    /// The answer after these mistakes, which come in the order of their stages. There is none if
    /// the method breaks down.
    pub(crate) fn with(&self, made: impl Iterator<Item = (Mistake, Draw)>) -> Option<Values> {
        let (mut made, mut slips) = (made.peekable(), 0);
        while let Some((_, mut draw)) = made.next_if(|(own, _)| matches!(own.slip, Slip::Method)) {
            slips |= 1 << draw.pick(self.chances().clamp(1, u64::BITS as usize));
        }
        let mut answer = if slips == 0 { self.key.clone() } else { self.solved(slips)? };
        made.for_each(|(own, mut draw)| own.make(self.given, &mut answer, self.key, &mut draw));
        Some(answer)
    }

    fn chances(&self) -> usize {
        *self.chances.get_or_init(|| {
            let mut work = Work::new(self.approach);
            self.kind.solved(self.given, &mut work).map_or(0, |_| work.chances as usize)
        })
    }

    /// Another shape, or fractions among integers, would give the answer away as wrong.
    fn solved(&self, slips: u64) -> Option<Values> {
        let answer =
            self.kind.solved(self.given, &mut Work::slipping(self.approach, slips)).ok()?;
        let is_alike = answer.grids().zip(self.key.grids()).all(|(wrong, right)| {
            (wrong.rows, wrong.columns) == (right.rows, right.columns)
                && (wrong.is_integer() || !right.is_integer())
        });
        is_alike.then_some(answer)
    }
}
