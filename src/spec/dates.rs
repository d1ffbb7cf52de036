//! Days and times as people write them.

use jiff::civil::{Date, Time, Weekday};

use crate::error::{Error, quoted};
use crate::problem::syntax::digits;

const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// The day of the week that `text` starts with, and what follows it.
pub(super) fn weekday(text: &str) -> Option<(Weekday, &str)> {
    let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()));
    let word = word.to_lowercase();
    let index = WEEKDAYS.iter().position(|name| word.len() >= 3 && name.starts_with(&word))?;
    Some((Weekday::Monday.wrapping_add(index as i64), rest.trim_start_matches(['.', ',']).trim()))
}

/// `23:59`, `8:00`, `9am` or `11:59 PM`.
pub(super) fn time(text: &str) -> Option<Time> {
    let text = text.to_lowercase().replace(' ', "");
    let half = |suffix, hours| text.strip_suffix(suffix).map(|rest| (rest, Some(hours)));
    let (clock, half) = half("am", 0).or(half("pm", 12)).unwrap_or((&text, None));
    let part = |part: &str| part.parse::<u8>().ok().and_then(|part| i8::try_from(part).ok());
    let (hour, minute, second) = match clock.split(':').map(part).collect::<Option<Vec<_>>>()?[..] {
        [hour] if half.is_some() => (hour, 0, 0),
        [hour, minute] => (hour, minute, 0),
        [hour, minute, second] => (hour, minute, second),
        _ => return None,
    };
    let hour = match half {
        Some(hours) => (1..=12).contains(&hour).then_some(hour % 12 + hours)?,
        None => hour,
    };
    Time::new(hour, minute, second, 0).ok()
}

/// What is wrong with `text`, if it is meant as a date and could not be read as one.
pub(super) fn fault(text: &str) -> Option<Error> {
    let (day, clock) = text.split_once(['T', ' ']).unwrap_or((text, ""));
    let parts: Vec<&str> = day.split(['-', '/', '.']).collect();
    let [a, b, c] = parts.iter().map(|part| digits(part)).collect::<Option<Vec<_>>>()?[..] else {
        return None;
    };
    let date = |year, month, day| {
        Date::new(i16::try_from(year).ok()?, i8::try_from(month).ok()?, i8::try_from(day).ok()?)
            .ok()
    };
    let spelled = |date: Date| format!("{date} for {}", date.strftime("%-d %B"));
    let fault = |problem: &str, help: String| {
        Some(Error::usage(format!("{} {problem}", quoted(text))).help(help))
    };
    if parts[0].len() != 4 {
        let year = if parts[2].len() == 2 { 2000 + c } else { c };
        let mut readings: Vec<String> =
            [date(year, a, b), date(year, b, a)].into_iter().flatten().map(spelled).collect();
        readings.dedup();
        if parts[2].len() != 4 && (parts[2].len() != 2 || readings.is_empty()) {
            return None;
        } else if readings.is_empty() {
            readings.push("it as 2027-02-01".into());
        }
        let help = format!("write {}", readings.join(", or "));
        return fault("is not in the order year, month, day", help);
    }
    let missing = if clock.is_empty() {
        "is not a date that exists"
    } else {
        "is not a date and time that exists"
    };
    match (date(a, b, c), date(a, b, 1)) {
        (Some(date), _) if date.to_string() != day => fault(
            "needs hyphens, and two digits for the month and the day",
            format!("write {}", spelled(date)),
        ),
        (Some(_), _) if clock.is_empty() => None,
        (Some(date), _) => {
            fault(missing, format!("write the time on a 24-hour clock, as {date}T08:00:00"))
        }
        (None, Some(month)) => fault(
            missing,
            format!("{} has {} days", month.strftime("%B %Y"), month.days_in_month()),
        ),
        (None, None) => fault(missing, "the month comes before the day, as in 2027-01-18".into()),
    }
}
