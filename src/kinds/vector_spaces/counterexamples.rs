//! The search for elements at which a sum or a multiple goes wrong.

use std::cmp::Reverse;
use std::sync::LazyLock;

use super::two_forms::{Element, Forms, Uses, plainest_minor};
use crate::kinds::prelude::*;

pub(crate) const ZERO: Element = [Q::ZERO; 4];
/// How many of the smallest elements are tried.
const TRIED: usize = 12;

pub(crate) fn plus(u: Element, v: Element) -> Element {
    std::array::from_fn(|i| u[i] + v[i])
}

pub(crate) fn times(k: Q, u: Element) -> Element {
    u.map(|entry| k * entry)
}

/// Whole before fractional, then small before large, then positive before negative.
fn plainness(e: &Element) -> impl Ord + use<> {
    (
        e.iter().any(|entry| !entry.is_integer()),
        e.iter().map(|entry| entry.numerator().abs()).fold(0, i64::saturating_add),
        e.iter().filter(|entry| entry.is_negative()).count(),
        Reverse(*e),
    )
}

/// By dimension, the elements with small whole coordinates, the plainest first.
static SMALL: LazyLock<[Vec<Element>; 5]> = LazyLock::new(|| {
    [0, 1, 2, 3, 4].map(|dimension: u32| {
        let base: i64 = if dimension < 4 { 7 } else { 5 };
        let digit = |k: i64, i| if i < dimension { k / base.pow(i) % base - base / 2 } else { 0 };
        let mut all: Vec<Element> =
            (0..base.pow(dimension)).map(|k| [0, 1, 2, 3].map(|i| digit(k, i).into())).collect();
        all.sort_by_key(plainness);
        all.split_off(1)
    })
});

/// Elements at which the forms take a few small values. They hold a counterexample wherever a rule
/// of forms has one.
fn lifts(forms: &Forms<'_>) -> Vec<Element> {
    let a = &forms.matrix;
    let Some((minor, [i, j])) = plainest_minor(a) else { return Vec::new() };
    let lift = |s: Q, t: Q| {
        let mut element = ZERO;
        element[i] = (s * a[(1, j)] - t * a[(0, j)]) / minor;
        element[j] = (t * a[(0, i)] - s * a[(1, i)]) / minor;
        element
    };
    let values = [Q::ZERO, Q::ONE, -Q::ONE, 2.into(), forms.constant];
    let mut lifts: Vec<Element> = values.iter().flat_map(|&t| values.map(|s| lift(s, t))).collect();
    if !minor.is_unit() {
        lifts.extend(lifts.clone().into_iter().map(|e| times(Q::common_denominator(e), e)));
    }
    if a.columns == 3 {
        let rows = a.transpose();
        let both_zero = rows.column(0).cross(&rows.column(1)).primitive().entries;
        lifts.push([both_zero[0], both_zero[1], both_zero[2], Q::ZERO]);
    }
    lifts
}

/// Some elements other than zero that are `wanted`, the plainest first.
pub(crate) fn samples(forms: &Forms<'_>, wanted: impl Fn(Element) -> bool) -> Vec<Element> {
    let small = SMALL[forms.matrix.columns].iter().copied().filter(|&e| wanted(e)).take(TRIED);
    // A rule's own matrix may be the only member that is no multiple of the identity.
    let own = Element::try_from(&forms.at(ZERO).m.entries[..]).ok();
    let others = lifts(forms).into_iter().chain(own.filter(|_| forms.uses == Uses::Matrix));
    let mut samples: Vec<Element> =
        small.chain(others.filter(|&e| e != ZERO && wanted(e))).collect();
    samples.sort_by_cached_key(plainness);
    samples.dedup();
    samples
}

/// Two of the samples to show a property with, whose sum is not zero if that can be helped.
pub(crate) fn example(samples: &[Element]) -> [Element; 2] {
    let whole = samples.iter().filter(|e| e.iter().all(|entry| entry.is_integer()));
    let plain: Vec<Element> = whole.take(TRIED).copied().collect();
    let Some(&u) = plain.first() else { return [ZERO; 2] };
    let is_apart = |v: &Element| (0..16).any(|k| u[k / 4] * v[k % 4] != u[k % 4] * v[k / 4]);
    [u, plain.into_iter().rfind(is_apart).unwrap_or(times(2.into(), u))]
}

/// Where a property fails.
pub(crate) struct Counterexamples {
    pub(crate) sum: Option<[Element; 2]>,
    pub(crate) multiple: Option<(Q, Element)>,
}

impl Counterexamples {
    /// The first among `samples` for which `breaks_sum` and `breaks_multiple` hold.
    pub(crate) fn among(
        samples: &[Element],
        breaks_sum: impl Fn(Element, Element) -> bool,
        breaks_multiple: impl Fn(Q, Element) -> bool,
    ) -> Self {
        let different =
            (0..samples.len()).flat_map(|j| (0..j).map(move |i| [samples[i], samples[j]]));
        let sum = different.chain(samples.iter().map(|&u| [u, u])).find(|&[u, v]| breaks_sum(u, v));
        // The same element serves twice, if it can.
        let tried = sum.iter().flatten().chain(samples);
        let scalars = [-Q::ONE, 2.into(), Q::new(1, 2)];
        let mut multiples = tried.flat_map(|&u| scalars.map(|k| (k, u)));
        Counterexamples { sum, multiple: multiples.find(|&(k, u)| breaks_multiple(k, u)) }
    }
}
