//! For `tests/fuzz`, which cannot afford a full survey of each input.

use super::maker::{Effort, Maker, Tries};
use crate::authored::{Asked, Instance, Survey};
use crate::language::Stop;
use crate::{Error, Spec};

const TRIES: usize = 16;

impl Spec {
    /// Surveys each question file from one problem. It is false if a few tries find none.
    pub fn survey_briefly(&self) -> Result<bool, Error> {
        let keep = |instance: &mut Instance<'_>| {
            let record = instance.record()?;
            instance.proofread()?;
            Ok(Survey {
                outlines: instance.asked.iter().map(Asked::outline).collect(),
                has_roots: true,
                typical: vec![record.to_values()],
                tries: 1,
                rejections: Default::default(),
            })
        };
        for authored in self.pools.iter().filter_map(|pool| pool.question.as_deref()) {
            let (maker, mut tries) = (Maker::new(authored)?, Tries::new([0; 32], 0));
            let found = (0..TRIES)
                .map(|_| tries.next(&maker, (1, &mut Effort::default()), &keep))
                .find(|outcome| !matches!(outcome, Err(Stop::Again(..))));
            let Some(outcome) = found else { return Ok(false) };
            let survey = outcome.map_err(|fault| authored.file.source.error(fault))?;
            authored.file.survey.get_or_init(|| survey);
        }
        Ok(true)
    }
}
