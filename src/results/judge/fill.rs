//! What a student meant by the text in each box.

use nicebank_formats::{Field, Number, Part, Tolerance, Whole};

use super::number::Exact;
use super::response::{Entered, squeezed};
use super::typed::{self, Typed};
use crate::exact::Q;
use crate::results::problem::Problem;

/// One field of a form.
#[derive(Clone, Default)]
pub(crate) struct Filled {
    pub(crate) text: String,
    /// A menu's place from 1, a 1 for each tick, and a 0 for a blank box. None if it is no such thing.
    pub(super) numbers: Option<Vec<Q>>,
    pub(super) is_arguable: bool,
    /// Whether it is what the key has, in whatever spelling.
    pub(crate) is_key: bool,
}

/// A root is compared as a decimal, where the question asks for one.
fn rational(value: &Exact, tolerance: Tolerance) -> Option<Q> {
    const SCALE: i64 = 1_000_000_000;
    value.rational().or_else(|| {
        let size = value.real().filter(|size| tolerance != Tolerance::Exact && size.abs() < 1e6)?;
        Some(Q::new((size * SCALE as f64).round() as i64, SCALE))
    })
}

/// Whether `typed` is right for `key`.
pub(super) fn is_close(tolerance: Tolerance, key: Number, typed: Q) -> bool {
    if tolerance == Tolerance::Exact {
        key == typed.into()
    } else {
        tolerance.accepts(key, typed.into())
    }
}

pub(crate) fn ticks_of(text: &str) -> Vec<bool> {
    text.chars().map(|tick| tick == '1').collect()
}

fn is_key(field: Field<'_>, numbers: &[Q], tolerance: Tolerance) -> bool {
    let (mut keys, mut typed) =
        (field.keys(), Vec::from_iter(numbers.iter().map(|&q| Number::from(q))));
    match field {
        Field::Number { key, .. } => is_close(tolerance, key, numbers[0]),
        Field::List(_, Whole::EitherSign) => typed == keys || typed.iter().map(|own| -own).eq(keys),
        Field::List(_, Whole::AnyOrder) => {
            keys.sort();
            typed.sort();
            keys == typed
        }
        Field::Menu(menu) => numbers[0] == Q::from(menu.correct as i64 + 1),
        Field::Ticks(ticks) => {
            ticks.options.iter().zip(numbers).all(|(own, q)| own.right != q.is_zero())
        }
    }
}

/// How many boxes from the first on hold one list, where a row was typed into its first box.
fn spilling(entered: &[Entered], fields: &[Field<'_>], comma: bool) -> usize {
    let is_box = |own: &Entered| {
        own.fields.len() == 1 && matches!(fields[own.fields.start], Field::Number { .. })
    };
    let first = &entered[0];
    if !is_box(first)
        || !first.text.contains([' ', ',', ';'])
        || typed::number(&first.text, comma).is_some()
    {
        return 1;
    }
    let room = 1 + entered[1..].iter().take_while(|own| is_box(own) && own.text.is_empty()).count();
    (2..=room).find(|&count| typed::list(&first.text, count, comma).is_some()).unwrap_or(1)
}

/// One for each field.
pub(super) fn fill(problem: &Problem<'_>, mut entered: &[Entered]) -> Vec<Filled> {
    let (comma, tolerance) =
        (problem.topic.described.decimal_comma, problem.topic.described.tolerance);
    let fields: Vec<Field<'_>> = problem.question.fields().collect();
    let mut filled: Vec<Filled> = Vec::with_capacity(fields.len());
    while let Some(Entered { fields: places, text }) = entered.first() {
        let boxes = spilling(entered, &fields, comma);
        let own = &fields[places.start..entered[boxes - 1].fields.end];
        entered = &entered[boxes..];
        let chosen = |numbers| Filled { text: text.clone(), numbers, ..Filled::default() };
        match own {
            [Field::Menu(menu)] => {
                let exactly = menu.options.iter().position(|option| option == text);
                let place = exactly.or_else(|| {
                    menu.options.iter().position(|own| squeezed(own) == squeezed(text))
                });
                filled.push(chosen(
                    place.filter(|_| !text.is_empty()).map(|place| vec![Q::from(place as i64 + 1)]),
                ));
            }
            [Field::Ticks(_)] => {
                filled.push(chosen(Some(
                    ticks_of(text).into_iter().map(|own| i64::from(own).into()).collect(),
                )));
            }
            _ => filled.extend(
                numbers(own, text, comma, tolerance)
                    .into_iter()
                    .map(|field| Filled { is_arguable: field.is_arguable || boxes > 1, ..field }),
            ),
        }
    }
    // A blank may stand for a zero, but a part that is all blank was not answered.
    let mut rest = &mut filled[..];
    for part in problem.question.form.iter().filter(|_| problem.topic.pool.question.is_some()) {
        let own = rest.split_off_mut(..part.fields().count()).unwrap_or_default();
        if matches!(part, Part::Grid(_)) && own.iter().all(|field| field.text.is_empty()) {
            own.fill(Filled::default());
        }
    }
    for (own, &field) in filled.iter_mut().zip(&fields) {
        own.is_key = own.numbers.as_ref().is_some_and(|numbers| is_key(field, numbers, tolerance));
    }
    filled
}

/// The fields that one box takes.
fn numbers(fields: &[Field<'_>], text: &str, comma: bool, tolerance: Tolerance) -> Vec<Filled> {
    let counts: Vec<usize> = fields.iter().map(|field| field.keys().len()).collect();
    let values = match counts.iter().sum() {
        1 => typed::number(text, comma).map(|own| vec![(text.into(), own)]),
        // The prompt may say to type 0 in a box that is not needed.
        count if text == "0" => {
            Some(vec![(text.into(), Typed { value: Exact::default(), is_arguable: false }); count])
        }
        count => typed::list(text, count, comma),
    };
    let Some(values) = values else {
        let mut filled = vec![Filled { text: "…".into(), ..Filled::default() }; fields.len()];
        filled[0].text = text.into();
        return filled;
    };
    let mut rest = &values[..];
    let field = |&count: &usize| {
        let own = rest.split_off(..count).unwrap_or_default();
        Filled {
            text: match fields {
                [_] => text.into(),
                _ => own.iter().map(|(text, _)| &**text).collect::<Vec<_>>().join(", "),
            },
            numbers: own.iter().map(|(_, own)| rational(&own.value, tolerance)).collect(),
            is_arguable: own.iter().any(|(_, own)| own.is_arguable),
            is_key: false,
        }
    };
    counts.iter().map(field).collect()
}
