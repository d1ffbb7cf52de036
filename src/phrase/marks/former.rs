//! The weights of the first release that had any. Quizzes in an LMS still go by them.

use nicebank_formats::Part;

use super::{AIM, FEWEST, Marks, Outline, chances};
use crate::exact::checked;
use crate::phrase::blind::{self, Case};
use crate::phrase::form::form;
use crate::phrase::looks::Look;
use crate::problem::{Solved, Values};
use crate::spec::{Marking, Pool};

/// The mean weight of a field at each power.
const MEAN_WEIGHT: [u32; 4] = [1, 10, 40, 100];

#[derive(Default)]
pub(crate) struct FormerMarks {
    /// None for equal marks.
    power: Option<u32>,
    learned: Marks,
}

impl FormerMarks {
    pub(crate) fn learn(pool: &Pool, typical: &[Solved]) -> FormerMarks {
        if pool.presentation.marking != Marking::Weighted {
            return FormerMarks::default();
        }
        let asked = |(given, answer): &Solved| {
            let form = checked(|| form(pool, given, answer)).ok()?;
            Some((Case::new(given, &form, false), form))
        };
        let (mut cases, forms): (Vec<Case>, Vec<_>) = typical.iter().filter_map(asked).unzip();
        let Some(model) = forms.into_iter().next().filter(|_| typical.len() >= FEWEST) else {
            return FormerMarks { power: Some(1), ..FormerMarks::default() };
        };
        let (outline, fields) = (Outline::of(&model), cases[0].right.len());
        if fields == 1 {
            return FormerMarks::default();
        }
        cases.retain(|case| case.right.len() == fields);
        let look = [Look { form: model, cases }];
        let learned = Marks { chances: chances(&look), ..Marks::default() };
        let (mut marks, mut least, cases) =
            (FormerMarks { power: None, learned }, 1.0, &look[0].cases);
        for power in 0..MEAN_WEIGHT.len() as u32 {
            let weights = cases.iter().map(|case| marks.at_power(case, outline, power));
            let earned = blind::share(cases, &weights.collect::<Vec<_>>());
            if earned < least {
                (marks.power, least) = (Some(power), earned);
            }
            if earned <= AIM {
                break;
            }
        }
        marks
    }

    fn at_power(&self, case: &Case, outline: Outline, power: u32) -> Vec<u32> {
        let boxes = case.right.len() as u32 - u32::from(outline.has_menu);
        let total = MEAN_WEIGHT[power as usize] * boxes * (1 + u32::from(outline.has_menu));
        self.learned.weights(case, outline, (power, total))
    }

    /// As [`Question::weights`](nicebank_formats::Question).
    pub(crate) fn weights(&self, given: &Values, form: &[Part]) -> Vec<u32> {
        let case = Case::new(given, form, false);
        let power = self.power.filter(|_| case.right.len() > 1);
        power.map_or_else(Vec::new, |power| self.at_power(&case, Outline::of(form), power))
    }
}
