//! Determinants of multiples, products, inverses and row-equivalent matrices, by the rules alone.

use crate::kinds::matrices::row_operations::{DETAILS, OPERATIONS, Operation, show_operations};
use crate::kinds::prelude::*;

/// The rows of `A` and of `B`.
const N: Slot = Slot::number("n").structural();
const DETERMINANTS: Slot = Slot::list("determinants").of_length(2);
const C: Slot = Slot::number("c");
/// Those of `A` and `B` in the product. The power 1 is shown as a transpose.
const POWERS: Slot = Slot::list("powers").of_length(2).structural();
const MULTIPLE: Slot = Slot::new("multiple", "d_1", Shape::Number);
const PRODUCT: Slot = Slot::new("product", "d_2", Shape::Number);
const CHANGED: Slot = Slot::new("changed", "d_3", Shape::Number);

/// An exponent and its TeX.
type Power = (i64, &'static str);

const EXPONENTS: [Power; 4] = [(-1, "^{-1}"), (1, "^T"), (2, "^2"), (3, "^3")];

pub(crate) static KIND: Kind = Kind {
    name: "determinant-rules",
    title: "Determinant rules",
    summary: "Find determinants after scaling, products, inverses and row operations",
    sizes: Sizes::Fixed,
    given: &[N, DETERMINANTS, C, POWERS, OPERATIONS, DETAILS],
    answer: &[MULTIPLE, PRODUCT, CHANGED],
    bounds: |_| Bounds::new(7, 200, 200),
    construct,
    solve,
    check,
    setting: Some(setting),
    // The numbers of the rows change nothing.
    symmetry: Symmetry::Of(&Symmetry::Rigid, |given| {
        let grid = |slot: Slot| {
            if slot == DETAILS {
                given[slot].right_of(2)
            } else {
                given.get(&slot).grid().into_owned()
            }
        };
        [N, DETERMINANTS, C, POWERS, OPERATIONS, DETAILS].map(grid).into()
    }),
    mistakes: &[
        mistake("scalar-power", MULTIPLE, Slip::Misread(miscount_rows)),
        mistake("determinant-sign", MULTIPLE, Slip::Negate),
        mistake("determinant-sign", PRODUCT, Slip::Negate),
        mistake("swap-sign", CHANGED, Slip::Misread(overlook_swap)),
    ],
    ..Kind::USUAL
};

fn miscount_rows(given: &Values, answer: &mut Values, draw: &mut Draw) {
    let c = given.number(C);
    if !c.is_zero() {
        answer.set(
            MULTIPLE,
            answer.number(MULTIPLE) * if draw.pick(3) == 0 { Q::ONE / c } else { c },
        );
    }
}

fn overlook_swap(given: &Values, answer: &mut Values, _: &mut Draw) {
    let operations = Operation::read(given, LARGEST).unwrap_or_default();
    if operations.iter().any(|own| matches!(own, Operation::Swap(..))) {
        answer.set(CHANGED, -answer.number(CHANGED));
    }
}

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let mut beyond_one = |most: i64| draw.sign() * draw.within(&(2..=most));
    let determinants = Matrix::vector([0; 2].map(|_| beyond_one(recipe.bounds.entry)));
    let c = beyond_one(4);
    let n = 2 + draw.pick(3);
    let powers = Matrix::vector([0; 2].map(|_| EXPONENTS[draw.pick(EXPONENTS.len())].0.into()));
    let (operations, details) = Operation::draw(draw.order(3), n, draw);
    let n = Q::from(n as i64);
    built(
        values![
            N = n,
            DETERMINANTS = determinants,
            C = c,
            POWERS = powers,
            OPERATIONS = operations,
            DETAILS = details
        ],
        values![],
    )
}

/// The size and the powers.
fn read(given: &Values) -> Result<(usize, [Power; 2]), Reject> {
    let power = |k: usize| {
        let found =
            EXPONENTS.into_iter().find(|&(power, _)| given[POWERS].entries[k] == power.into());
        found.ok_or(Reject::Unsuitable("a power is -1, 1, 2 or 3"))
    };
    require(
        !given[DETERMINANTS].entries.contains(&Q::ZERO),
        Reject::Unsuitable("a determinant is 0"),
    )?;
    Ok((whole_in(given.number(N), 2..=LARGEST, "n is from 2 to 6")?, [power(0)?, power(1)?]))
}

fn questions(given: &Values, [(_, p), (_, q)]: [Power; 2]) -> [String; 3] {
    let multiple = tex::sum([(given.number(C), "A".into())]);
    [format!(r"d_1=\det({multiple})"), format!(r"d_2=\det(A{p}B{q})"), r"d_3=\det C".into()]
}

fn setting(given: &Values, work: &mut Work) {
    let Ok((n, powers)) = read(given) else { return };
    let [a, b] = [0, 1].map(|k| tex::number(given[DETERMINANTS].entries[k]));
    work.say_with("determinant-rules.matrices", || {
        [("size", format!(r"{n}\times {n}")), ("a", a), ("b", b)]
    });
    show_operations(given, n, work);
    work.say("determinant-rules.let");
    work.show(|| questions(given, powers));
}

fn raised(base: Q, exponent: i64, work: &mut Work) -> Q {
    if exponent < 0 {
        work.div(Q::ONE, base)
    } else {
        (0..exponent).fold(Q::ONE, |power, _| work.mul(power, base))
    }
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (n, powers) = read(given)?;
    let ([a, b], c) = ([0, 1].map(|k| given[DETERMINANTS].entries[k]), given.number(C));
    let effect = |operation| match operation {
        Operation::Swap(..) => -Q::ONE,
        Operation::Scale(_, factor) => factor,
        Operation::Add(..) => Q::ONE,
    };
    let factors = [
        ("determinant-rules.multiple", vec![raised(c, n as i64, work), a]),
        (
            "determinant-rules.product",
            vec![raised(a, powers[0].0, work), raised(b, powers[1].0, work)],
        ),
        (
            "determinant-rules.operations",
            Operation::read(given, n)?.into_iter().map(effect).chain([b]).collect(),
        ),
    ];
    let by_rule = |k: usize| {
        let [c, a, b] = [c, a, b].map(|number| tex::factors(&[number]));
        let [p, q] = powers.map(|(exponent, shown)| if exponent == 1 { "" } else { shown });
        match k {
            0 => format!("{c}^{n}{a}="),
            1 if !p.is_empty() || !q.is_empty() => format!("{a}{p}{b}{q}="),
            _ => String::new(),
        }
    };
    let mut answers = Vec::new();
    for (k, (rule, factors)) in factors.into_iter().enumerate() {
        let value = factors.iter().fold(Q::ONE, |product, &factor| work.mul(product, factor));
        work.say(rule);
        work.show(|| {
            let (question, factors) = (&questions(given, powers)[k], tex::factors(&factors));
            [tex::is(&format!("{question}={}{factors}", by_rule(k)), value)]
        });
        answers.push(value);
    }
    Ok(values![MULTIPLE = answers[0], PRODUCT = answers[1], CHANGED = answers[2]])
}

/// Takes the determinants of actual matrices.
fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let Ok((n, powers)) = read(given) else { return false };
    let [a, b] = [0, 1].map(|k| {
        let mut matrix = Matrix::identity(n);
        matrix[(0, 0)] = given[DETERMINANTS].entries[k];
        matrix
    });
    let power = |matrix: &Matrix, exponent: i64| match exponent {
        -1 => matrix.map(|entry| if entry.is_zero() { entry } else { Q::ONE / entry }),
        _ => (1..exponent).fold(matrix.clone(), |power, _| &power * matrix),
    };
    let mut changed = b.clone();
    Operation::read(given, n)
        .into_iter()
        .flatten()
        .for_each(|own| own.apply(&mut changed, &mut Work::default()));
    let matrices =
        [a.scaled(given.number(C)), &power(&a, powers[0].0) * &power(&b, powers[1].0), changed];
    work.say("determinant-rules.check");
    work.show(|| {
        matrices.iter().map(|matrix| tex::is(&tex::determinant(matrix), proof::determinant(matrix)))
    });
    matrices
        .iter()
        .map(proof::determinant)
        .eq([MULTIPLE, PRODUCT, CHANGED].map(|slot| answer.number(slot)))
}
