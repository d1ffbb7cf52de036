//! One problem of a question file.

use nicebank_formats::Block;

use super::file::{Ask, Asking, Outline, Part, QuestionFile, Tick};
use crate::language::{Chance, Expr, Numbers, Run, Stop, Value, Working, as_formula, typeset};
use crate::problem::{Bounds, Draw};

const MOST_COLUMNS: usize = 7;
const MOST_BOXES: usize = 49;

pub(crate) struct Instance<'a> {
    pub(crate) file: &'a QuestionFile,
    pub(crate) run: Run<'a>,
    /// One for each part.
    pub(crate) asked: Vec<Asked>,
}

/// The right answer of a part.
#[derive(Clone, Hash, PartialEq, Eq)]
pub(crate) enum Asked {
    Numbers {
        key: Numbers,
        /// For each entry, whether it is printed.
        printed: Vec<bool>,
        /// The wrong answers that are wrong in this problem, each with its place in the file's list.
        wrong: Vec<(usize, Numbers)>,
    },
    YesNo(bool),
    /// From 0.
    Option(usize),
    /// The place of each statement that is shown, and whether it is true.
    Ticks(Vec<(usize, bool)>),
}

impl Asked {
    /// For ticks, this says whether the problem needs "None of these".
    pub(crate) fn outline(&self) -> Outline {
        match self {
            Asked::Numbers { key, .. } => Outline::Numbers(key.rows, key.columns),
            Asked::YesNo(_) => Outline::YesNo,
            Asked::Option(_) => Outline::Options,
            Asked::Ticks(ticks) => {
                Outline::Ticks(ticks.len(), ticks.iter().all(|tick| tick.1 == ticks[0].1))
            }
        }
    }
}

impl<'a> Instance<'a> {
    /// It has no values yet.
    pub(crate) fn new(file: &'a QuestionFile, chance: Chance<'a>) -> Self {
        Instance { file, run: Run::new(&file.scope.names, &file.sites, chance), asked: Vec::new() }
    }

    /// Evaluates `let`, the tests and the answers.
    pub(crate) fn work_out(&mut self) -> Result<(), Stop> {
        let file = self.file;
        for done in 0..=file.statements.len() {
            for (_, test) in file.requirements.iter().filter(|(needs, _)| *needs == done) {
                if !self.run.truth(test)? {
                    return Err(Stop::Again("this does not hold", Some(test.span.clone())));
                }
            }
            file.statements
                .get(done)
                .map_or(Ok(()), |statement| statement.perform(&mut self.run))?;
        }
        for test in &file.assertions {
            if !self.run.truth(test)? {
                let stop =
                    Stop::new(format!("this assertion fails{}", self.run.circumstances(test)));
                return Err(stop
                    .help("mend the question, or move the test to `require` to draw again")
                    .at(&test.span));
            }
        }
        for part in &file.parts {
            let asked = self.ask(part).map_err(|stop| stop.at(part.span()))?;
            self.asked.push(asked);
        }
        Ok(())
    }

    fn ask(&mut self, part: &Part) -> Result<Asked, Stop> {
        match &part.ask {
            Ask::Options(answer, options) => Ok(Asked::Option(match self.run.value(answer)? {
                Value::Truth(holds) if options.len() == 2 => usize::from(!holds),
                position => {
                    let help = "beside `options`, the answer is the position of the right one, as in \"if(test, 1, 2)\"";
                    position.count(1, options.len()).map_err(|stop| stop.help(help))? - 1
                }
            })),
            Ask::Ticks(ticks, show) => self.ticks(ticks, *show),
            Ask::Value(asking) => match self.run.value(&asking.answer)? {
                Value::Truth(_) if asking.accept.is_some() || asking.also.is_some() => {
                    Err(Stop::new("a yes or no has no other right answer")
                        .help("leave out `accept` and `also`"))
                }
                Value::Truth(holds) => Ok(Asked::YesNo(holds)),
                value @ Value::Text(_) => Err(value
                    .unfit("a number or a matrix")
                    .help("to ask for a word, list `options`")),
                value => self.numbers(asking, value.numbers()?),
            },
        }
    }

    fn ticks(&mut self, ticks: &[Tick], show: Option<usize>) -> Result<Asked, Stop> {
        let truths =
            ticks.iter().map(|tick| self.run.truth(&tick.when)).collect::<Result<Vec<_>, _>>()?;
        let Some(count) = show else {
            return Ok(Asked::Ticks(truths.into_iter().enumerate().collect()));
        };
        // Canvas pays for ticking everything if more than half are true.
        let choose = |draw: &mut Draw| {
            let mut shown = Vec::new();
            for _ in 0..32 {
                shown = draw.order(ticks.len())[..count].to_vec();
                if (1..=count / 2).contains(&shown.iter().filter(|&&place| truths[place]).count()) {
                    break;
                }
            }
            shown
        };
        let shown = self.run.chance.places(count, ticks.len(), choose)?;
        Ok(Asked::Ticks(shown.into_iter().map(|place| (place, truths[place])).collect()))
    }

    fn numbers(&mut self, asking: &Asking, key: Numbers) -> Result<Asked, Stop> {
        let (rows, columns) = (key.rows, key.columns);
        let circumstances = |own: &Self| own.run.circumstances(&asking.answer);
        if !(1..=MOST_BOXES).contains(&key.entries.len()) || columns > MOST_COLUMNS {
            let message = format!(
                "an answer has 1 to {MOST_BOXES} entries in at most {MOST_COLUMNS} columns, but this is {rows}x{columns}{}",
                circumstances(self)
            );
            let help = "if it can be empty, as null(A) can, build A so that it never is";
            return Err(if key.entries.is_empty() {
                Stop::new(message).help(help)
            } else {
                Stop::new(message)
            });
        }
        if key
            .entries
            .iter()
            .any(|x| x.rational.height().max(x.coefficient.height()) > Bounds::WIDEST.answer)
        {
            let message =
                format!("this answer has a number of more than nine digits{}", circumstances(self));
            return Err(
                Stop::new(message).help("bound it in `require`, as in \"largest(X) <= 100\"")
            );
        }
        let same_size = |own: &mut Self, expr: &Expr| {
            let numbers = own.run.value(expr)?.numbers().map_err(|stop| stop.at(&expr.span))?;
            if (numbers.rows, numbers.columns) != (rows, columns) {
                let message = format!(
                    "this is {}x{}, but the answer is {rows}x{columns}",
                    numbers.rows, numbers.columns
                );
                return Err(Stop::new(message).at(&expr.span));
            }
            Ok(numbers)
        };
        let mut printed = vec![false; key.entries.len()];
        if let Some(mask) = &asking.printed {
            printed = same_size(self, mask)?
                .entries
                .iter()
                .map(|&x| x != crate::exact::Surd::ZERO)
                .collect();
            let is_whole = |k: usize| key.entries[k].as_rational().is_some_and(|x| x.is_integer());
            if !printed.contains(&false) || (0..printed.len()).any(|k| printed[k] && !is_whole(k)) {
                return Err(Stop::new(format!(
                    "only integers can be printed, and one box must be left{}",
                    circumstances(self)
                ))
                .at(&mask.span));
            }
        }
        if let Some(test) = &asking.accept
            && !self.with_answer(&key, |run| run.truth(test))?
        {
            let message = format!(
                "the key, {}, does not pass this test{}",
                Value::from(key).plain(),
                self.run.circumstances(test)
            );
            return Err(Stop::new(message).help("mend `answer` or `accept`").at(&test.span));
        }
        let mut wrong: Vec<(usize, Numbers)> = Vec::new();
        for (place, listed) in asking.wrong.iter().enumerate() {
            let value = same_size(self, &listed.value)?;
            if !self.is_right(asking, &key, &value)
                && wrong.iter().all(|(_, other)| *other != value)
            {
                wrong.push((place, value));
            }
        }
        if let Some(first) = asking.wrong.first().filter(|_| wrong.is_empty()) {
            return Err(Stop::Again("every wrong answer is right", Some(first.value.span.clone())));
        }
        Ok(Asked::Numbers { key, printed, wrong })
    }

    pub(crate) fn is_right(&mut self, asking: &Asking, key: &Numbers, value: &Numbers) -> bool {
        let count = |own: &Numbers, x| own.entries.iter().filter(|&entry| entry == x).count();
        let is_listed = match asking.also {
            Some(nicebank_formats::Whole::EitherSign) => *value == key.map(|x| -x),
            Some(nicebank_formats::Whole::AnyOrder) => {
                key.entries.iter().all(|x| count(key, x) == count(value, x))
            }
            None => false,
        };
        let passes = |test| self.with_answer(value, |run| run.truth(test)).unwrap_or(false);
        value == key || is_listed || asking.accept.as_ref().is_some_and(passes)
    }

    /// Evaluates something in which `answer` has this value.
    pub(crate) fn with_answer<T>(
        &mut self,
        answer: &Numbers,
        evaluate: impl FnOnce(&mut Run<'a>) -> T,
    ) -> T {
        self.run.values.push(answer.clone().into());
        let outcome = evaluate(&mut self.run);
        self.run.values.pop();
        outcome
    }

    /// A text of the file, if it has that one.
    pub(crate) fn blocks<'e>(
        &mut self,
        text: impl Into<Option<&'e Expr>>,
        narrate: &dyn Fn(&Working) -> Vec<Block>,
    ) -> Result<Vec<Block>, Stop> {
        let Some(text) = text.into() else { return Ok(Vec::new()) };
        typeset(&self.run.value(text)?, narrate).map_err(|stop| stop.at(&text.span))
    }

    /// The TeX of a part's label.
    pub(crate) fn label(&mut self, part: &Part) -> Result<String, Stop> {
        let Some(label) = &part.label else { return Ok(String::new()) };
        as_formula(&self.run.value(label)?).map_err(|stop| stop.at(&label.span))
    }
}
