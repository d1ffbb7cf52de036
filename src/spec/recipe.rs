//! From a pool's settings to what its kind constructs.

use super::matrices;
use super::node::Node;
use super::settings::Settings;
use crate::editions::Edition;
use crate::error::{Error, Place};
use crate::exact::Q;
use crate::problem::slot::{Side, X};
use crate::problem::{
    Approach, Bounds, Kind, Method, Outcome, Pins, Presence, Recipe, Sizes, Solved, Topic, Values,
    Work,
};

const PRESENCES: [Presence; 3] = [Presence::Never, Presence::Required, Presence::Allowed];

pub(super) fn read(
    edition: &Edition,
    kind: &Kind,
    settings: &Settings,
    own: &[(Values, Place)],
) -> Result<Recipe, Error> {
    let blame = |keys: &[&str], message: String| {
        Error::usage(message).at(settings.place(&[keys, &["size", "kind"]].concat()))
    };
    let (pins, pin_nodes) = settings
        .node("pin")
        .map(|node| matrices::pins(node, kind))
        .transpose()?
        .unwrap_or_default();
    let (rows, columns) = size(kind, settings, &pins, own);
    if !kind.sizes.allow(rows, columns) {
        let error =
            blame(&["size", "pin"], format!("kind `{}` has no size {rows}x{columns}", kind.name));
        return Err(error.help(format!("its size is {}", kind.sizes.describe())));
    }

    let full = rows.min(columns);
    let by_free = settings.count("free").map(|free| columns.saturating_sub(free));
    let set_rank = settings.count("rank").or(by_free);
    if by_free.is_some_and(|rank| Some(rank) != set_rank) {
        return Err(blame(
            &["free"],
            format!("rank and free must add up to the {columns} columns"),
        )
        .help("set only one of them"));
    }
    let rank = set_rank.or_else(|| pinned_rank(&pins).filter(|_| kind.options.contains(&"rank")));
    if let Some(rank) = rank.filter(|rank| !(1..=full).contains(rank)) {
        return Err(blame(
            &["rank", "free", "pin"],
            format!("a {rows}x{columns} matrix cannot have rank {rank}"),
        )
        .help(format!("its rank is from 1 to {full}")));
    }
    check_pin_sizes(kind, &pins, &pin_nodes, (rows, columns), rank)?;

    let set_bounds = Bounds {
        entry: settings.integer("max-entry"),
        rhs: settings.integer("max-rhs"),
        answer: settings.integer("max-answer"),
        step: settings.integer("max-step"),
    };
    let mut recipe = Recipe {
        rows,
        columns,
        bounds: Bounds::WIDEST,
        set_bounds,
        filtered: true,
        rank,
        determinant: settings.integer("det"),
        rational_multipliers: settings.choice("multipliers", &[false, true]),
        outcomes: Vec::new(),
        swaps: settings.choice("swaps", &PRESENCES),
        repeated: settings.choice("repeated", &PRESENCES),
        singular: settings.choice("singular", &PRESENCES),
        defective: settings.choice("defective", &PRESENCES),
        complex: settings.choice("complex", &PRESENCES),
        roots: settings.choice("roots", &PRESENCES),
        b_columns: settings.count("b-columns"),
        approach: approach(edition, kind, settings)?,
        zeros: settings.range("zeros"),
        solution_range: settings.range("solution-range"),
        eigenvalue_range: settings.range("eigenvalue-range"),
        power: settings.range("power"),
        as_equations: kind.options.contains(&"display")
            && settings.text("display") != Some("matrix"),
        witness: settings.flag("witness").unwrap_or(false),
        topic: settings.choice("topic", &Topic::ALL),
        pins,
    };
    let solved = |(given, _): &(Values, Place)| {
        Some((given.clone(), kind.solved(given, &mut Work::default()).ok()?))
    };
    let own: Vec<Solved> = own.iter().filter_map(solved).collect();
    (kind.settle)(&mut recipe, &own);
    if kind.options.contains(&"solutions") {
        recipe.outcomes = outcomes(settings, &recipe, &own);
    }
    let mut usual = (kind.bounds)(&recipe);
    // A range that the spec asks for is not cut short by a default.
    let ranges = [&recipe.solution_range, &recipe.eigenvalue_range].into_iter().flatten();
    let reach = ranges
        .map(|range| range.start().abs().max(range.end().abs()))
        .max()
        .filter(|&reach| reach > usual.answer);
    if let Some(reach) = reach {
        let entry = recipe.eigenvalue_range.is_some().then_some(2 * reach);
        usual = usual.under(Bounds {
            entry,
            rhs: Some(usual.rhs.max(6 * reach)),
            answer: Some(reach),
            step: None,
        });
    }
    recipe.bounds = usual.under(set_bounds);
    match (kind.objection)(&recipe) {
        Some((key, message)) => {
            Err(blame(&[key, "free", "rank", "pin"], message).help(format!("change {key} or size")))
        }
        None => Ok(recipe),
    }
}

fn approach(edition: &Edition, kind: &Kind, settings: &Settings) -> Result<Approach, Error> {
    let method = settings.choice("method", &Method::ALL);
    if let Some(method) = method.filter(|method| !kind.methods.contains(method)) {
        let error = Error::usage(format!("kind `{}` has no method `{}`", kind.name, method.name()));
        let known: Vec<&str> = kind.methods.iter().map(|method| method.name()).collect();
        return Err(error
            .at(settings.place(&["method"]))
            .help(format!("use one of: {}", known.join(", "))));
    }
    let free_to_swap =
        kind.options.contains(&"swaps") && matches!(settings.text("swaps"), None | Some("allowed"));
    Ok(Approach {
        method,
        easy_pivots: edition.easy_pivots && free_to_swap,
        descending: settings.text("order") == Some("descending"),
    })
}

/// The size that the spec states, or else the one that its pins or own problems have.
fn size(kind: &Kind, settings: &Settings, pins: &Pins, own: &[(Values, Place)]) -> (usize, usize) {
    if kind.sizes == Sizes::Fixed {
        return kind.default_size;
    }
    let pinned = |side: Side| {
        let mut set = kind
            .pins
            .iter()
            .map(|slot| (slot.sides, pins.get(slot.name)))
            .filter(|(_, grid)| grid.is_set());
        set.find_map(|(sides, grid)| {
            [(sides.0, grid.rows), (sides.1, grid.columns)]
                .into_iter()
                .find(|(own, _)| *own == side)
        })
        .map(|(_, length)| length)
    };
    let (rows, columns) = settings.size("size").unwrap_or_else(|| {
        match (pinned(Side::Rows), pinned(Side::Columns)) {
            (Some(rows), columns) => (rows, columns),
            (None, Some(columns)) => (
                (columns..)
                    .take(6)
                    .find(|&rows| (kind.columns_for)(rows) == columns)
                    .unwrap_or(columns),
                Some(columns),
            ),
            (None, None) => {
                let (rows, columns) = own
                    .first()
                    .and_then(|(given, _)| kind.size_of(given).ok())
                    .unwrap_or(kind.default_size);
                (rows, Some(columns))
            }
        }
    });
    (rows, columns.unwrap_or_else(|| (kind.columns_for)(rows)))
}

/// The rank that the pins leave no doubt about.
fn pinned_rank(pins: &Pins) -> Option<usize> {
    let (upper, dependence) = (pins.get("U"), pins.get("dependence"));
    if dependence.is_set() {
        return Some(dependence.rows);
    }
    let rows: Vec<_> = upper.cells.chunks(upper.columns.max(1)).collect();
    let rank = rows.iter().filter(|row| row.iter().any(|pin| pin.fixed() != Some(Q::ZERO))).count();
    let last = rows.get(upper.rows.min(upper.columns).checked_sub(1)?)?;
    (rank < upper.rows || last.iter().any(|pin| !pin.allows(Q::ZERO)))
        .then_some(rank.min(upper.columns))
}

fn check_pin_sizes(
    kind: &Kind,
    pins: &Pins,
    nodes: &[&Node],
    (rows, columns): (usize, usize),
    rank: Option<usize>,
) -> Result<(), Error> {
    for ((name, grid), node) in pins.0.iter().zip(nodes) {
        let Some(slot) = kind.pins.iter().find(|slot| slot.name == *name) else { continue };
        let rank = rank.unwrap_or(0);
        let length = |side: Side, varying: usize, own: usize| match side {
            Side::Rows => rows,
            Side::Columns => columns,
            Side::One => 1,
            Side::Varies => varying,
            Side::Free => own,
            Side::Exactly(length) => length,
        };
        let (height, width) = (
            length(slot.sides.0, rank, grid.rows),
            length(slot.sides.1, columns - rank, grid.columns),
        );
        if (grid.rows, grid.columns) != (height, width) {
            let message = format!(
                "{name} is {}x{}, but a {rows}x{columns} problem needs it {height}x{width}",
                grid.rows, grid.columns
            );
            return Err(node.error(message).help("change the pin or size"));
        }
    }
    Ok(())
}

fn outcomes(settings: &Settings, recipe: &Recipe, own: &[Solved]) -> Vec<Outcome> {
    let all = Outcome::ALL;
    let mixed = all[usize::from(recipe.rows < recipe.columns)..].to_vec();
    let singular = recipe.rank.unwrap_or(recipe.full_rank()) < recipe.columns;
    let not_unique = |(_, answer): &Solved| !answer.has(&X);
    match settings.choice("solutions", &all) {
        Some(outcome) => vec![outcome],
        None if settings.text("solutions").is_some() => mixed,
        None if own.iter().any(not_unique) => mixed,
        None if recipe.pins.get("y").is_set() => vec![Outcome::None],
        None if singular => vec![Outcome::Infinite],
        None => vec![Outcome::Unique],
    }
}
