//! A question as one list of options, for a target that ticks all or nothing.

use super::bare::Bare;
use super::typeset::Typeset;
use super::xml::Xml;
use crate::{Bank, Choices, Part, Pool, Question, Text};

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

impl Listing {
    /// The multiple-choice form of `question`.
    pub(crate) fn of_choices(
        bank: &Bank,
        pool: &Pool,
        question: &Question,
        choices: &Choices,
    ) -> Self {
        let own = [&pool.instructions.fixed_scale, &pool.instructions.choose];
        let options = choices.options.iter().enumerate().map(|(place, option)| Listed {
            html: Bare.alone(bank, &option.typeset),
            right: place == choices.correct,
            feedback: Bare.alone(bank, &option.feedback),
        });
        let stem = Xml::render(|html| Bare.choice_stem(html, (bank, pool), question, &own));
        Listing { stem, options: options.collect(), is_multiple: false }
    }

    /// A form that is one menu, or one list of ticks.
    pub(crate) fn of_form(bank: &Bank, pool: &Pool, question: &Question) -> Option<Self> {
        let listed = |text: &Text, right| Listed {
            html: Bare.alone(bank, text),
            right,
            feedback: String::new(),
        };
        let (instruction, options, is_multiple) = match question.lone()?.1 {
            Part::Menu(menu) => {
                let options = menu.options.iter().enumerate();
                let options =
                    options.map(|(i, word)| listed(&word.as_str().into(), i == menu.correct));
                (&menu.label, options.collect(), false)
            }
            Part::Ticks(ticks) => {
                let options = ticks.options.iter().map(|tick| listed(&tick.text, tick.right));
                (&pool.instructions.whole_ticks, options.collect(), true)
            }
            _ => return None,
        };
        let stem = Xml::render(|html| Bare.lone_stem(html, bank, question, &[instruction]));
        Some(Listing { stem, options, is_multiple })
    }
}
