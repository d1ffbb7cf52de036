//! What an LMS has already, when a bank holds only what is to be added.

use std::collections::BTreeMap;

use crate::{Bank, Pool, Quiz};

/// The rest of a term that is imported already.
#[derive(Clone, Debug)]
pub struct Addition {
    /// The whole term as it is now.
    pub term: Box<Bank>,
    /// The places of its new quizzes.
    pub quizzes: Vec<usize>,
    /// The [`Pool::key`] of each pool that the LMS has, with the Moodle question banks that hold it.
    pub imported: BTreeMap<String, Vec<String>>,
    /// For each of those that has been renamed since, the title and the name that it was imported with.
    pub renamed: BTreeMap<String, [String; 2]>,
}

impl Addition {
    /// Whether the LMS has a category for `pool`.
    pub fn has(&self, pool: &Pool) -> bool {
        self.imported.contains_key(&pool.key())
    }

    /// What Moodle calls the categories of `bank` and of its `pool`. An import goes by them.
    pub(crate) fn names<'a>(&'a self, bank: &'a Bank, pool: &'a Pool) -> [&'a String; 2] {
        self.renamed.get(&pool.key()).map_or([&bank.title, &pool.name], <[_; 2]>::each_ref)
    }

    /// The new quizzes. Their groups name the pools of `term`.
    pub fn new_quizzes(&self) -> impl Iterator<Item = &Quiz> {
        self.quizzes.iter().map(|&index| &self.term.quizzes[index])
    }
}
