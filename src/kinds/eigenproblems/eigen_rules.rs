//! From the eigenvalues of `A`, those of a polynomial in `A` or in its inverse.

use crate::kinds::prelude::*;

const SPECTRUM: Slot = EIGENVALUES.sparse();
/// Those of `I`, `A` and `A²`.
const POLYNOMIAL: Slot = Slot::list("coefficients").of_length(3).sparse();
/// Those of `I` and `A⁻¹`.
const LINEAR: Slot = POLYNOMIAL.of_length(2);
const IMAGES: Slot = Slot::new("images", r"\mu", Shape::List);
const TRACE: Slot = Slot::new("trace", r"\operatorname{tr}B", Shape::Number);
const DETERMINANT: Slot = Slot::new("determinant", r"\det B", Shape::Number);

pub(crate) static KIND: Kind = Kind { other_tasks: &[&OF_INVERSE], ..OF_POLYNOMIAL };

const OF_POLYNOMIAL: Kind = Kind {
    name: "eigen-rules",
    task: "polynomial",
    title: "Eigenvalue rules",
    summary: "From the eigenvalues of A, find those of a polynomial in A, with its trace and determinant",
    sizes: Sizes::Small,
    given: &[SPECTRUM, POLYNOMIAL],
    answer: &[IMAGES, TRACE, DETERMINANT],
    bounds: |recipe| {
        let most = by_size(recipe.rows, [300, 300, 999, 999, 999]);
        Bounds::new(6, most, most)
    },
    construct: |recipe, _, draw| {
        let coefficients =
            Matrix::vector([draw.nonzero(recipe.bounds.entry), draw.nonzero(4), draw.sign()]);
        built(values![SPECTRUM = spectrum(recipe, 5, draw)?, POLYNOMIAL = coefficients], values![])
    },
    solve,
    check,
    admit: |recipe, _, answer| {
        let images = &answer[IMAGES].entries;
        require(
            !recipe.filtered || (1..images.len()).all(|k| !images[..k].contains(&images[k])),
            Reject::Degenerate,
        )
    },
    setting: Some(setting),
    symmetry: Symmetry::Of(&Symmetry::Rigid, |given| {
        let mut sorted = given[SPECTRUM].clone();
        sorted.entries.sort();
        vec![sorted, given[POLYNOMIAL].clone()]
    }),
    mistakes: &[
        mistake("arithmetic", IMAGES, Slip::Nudge(Entries::Any)),
        mistake("sign", IMAGES, Slip::Sign(Entries::Any)),
        mistake("arithmetic", TRACE, Slip::Nudge(Entries::Any)),
        mistake("determinant-sign", DETERMINANT, Slip::Negate),
    ],
    ..Kind::USUAL
};

static OF_INVERSE: Kind = Kind {
    task: "inverse",
    title: "Eigenvalues of an inverse",
    summary: "Find the same for a multiple of the inverse plus a multiple of I",
    given: &[SPECTRUM, LINEAR],
    bounds: |recipe| Bounds { entry: 12, ..(OF_POLYNOMIAL.bounds)(recipe) },
    construct: |recipe, _, draw| {
        let coefficients =
            Matrix::vector([draw.within(&(-4..=4)), draw.within(&(1..=recipe.bounds.entry))]);
        built(values![SPECTRUM = spectrum(recipe, 6, draw)?, LINEAR = coefficients], values![])
    },
    admit: |recipe, _, answer| {
        require(
            !recipe.filtered || answer[IMAGES].entries.iter().all(|image| image.denominator() < 4),
            Reject::Degenerate,
        )
    },
    ..OF_POLYNOMIAL
};

/// Different integers other than zero, ascending.
fn spectrum(recipe: &Recipe, most: i64, draw: &mut Draw) -> Result<Matrix, Reject> {
    let mut values = draw.full_vector(recipe.rows, most);
    values.entries.sort();
    require(values.entries.is_sorted_by(|a, b| a < b), Reject::Degenerate).map(|()| values)
}

fn is_of_inverse(given: &Values) -> bool {
    given[POLYNOMIAL].rows == 2
}

/// The polynomial in these symbols for its powers, from the highest down.
fn written(given: &Values, symbols: [String; 3]) -> String {
    let terms: Vec<(Q, String)> = given[POLYNOMIAL].entries.iter().copied().zip(symbols).collect();
    tex::sum(terms.into_iter().rev())
}

fn setting(given: &Values, work: &mut Work) {
    let n = given[SPECTRUM].rows;
    let powers = ["I", if is_of_inverse(given) { "A^{-1}" } else { "A" }, "A^2"];
    work.say_with("eigen-rules.matrix", || [("size", format!(r"{n}\times {n}"))]);
    work.show(|| {
        tex::indexed(r"\lambda")
            .zip(&given[SPECTRUM].entries)
            .map(|(name, &value)| tex::is(&name, value))
    });
    work.say_with("eigen-rules.let", || {
        [("matrix", format!("B={}", written(given, powers.map(String::from))))]
    });
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (values, of_inverse) = (&given[SPECTRUM].entries, is_of_inverse(given));
    require(
        !of_inverse || !values.contains(&Q::ZERO),
        Reject::Unsuitable("a matrix with the eigenvalue 0 has no inverse"),
    )?;
    work.say(if of_inverse { "eigen-rules.inverse" } else { "eigen-rules.polynomial" });
    let mut images = Vec::new();
    for (name, &value) in tex::indexed(r"\mu").zip(values) {
        let base = if of_inverse { work.div(Q::ONE, value) } else { value };
        let powers = [Q::ONE, base, if of_inverse { Q::ZERO } else { work.mul(base, base) }];
        let image = work.dot(&given[POLYNOMIAL].entries, &powers);
        work.show(|| {
            let factor = tex::factors(&[base]);
            [tex::is(
                &format!(
                    "{name}={}",
                    written(given, [String::new(), factor.clone(), factor + "^2"])
                ),
                image,
            )]
        });
        images.push(image);
    }
    let trace = images.iter().fold(Q::ZERO, |sum, &image| work.add(sum, image));
    let determinant = images.iter().fold(Q::ONE, |product, &image| work.mul(product, image));
    work.say("eigen-rules.sum-and-product");
    work.show(|| {
        [
            tex::is(&format!("{}={}", TRACE.label, tex::addends(&images)), trace),
            tex::is(&format!("{}={}", DETERMINANT.label, tex::factors(&images)), determinant),
        ]
    });
    Ok(values![IMAGES = Matrix::vector(images), TRACE = trace, DETERMINANT = determinant])
}

/// Works out `B` for a triangular matrix with these eigenvalues.
fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (values, identity) = (&given[SPECTRUM].entries, Matrix::identity(given[SPECTRUM].rows));
    let mut a = Matrix::diagonal(values);
    a[(0, 1)] = Q::ONE;
    let base = if is_of_inverse(given) {
        Work::default().left_divide(&a, &identity)
    } else {
        Ok(a.clone())
    };
    let Ok(base) = base else { return false };
    let b = given[POLYNOMIAL]
        .entries
        .iter()
        .rev()
        .fold(identity.scaled(Q::ZERO), |sum, &own| (&sum * &base).shifted(-own));
    work.say("eigen-rules.check");
    work.show(|| [tex::equals("A", &a), tex::equals("B", &b)]);
    b.diagonal_entries() == answer[IMAGES].entries
        && b.trace() == answer.number(TRACE)
        && proof::determinant(&b) == answer.number(DETERMINANT)
}
