//! The quizzes of a term.

use nicebank_formats::{self as formats, Group, Purpose, Reveal};
use serde_json::Value;

use super::Pool;
use super::calendar::{Calendar, Window};
use super::keys::{DRAW_KEYS, QUIZ_KEYS};
use super::node::{Node, Raw};
use super::settings::Settings;
use crate::error::{Error, quoted};
use crate::wording;

const MOST_QUIZZES: usize = 200;
const MOST_ATTEMPTS: u32 = 100;
pub(crate) const PRACTICE: &str = " (practice)";

/// The quizzes that a spec describes. Their groups name the pools of the spec.
#[derive(Default)]
pub(crate) struct Term {
    pub(crate) quizzes: Vec<formats::Quiz>,
    /// The tables as they were written, for the manifest.
    pub(super) written: Vec<Value>,
}

/// The problems of a pool that one sort of quiz draws from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Share {
    Whole,
    /// Where practice and graded quizzes use one pool, they take its problems in turn. So a
    /// problem keeps its side when the count grows.
    Graded,
    Practice,
}

impl Share {
    pub(crate) fn has(self, index: usize) -> bool {
        self == Share::Whole || index.is_multiple_of(2) == (self == Share::Graded)
    }

    /// What the formats call this share of a pool.
    pub(crate) fn name(self, pool: &Pool) -> String {
        [&*pool.name, if self == Share::Practice { PRACTICE } else { "" }].concat()
    }
}

impl Term {
    pub(super) fn read(nodes: &[Node], calendar: &Calendar, pools: &[Pool]) -> Result<Term, Error> {
        if let Some(extra) = nodes.get(MOST_QUIZZES) {
            return Err(extra.error(format!("a spec has at most {MOST_QUIZZES} quizzes")));
        }
        let (mut term, mut draws) = (Term::default(), Vec::new());
        for node in nodes {
            let settings = Settings::among(node.entries("a quiz")?, QUIZ_KEYS, "a [[quiz]]")?;
            let (quiz, places) = read_quiz(node, &settings, calendar, pools)?;
            term.check_names(&quiz, &settings)?;
            term.quizzes.push(quiz);
            term.written.push(node.to_json());
            draws.push(places);
        }
        for (quiz, nodes) in term.quizzes.iter().zip(draws) {
            quiz.groups
                .iter()
                .zip(nodes)
                .try_for_each(|(group, node)| term.check_draw(quiz, group, &node, pools))?;
        }
        Ok(term)
    }

    fn check_names(&self, quiz: &formats::Quiz, settings: &Settings) -> Result<(), Error> {
        let name = |quiz: &formats::Quiz| quiz.name.clone().unwrap_or_default();
        let id = |quiz: &formats::Quiz| quiz.id.clone().unwrap_or_else(|| name(quiz));
        let sharing = |text: &dyn Fn(&formats::Quiz) -> String| {
            self.quizzes
                .iter()
                .find(|other| text(other).to_lowercase() == text(quiz).to_lowercase())
        };
        if sharing(&name).is_some() {
            let error = Error::usage(format!("two quizzes are called \"{}\"", name(quiz)));
            return Err(error.at(settings.place(&["name"])).help("rename one of them"));
        }
        sharing(&id).map_or(Ok(()), |other| {
            Err(Error::usage(format!(
                "quizzes \"{}\" and \"{}\" both have the id \"{}\"",
                name(other),
                name(quiz),
                id(quiz)
            ))
            .at(settings.place(&["id", "name"]))
            .help("a quiz's id is its name unless it states one; give the newer quiz another id"))
        })
    }

    /// How a pool is divided.
    pub(crate) fn shares(&self, pool: usize) -> &'static [Share] {
        let is_used = |practice: bool| {
            let mut quizzes =
                self.quizzes.iter().filter(|quiz| (quiz.purpose == Purpose::Practice) == practice);
            quizzes.any(|quiz| quiz.groups.iter().any(|group| group.pool == pool))
        };
        if is_used(true) && is_used(false) {
            &[Share::Graded, Share::Practice]
        } else {
            &[Share::Whole]
        }
    }

    /// The share of a pool that `quiz` draws from.
    pub(crate) fn share(&self, quiz: &formats::Quiz, pool: usize) -> Share {
        let shares = self.shares(pool);
        shares[if quiz.purpose == Purpose::Practice { shares.len() - 1 } else { 0 }]
    }

    fn check_draw(
        &self,
        quiz: &formats::Quiz,
        group: &Group,
        node: &Node,
        pools: &[Pool],
    ) -> Result<(), Error> {
        let (pool, share) = (&pools[group.pool], self.share(quiz, group.pool));
        let count = (0..pool.wanted()).filter(|&index| share.has(index)).count();
        if group.draw > count {
            let (whose, least) = match share {
                Share::Whole => ("", group.draw),
                _ => (
                    ", which gives half of its problems to practice and half to graded quizzes",
                    2 * group.draw,
                ),
            };
            let message = format!(
                "this quiz draws {} problem{}, but can have only {count} from pool \"{}\"{whose}",
                group.draw,
                if group.draw == 1 { "" } else { "s" },
                pool.name
            );
            let help = if share != Share::Whole && pool.wanted() == pool.own.len() {
                "to set your own problems for every student, use this pool only for practice or only for graded quizzes".into()
            } else {
                format!("raise the pool's count to at least {least}")
            };
            return Err(node.error(message).help(help));
        }
        let name = share.name(pool);
        if share == Share::Practice
            && pools.iter().any(|other| other.name.to_lowercase() == name.to_lowercase())
        {
            return Err(node
                .error(format!(
                    "the practice half of this pool is called \"{name}\", and so is another pool"
                ))
                .help("rename that one"));
        }
        Ok(())
    }
}

/// A quiz, and where each of its groups is written.
fn read_quiz(
    node: &Node,
    settings: &Settings,
    calendar: &Calendar,
    pools: &[Pool],
) -> Result<(formats::Quiz, Vec<Node>), Error> {
    let name = settings.text("name").ok_or_else(|| {
        node.error("this quiz has no name").help("add a line such as name = \"Week 3\"")
    })?;
    let purpose = settings
        .choice("purpose", &[Purpose::Practice, Purpose::Homework, Purpose::Exam])
        .unwrap_or(Purpose::Homework);
    let Window { opens, closes, section } = calendar.window(name, settings, purpose)?;
    let (usual_attempts, usual_reveal) = match purpose {
        Purpose::Practice => (None, Reveal::AfterAttempt),
        Purpose::Homework if closes.is_none() => (Some(3), Reveal::AfterAttempt),
        Purpose::Homework => (Some(3), Reveal::AfterClose),
        Purpose::Exam => (Some(1), Reveal::AfterClose),
    };
    let (groups, places) = match settings.node("pools") {
        Some(list) => groups(list, pools)?,
        None => (0..pools.len()).map(|index| (usual_group(pools, index), node.clone())).unzip(),
    };
    let instructions = settings
        .node("instructions")
        .map(|node| wording::paragraphs("instructions", node.text("instructions")?, &node.place));
    let quiz = formats::Quiz {
        id: settings.text("id").map(Into::into),
        section,
        name: Some(name.into()),
        purpose,
        groups,
        opens,
        closes,
        minutes: settings.count("minutes").map(|minutes| minutes as u32),
        attempts: settings.node("attempts").map_or(Ok(usual_attempts), attempts)?,
        reveal: settings
            .choice("reveal", &[Reveal::AfterAttempt, Reveal::AfterClose, Reveal::Never])
            .unwrap_or(usual_reveal),
        instructions: instructions.transpose()?.unwrap_or_default(),
    };
    Ok((quiz, places))
}

fn attempts(node: &Node) -> Result<Option<u32>, Error> {
    let text = node.text("attempts")?.trim();
    match text.parse() {
        Ok(count @ 1..=MOST_ATTEMPTS) => Ok(Some(count)),
        _ if text.eq_ignore_ascii_case("unlimited") => Ok(None),
        _ => Err(node.error(format!(
            "attempts must be from 1 to {MOST_ATTEMPTS} or \"unlimited\", not {}",
            quoted(text)
        ))),
    }
}

fn usual_group(pools: &[Pool], pool: usize) -> Group {
    let look = &pools[pool].presentation;
    Group { pool, draw: look.draw, points: look.points.into() }
}

fn groups(list: &Node, pools: &[Pool]) -> Result<(Vec<Group>, Vec<Node>), Error> {
    let mut groups: Vec<Group> = Vec::new();
    for item in list.items() {
        let settings = match &item.raw {
            Raw::Table(entries) => Settings::among(entries, DRAW_KEYS, "an entry of pools")?,
            _ => Settings::default(),
        };
        let named = settings.node("pool").unwrap_or(item);
        let name = named
            .text("")
            .map_err(|_| {
                item.error("this names no pool")
                    .help("write it as { pool = \"Inverse\", draw = 2 }")
            })?
            .trim();
        let pool = pools
            .iter()
            .position(|pool| pool.name.to_lowercase() == name.to_lowercase())
            .ok_or_else(|| {
                named
                    .error(format!("there is no pool called {}", quoted(name)))
                    .suggest(name, pools.iter().map(|pool| pool.name.as_str()))
            })?;
        if groups.iter().any(|group| group.pool == pool) {
            return Err(named
                .error(format!("this quiz names pool \"{name}\" twice"))
                .help("name it once, with a larger draw"));
        }
        let usual = usual_group(pools, pool);
        let points = settings.number("points").map_or(usual.points, Into::into);
        groups.push(Group { pool, draw: settings.count("draw").unwrap_or(usual.draw), points });
    }
    if groups.is_empty() {
        return Err(list
            .error("this quiz has no pool")
            .help("name some, or leave out `pools` to take them all"));
    }
    Ok((groups, list.items().to_vec()))
}
