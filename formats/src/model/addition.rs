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
}

impl Addition {
    /// Whether the LMS has a category for `pool`.
    pub fn has(&self, pool: &Pool) -> bool {
        self.imported.contains_key(&pool.key())
    }

    /// The new quizzes. Their groups name the pools of `term`.
    pub fn new_quizzes(&self) -> impl Iterator<Item = &Quiz> {
        self.quizzes.iter().map(|&index| &self.term.quizzes[index])
    }
}
