//! A linear system with one solution, infinitely many, or none: constructions 5 to 7.

use crate::construct::{inconsistent_side, solution};
use crate::kinds::prelude::*;

const OUTCOME: Slot = Slot::new("outcome", "", Shape::Verdict(&Outcome::MENU));
const RREF: Slot = Slot { augmented: true, ..Slot::new("rref", "R", Shape::Matrix).sparse() };

pub(crate) static KIND: Kind = Kind {
    name: "system",
    title: "System",
    summary: "Solve Ax = b, or give its outcome and reduced form",
    sizes: Sizes::Any,
    options: &["method", "solutions", "rank", "free", "swaps", "solution-range", "display"],
    methods: &[Method::GaussJordan, Method::BackSubstitution, Method::Cramer],
    pins: &[L, U, DEPENDENCE, A, X, Y],
    given: &[A, B],
    answer: &[OUTCOME, RREF, X],
    bounds: |recipe| match recipe.approach.method {
        Some(Method::Cramer) => Bounds {
            rhs: 20,
            ..Bounds::new(9, 12, by_size(recipe.rows, [150, 400, 4_000, 40_000, 400_000]))
        },
        _ => Bounds::new(12, 12, 99),
    },
    objection,
    classes: |recipe| recipe.outcomes.iter().map(|&outcome| outcome as usize).collect(),
    construct: |recipe, class, draw| construct(Plan::scattered, recipe, class, draw),
    solve,
    check,
    admit,
    fraction_free: |_| true,
    // An outcome that is the same throughout a pool would be marks for nothing.
    asks: |recipe, slot| {
        if slot == OUTCOME { recipe.outcomes.len() > 1 } else { asks(recipe, slot) }
    },
    prompt: |recipe| match recipe.outcomes[..] {
        [Outcome::Infinite | Outcome::None] => "prompt-reduce",
        _ => prompt(recipe),
    },
    symmetry: Symmetry::Equations,
    mistakes: &[
        mistake("sign", X, Slip::Sign(Entries::Any)),
        mistake("arithmetic", X, Slip::Nudge(Entries::Any)),
        mistake("unknowns-swapped", X, Slip::SwapRows),
        mistake("sign", RREF, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", RREF, Slip::Nudge(Entries::AfterRowLead)),
        mistake("last-row", RREF, Slip::Conclusion(misjudge_last_row)),
    ],
    ..Kind::USUAL
};

/// Every pool but one of unique solutions shares a form, which so gives no outcome away.
pub(crate) fn asks(recipe: &Recipe, slot: Slot) -> bool {
    (slot == X) == (recipe.outcomes == [Outcome::Unique])
}

pub(crate) fn prompt(recipe: &Recipe) -> &'static str {
    match (recipe.outcomes == [Outcome::Unique], recipe.as_equations) {
        (true, true) => "prompt-equations",
        (true, false) => "prompt",
        (false, _) => "prompt-outcome",
    }
}

fn rank_for(recipe: &Recipe, outcome: Outcome) -> usize {
    match outcome {
        Outcome::Unique => recipe.columns,
        _ if recipe.outcomes == [Outcome::Infinite] => {
            recipe.rank.unwrap_or(recipe.rows.min(recipe.columns - 1))
        }
        _ => recipe.rank.unwrap_or(recipe.full_rank() - 1),
    }
}

fn objection(recipe: &Recipe) -> Option<(&'static str, String)> {
    let (m, n) = (recipe.rows, recipe.columns);
    let method = recipe.approach.method.filter(|&method| method != Method::GaussJordan);
    if let Some(method) = method.filter(|_| recipe.outcomes != [Outcome::Unique]) {
        return Some((
            "method",
            format!("`{}` is for systems with just one solution", method.name()),
        ));
    }
    if method == Some(Method::Cramer) && m != n {
        return Some(("method", "`cramer` needs as many equations as unknowns".into()));
    }
    recipe.outcomes.iter().find_map(|&outcome| match (outcome, rank_for(recipe, outcome)) {
        (Outcome::Unique, _) if m < n => Some((
            "solutions",
            format!("{m} equations in {n} unknowns cannot have just one solution"),
        )),
        (Outcome::Unique, _)
            if recipe.outcomes.len() == 1 && recipe.rank.is_some_and(|rank| rank < n) =>
        {
            Some((
                "solutions",
                "a system with a free variable cannot have just one solution".into(),
            ))
        }
        (Outcome::Infinite, rank) if rank == n => {
            Some(("solutions", "infinitely many solutions need a free variable".into()))
        }
        (Outcome::None, rank) if rank == m => {
            Some(("solutions", format!("{m} equations of rank {m} always have a solution")))
        }
        _ => None,
    })
}

pub(crate) fn construct(
    plan: fn(&Recipe, usize) -> Plan,
    recipe: &Recipe,
    class: usize,
    draw: &mut Draw,
) -> Result<Built, Reject> {
    let outcome = Outcome::ALL[class];
    let pinned = recipe.pins.get("A");
    let (a, pivots) = if pinned.is_set() {
        let a = pinned.fill(draw, (recipe.rows, recipe.columns), Draw::entry);
        let pivots = Work::default().forward(&a).pivots;
        let fits =
            outcome == Outcome::None || (pivots.len() == a.columns) == (outcome == Outcome::Unique);
        require(fits, Reject::Option("solutions"))?;
        (a, pivots)
    } else {
        let factors = plan(recipe, rank_for(recipe, outcome)).build(recipe, draw)?;
        (factors.a, factors.pivots)
    };
    let (x, b) = match outcome {
        Outcome::None => (None, inconsistent_side(recipe, &a, &pivots, draw)?),
        _ => solution(recipe, &a, &pivots, draw).map(|(x, b)| (Some(x), b))?,
    };
    built(
        values![A = a, B = b],
        values![OUTCOME = outcome.verdict(), X = x.filter(|_| outcome == Outcome::Unique)],
    )
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (a, b) = (&given[A], &given[B]);
    let x = match work.approach.method {
        Some(Method::Cramer) => (a.rows == a.columns).then(|| work.cramer(a, b)).flatten(),
        Some(Method::BackSubstitution) => by_back_substitution(a, b, work),
        _ => return Ok(by_gauss_jordan(a, b, work)),
    };
    let x = x.ok_or(Reject::Option("method"))?;
    let solved = Matrix::identity(a.columns).beside(&x);
    let reduced = Matrix::from_fn(a.rows, solved.columns, |i, j| {
        if i < solved.rows { solved[(i, j)] } else { Q::ZERO }
    });
    Ok(values![OUTCOME = Outcome::Unique.verdict(), RREF = reduced, X = x])
}

fn by_back_substitution(a: &Matrix, b: &Matrix, work: &mut Work) -> Option<Matrix> {
    work.say("step.forward");
    let (upper, pivots) = work.echelon(a.beside(b), a.columns);
    work.say("system.substitute");
    pivots.into_iter().eq(0..a.columns).then(|| work.back_substitute(&upper))
}

fn by_gauss_jordan(a: &Matrix, b: &Matrix, work: &mut Work) -> Values {
    let n = a.columns;
    work.say("step.reduce-augmented");
    let (reduced, pivots) = work.gauss_jordan(a.beside(b), n, n + 1);
    let (outcome, x, reason) = if pivots.contains(&n) {
        (Outcome::None, None, "system.because-none")
    } else if pivots.len() < n {
        (Outcome::Infinite, None, "system.because-infinite")
    } else {
        (Outcome::Unique, Some(reduced.column(n).corner(n, 1)), "system.because-unique")
    };
    work.say(reason);
    values![OUTCOME = outcome.verdict(), RREF = reduced, X = x]
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, b) = (&given[A], &given[B]);
    let augmented = a.beside(b);
    let rank = proof::rank_at_least(a);
    let outcome = match (answer[RREF].leading_columns().len() > rank, rank < a.columns) {
        (true, _) => Outcome::None,
        (false, true) => Outcome::Infinite,
        (false, false) => Outcome::Unique,
    };
    answer.verdict(OUTCOME) == outcome.verdict()
        && if outcome == Outcome::Unique {
            work.check_equal(r"A\mathbf{x}", &(a * &answer[X]), r"\mathbf{b}", b)
                && proof::is_rref_of(&augmented, &answer[RREF])
        } else {
            work.check_rref(&augmented, r"\lbrack A\mid\mathbf{b}\rbrack", &answer[RREF])
        }
}

fn admit(recipe: &Recipe, given: &Values, answer: &Values) -> Result<(), Reject> {
    let is = |outcome: &Outcome| answer.verdict(OUTCOME) == outcome.verdict();
    require(recipe.outcomes.iter().any(is), Reject::Option("solutions"))?;
    let rank = || answer[RREF].leading_columns().iter().filter(|&&j| j < given[A].columns).count();
    require(
        is(&Outcome::Unique) || recipe.rank.is_none_or(|set| set == rank()),
        Reject::Option("rank"),
    )
}

/// A slip in the last row makes it a pivot row, `0 = 0` or a contradiction, whichever it was not.
fn misjudge_last_row(answer: &mut Values, draw: &mut Draw) {
    let was = answer.verdict(OUTCOME);
    let mut reduced = answer[RREF].clone();
    let (m, n) = (reduced.rows, reduced.columns - 1);
    let mut pivots: Vec<usize> = reduced.leading_columns().into_iter().filter(|&j| j < n).collect();
    let is_possible = |outcome: &Outcome| {
        outcome.verdict() != was && (*outcome != Outcome::Unique || m >= n && pivots.len() + 1 == n)
    };
    let others: Vec<Outcome> = Outcome::ALL.into_iter().filter(is_possible).collect();
    let outcome = others[draw.pick(others.len())];
    if pivots.len() == m.min(n) {
        let (lost, rank) = (pivots.pop().unwrap_or(0), pivots.len());
        (0..=n).for_each(|j| reduced[(rank, j)] = Q::ZERO);
        // Numbers move rather than vanish, so that another slip in them still shows.
        let moved =
            |i: usize| if outcome == Outcome::None { answer[RREF][(i, n)] } else { draw.small(3) };
        (0..rank).map(moved).enumerate().for_each(|(i, entry)| reduced[(i, lost)] = entry);
    }
    let (rank, free) = (pivots.len(), (0..n).find(|j| !pivots.contains(j)).unwrap_or(0));
    for i in 0..=rank {
        reduced[(i, n)] = match outcome {
            Outcome::None => Q::from(i64::from(i == rank)),
            Outcome::Infinite if i == rank => Q::ZERO,
            Outcome::Unique if i < rank && was == Outcome::None.verdict() => reduced[(i, free)],
            _ if i == rank || was == Outcome::None.verdict() => draw.small(6),
            _ => reduced[(i, n)],
        };
        if outcome == Outcome::Unique {
            (0..n).for_each(|j| reduced[(i, j)] = Q::from(i64::from(i == j)));
        }
    }
    answer.set(OUTCOME, outcome.verdict());
    answer.set(RREF, reduced);
}
