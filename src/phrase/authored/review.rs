//! What the author of a question file should know about it.

use std::collections::{HashMap, HashSet};

use super::describe::guesses;
use crate::Error;
use crate::authored::{Ask, Asked, Instance, Part, QuestionFile, part_name};
use crate::bank::{self, Certainty};
use crate::exact::{Matrix, Surd};
use crate::language::Value;
use crate::spec::{Authored, Pool};

/// Fewer different problems than this repeat within a class.
const FEW: usize = 50;

pub(crate) struct Review {
    /// Each a heading and its figure.
    pub(crate) facts: Vec<(&'static str, String)>,
    pub(crate) warnings: Vec<String>,
    pub(crate) capacity: usize,
    pub(crate) blind: Option<u32>,
}

fn percent(count: usize, total: usize) -> usize {
    (200 * count + total) / (2 * total)
}

fn rejections(file: &QuestionFile, survey: &crate::authored::Survey) -> String {
    let Some((&(start, end, reason), &most)) =
        survey.rejections.iter().max_by_key(|(_, count)| **count)
    else {
        return "none".into();
    };
    let (line, source) = file.quote(&(start..end));
    let is_test = file.requirements.iter().any(|(_, test)| test.span.start == start);
    let cause = if is_test {
        format!("`{source}` on line {line}")
    } else {
        format!("line {line} ({reason})")
    };
    let all = percent(survey.rejections.values().sum(), survey.tries);
    format!("{all}% of the draws; {cause} rejects most, {}%", percent(most, survey.tries))
}

/// What hardly varies in the answers to one part.
fn monotony(file: &QuestionFile, index: usize, problems: &[Instance<'_>]) -> Vec<String> {
    let (part, name): (&Part, _) = (&file.parts[index], part_name(index));
    let answers = problems.iter().map(|problem| &problem.asked[index]);
    if let Ask::Ticks(ticks, show) = &part.ask {
        let mut seen = vec![[0; 2]; ticks.len()];
        for asked in answers {
            let Asked::Ticks(shown) = asked else { continue };
            shown.iter().for_each(|&(place, holds)| seen[place][usize::from(holds)] += 1);
        }
        // A list that is drawn from has statements that are simply true or false.
        let varying = ticks
            .iter()
            .zip(seen)
            .filter(|(tick, _)| show.is_none() || !tick.when.is_fixed_truth());
        let warning = |(tick, [fails, holds]): (&crate::authored::Tick, [usize; 2])| {
            let (rarer, word) = if holds > fails { (fails, "true") } else { (holds, "false") };
            let how = if rarer == 0 { "always" } else { "nearly always" };
            (20 * rarer < holds + fails).then(|| {
                format!(
                    "in part ({name}), the tick on line {} is {how} {word}",
                    file.quote(&tick.when.span).0
                )
            })
        };
        return varying.filter_map(warning).collect();
    }
    let mut counts: HashMap<String, usize> = HashMap::new();
    let mut is_typed = false;
    for asked in answers {
        is_typed |= matches!(asked, Asked::Numbers { .. });
        let answer = match asked {
            Asked::Numbers { key, .. } => Value::from(key.clone()).plain(),
            Asked::YesNo(holds) => if *holds { "yes" } else { "no" }.into(),
            Asked::Option(place) => format!("option {}", place + 1),
            Asked::Ticks(_) => continue,
        };
        *counts.entry(answer).or_default() += 1;
    }
    let commonest = counts.into_iter().max_by(|a, b| (a.1, &a.0).cmp(&(b.1, &b.0)));
    let share = |count| percent(count, problems.len());
    let hardly = commonest.filter(|&(_, count)| share(count) > if is_typed { 60 } else { 75 });
    Vec::from_iter(hardly.map(|(answer, count)| {
        format!(
            "the answer to part ({name}) hardly varies: it is {answer} in {}% of the problems",
            share(count)
        )
    }))
}

/// What to say of each `accept` that takes zeros in place of a key that has other numbers.
fn lax_tests(problem: &mut Instance<'_>) -> Vec<String> {
    let parts = problem.file.parts.iter().zip(problem.asked.clone()).enumerate();
    let warning = |(index, (part, asked)): (usize, (&Part, Asked))| {
        let (Asked::Numbers { key, .. }, test) = (asked, part.asking()?.accept.as_ref()?) else {
            return None;
        };
        let zeros = key.map(|_| Surd::ZERO);
        (zeros != key && problem.with_answer(&zeros, |run| run.truth(test)).ok()?).then(|| {
            format!(
                "in part ({}), an answer of zeros passes `accept`; add && answer != 0",
                part_name(index)
            )
        })
    };
    parts.filter_map(warning).collect()
}

pub(crate) fn review(pool: &Pool, authored: &Authored) -> Result<Review, Error> {
    let (file, survey) = (&authored.file, bank::survey(authored)?);
    let problems =
        survey.typical.iter().map(|kept| file.replay(kept).map_err(|stop| file.source.error(stop)));
    let mut problems: Vec<Instance<'_>> = problems.collect::<Result<_, _>>()?;
    let (capacity, certainty) = bank::capacity(pool, "", &HashSet::new())?;
    let blind = guesses(pool, authored).map(|(share, _)| (100.0 * share).round() as u32);

    let shown = problems
        .iter()
        .flat_map(|own| {
            file.prompted.iter().filter_map(|&slot| own.run.values[slot].shown_numbers())
        })
        .flatten();
    let keys = problems.iter().flat_map(|own| &own.asked).filter_map(|asked| match asked {
        Asked::Numbers { key, .. } => key.entries.iter().map(|x| x.height()).max(),
        _ => None,
    });
    let sizes =
        [(shown.map(|grid| Matrix::height(&grid)).max(), "given"), (keys.max(), "in an answer")];
    let sizes: Vec<String> =
        sizes.into_iter().filter_map(|(size, place)| Some(format!("{} {place}", size?))).collect();
    let mut facts = vec![
        (
            "Different problems",
            format!(
                "{} {capacity}",
                if certainty == Certainty::AtLeast { "more than" } else { "about" }
            ),
        ),
        ("Rejected", rejections(file, survey)),
        ("Largest numbers", if sizes.is_empty() { "none".into() } else { sizes.join(", ") }),
        ("Blind guess", blind.map_or("unknown".into(), |blind| format!("{blind}% of the marks"))),
    ];
    facts.extend(file.minutes.map(|minutes| ("Working time", format!("about {minutes} minutes"))));

    let mut warnings: Vec<String> =
        (0..file.parts.len()).flat_map(|index| monotony(file, index, &problems)).collect();
    warnings.extend((capacity < FEW).then(|| match file.prompted.is_empty() && !file.statements.is_empty() {
        true => "no text shows a value, so the problems look alike; put one in with double braces, as {{ A }}".into(),
        false => "there are few different problems, so students will share them; draw from wider ranges".into(),
    }));
    warnings.extend(problems.first_mut().into_iter().flat_map(lax_tests));
    warnings.extend(blind.filter(|&blind| blind > 50).map(|blind| {
        format!("a blind guess earns {blind}%; give more `weight` to the parts that take work")
    }));
    for (index, asking) in
        file.parts.iter().enumerate().filter_map(|(index, part)| {
            Some((index, part.asking().filter(|_| part.rule.is_none())?))
        })
    {
        if asking.accept.is_some() && asking.also.is_none() && asking.printed.is_none() {
            warnings.push(format!("a stock LMS takes only the key in part ({}), whatever `accept` allows; add a `rule` that singles the key out, or `printed` entries", part_name(index)));
        }
    }
    let has_dollars = |line: &str| {
        line.split('$')
            .skip(1)
            .step_by(2)
            .any(|inner| inner.len() == 1 || inner.contains(['\\', '^', '_', '=']))
            && line.matches('$').count() > 1
    };
    if let Some(line) = file.source.text.lines().position(has_dollars) {
        warnings.push(format!(r"line {} has a formula between dollar signs, which students will see as it is; write \( and \)", line + 1));
    }
    warnings.extend(file.notes());
    Ok(Review { facts, warnings, capacity, blind })
}
