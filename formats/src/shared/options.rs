//! A question as one list of options, for a target that ticks all or nothing.

use super::bare::Bare;
use super::reduction::Detail;
use super::typeset::Typeset;
use super::xml::Xml;
use crate::{Bank, Choices, Part, Pool, Question, Style, Text};

/// A stem and what to pick from, in HTML.
pub(crate) struct Listing {
    pub(crate) stem: String,
    pub(crate) options: Vec<Listed>,
    /// Whether several are to be ticked.
    pub(crate) is_multiple: bool,
}

pub(crate) struct Listed {
    pub(crate) html: String,
    pub(crate) right: bool,
    pub(crate) feedback: String,
}

/// The task, the texts of its parts, and then the instructions that are not empty.
pub(crate) fn stem(bank: &Bank, question: &Question, instructions: &[&Text]) -> String {
    Xml::render(|html| {
        Bare.prose(html, bank, |html| {
            Bare.blocks(html, &question.prompt, Detail::FULL);
            for part in &question.form {
                if let Part::Text(blocks) = part {
                    Bare.blocks(html, blocks, Detail::FULL);
                }
            }
            instructions.iter().for_each(|text| Bare.paragraph(html, text));
        });
    })
}

/// The parts of a form that have fields.
pub(crate) fn answered(question: &Question) -> Vec<&Part> {
    question.form.iter().filter(|part| !matches!(part, Part::Text(_))).collect()
}

impl Listing {
    /// The multiple-choice form of `question`.
    pub(crate) fn of_choices(
        bank: &Bank,
        pool: &Pool,
        question: &Question,
        choices: &Choices,
    ) -> Self {
        // The options name statements by number, and only in a pool of choices does the prompt list them.
        let ticks = question.ticks().filter(|_| pool.style == Style::Typed);
        let statements = ticks.iter().flat_map(|ticks| &ticks.options).map(|tick| &tick.text);
        let own = [&pool.instructions.fixed_scale, &pool.instructions.choose];
        let options = choices.options.iter().enumerate().map(|(place, option)| Listed {
            html: Bare.alone(bank, &option.typeset),
            right: place == choices.correct,
            feedback: Bare.alone(bank, &option.feedback),
        });
        let stem = stem(bank, question, &Vec::from_iter(statements.chain(own)));
        Listing { stem, options: options.collect(), is_multiple: false }
    }

    /// A form that is one menu, or one list of ticks.
    pub(crate) fn of_form(bank: &Bank, pool: &Pool, question: &Question) -> Option<Self> {
        let listed = |text: &Text, right| Listed {
            html: Bare.alone(bank, text),
            right,
            feedback: String::new(),
        };
        let (instruction, options, is_multiple) = match answered(question)[..] {
            [Part::Menu(menu)] => {
                let options = menu.options.iter().enumerate();
                let options =
                    options.map(|(i, word)| listed(&word.as_str().into(), i == menu.correct));
                (&menu.label, options.collect(), false)
            }
            [Part::Ticks(ticks)] => {
                let options = ticks.options.iter().map(|tick| listed(&tick.text, tick.right));
                (&pool.instructions.whole_ticks, options.collect(), true)
            }
            _ => return None,
        };
        Some(Listing { stem: stem(bank, question, &[instruction]), options, is_multiple })
    }
}
