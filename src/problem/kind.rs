//! What every kind of problem states about itself.

use super::slot::{A, Shape, Side, Slot};
use super::{
    Bounds, Condition, Draw, Figure, Method, Mistake, Recipe, Reject, Sizes, Symmetry, Values,
    Verdict, Work, by_size, require,
};
use crate::exact::checked;

/// A constructed problem.
pub(crate) struct Built {
    pub(crate) given: Values,
    /// The answer that was chosen, as far as the construction knows it. The solver never sees it.
    pub(crate) chosen: Values,
}

pub(crate) fn built(given: Values, chosen: Values) -> Result<Built, Reject> {
    Ok(Built { given, chosen })
}

/// What a problem gives, and its answer.
pub(crate) type Solved = (Values, Values);

/// The name of a kind and of its task.
pub(crate) type Identity = (&'static str, &'static str);

type Size = (usize, usize);
type Solve = fn(&Values, &mut Work) -> Result<Values, Reject>;
type Admit = fn(&Recipe, &Values, &Values) -> Result<(), Reject>;

pub(crate) struct Kind {
    /// Its name in a spec, and the section of the wording that holds its sentences.
    pub(crate) name: &'static str,
    /// Which of its tasks this is, if the kind has several. Each has values and a form of its own.
    pub(crate) task: &'static str,
    /// The tasks besides this one, which is the default.
    pub(crate) other_tasks: &'static [&'static Kind],
    /// Whether its tasks give the same values, so that a problem of one repeats that of another.
    pub(crate) shares_problems: bool,
    /// What its pools are called by default.
    pub(crate) title: &'static str,
    pub(crate) summary: &'static str,
    pub(crate) sizes: Sizes,
    pub(crate) default_size: (usize, usize),
    /// The number of columns when a spec gives the size as one number.
    pub(crate) columns_for: fn(usize) -> usize,
    /// The pool keys that it reads, beyond those of every kind.
    pub(crate) options: &'static [&'static str],
    /// What `method` can choose.
    pub(crate) methods: &'static [Method],
    /// The ingredients that a pool can pin.
    pub(crate) pins: &'static [Slot],
    pub(crate) given: &'static [Slot],
    pub(crate) answer: &'static [Slot],
    pub(crate) bounds: fn(&Recipe) -> Bounds,
    /// How many zeros a given matrix may have beyond a quarter of its entries.
    pub(crate) spare_zeros: fn(&Recipe) -> usize,
    /// Decides the options that the spec leaves open, in view of the instructor's own problems.
    pub(crate) settle: fn(&mut Recipe, &[Solved]),
    /// Says why a recipe cannot work, with the key at fault.
    pub(crate) objection: fn(&Recipe) -> Option<(&'static str, String)>,
    /// The sorts of problem, such as ranks, that a pool holds equally often.
    pub(crate) classes: fn(&Recipe) -> Vec<usize>,
    pub(crate) construct: fn(&Recipe, usize, &mut Draw) -> Result<Built, Reject>,
    /// The textbook method, from the given values alone.
    pub(crate) solve: Solve,
    /// Proves the answer by another route, and writes the check that follows the working.
    pub(crate) check: fn(&Values, &Values, &mut Work) -> bool,
    /// Holds the given values and the answer against the pool's options.
    pub(crate) admit: Admit,
    /// Whether the working must stay among the integers, unless the instructor's numbers are in it.
    pub(crate) fraction_free: fn(&Recipe) -> bool,
    /// Whether the form asks for this slot of the answer.
    pub(crate) asks: fn(&Recipe, Slot) -> bool,
    /// The rows and columns that the form has for a slot in a problem of this size, where those of
    /// the value itself would give the answer away. Students fill the spare boxes with zeros.
    pub(crate) room: fn(&Recipe, Size, Slot) -> Option<Size>,
    /// Writes what comes before the prompt, where the given values are not shown as they are held.
    pub(crate) setting: Option<fn(&Values, &mut Work)>,
    /// The picture after that.
    pub(crate) given_figure: fn(&Values) -> Option<Figure>,
    /// The picture that ends a worked solution, from the given values and the answer.
    pub(crate) solved_figure: fn(&Values, &Values) -> Option<Figure>,
    /// Writes a sentence for each statement that can be ticked.
    pub(crate) statements: fn(&Values, &mut Work),
    /// The name of its prompt in the wording.
    pub(crate) prompt: fn(&Recipe) -> &'static str,
    /// The sentences that leave one right answer. A name without a section is in the kind's own.
    pub(crate) conventions: fn(&Recipe) -> Vec<&'static str>,
    /// What makes any answer right, where the conventions pick one of several.
    pub(crate) condition: fn(&Recipe) -> Option<Condition>,
    /// A count that a template can state as `r`.
    pub(crate) stated: fn(&Values) -> usize,
    pub(crate) symmetry: Symmetry,
    /// The verdict that is a whole answer, where the other needs numbers too.
    pub(crate) bare_verdict: Option<(Slot, Verdict)>,
    /// Whether an answer that breaks the convention is right all the same, and so no distractor.
    pub(crate) is_also_right: fn(&Values, &Values) -> bool,
    pub(crate) mistakes: &'static [Mistake],
}

impl Kind {
    /// What most kinds have in common. The rest is for each to state.
    pub(crate) const USUAL: Kind = Kind {
        name: "",
        task: "",
        other_tasks: &[],
        shares_problems: false,
        title: "",
        summary: "",
        sizes: Sizes::Square,
        default_size: (3, 3),
        columns_for: |rows| rows,
        options: &[],
        methods: &[],
        pins: &[],
        given: &[A],
        answer: &[],
        bounds: |recipe| {
            Bounds::new(12, 12, by_size(recipe.rows.max(recipe.columns), [60, 60, 60, 80, 99]))
        },
        spare_zeros: |_| 0,
        settle: |_, _| {},
        objection: |_| None,
        classes: |_| vec![0],
        construct: |_, _, _| Err(Reject::Fault),
        solve: |_, _| Err(Reject::Fault),
        check: |_, _, _| false,
        admit: |_, _, _| Ok(()),
        fraction_free: |_| false,
        asks: |_, _| true,
        room: |_, _, _| None,
        setting: None,
        given_figure: |_| None,
        solved_figure: |_, _| None,
        statements: |_, _| {},
        prompt: |_| "prompt",
        conventions: |_| vec!["convention"],
        condition: |_| None,
        stated: |_| 0,
        symmetry: Symmetry::Matrix,
        bare_verdict: None,
        is_also_right: |_, _| false,
        mistakes: &[],
    };

    /// Itself and its other tasks.
    pub(crate) fn tasks(&self) -> impl Iterator<Item = &Kind> {
        std::iter::once(self).chain(self.other_tasks.iter().copied())
    }

    /// Only problems that share this can be duplicates.
    pub(crate) fn identity(&self) -> Identity {
        (self.name, if self.shares_problems { "" } else { self.task })
    }

    /// The key of one of its sentences in the wording.
    pub(crate) fn wording_key(&self, name: &str) -> String {
        if name.contains('.') { name.into() } else { [self.name, ".", name].concat() }
    }

    /// Whether its answer is irrational, and so needs a tolerance.
    pub(crate) fn is_irrational(&self) -> bool {
        self.answer.iter().any(|slot| slot.shape == Shape::Decimal)
    }

    /// Whether every given value is a number to calculate with, which an edit could make nicer.
    pub(crate) fn is_repairable(&self) -> bool {
        self.given.iter().all(|slot| !slot.structural)
    }

    /// Whether its answer is a count, to which no tolerance applies.
    pub(crate) fn is_count(&self) -> bool {
        matches!(self.answer, [slot] if slot.shape == Shape::Count)
    }

    /// The size of a problem that came from outside, or why it has none.
    pub(crate) fn size_of(&self, given: &Values) -> Result<(usize, usize), String> {
        let (mut rows, mut columns) = (None, None);
        for (slot, value) in self.given.iter().zip(given.grids()) {
            for (side, length) in [(slot.sides.0, value.rows), (slot.sides.1, value.columns)] {
                let expected = match side {
                    Side::Rows => *rows.get_or_insert(length),
                    Side::Columns => *columns.get_or_insert(length),
                    Side::One | Side::Varies => 1,
                    Side::Free => length,
                    Side::Exactly(expected) => expected,
                };
                if length != expected {
                    return Err(format!(
                        "{} is {}x{}, which does not fit the problem",
                        slot.name, value.rows, value.columns
                    ));
                }
            }
            if value.height() > Bounds::WIDEST.entry {
                return Err(format!("{} has a number above {}", slot.name, Bounds::WIDEST.entry));
            }
        }
        if self.sizes == Sizes::Fixed {
            return Ok(self.default_size);
        }
        let rows = rows.unwrap_or(0);
        let columns = columns.unwrap_or(if self.sizes == Sizes::Vector { 1 } else { rows });
        if !self.sizes.allow(rows, columns) {
            return Err(format!(
                "it is {rows}x{columns}, but the size of `{}` is {}",
                self.name,
                self.sizes.describe()
            ));
        }
        Ok((rows, columns))
    }

    /// Solves a problem from its given values alone.
    pub(crate) fn solved(&self, given: &Values, work: &mut Work) -> Result<Values, Reject> {
        let answer = checked(|| (self.solve)(given, work))??;
        let fits = |slot: &Slot| slot.size_in(&answer) <= Bounds::WIDEST.answer;
        require(self.answer.iter().all(fits), Reject::Overflow)?;
        Ok(answer)
    }

    /// Proves an answer by another route than solving.
    pub(crate) fn prove(
        &self,
        given: &Values,
        answer: &Values,
        work: &mut Work,
    ) -> Result<(), Reject> {
        require(checked(|| (self.check)(given, answer, work))?, Reject::Fault)
    }

    /// The slots that the form asks for.
    pub(crate) fn asked<'a>(
        &'a self,
        recipe: &'a Recipe,
    ) -> impl Iterator<Item = &'a Slot> + Clone {
        self.answer.iter().filter(move |slot| (self.asks)(recipe, **slot))
    }
}
