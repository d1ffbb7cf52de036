//! The eigenvalues of `A = PBP⁻¹`.

use crate::construct::{Case, Similar};
use crate::kinds::prelude::*;

pub(crate) const SPECTRUM: Slot = Slot { radical: Some(Radical::Conjugates), ..EIGENVALUES };

pub(crate) const ANY: Condition =
    Condition::new(&[Test::SameEntries(SPECTRUM.typed(), SPECTRUM.key())])
        .asked_by("prompt-in-order");

pub(super) const ROOTS_NEGATED: Mistake =
    mistake("roots-negated", SPECTRUM, Slip::Own(negate_roots));
pub(super) const MISFACTORED: Mistake = mistake("factoring", SPECTRUM, Slip::Own(misfactor));

pub(crate) static KIND: Kind = Kind {
    name: "eigenvalues",
    title: "Eigenvalues",
    summary: "Find the eigenvalues, in order and with multiplicity",
    options: &["method", "order", "eigenvalue-range", "repeated", "complex", "roots"],
    methods: &[Method::Cofactors, Method::Factor, Method::Expand],
    pins: &[EIGENVALUES, P],
    answer: &[SPECTRUM],
    bounds,
    spare_zeros: |recipe| peeled_zeros(recipe).saturating_sub(2),
    settle: |recipe, own| {
        allow_pairs(recipe, own);
        settle_method(recipe);
    },
    objection,
    classes: |recipe| {
        Case::dealt(&[
            (recipe.repeated, Case::Repeated),
            (recipe.complex, Case::Complex),
            (recipe.roots, Case::Irrational),
        ])
    },
    construct,
    solve: |given, work| {
        let values = work.spectrum(&given[A], "A")?;
        Ok(values![SPECTRUM = quadratic(&work.approach.arrange(values))])
    },
    check,
    admit: |recipe, _, answer| {
        agree("repeated", recipe.repeated, has_repeats(&SPECTRUM.exact(answer).entries))?;
        agree("complex", recipe.complex, SPECTRUM.holds_any(answer, Surd::is_complex))?;
        agree("roots", recipe.roots, SPECTRUM.holds_any(answer, Surd::has_root))
    },
    prompt: |_| "prompt-in-order",
    conventions,
    symmetry: Symmetry::Similarity,
    condition: |_| Some(ANY),
    mistakes: &[ROOTS_NEGATED, MISFACTORED],
    ..Kind::USUAL
};

pub(crate) fn bounds(recipe: &Recipe) -> Bounds {
    // A whole determinant is multiplied out, so its entries have one digit. A double eigenvalue needs more room.
    let is_expanded = recipe.approach.method == Some(Method::Cofactors) && !is_peeled(recipe);
    let may_repeat = Presence::may(recipe.repeated) || Presence::may(recipe.defective);
    let entry = if is_expanded && !may_repeat && !recipe.pins.any() { 9 } else { 12 };
    Bounds::new(entry, 12, by_size(recipe.rows, [150, 300, 1_000, 5_000, 30_000]))
}

/// How many zeros let all eigenvalues but two come out of rows and columns.
fn peeled_zeros(recipe: &Recipe) -> usize {
    if is_peeled(recipe) { (recipe.rows - 2) * (recipe.rows + 1) / 2 } else { 0 }
}

/// By cofactors, a 3x3 matrix shows no eigenvalue. A larger one would be too long to expand so.
pub(super) fn is_peeled(recipe: &Recipe) -> bool {
    match recipe.approach.method {
        Some(Method::Expand) => false,
        Some(Method::Cofactors) => recipe.rows != 3 || recipe.zeros.is_some(),
        _ => true,
    }
}

/// A pool that allows too few zeros for a factor to come out has its polynomial expanded.
pub(crate) fn expand_if_full(recipe: &mut Recipe) {
    if recipe.zeros.as_ref().is_some_and(|zeros| *zeros.end() < peeled_zeros(recipe) as i64) {
        recipe.approach.method.get_or_insert(Method::Expand);
    }
}

pub(super) fn settle_method(recipe: &mut Recipe) {
    expand_if_full(recipe);
    recipe.approach.method.get_or_insert(Method::Cofactors);
}

/// Allows the complex and irrational eigenvalues that the instructor's own problems have.
pub(crate) fn allow_pairs(recipe: &mut Recipe, own: &[Solved]) {
    let any = |test| own.iter().any(|(_, answer)| SPECTRUM.holds_any(answer, test));
    allow_if(&mut recipe.complex, any(Surd::is_complex));
    allow_if(&mut recipe.roots, any(Surd::has_root));
}

pub(crate) fn objection(recipe: &Recipe) -> Option<(&'static str, String)> {
    let range = recipe.eigenvalue_range.as_ref().filter(|_| !Presence::may(recipe.repeated))?;
    let short = range.end() - range.start() + 1 < recipe.rows as i64;
    short.then(|| {
        (
            "eigenvalue-range",
            format!("this range does not hold {} different eigenvalues", recipe.rows),
        )
    })
}

pub(crate) fn has_repeats<T: PartialEq>(sorted: &[T]) -> bool {
    sorted.windows(2).any(|pair| pair[0] == pair[1])
}

/// The sentence that fixes the order of real eigenvalues.
pub(crate) fn order_rule(recipe: &Recipe) -> &'static str {
    if recipe.approach.descending { "rule.descending" } else { "rule.ascending" }
}

/// A pair is asked as one, so only the others need an order.
fn conventions(recipe: &Recipe) -> Vec<&'static str> {
    let pairs = [recipe.complex, recipe.roots];
    if !pairs.into_iter().any(Presence::may) {
        return vec![order_rule(recipe)];
    }
    let rule =
        if recipe.approach.descending { "rule.others-descending" } else { "rule.others-ascending" };
    let always_paired =
        pairs.contains(&Some(Presence::Required)) && recipe.repeated != Some(Presence::Required);
    when(recipe.rows > 3 || !always_paired, rule).collect()
}

/// A matrix of this case whose polynomial is found by the pool's method, and its eigenvalues.
pub(super) fn similar(
    recipe: &Recipe,
    case: Case,
    reach: i64,
    draw: &mut Draw,
) -> Result<(Matrix, Vec<Surd>), Reject> {
    let similar = Similar { case, reach, peelable: is_peeled(recipe) };
    if recipe.approach.method == Some(Method::Cofactors) && !similar.peelable && !recipe.pins.any()
    {
        similar.build_with_zero(recipe, draw)
    } else {
        similar.build(recipe, draw)
    }
}

fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let case = match Case::ALL[class] {
        // With two eigenvectors for a double eigenvalue, a 2x2 matrix would be diagonal.
        Case::Repeated if recipe.rows == 2 || draw.pick(2) == 0 => Case::Defective,
        case => case,
    };
    let (a, values) = similar(recipe, case, Similar::usual_reach(recipe), draw)?;
    built(values![A = a], values![SPECTRUM = quadratic(&recipe.approach.arrange(values))])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let values = SPECTRUM.exact(answer).entries;
    work.check_spectrum(&given[A], &values) && work.approach.is_arranged(&values)
}

fn negate_roots(answer: &mut Values, _: &mut Draw) {
    let negated: Vec<Surd> =
        SPECTRUM.exact(answer).entries.into_iter().rev().map(|value| -value).collect();
    answer.set(SPECTRUM, quadratic(&negated));
}

/// Two roots with the right sum and the wrong product, so that the trace does not tell.
fn misfactor(answer: &mut Values, draw: &mut Draw) {
    let mut values = SPECTRUM.exact(answer).entries;
    let descending = values.first() > values.last();
    let (mut order, shift) = (draw.order(values.len()), draw.nonzero(2));
    // An irrational pair stays a pair.
    order.sort_by_key(|&k| values[k].as_rational().is_some());
    let shift = Surd::sqrt(values[order[0]].radicand.into()) * shift;
    (values[order[0]], values[order[1]]) = (values[order[0]] + shift, values[order[1]] - shift);
    values.sort();
    answer
        .set(SPECTRUM, quadratic(&Approach { descending, ..Approach::default() }.arrange(values)));
}
