//! Packages for New Quizzes: each is one quiz whose groups hold their items inline.

use std::ops::Range;

use super::package;
use crate::shared::archive::Archive;
use crate::shared::names::{bank_stem, ident, slug};
use crate::{Bank, Destination, Error, Group, Item, Quiz, Writer};

/// The time that the New Quizzes parser takes grows with the square of a file's items.
pub(super) const MOST_ITEMS: usize = 200;

/// A file, and the items that it has so far.
struct Plan {
    path: String,
    ident: String,
    quiz: Quiz,
    /// For each group, which questions of its pool it takes.
    shares: Vec<(Range<usize>, Vec<Item>)>,
}

/// A named quiz stays whole, so its groups share the room of one file.
fn whole(bank: &Bank, number: usize, quiz: &Quiz, name: &str) -> Plan {
    let count = |group: &Group| bank.pools[group.pool].count;
    let total = |most: usize| {
        quiz.groups.iter().map(|group| count(group).min(most.max(group.draw))).sum::<usize>()
    };
    let most = (1..=MOST_ITEMS).rfind(|&most| total(most) <= MOST_ITEMS).unwrap_or(1);
    Plan {
        path: format!("{number:03}-{}", slug(name)),
        ident: ident("new", &[&bank.id, &bank.seed, quiz.key().unwrap_or(name)]),
        quiz: quiz.clone(),
        shares: quiz
            .groups
            .iter()
            .map(|group| (0..count(group).min(most.max(group.draw)), Vec::new()))
            .collect(),
    }
}

/// The quiz of every pool becomes as many as it takes to hold every problem.
fn parts(bank: &Bank, quiz: &Quiz) -> Vec<Plan> {
    let (mut plans, mut filled): (Vec<Plan>, _) = (Vec::new(), MOST_ITEMS);
    for group in &quiz.groups {
        let count = bank.pools[group.pool].count;
        let (shares, mut start) = (count.div_ceil(MOST_ITEMS), 0);
        for share in 0..shares {
            let items = (count + share) / shares;
            if filled + items > MOST_ITEMS {
                let number = plans.len() + 1;
                let ident = ident(
                    "quiz",
                    &[
                        &bank.id,
                        &bank.seed,
                        &number.to_string(),
                        if bank.addition.is_some() { "new" } else { "" },
                    ],
                );
                let quiz = Quiz { groups: Vec::new(), ..quiz.clone() };
                plans.push(Plan { path: format!("{number:03}"), ident, quiz, shares: Vec::new() });
                filled = 0;
            }
            if let Some(plan) = plans.last_mut() {
                plan.quiz.groups.push(*group);
                plan.shares.push((start..start + items, Vec::new()));
            }
            (filled, start) = (filled + items, start + items);
        }
    }
    let count = plans.len();
    for (number, plan) in (1..).zip(&mut plans).filter(|_| count > 1) {
        plan.quiz.name = Some(format!("{} {number}/{count}", quiz.title(bank)));
    }
    plans
}

pub(super) fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    let plans = (1..).zip(&bank.quizzes).flat_map(|(number, quiz)| match &quiz.name {
        Some(name) => vec![whole(bank, number, quiz, name)],
        None => parts(bank, quiz),
    });
    Ok(Box::new(Packages {
        bank,
        destination,
        plans: plans.collect(),
        taken: vec![0; bank.pools.len()],
    }))
}

struct Packages<'a> {
    bank: &'a Bank,
    destination: &'a dyn Destination,
    /// The files that still lack items.
    plans: Vec<Plan>,
    taken: Vec<usize>,
}

impl Plan {
    /// Whether New Quizzes honours `hide_results` is unknown, so there is nothing to hide.
    fn content<'a>(&self, item: &'a Item) -> &'a str {
        if self.quiz.withholds() { &item.extras[1] } else { &item.body }
    }

    fn write(&self, bank: &Bank, destination: &dyn Destination) -> Result<(), Error> {
        let mut archive = Archive::new(destination.create(&format!(
            "canvas-new/{}-{}.zip",
            bank_stem(bank),
            self.path
        ))?);
        let inline = |archive: &mut Archive, group: usize| {
            self.shares[group].1.iter().try_for_each(|item| {
                package::write_item(archive, item, &[&self.ident], self.content(item))
            })
        };
        package::write_quiz(&mut archive, (bank, &self.quiz, &self.ident), |_| None, inline)?;
        for item in self.shares.iter().flat_map(|(_, items)| items) {
            let shown = item.files.iter().filter(|(name, _)| self.content(item).contains(name));
            package::write_pictures(&mut archive, shown)?;
        }
        package::finish(archive, std::slice::from_ref(&self.ident), &[])
    }
}

impl Writer for Packages<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        for plan in &mut self.plans {
            for (group, (range, items)) in plan.quiz.groups.iter().zip(&mut plan.shares) {
                items.extend(
                    (group.pool == pool && range.contains(&self.taken[pool])).then(|| item.clone()),
                );
            }
        }
        self.taken[pool] += 1;
        let is_complete =
            |plan: &mut Plan| plan.shares.iter().all(|(range, items)| items.len() == range.len());
        self.plans
            .extract_if(.., is_complete)
            .try_for_each(|plan| plan.write(self.bank, self.destination))
    }

    fn finish(self: Box<Self>) -> Result<(), Error> {
        Ok(())
    }
}
