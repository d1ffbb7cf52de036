//! Linear maps: larger inputs, mostly full rank, and a factor `q` of degree at most 1.

use crate::kinds::linear_maps::one_to_one_onto::{self, MAP_RANK, MISCOUNT, NULLITY};
use crate::kinds::linear_maps::polynomial_map::{self, C, FACTOR, POINT, SLOPE};
use crate::kinds::linear_maps::transformation;
use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::reach;

pub(super) static TRANSFORMATION: Kind = Kind {
    bounds: |_| Bounds::new(9, 9, 99),
    setting: None,
    prompt: Kind::USUAL.prompt,
    ..transformation::KIND
};

const MENU: [Verdict; 4] =
    [Verdict("bijective"), Verdict("only-one-to-one"), Verdict("only-onto"), Verdict("neither")];
const VERDICT: Slot = Slot::new("map_is", "", Shape::Verdict(&MENU));

pub(super) static ONE_TO_ONE_ONTO: Kind = Kind {
    answer: &[VERDICT, MAP_RANK, NULLITY],
    classes: |_| (0..MENU.len()).collect(),
    construct: |recipe, class, draw| {
        built(values![A = reach::matrix(recipe, class, draw)?], values![VERDICT = MENU[class]])
    },
    solve: |given, work| Ok(one_to_one_onto::solve(&MENU, given, work)),
    check: |given, answer, work| one_to_one_onto::check(&MENU, given, answer, work),
    mistakes: &[mistake("pivots", VERDICT, Slip::Verdict), MISCOUNT],
    ..one_to_one_onto::KIND
};

pub(super) static POLYNOMIAL_MAP: Kind = Kind {
    construct: |recipe, _, draw| built(draw_map(recipe, draw), values![]),
    ..polynomial_map::KIND
};

pub(super) static IN_A_BASIS: Kind = Kind {
    construct: |recipe, _, draw| polynomial_map::with_basis(draw_map(recipe, draw), draw),
    ..polynomial_map::IN_A_BASIS
};

fn draw_map(recipe: &Recipe, draw: &mut Draw) -> Values {
    let most = recipe.bounds.entry;
    let coefficient = |i| if i < 2 { draw.small(most.min(3)) } else { Q::ZERO };
    let factor = Matrix::vector((0..recipe.rows).map(coefficient));
    values![
        SLOPE = draw.full_vector(2, most),
        C = draw.small(most),
        FACTOR = factor,
        POINT = draw.nonzero(2)
    ]
}
