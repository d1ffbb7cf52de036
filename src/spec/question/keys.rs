//! Every key of a question file. Reading and the JSON schema both use these tables.

/// What a key holds.
#[derive(Clone, Copy)]
pub(crate) enum Shape {
    Text,
    /// One text or a list of them.
    Texts,
    Number,
    Word(&'static [&'static str]),
    /// A list of tables with these keys, of which the first may stand for a whole table.
    Tables(&'static [QuestionKey]),
}

/// Its name, what it holds, and what it means.
pub(crate) type QuestionKey = (&'static str, Shape, &'static str);

#[rustfmt::skip]
pub(crate) static QUESTION_KEYS: &[QuestionKey] = &[
    ("title", Shape::Text, "What its pools are called by default (default: the name of the file)"),
    ("summary", Shape::Text, "What it asks, in one line, for lists of questions"),
    ("keywords", Shape::Text, "Other words to find it by"),
    ("minutes", Shape::Number, "About how long a student needs"),
    ("let", Shape::Text, "The values, one assignment to a line"),
    ("require", Shape::Texts, "Tests that a problem must pass, or it is drawn again"),
    ("assert", Shape::Texts, "Tests that a problem must pass, or the build stops"),
    ("text", Shape::Text, "What stands before the parts"),
    ("solution", Shape::Text, "The worked solution. The answers are added to it"),
    ("part", Shape::Tables(PART_KEYS), "Each thing that is asked"),
];

#[rustfmt::skip]
pub(super) static PART_KEYS: &[QuestionKey] = &[
    ("text", Shape::Text, "What is asked"),
    ("label", Shape::Text, "The TeX before its boxes"),
    ("answer", Shape::Text, "A number, a vector, a matrix or a test; beside options, the position of the right one"),
    ("accept", Shape::Text, "A test on `answer`, the student's value, that any right one passes"),
    ("rule", Shape::Text, "A sentence that singles out the key. It is left out where `accept` is used"),
    ("also", Shape::Word(&["negative", "any-order"]), "What else is right in every LMS, for a vector, which then takes one box"),
    ("printed", Shape::Text, "A matrix of the answer's size. Where it is not 0, the entry is printed in place of a box"),
    ("wrong", Shape::Tables(WRONG_KEYS), "Wrong answers, for multiple choice and to name slips"),
    ("options", Shape::Tables(OPTION_KEYS), "What a student chooses from"),
    ("ticks", Shape::Tables(TICK_KEYS), "Statements to tick"),
    ("show", Shape::Number, "How many of the statements a problem shows (default: all)"),
    ("weight", Shape::Number, "Its share of the mark (default: 1)"),
];

const WHY: QuestionKey = ("why", Shape::Text, "What to tell a student who gives it");

pub(super) static WRONG_KEYS: &[QuestionKey] = &[("answer", Shape::Text, "The wrong value"), WHY];
pub(super) static OPTION_KEYS: &[QuestionKey] = &[("text", Shape::Text, "The option"), WHY];
pub(super) static TICK_KEYS: &[QuestionKey] = &[
    ("text", Shape::Text, "The statement"),
    ("when", Shape::Text, "The test that says whether it is true"),
    ("why", Shape::Text, "Its reason, for the solution"),
];
