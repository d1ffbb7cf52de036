//! A bank's problems, for programs.

use super::record;
use super::write::posed;
use crate::phrase::Needs;
use crate::{Bank, Error};

/// One problem of a [`Bank`].
#[derive(Clone, Debug)]
pub struct Problem {
    id: String,
    pool: String,
    fields: Vec<String>,
    json: String,
}

impl Problem {
    /// Its id, which depends on its kind and given numbers alone.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The name of its pool.
    pub fn pool(&self) -> &str {
        &self.pool
    }

    /// What a correct student enters, in the order of the form.
    pub fn fields(&self) -> &[String] {
        &self.fields
    }

    /// Its line of `bank.jsonl`, with the given numbers and the answer.
    pub fn json(&self) -> &str {
        self.json.trim_end()
    }
}

impl Bank {
    /// Every problem, pool by pool. Each is solved and verified again as it is reached.
    pub fn problems(&self) -> impl Iterator<Item = Result<Problem, Error>> + '_ {
        self.spec.pools.iter().zip(&self.pools).flat_map(|(pool, drawn)| {
            (0..drawn.problems.len()).map(move |index| {
                let given = drawn.problems.get(pool.kind, index);
                let posed = posed(pool, &given, Needs::default())?;
                let json = record::line(pool, &given, &posed);
                Ok(Problem {
                    pool: pool.name.clone(),
                    fields: posed.fields(pool),
                    json,
                    id: posed.question.id,
                })
            })
        })
    }
}
