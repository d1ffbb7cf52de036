//! Bases of the four fundamental subspaces, one or two at a time or all together.

use crate::construct::Factors;
use crate::kinds::prelude::*;
use crate::kinds::systems::free_variables::{free_entry, read_solutions};
use crate::kinds::systems::reducible::{REDUCIBLE, scattered};
use crate::solve::special_solutions;

pub(crate) const COLUMN: Slot = Slot::new("column", r"\mathbf{c}", Shape::Vectors).sparse();
pub(crate) const ROW: Slot = Slot::new("row", r"\mathbf{r}", Shape::Vectors).sparse();
pub(crate) const NULL: Slot = Slot { name: "null", ..BASIS };
pub(crate) const LEFT_NULL: Slot = Slot::new("left_null", r"\mathbf{y}", Shape::Vectors).sparse();

/// With the entries printed that leave one basis.
const BASES: [Slot; 4] = [
    COLUMN,
    ROW.printed(|answer, k, j| {
        let pivots = answer[ROW].leading_columns();
        (pivots.contains(&j) || k > 0 && j < pivots[k]).then(|| answer[ROW][(k, j)].numerator())
    }),
    NULL.printed(|answer, k, j| free_entry(&answer[NULL], k, j)),
    LEFT_NULL.printed(|answer, k, j| free_entry(&answer[LEFT_NULL], k, j)),
];

const ANY_TWO: Condition = Condition::new(&[COLUMN.any_basis(), NULL.any_basis()]);
const ANY_ROWS: Condition = Condition::new(&[ROW.any_basis()]);
const ANY_LEFT: Condition = Condition::new(&[LEFT_NULL.any_basis()]);
const ANY_FOUR: Condition =
    Condition::new(&[COLUMN.any_basis(), ROW.any_basis(), NULL.any_basis(), LEFT_NULL.any_basis()])
        .asked_by("prompt-any");

pub(crate) static KIND: Kind = Kind {
    task: "column-null",
    other_tasks: &[&ROW_SPACE, &LEFT_NULL_SPACE, &ALL],
    title: "Column space and null space",
    summary: "Find bases of the column space and the null space",
    solve: |given, work| solve(&[COLUMN, NULL], &given[A], work),
    check: |given, answer, work| check(&[COLUMN, NULL], &given[A], answer, work),
    asks: |_, slot| slot == COLUMN || slot == NULL,
    prompt: |_| "prompt-column-null",
    condition: |_| Some(ANY_TWO),
    ..FOUR
};

static ROW_SPACE: Kind = Kind {
    task: "row",
    title: "Row space",
    summary: "Find a basis of the row space",
    answer: &[BASES[1]],
    solve: |given, work| solve(&[ROW], &given[A], work),
    check: |given, answer, work| check(&[ROW], &given[A], answer, work),
    admit: |recipe, given, answer| {
        let reason = Reject::Unsuitable("every vector is in the row space");
        require(!answer[NULL].is_empty(), reason).and((FOUR.admit)(recipe, given, answer))
    },
    prompt: |_| "prompt-row",
    conventions: |_| Vec::new(),
    condition: |_| Some(ANY_ROWS),
    mistakes: &[
        mistake("sign", ROW, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", ROW, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..FOUR
};

/// The matrix that is reduced, and so the one that is constructed, is the transpose.
static LEFT_NULL_SPACE: Kind = Kind {
    task: "left-null",
    title: "Left null space",
    summary: "Find a basis of the null space of the transpose",
    default_size: (4, 3),
    options: &["rank", "swaps"],
    pins: &[],
    answer: &[BASES[3]],
    objection: |recipe| {
        (recipe.rank == Some(recipe.rows))
            .then(|| ("rank", "this task needs a rank below the number of rows".into()))
    },
    classes: |recipe| (FOUR.classes)(&transposed(recipe)),
    construct: |recipe, rank, draw| {
        let factors = scattered(Plan::of_rank(&transposed(recipe), rank), recipe, draw)?;
        built(values![A = factors.a.transpose()], values![])
    },
    solve: |given, work| solve(&[LEFT_NULL], &given[A], work),
    check: |given, answer, work| check(&[LEFT_NULL], &given[A], answer, work),
    admit: |recipe, given, answer| {
        let reason = Reject::Unsuitable("the left null space holds only the zero vector");
        require(!answer[LEFT_NULL].is_empty(), reason).and((FOUR.admit)(recipe, given, answer))
    },
    prompt: |_| "prompt-left-null",
    conventions: |_| Vec::new(),
    condition: |_| Some(ANY_LEFT),
    mistakes: &[
        mistake("special-sign", LEFT_NULL, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("arithmetic", LEFT_NULL, Slip::Nudge(Entries::BeforeRowEnd)),
    ],
    ..FOUR
};

static ALL: Kind = Kind {
    task: "all",
    // With a zero row, none of the four spaces is without a basis.
    classes: |recipe| vec![recipe.deficient_rank()],
    ..FOUR
};

pub(crate) const FOUR: Kind = Kind {
    name: "subspaces",
    shares_problems: true,
    title: "Four subspaces",
    summary: "Find bases of the column, row, null and left null spaces",
    answer: &BASES,
    construct: |recipe, rank, draw| problem(scattered(Plan::of_rank(recipe, rank), recipe, draw)?),
    solve: |given, work| solve(&BASES, &given[A], work),
    check: |given, answer, work| check(&BASES, &given[A], answer, work),
    prompt: |_| "prompt-any",
    conventions: |_| vec!["convention-columns"],
    stated: |answer| answer[COLUMN].rows,
    condition: |_| Some(ANY_FOUR),
    is_also_right,
    mistakes: &[
        mistake("reduced-columns", COLUMN, Slip::Own(take_reduced_columns)),
        mistake("sign", ROW, Slip::Sign(Entries::AfterRowLead)),
        mistake("special-sign", NULL, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("special-sign", LEFT_NULL, Slip::Sign(Entries::BeforeRowEnd)),
    ],
    ..REDUCIBLE
};

fn transposed(recipe: &Recipe) -> Recipe {
    Recipe { rows: recipe.columns, columns: recipe.rows, ..recipe.clone() }
}

fn take_reduced_columns(answer: &mut Values, _: &mut Draw) {
    answer.edit(COLUMN, |basis| {
        *basis = Matrix::identity(basis.columns).corner(basis.rows, basis.columns)
    });
}

pub(crate) fn problem(factors: Factors) -> Result<Built, Reject> {
    let chosen = values![
        COLUMN = factors.a.pick_columns(&factors.pivots).transpose(),
        ROW = factors.reduced().corner(factors.pivots.len(), factors.a.columns)
    ];
    built(values![A = factors.a], chosen)
}

/// Finds all four bases, but only the work for those that are `asked` is written and counted.
fn solve(asked: &[Slot], a: &Matrix, work: &mut Work) -> Result<Values, Reject> {
    require(!a.is_zero(), Reject::Unsuitable("the matrix is zero"))?;
    let mut aside = Work::new(work.approach);
    let sheet = if asked == [LEFT_NULL] { &mut aside } else { &mut *work };
    sheet.say("step.reduce");
    let (reduced, pivots) = sheet.reduce(a);
    if asked.contains(&COLUMN) {
        work.say_with("step.pivot-columns", || [("positions", tex::ordinals(&pivots))]);
        work.go_on("subspaces.columns", || []);
    }
    if asked.contains(&ROW) {
        work.say("subspaces.rows");
    }
    let null = match asked.contains(&NULL) {
        true => null_basis((&reduced, &pivots), 'x', "step.null-basis", work),
        false => special_solutions(&reduced, &pivots, a.columns),
    };

    let sheet = if asked.contains(&LEFT_NULL) { work } else { &mut aside };
    let swaps = sheet.swaps;
    sheet.say("subspaces.transpose");
    let (left, left_pivots) = sheet.reduce(&a.transpose());
    if asked != [LEFT_NULL] {
        // The `swaps` option is about the first reduction.
        sheet.swaps = swaps;
    }
    Ok(values![
        COLUMN = a.pick_columns(&pivots).transpose(),
        ROW = reduced.corner(pivots.len(), a.columns),
        NULL = null,
        LEFT_NULL = null_basis((&left, &left_pivots), 'z', "subspaces.left-basis", sheet)
    ])
}

fn null_basis(
    (reduced, pivots): (&Matrix, &[usize]),
    letter: char,
    conclusion: &'static str,
    work: &mut Work,
) -> Matrix {
    if pivots.len() == reduced.columns {
        work.say("subspaces.only-zero");
        return Matrix::zeros(0, reduced.columns);
    }
    let basis = read_solutions((reduced, pivots), (letter, reduced.columns), work);
    work.say(conclusion);
    basis
}

/// The row space is the complement of the null space, and the column space of the left null space.
fn is_also_right(given: &Values, answer: &Values) -> bool {
    let pairs = [(&answer[ROW], NULL), (&answer[COLUMN], LEFT_NULL)];
    // The products alone, which cost little, rule out nearly every wrong answer.
    pairs.iter().all(|(rows, null)| (*rows * &answer[*null].transpose()).is_zero())
        && pairs
            .into_iter()
            .chain([(&given[A], NULL), (&given[A].transpose(), LEFT_NULL)])
            .all(|(rows, null)| proof::is_null_basis(rows, &answer[null]))
}

fn check(asked: &[Slot], a: &Matrix, answer: &Values, work: &mut Work) -> bool {
    let transpose = a.transpose();
    let is_reduced = match asked.contains(&ROW) {
        true => work.check_rref(a, "A", &answer[ROW]),
        false => proof::is_rref_of(a, &answer[ROW]),
    };
    let mut shown = vec![(NULL, "A", a, 's'), (LEFT_NULL, "A^T", &transpose, 'y')];
    shown.retain(|(slot, ..)| asked.contains(slot) && !answer[*slot].is_empty());
    if !shown.is_empty() {
        work.say("check.multiply");
        work.show(|| {
            shown
                .iter()
                .flat_map(|&(slot, name, a, letter)| tex::images(name, a, letter, &answer[slot]))
        });
    }
    is_reduced
        && &answer[COLUMN].transpose() * &answer[ROW] == *a
        && proof::is_null_basis(a, &answer[NULL])
        && proof::is_null_basis(&transpose, &answer[LEFT_NULL])
}
