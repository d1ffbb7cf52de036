//! A linear system with one solution, infinitely many, or none: constructions 5 to 7.

use crate::construct::{inconsistent_side, solution};
use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "system",
    title: "System",
    summary: "Solve Ax = b, or give its outcome and reduced form",
    sizes: Sizes::Any,
    options: &["solutions", "rank", "free", "swaps", "solution-range", "display"],
    pins: &[slot::L, slot::U, slot::DEPENDENCE, slot::A, slot::X, slot::Y],
    given: &[slot::A, slot::B],
    answer: &[
        Slot::new("outcome", "", Shape::Word(&["unique", "infinite", "none"])),
        Slot { augmented: true, ..Slot::new("rref", "R", Shape::Matrix).sparse() },
        slot::X,
    ],
    bounds: |_| Bounds::new(12, 12, 99),
    objection,
    classes: |recipe| recipe.outcomes.iter().map(|&outcome| outcome as usize).collect(),
    construct,
    solve,
    check,
    admit,
    fraction_free: |_| true,
    // Every pool but one of unique solutions shares a form, which so gives no outcome away.
    asks: |recipe, index| (index == 2) == (recipe.outcomes == [Outcome::Unique]),
    prompt: |recipe| match (recipe.outcomes == [Outcome::Unique], recipe.as_equations) {
        (true, true) => "prompt-equations",
        (true, false) => "prompt",
        (false, _) => "prompt-outcome",
    },
    symmetry: Symmetry::Equations,
    mistakes: &[
        mistake("sign", 2, Slip::Sign(Entries::Any)),
        mistake("arithmetic", 2, Slip::Nudge(Entries::Any)),
        mistake("unknowns-swapped", 2, Slip::SwapRows),
        mistake("multiplier-sign", 1, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", 1, Slip::Nudge(Entries::AfterRowLead)),
        mistake("last-row", 1, Slip::Own(misjudge_last_row)),
    ],
    ..Kind::USUAL
};

const OUTCOMES: [Outcome; 3] = [Outcome::Unique, Outcome::Infinite, Outcome::None];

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

fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let outcome = OUTCOMES[class];
    let pinned = recipe.pins.get("A");
    let (a, pivots) = if pinned.is_set() {
        let a = pinned.fill(draw, (recipe.rows, recipe.columns), Draw::entry);
        let pivots = Work::default().forward(&a).pivots;
        let fits =
            outcome == Outcome::None || (pivots.len() == a.columns) == (outcome == Outcome::Unique);
        require(fits, Reject::Option("solutions"))?;
        (a, pivots)
    } else {
        let factors = Plan::of_rank(recipe, rank_for(recipe, outcome)).build(recipe, draw)?;
        (factors.a, factors.pivots)
    };
    let (x, b) = match outcome {
        Outcome::None => (Matrix::NONE, inconsistent_side(recipe, &a, &pivots, draw)?),
        _ => solution(recipe, &a, &pivots, draw)?,
    };
    built(
        [a, b],
        [
            Matrix::count(class),
            Matrix::NONE,
            if outcome == Outcome::Unique { x } else { Matrix::NONE },
        ],
    )
}

fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let n = given[0].columns;
    work.say("step.reduce-augmented");
    let (reduced, pivots) = work.gauss_jordan(given[0].beside(&given[1]), n, n + 1);
    let (outcome, x, verdict) = if pivots.contains(&n) {
        (Outcome::None, Matrix::NONE, "system.because-none")
    } else if pivots.len() < n {
        (Outcome::Infinite, Matrix::NONE, "system.because-infinite")
    } else {
        (Outcome::Unique, reduced.column(n).corner(n, 1), "system.because-unique")
    };
    work.say(verdict);
    Ok(vec![Matrix::count(outcome as usize), reduced, x])
}

fn check(given: &[Matrix], answer: &[Matrix], work: &mut Work) -> bool {
    let (a, b, x) = (&given[0], &given[1], &answer[2]);
    let augmented = a.beside(b);
    let rank = proof::rank_at_least(a);
    let outcome = match (answer[1].leading_columns().len() > rank, rank < a.columns) {
        (true, _) => Outcome::None,
        (false, true) => Outcome::Infinite,
        (false, false) => Outcome::Unique,
    };
    answer[0].as_count() == outcome as usize
        && if outcome == Outcome::Unique {
            work.check_equal(r"A\mathbf{x}", &(a * x), r"\mathbf{b}", b)
                && proof::is_rref_of(&augmented, &answer[1])
        } else {
            work.check_rref(&augmented, r"\lbrack A\mid\mathbf{b}\rbrack", &answer[1])
        }
}

fn admit(recipe: &Recipe, given: &[Matrix], answer: &[Matrix]) -> Result<(), Reject> {
    let outcome = OUTCOMES[answer[0].as_count()];
    require(recipe.outcomes.contains(&outcome), Reject::Option("solutions"))?;
    let rank = || answer[1].leading_columns().iter().filter(|&&j| j < given[0].columns).count();
    require(
        outcome == Outcome::Unique || recipe.rank.is_none_or(|set| set == rank()),
        Reject::Option("rank"),
    )
}

/// A slip in the last row turns `0 = 0` into a contradiction, or the other way round.
fn misjudge_last_row(answer: &mut [Matrix], draw: &mut Draw) {
    let last = answer[1].columns - 1;
    let rank = answer[1].leading_columns().iter().filter(|&&j| j < last).count();
    let consistent = OUTCOMES[answer[0].as_count()] != Outcome::None;
    if rank == answer[1].rows || rank == last {
        return;
    }
    answer[0] = Matrix::count(if consistent { Outcome::None } else { Outcome::Infinite } as usize);
    for i in 0..=rank {
        answer[1][(i, last)] = match (consistent, i == rank) {
            (true, true) => Q::ONE,
            (false, false) => draw.small(6),
            _ => Q::ZERO,
        };
    }
}
