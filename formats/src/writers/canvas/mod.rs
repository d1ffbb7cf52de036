//! QTI 1.2 as Canvas reads it: banks for Classic Quizzes, inline groups for New Quizzes.

mod blanks;
mod classic;
mod elements;
mod item;
mod new;
mod options;
mod package;
pub(super) mod page;
mod responses;
pub(super) mod typed;

use crate::model::first_few;
use crate::{Bank, FAIR_GUESS, Format, Pool, Quiz, Reads, Reveal, Style};
use blanks::Layout;
pub(super) use blanks::joins;

pub(super) static CLASSIC: Format = Format {
    name: "canvas",
    output: "canvas",
    usage: "In the course: Settings > Import Course Content > QTI .zip file. Or run `nicebank push`.\n\
            You get a question bank per pool, and unpublished quizzes that draw from them.\n\
            For this term's second import, tick \"Overwrite assessment content with matching IDs\". That\n\
            resets each quiz to the spec, and keeps the group of a pool that you dropped: delete it.\n\
            This format has never been imported into a live Canvas. Run the trial first (samples/trial.toml).",
    reads: Reads::FORM,
    notes: classic_notes,
    encoder: |bank, pool| {
        Box::new(move |_, question| item::encode(bank, pool, question, Layout::Table))
    },
    start: classic::start,
};

pub(super) static NEW: Format = Format {
    name: "canvas-new",
    output: "canvas-new",
    usage: "In the course: Settings > Import Course Content > QTI .zip file, and tick\n\
            \"Import existing quizzes as New Quizzes\" (or \"Convert content to New Quizzes\").\n\
            Each file becomes one quiz. Before you import one again, delete that quiz.\n\
            This format has never been imported into a live Canvas. Run the trial first (samples/trial.toml).",
    reads: Reads::FORM,
    notes: new_notes,
    encoder: |bank, pool| {
        Box::new(move |_, question| item::encode(bank, pool, question, Layout::Lines))
    },
    start: new::start,
};

/// What a blind guess earns in a pool, in percent, if `format` has blanks like those of Canvas.
pub(crate) fn blind(format: &Format, pool: &Pool) -> Option<u32> {
    [CLASSIC.name, NEW.name, "brightspace"].contains(&format.name).then(|| blanks::blind(pool))?
}

fn classic_notes(bank: &Bank) -> Vec<String> {
    let waiting = bank.name_quizzes(|quiz| quiz.reveal == Reveal::AfterClose).map(|names| {
        format!("Canvas cannot hold back a worked solution until a date, so results stay hidden in {names}; after the close, tick \"Let Students See Their Quiz Responses\"")
    });
    let addition = bank.addition.as_ref().map(|_| {
        "the Canvas package leaves your quizzes as they are; tick \"Overwrite assessment content with matching IDs\" or use `nicebank push`, or its questions make second banks".into()
    });
    notes(bank).into_iter().chain(waiting).chain(addition).collect()
}

fn new_notes(bank: &Bank) -> Vec<String> {
    let problems =
        |quiz: &Quiz| quiz.groups.iter().map(|group| bank.pools[group.pool].count).sum::<usize>();
    let is_unused = |pool: usize| {
        bank.quizzes.iter().flat_map(|quiz| &quiz.groups).all(|group| group.pool != pool)
    };
    let left_out = bank.addition.as_ref().and_then(|added| {
        let is_written = |quiz: &Quiz| bank.quizzes.iter().any(|own| own.name == quiz.name);
        let is_new = |quiz: &Quiz| added.new_quizzes().any(|new| new.name == quiz.name);
        added.term.name_quizzes(|quiz| is_new(quiz) && !is_written(quiz))
    });
    let own = [
        left_out.map(|names| {
            format!("a file for New Quizzes holds all of its problems, so take {names} from a build of the whole term")
        }),
        bank.name_quizzes(Quiz::withholds).map(|names| {
            format!("canvas-new leaves the worked solutions out of {names}; turn on \"Restrict student result view\" before you publish")
        }),
        bank.name_quizzes(|quiz| quiz.name.is_some() && problems(quiz) > new::MOST_ITEMS).map(|names| {
            format!("a file for New Quizzes holds {} problems, so only a part of each pool is in {names}", new::MOST_ITEMS)
        }),
        (0..bank.pools.len()).any(is_unused).then(|| "canvas-new leaves out the pools that no quiz uses".into()),
    ];
    notes(bank).into_iter().chain(own.into_iter().flatten()).collect()
}

fn notes(bank: &Bank) -> Vec<String> {
    let typed = bank.pools.iter().filter(|pool| pool.style == Style::Typed);
    let paying = |pool: &Pool| {
        let earned = blanks::blind(pool)
            .filter(|&earned| earned > FAIR_GUESS && Some(earned) > pool.blind)?;
        Some(format!("{earned}% in \"{}\"", pool.origin))
    };
    let paying = first_few(typed.clone().filter_map(paying));
    let paying = paying.map(|list| {
        format!("Canvas gives every blank the same mark, so there a blind guess earns {list}; give such a pool few points, or set style = \"choice\"")
    });
    let named = |has: fn(&Pool) -> bool| {
        first_few(typed.clone().filter(|pool| has(pool)).map(|pool| format!("\"{}\"", pool.origin)))
    };
    let equivalents = [
        named(|pool| pool.mixed.menus).map(|names| {
            format!("Canvas cannot set a menu beside boxes or ticks, so there its option is typed in {names}")
        }),
        named(|pool| pool.mixed.ticks).map(|names| {
            format!("Canvas cannot set ticks beside other fields, so in {names} the numbers of the true statements are typed in one blank, which earns no part marks")
        }),
    ];
    typed
        .filter(|pool| pool.tolerance.as_rounding() != pool.tolerance)
        .map(|pool| {
            format!(
                "Canvas compares blanks as text, so in pool \"{}\" they ask for answers rounded to {} in place of {}",
                pool.name,
                pool.tolerance.as_rounding(),
                pool.tolerance
            )
        })
        .chain(paying)
        .chain(equivalents.into_iter().flatten())
        .collect()
}
