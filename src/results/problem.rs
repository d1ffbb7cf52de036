//! A problem that a student got, with all that it takes to judge an answer to it.

use std::cell::OnceCell;
use std::rc::Rc;

use nicebank_formats::{
    self as formats, Block, MoodleBox, OpenForm, Part, Question, Span, Style, Text,
};

use crate::bank::typical;
use crate::output::posed;
use crate::phrase::{FormerMarks, Marks, Needs, describe_pool};
use crate::problem::{Solved, Values};
use crate::spec::Pool;
use crate::{Bank, Error};

/// A pool that the quiz draws from.
pub(crate) struct Topic<'a> {
    pub(crate) bank: &'a Bank,
    /// Its place in the spec.
    pub(crate) index: usize,
    pub(crate) pool: &'a Pool,
    pub(crate) described: formats::Pool,
    pub(crate) open: OpenForm,
    /// Whether the LMS gives boxes their weights.
    is_weighted: bool,
    /// The typical problems and their marks. They take most of the time, and not every pool needs them.
    learned: OnceCell<(Vec<Solved>, Marks)>,
    former: OnceCell<FormerMarks>,
}

impl<'a> Topic<'a> {
    pub(crate) fn new(bank: &'a Bank, index: usize, is_weighted: bool) -> Result<Self, Error> {
        let (pool, drawn) = (&bank.spec.pools[index], &bank.pools[index]);
        let mut described =
            describe_pool(pool, drawn.problems.len(), drawn.box_widths, &Marks::default(), true);
        let open = described.open.take();
        let open =
            open.ok_or_else(|| Error::unmet(format!("pool \"{}\" has no condition", pool.name)))?;
        let (learned, former) = Default::default();
        Ok(Topic { bank, index, pool, described, open, is_weighted, learned, former })
    }

    fn learned(&self, question: &Question) -> Option<&(Vec<Solved>, Marks)> {
        let has_weights =
            self.is_weighted && self.described.style == Style::Typed && question.field_count() > 1;
        let learn = || {
            let typical = typical(self.pool);
            let marks = Marks::learn(self.pool, &typical);
            (typical, marks)
        };
        has_weights.then(|| self.learned.get_or_init(learn))
    }
}

pub(crate) struct Problem<'a> {
    pub(crate) topic: Rc<Topic<'a>>,
    pub(crate) question: Question,
    pub(crate) given: Values,
    pub(crate) answer: Values,
    former_weights: OnceCell<Vec<u32>>,
    boxes: Vec<OnceCell<Option<MoodleBox>>>,
}

impl<'a> Problem<'a> {
    pub(crate) fn new(topic: Rc<Topic<'a>>, index: usize) -> Result<Self, Error> {
        let pool = topic.pool;
        let given = topic.bank.pools[topic.index].problems.get(pool.kind, index);
        let mut posed = posed(pool, &given, Needs { open: true, ..Needs::default() })?;
        if let Some((_, marks)) = topic.learned(&posed.question) {
            marks.apply(pool, &given, &mut posed);
        }
        let mut question = posed.question;
        question.number = index + 1;
        let boxes = question.fields().map(|_| OnceCell::new()).collect();
        Ok(Problem {
            topic,
            question,
            given,
            answer: posed.answer,
            former_weights: OnceCell::new(),
            boxes,
        })
    }

    pub(crate) fn former_weights(&self) -> &[u32] {
        let Topic { pool, former, .. } = &*self.topic;
        let Some((typical, _)) = self.topic.learned(&self.question) else { return &[] };
        let former = former.get_or_init(|| FormerMarks::learn(pool, typical));
        self.former_weights.get_or_init(|| former.weights(&self.given, &self.question.form))
    }

    /// Whether Moodle takes this text in the box at `index`.
    pub(crate) fn moodle_takes(&self, index: usize, field: formats::Field<'_>, text: &str) -> bool {
        let described = &self.topic.described;
        let own = || self.boxes[index].get_or_init(|| MoodleBox::new(described, field).ok());
        text == field.model_answer(described.tolerance)
            || own().as_ref().is_some_and(|own| own.takes(text))
    }
}

/// A text as an export has it.
pub(crate) fn exported(text: &Text) -> String {
    let span = |span| match span {
        Span::Words(words) => ["", words, ""],
        Span::Math(tex) => [r"\(", tex, r"\)"],
    };
    text.spans().flat_map(span).collect()
}

/// The same for all that a question asks, but its options.
pub(crate) fn exported_task(question: &Question) -> String {
    let parts = question.form.iter().flat_map(|part| match part {
        Part::Text(blocks) => &blocks[..],
        _ => &[],
    });
    let block = |block: &Block| match block {
        Block::Paragraph(text) => exported(text) + "\n",
        Block::Formulas(formulas) => {
            formulas.iter().map(|tex| format!("\\({}\\)\n", tex.0)).collect()
        }
        _ => String::new(),
    };
    question.prompt.iter().chain(parts).map(block).collect()
}

/// The digits and minus signs of a formula. They outlast mended markup, and Canvas's dropping of `&`.
pub(crate) fn digits(tex: &str) -> String {
    let mut pieces = tex.split("{alignedat}{");
    let first = pieces.next().into_iter();
    let rest = pieces.map(|piece| piece.split_once('}').map_or(piece, |(_, rest)| rest));
    first.chain(rest).flat_map(str::chars).filter(|&c| c.is_ascii_digit() || c == '-').collect()
}
