//! The way from boxes to a condition, for the forms that differ most from their values.

use std::rc::Rc;

use nicebank_formats::Field;

use super::fill::fill;
use super::inputs::Known;
use super::response::Entered;
use super::slips::foreseen;
use crate::exact::checked;
use crate::results::problem::{Problem, Topic};
use crate::{Bank, Spec};

/// The boxes, filled with the key, stand for values that meet the condition.
fn check(bank: &Bank) {
    for (pool, drawn) in bank.pools.iter().enumerate() {
        let topic = Rc::new(Topic::new(bank, pool, false).unwrap());
        for index in 0..drawn.problems.len() {
            let problem = Problem::new(Rc::clone(&topic), index).unwrap();
            let typed = |(place, field): (usize, Field<'_>)| {
                let text = match field {
                    Field::Ticks(own) => {
                        own.options.iter().map(|own| if own.right { '1' } else { '0' }).collect()
                    }
                    _ => field.model_answer(topic.described.tolerance),
                };
                Entered { fields: place..place + 1, text }
            };
            let entered: Vec<Entered> = problem.question.fields().enumerate().map(typed).collect();
            foreseen(&problem);
            let passed =
                checked(|| Known::of(&problem).of_form(&problem, &fill(&problem, &entered)).passed);
            assert!(passed.unwrap().iter().all(|&own| own), "{}", problem.question.id);
        }
    }
}

#[test]
fn the_key_meets_its_condition_in_forms_with_roots_and_spare_room() {
    let pools = "pool = [
        { kind = 'qr', size = 2, roots = 'required' },
        { kind = 'cholesky', size = 2, roots = 'required' },
        { kind = 'eigenvalues', size = 2, complex = 'required' },
        { kind = 'diagonalize', size = 2 },
        { kind = 'inverse', size = 2, det = 3, fractions = 'common-denominator' },
    ]";
    for edition in [2, 3] {
        let spec = Spec::parse(&format!("edition = {edition}\ncount = 3\n{pools}")).unwrap();
        check(&Bank::draw(spec).unwrap());
    }
}
