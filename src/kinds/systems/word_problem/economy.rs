//! Leontief's input-output model: the output `x` with `x = Cx + d`.

use super::{SITUATION, Story, UNKNOWNS, solve_system, story_for};
use crate::kinds::prelude::*;

/// A column for what one unit of each sector uses.
pub(crate) const C: Slot =
    Slot { decimals: true, ..Slot::matrix("C").sides(Side::Exactly(3), Side::Exactly(3)) };
pub(crate) const DEMAND: Slot = Slot::new("d", r"\mathbf{d}", Shape::Vector).of_length(3).rhs();

pub(crate) const NATION: Story = Story {
    variables: ["sector", "farming", "industry", "services"],
    ..Story::new(["word-problem.sectors", "word-problem.inputs", "word-problem.demand"])
};

const STORIES: [Story; 4] = [
    NATION,
    Story::new(["word-problem.region", "word-problem.region-inputs", "word-problem.region-demand"]),
    Story::new(["word-problem.island", "word-problem.island-inputs", "word-problem.island-demand"]),
    Story::new(["word-problem.town", "word-problem.town-inputs", "word-problem.town-demand"]),
];

pub(crate) static TASK: Kind = Kind {
    task: "economy",
    title: "Input-output economy",
    summary: "Find the output of each sector of an input-output economy",
    given: &[C, DEMAND],
    bounds: |_| Bounds { entry: 10, rhs: 99, answer: 120, step: 1_500 },
    construct: |recipe, _, draw| {
        let c = Matrix::from_fn(3, 3, |_, _| draw.within(&(0..=5)) / 10.into());
        let x =
            Matrix::from_fn(3, 1, |_, _| draw.within(&(2..=recipe.bounds.answer / 10)) * 10.into());
        let demand = &x - &(&c * &x);
        let is_productive =
            c.column_vectors().all(|inputs| inputs.entries.into_iter().sum::<Q>() < Q::ONE);
        require(
            is_productive && demand.entries.iter().all(|&units| units > Q::ONE),
            Reject::Degenerate,
        )?;
        built(values![C = c, DEMAND = demand], values![UNKNOWNS = x])
    },
    solve: |given, work| {
        let scale = Q::common_denominator(given[C].entries.iter().copied());
        work.say_with("word-problem.balance-sectors", || [("scale", tex::number(scale))]);
        let net = given[C].shifted(Q::ONE).scaled(-Q::ONE);
        work.show(|| {
            [("C", &given[C]), (DEMAND.label, &given[DEMAND]), ("I-C", &net)]
                .map(|(name, value)| format!("{name}={}", tex::decimals(value)))
        });
        solve_system(&net.scaled(scale), &given[DEMAND].scaled(scale), work)
    },
    check: |given, answer, work| {
        let (c, x) = (&given[C], &answer[UNKNOWNS]);
        work.check_equal(r"C\mathbf{x}+\mathbf{d}", &(&(c * x) + &given[DEMAND]), r"\mathbf{x}", x)
            && proof::rank_at_least(&c.shifted(Q::ONE)) == 3
    },
    setting: Some(|given, work| {
        story_for(&STORIES, &given[DEMAND]).tell(&given[C], &given[DEMAND], work)
    }),
    prompt: |_| "prompt-economy",
    symmetry: Symmetry::Of(&Symmetry::Similarity, |given| {
        vec![bordered(&given[C], &given[DEMAND], &Matrix::zeros(3, 1))]
    }),
    mistakes: &[
        mistake("unknowns-swapped", UNKNOWNS, Slip::SwapRows),
        mistake("arithmetic", UNKNOWNS, Slip::Own(miss_by_tens)),
    ],
    ..SITUATION
};

/// An output that is not a round number would stand out.
fn miss_by_tens(answer: &mut Values, draw: &mut Draw) {
    let output = &mut answer[UNKNOWNS].entries[draw.pick(3)];
    *output = (*output + draw.nonzero(2) * 10.into()).abs();
}
