//! What an export says, whichever LMS wrote it.

use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lms {
    Moodle,
    Canvas,
}

impl Lms {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Lms::Moodle => "Moodle",
            Lms::Canvas => "Canvas",
        }
    }
}

pub(crate) struct Export {
    pub(crate) lms: Lms,
    /// Each different question that anyone got.
    pub(crate) asked: Vec<Asked>,
    /// The finished ones.
    pub(crate) attempts: Vec<Attempt>,
    pub(crate) unfinished: usize,
    /// What Moodle scales the marks to.
    pub(crate) out_of: Option<f64>,
    /// To how many decimals the totals are rounded.
    pub(crate) decimals: usize,
    /// The heading of the column by which the gradebook knows a student.
    pub(crate) known_by: String,
    /// Whether it was saved in a way that turns some characters into `?`.
    pub(crate) is_lossy: bool,
}

pub(crate) struct Asked {
    pub(crate) text: Rc<str>,
    /// The right answer, if the export has it.
    pub(crate) key: Option<Rc<str>>,
    /// Some responses, where the text leaves out the options.
    pub(crate) replies: String,
}

pub(crate) struct Attempt {
    /// Among the rows of data, from 1.
    pub(crate) row: usize,
    pub(crate) name: String,
    /// What the gradebook knows the student by. It may be empty.
    pub(crate) identity: Rc<str>,
    /// None while a question waits to be marked by hand.
    pub(crate) total: Option<f64>,
    pub(crate) responses: Vec<Response>,
}

pub(crate) struct Response {
    /// Its index in [`Export::asked`].
    pub(crate) asked: usize,
    pub(crate) text: Rc<str>,
    /// The mark and the most that it could be, which only Canvas states.
    pub(crate) marked: Option<[f64; 2]>,
}

impl Attempt {
    /// The same for all attempts of one student.
    pub(crate) fn student(&self) -> &str {
        if self.identity.is_empty() { &self.name } else { &self.identity }
    }
}
