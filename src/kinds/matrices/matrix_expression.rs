//! Sums, multiples, transposes and products of matrices.

use crate::kinds::prelude::*;

const B: Slot = Slot::matrix("B");
const FLIPPED_B: Slot = B.sides(Side::Columns, Side::Rows);
const C: Slot = Slot::matrix("C").sides(Side::Rows, Side::Rows);
const U: Slot = Slot { name: "u", label: r"\mathbf{u}", ..X };
const S: Slot = Slot::matrix("S").sides(Side::Rows, Side::Rows);
const T: Slot = Slot::matrix("T");
const SCALARS: Slot = Slot::list("scalars").of_length(2).sparse();
const M: Slot = Slot::new("result", "M", Shape::Matrix);

/// The same, where it is a vector.
const W: Slot = Slot { label: r"\mathbf{w}", ..M };

/// A multiple of a product, with the symbol of each factor.
type Product = (Q, Vec<(&'static str, Matrix)>);
type Expression = fn(&Values) -> Vec<Product>;

/// The fields of a kind that evaluates `$expression` for matrices in the slots `$given`.
macro_rules! evaluating {
    ($expression:expr, $($given:ident),+) => {
        Kind {
            given: &[$($given),+],
            construct: |recipe, _, draw| construct(recipe, &[$($given),+], draw),
            solve: |given, work| solve(&$expression(given), work),
            check: |given, answer, work| check(&$expression(given), &answer[M], work),
            setting: Some(|given, work| setting(&[$($given),+], $expression, given, work)),
            ..EXPRESSION
        }
    };
}

const EXPRESSION: Kind = Kind {
    name: "matrix-expression",
    sizes: Sizes::Any,
    default_size: (2, 3),
    answer: &[M],
    bounds: |recipe| Bounds::new(5, by_size(recipe.columns, [60, 60, 80, 99, 99]), 150),
    mistakes: &[
        mistake("sign", M, Slip::Sign(Entries::Any)),
        mistake("arithmetic", M, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

pub(crate) static KIND: Kind = Kind {
    task: "combination",
    other_tasks: &[&PRODUCT, &VECTOR, &POLYNOMIAL, &COMPOSITION],
    title: "Matrix combination",
    summary: "Evaluate aA + bB^T, with a transpose",
    // Leaving out the transpose has to matter.
    admit: |recipe, given, _| {
        require(!recipe.filtered || given[B] != given[B].transpose(), Reject::Degenerate)
    },
    symmetry: Symmetry::Of(&Symmetry::Matrix, |given| {
        let [a, b] = scalars(given);
        vec![&given[A].scaled(a * mark()) + &given[B].transpose().scaled(b)]
    }),
    ..evaluating!(combination, A, FLIPPED_B, SCALARS)
};

static PRODUCT: Kind = Kind {
    task: "product",
    title: "Product and sum",
    summary: "Evaluate aAB^T + bC",
    symmetry: Symmetry::Of(&Symmetry::Matrix, |given| {
        let ([a, b], ties) = (scalars(given), Matrix::identity(given[A].columns).scaled(mark()));
        vec![
            given[C]
                .scaled(b)
                .beside(&given[A].scaled(a))
                .above(&given[B].transpose().beside(&ties)),
        ]
    }),
    ..evaluating!(product, A, B, C, SCALARS)
};

static VECTOR: Kind = Kind {
    task: "vector",
    title: "Matrix times vector",
    summary: "Evaluate aAu + bv",
    default_size: (3, 3),
    symmetry: Symmetry::Of(&Symmetry::Matrix, |given| {
        let [a, b] = scalars(given);
        vec![bordered(&given[A], &given[V].scaled(b), &given[U].scaled(a))]
    }),
    answer: &[W],
    check: |given, answer, work| {
        let columns = || given[U].entries.iter().copied().zip(given[A].column_vectors());
        work.say("matrix-expression.check-columns");
        work.show(|| {
            let terms = columns().map(|(weight, column)| (weight, tex::matrix(&column)));
            let mut sum =
                tex::long_sum(r"A\mathbf{u}=", terms.filter(|(weight, _)| !weight.is_zero()));
            sum.push(tex::equals("", &(&given[A] * &given[U])));
            sum
        });
        check(&vector(given), &answer[M], &mut Work::default())
    },
    prompt: |_| "prompt-vector",
    ..evaluating!(vector, A, U, V, SCALARS)
};

static POLYNOMIAL: Kind = Kind {
    task: "polynomial",
    title: "Matrix polynomial",
    summary: "Evaluate A^2 + aA + bI",
    sizes: Sizes::Square,
    default_size: (2, 2),
    symmetry: Symmetry::Power,
    ..evaluating!(polynomial, A, SCALARS)
};

static COMPOSITION: Kind = Kind {
    task: "composition",
    title: "Composition of maps",
    summary: "Find the standard matrix of a composition of linear maps given by formulas",
    setting: Some(|given, work| {
        work.show(|| [tex::formula_of("T", &given[T]), tex::formula_of("S", &given[S])])
    }),
    solve: |given, work| {
        work.say("matrix-expression.standard");
        work.show(|| [tex::equals("A", &given[S]), tex::equals("B", &given[T])]);
        solve(&composition(given), work)
    },
    prompt: |_| "prompt-composition",
    symmetry: Symmetry::Product,
    ..evaluating!(composition, S, T)
};

fn scalars(given: &Values) -> [Q; 2] {
    [0, 1].map(|k| given[SCALARS].entries[k])
}

fn combination(given: &Values) -> Vec<Product> {
    let [a, b] = scalars(given);
    vec![(a, vec![("A", given[A].clone())]), (b, vec![("B^T", given[B].transpose())])]
}

fn product(given: &Values) -> Vec<Product> {
    let [a, b] = scalars(given);
    vec![
        (a, vec![("A", given[A].clone()), ("B^T", given[B].transpose())]),
        (b, vec![("C", given[C].clone())]),
    ]
}

fn vector(given: &Values) -> Vec<Product> {
    let [a, b] = scalars(given);
    vec![
        (a, vec![("A", given[A].clone()), (U.label, given[U].clone())]),
        (b, vec![(V.label, given[V].clone())]),
    ]
}

fn polynomial(given: &Values) -> Vec<Product> {
    let ([a, b], matrix) = (scalars(given), || ("A", given[A].clone()));
    vec![
        (Q::ONE, vec![matrix(), matrix()]),
        (a, vec![matrix()]),
        (b, vec![("I", Matrix::identity(given[A].rows))]),
    ]
}

fn composition(given: &Values) -> Vec<Product> {
    vec![(Q::ONE, vec![("A", given[S].clone()), ("B", given[T].clone())])]
}

fn construct(recipe: &Recipe, slots: &[Slot], draw: &mut Draw) -> Result<Built, Reject> {
    let length = |side| match side {
        Side::Rows => recipe.rows,
        Side::Columns => recipe.columns,
        _ => 1,
    };
    let value = |slot: &Slot| match *slot == SCALARS {
        true => Matrix::vector([draw.within(&(1..=3)), draw.nonzero(4)]),
        false => draw.matrix(length(slot.sides.0), length(slot.sides.1), recipe.bounds.entry),
    };
    built(Values::from_grids(slots, slots.iter().map(value)), values![])
}

fn symbol((weight, factors): &Product) -> (Q, String) {
    let symbols: String = factors.iter().map(|(symbol, _)| *symbol).collect();
    (*weight, symbols.replace("AA", "A^2"))
}

fn setting(slots: &[Slot], expression: Expression, given: &Values, work: &mut Work) {
    let matrices = slots.iter().filter(|slot| **slot != SCALARS);
    work.show(|| matrices.map(|slot| tex::equals(slot.label, &given[*slot])));
    work.show(|| {
        [format!(
            "{}={}",
            if slots.contains(&U) { W.label } else { M.label },
            tex::sum(expression(given).iter().map(symbol))
        )]
    });
}

/// What a term is worked out through: any transpose, the product of its factors, and its multiple.
fn stages(term: &Product, product: &Matrix) -> Vec<String> {
    let (weight, name) = symbol(term);
    let transposes = term.1.iter().filter(|factor| factor.0.ends_with("^T"));
    let mut stages: Vec<String> =
        transposes.map(|factor| tex::equals(factor.0, &factor.1)).collect();
    if term.1.len() > 1 {
        stages.push(tex::equals(&name, product));
    }
    stages.push(tex::equals(&tex::sum([(weight, name)]), &product.scaled(weight)));
    stages.dedup();
    stages
}

fn solve(expression: &[Product], work: &mut Work) -> Result<Values, Reject> {
    let mut multiply = |(_, factors): &Product| {
        factors[1..]
            .iter()
            .fold(factors[0].1.clone(), |left, (_, right)| work.product(&left, right))
    };
    let products: Vec<Matrix> = expression.iter().map(&mut multiply).collect();
    work.say(if expression.len() == 1 { "product.method" } else { "matrix-expression.method" });
    for (term, product) in expression.iter().zip(&products) {
        work.show(|| stages(term, product));
    }
    let terms: Vec<(Q, &Matrix)> =
        expression.iter().map(|(weight, _)| *weight).zip(&products).collect();
    Ok(values![M = work.combination(&terms)])
}

/// The factors act on each vector in turn, so no two matrices are multiplied.
fn check(expression: &[Product], result: &Matrix, work: &mut Work) -> bool {
    let image = |x: &Matrix| {
        expression.iter().fold(Matrix::zeros(result.rows, 1), |sum, (weight, factors)| {
            &sum + &factors.iter().rev().fold(x.scaled(*weight), |x, (_, factor)| factor * &x)
        })
    };
    work.say_with("matrix-expression.check", || {
        [("sums", tex::tuple(&image(&Matrix::vector(vec![Q::ONE; result.columns])).entries))]
    });
    Matrix::identity(result.columns).column_vectors().all(|unit| image(&unit) == result * &unit)
}
