//! What is known about a bank before its first question.
//!
//! Every `String` here is a user's text: any characters but control characters.

use crate::{Addition, Error, Number, OpenForm, Question, Quiz, Text, Tolerance};

/// A bank of pools.
#[derive(Clone, Debug)]
pub struct Bank {
    /// The title; at most 100 characters.
    pub title: String,
    /// What it was first called. An LMS knows its contents by that.
    pub id: String,
    /// The seed; at most 100 characters.
    pub seed: String,
    /// The language of the wording, as a BCP 47 tag.
    pub language: String,
    /// How many paper versions to write, if the spec says.
    pub versions: Option<usize>,
    /// Single words that the writers set around the questions.
    pub words: Words,
    /// The pools. There is at least one, unless this is an addition.
    pub pools: Vec<Pool>,
    /// The quizzes. There is at least one if there is a pool.
    pub quizzes: Vec<Quiz>,
    /// The rest of the term, if these questions are to be added to an earlier import.
    pub addition: Option<Addition>,
    /// What to print on.
    pub paper: Paper,
    /// Whether LaTeX has the boxes and the conventions of the screen, as older editions do.
    pub boxes_in_latex: bool,
}

/// A size of paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    /// 210 by 297 mm.
    A4,
    /// 8.5 by 11 inches.
    Letter,
}

/// Interchangeable questions, from which each student gets a few.
#[derive(Clone, Debug)]
pub struct Pool {
    /// Unique in the bank, whatever the letter case; at most 111 characters.
    pub name: String,
    /// The name without what says that it is the practice half of a pool.
    pub origin: String,
    /// What `origin` was at first.
    pub id: String,
    /// Lower-case ASCII labels, the first of which is the kind.
    pub tags: Vec<String>,
    /// How many questions it has; at least one.
    pub count: usize,
    /// How many of them a quiz takes; from one to `count`.
    pub draw: usize,
    /// What each question is worth: up to 100, with at most two decimals.
    pub points: Number,
    /// Roughly how long a student needs for one.
    pub minutes: u32,
    /// The share of the mark that each retry costs, from 0 to 1.
    pub penalty: Number,
    /// How its questions are answered.
    pub style: Style,
    /// How its boxes are graded.
    pub tolerance: Tolerance,
    /// Whether a comma may stand for the decimal point.
    pub decimal_comma: bool,
    /// The greatest [`Tolerance::width`] of its keys. Boxes all get it, so that none is a clue.
    pub box_width: usize,
    /// The most characters in one of its keys, as the solution writes them.
    pub key_width: usize,
    /// Whether only a wholly right answer earns anything.
    pub all_or_nothing: bool,
    /// What a student who does no work earns, in percent, if that is known.
    pub blind: Option<u32>,
    /// The same if all boxes counted alike.
    pub unweighted: Option<Unweighted>,
    /// What stands beside other fields in a question of several parts.
    pub mixed: Mixed,
    /// The form that takes any right answer, for a format that needs it.
    pub open: Option<OpenForm>,
    /// What to type.
    pub instructions: Instructions,
    /// The room to work on paper, in centimetres.
    pub working_space: usize,
    /// A nudge for a second try. It may be empty.
    pub hint: Text,
}

/// What a pool's form mixes with other fields, which not every target can do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mixed {
    /// A menu.
    pub menus: bool,
    /// A list of ticks.
    pub ticks: bool,
}

/// The most that a blind guess should earn, in percent.
pub const FAIR_GUESS: u32 = 25;

/// What a student who does no work earns without weights, in percent.
#[derive(Clone, Copy, Debug)]
pub struct Unweighted {
    /// If each box is marked by itself.
    pub by_box: u32,
    /// If each line of [`Grid::line_length`](crate::Grid) is marked as one. It equals `by_box` in
    /// a pool whose numbers cannot be typed as lists.
    pub by_line: u32,
}

impl Bank {
    /// Whether its language is written from right to left.
    pub(crate) fn is_right_to_left(&self) -> bool {
        const LANGUAGES: [&str; 13] =
            ["ar", "arc", "ckb", "dv", "fa", "he", "iw", "ks", "ps", "sd", "ug", "ur", "yi"];
        const SCRIPTS: [&str; 7] = ["adlm", "arab", "hebr", "nkoo", "rohg", "syrc", "thaa"];
        let mut parts = self.language.split('-');
        let language = parts.next().unwrap_or_default();
        let is_in =
            |list: &[&str], part: &str| list.iter().any(|known| known.eq_ignore_ascii_case(part));
        match parts.next().filter(|part| part.len() == 4) {
            Some(script) => is_in(&SCRIPTS, script),
            None => is_in(&LANGUAGES, language),
        }
    }

    /// The attributes of an element of prose. They are stated, since a site may run the other way.
    pub(crate) fn prose(&self) -> [(&str, &str); 2] {
        [("dir", if self.is_right_to_left() { "rtl" } else { "ltr" }), ("lang", &self.language)]
    }
}

impl Pool {
    /// What `name` was at first, by which an LMS knows it.
    pub fn key(&self) -> String {
        [&*self.id, self.name.strip_prefix(&self.origin).unwrap_or_default()].concat()
    }

    pub(crate) fn open(&self) -> Result<&OpenForm, Error> {
        self.open.as_ref().ok_or_else(|| {
            let message = format!("pool \"{}\" has no condition", self.name);
            Error::refused(message, "leave out the formats that need one")
        })
    }

    /// For a target that marks each field by itself.
    pub(crate) fn refuse_all_or_nothing(
        &self,
        target: &str,
        question: &Question,
    ) -> Result<(), Error> {
        if self.all_or_nothing && (question.field_count() > 1 || question.ticks().is_some()) {
            return Err(Error::refused(
                format!(
                    "{target} marks each box by itself, so it cannot express marking = \"all-or-nothing\" for pool \"{}\"",
                    self.name
                ),
                "use another marking or style = \"choice\", or the formats stack, qti21 or qti30",
            ));
        }
        Ok(())
    }
}

/// How a pool's questions are answered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// By filling in [`Question::form`](crate::Question).
    Typed,
    /// By picking one of [`Question::choices`](crate::Question).
    Choice,
}

/// The sentences that tell a student what to enter. A writer shows those that are true of how
/// it grades.
#[derive(Clone, Debug, Default)]
pub struct Instructions {
    /// For boxes graded by the pool's tolerance.
    pub entry: Text,
    /// For boxes that are compared as text with the roundings of [`Tolerance::as_rounding`].
    /// It equals `entry` in an exact pool.
    pub rounded_entry: Text,
    /// The same as `rounded_entry`, where every box counts even if the verdict makes it idle.
    pub unweighted_entry: Text,
    /// For a scalable grid that is graded against its key alone. Otherwise empty.
    pub fixed_scale: Text,
    /// For a scalable grid that accepts any multiple, typed as decimals. Otherwise empty.
    pub free_scale: Text,
    /// For a form in which a box takes several numbers.
    pub list: Text,
    /// For multiple choice.
    pub choose: Text,
    /// For ticks that earn all or nothing, whatever the pool's marking.
    pub whole_ticks: Text,
    /// For statements whose numbers are typed in place of ticks.
    pub numbered: Text,
    /// For a box that takes no fraction, where every key is an integer.
    pub whole_number: Text,
    /// What paper has to say of the same: how far to round, or what ticks earn.
    pub on_paper: Text,
    /// For the marker of a paper: which answers other than the key are right, if any.
    pub also_right: Text,
}

/// Single words and short labels, in the students' language.
#[derive(Clone, Debug, Default)]
pub struct Words {
    /// As in "row 1, column 2".
    pub row: String,
    /// As in "row 1, column 2".
    pub column: String,
    /// Leads the options of a menu that has to be typed: "Type one of:".
    pub type_one_of: String,
    /// Labels the line for a student's name on paper.
    pub name: String,
    /// As in "Version 2".
    pub version: String,
    /// Labels what a question is worth: "Points".
    pub points: String,
    /// Labels what a whole paper is worth.
    pub total: String,
    /// Labels the time limit of a paper.
    pub minutes: String,
    /// Heads the answers of a paper exam.
    pub key: String,
    /// Heads the worked solutions of a paper exam.
    pub solutions: String,
    /// As in "Page 2 / 4".
    pub page: String,
    /// Heads the empty back of a sheet.
    pub more_room: String,
}
