//! An answer as numbers that can be typed. Any root is printed beside its box.

use nicebank_formats::Tolerance;

use super::file::Asking;
use crate::exact::{Matrix, Q, Surd, checked};
use crate::language::{Numbers, Stop};
use crate::problem::tex;

/// One grid of boxes.
pub(crate) struct Boxes {
    /// The TeX between the label and the grid.
    pub(crate) before: String,
    pub(crate) keys: Matrix,
    /// The TeX after each box of a column, unless the list is empty.
    pub(crate) after: Vec<Option<String>>,
}

fn single(before: String, key: Q) -> Boxes {
    Boxes { before, keys: Matrix::vector([key]), after: Vec::new() }
}

/// Whether a number is the root of a whole number, which is then what students type.
pub(crate) fn is_under_root(number: Surd) -> bool {
    number.rational.is_zero()
        && number.coefficient.is_integer()
        && !number.coefficient.is_negative()
}

fn of_number(number @ Surd { rational, coefficient, radicand }: Surd) -> Vec<Boxes> {
    let root = tex::root(radicand.into());
    if is_under_root(number) {
        return vec![single(r"\surd{}".into(), coefficient.pow(2) * radicand.into())];
    } else if rational.is_zero() {
        return vec![single(format!(r"{root}\cdot{{}}"), coefficient)];
    }
    vec![single(String::new(), rational), single(format!(r"{{}}+{root}\cdot{{}}"), coefficient)]
}

/// A column as rational numbers, and the number under the root that divides them all.
fn over_root(column: &[Surd]) -> Option<(Vec<Q>, Q)> {
    let radicand = column.iter().map(|x| x.radicand).max()?;
    let multiples = column.iter().map(|&x| (x * Surd::sqrt(radicand.into())).as_rational());
    let multiples: Vec<Q> = multiples.collect::<Option<_>>()?;
    // A textbook writes (1, 1, 4)/√18, and not thirds over √2.
    let factor =
        if radicand == 1 { Q::ONE } else { Q::common_denominator(multiples.iter().copied()) };
    Some((multiples.into_iter().map(|x| x * factor).collect(), factor.pow(2) * radicand.into()))
}

fn of_matrix(key: &Numbers) -> Option<Boxes> {
    let lines = key.transpose();
    let columns: Vec<(Vec<Q>, Q)> =
        (0..key.columns).map(|j| over_root(lines.row(j))).collect::<Option<_>>()?;
    let keys = Matrix::from_fn(key.rows, key.columns, |i, j| columns[j].0[i]);
    let first = columns[0].1;
    Some(if columns.iter().all(|(_, square)| *square == first) {
        Boxes { before: format!(r"\dfrac{{1}}{{{}}}", tex::root(first)), keys, after: Vec::new() }
    } else {
        let after =
            |(_, square): &(_, Q)| (*square != Q::ONE).then(|| format!("/{}", tex::root(*square)));
        Boxes { before: String::new(), keys, after: columns.iter().map(after).collect() }
    })
}

pub(crate) fn boxes(
    key: &Numbers,
    tolerance: Tolerance,
    asking: &Asking,
) -> Result<Vec<Boxes>, Stop> {
    if tolerance != Tolerance::Exact || !key.entries.iter().any(|x| x.has_root()) {
        return Ok(vec![Boxes {
            before: String::new(),
            keys: key.map(Surd::approximation),
            after: Vec::new(),
        }]);
    }
    if asking.printed.is_some() || asking.also.is_some() {
        return Err(Stop::new("an answer with a root cannot have `printed` or `also`"));
    }
    let found = checked(|| match key.entries[..] {
        [number] => Some(of_number(number)),
        _ => of_matrix(key).map(|one| vec![one]),
    });
    let is_small = |all: &Vec<Boxes>| {
        all.iter().all(|own| own.keys.height() <= crate::problem::Bounds::WIDEST.answer)
    };
    found.ok().flatten().filter(is_small).ok_or_else(|| {
        Stop::new("no form has boxes for this answer: each column must be small numbers over one root")
            .help("ask for its entries in parts of their own, or give the pool a tolerance such as \"2dp\"")
    })
}
