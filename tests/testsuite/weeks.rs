//! `starts`, `breaks` and `week`: a term that moves as one.

use serde_json::Value;

use crate::support::*;

const TOP: &str = "edition = 2\nformats = []\ncount = 2\npool = [{ kind = 'product', size = 2 }]\n";
const CHICAGO: &str = "timezone = 'America/Chicago'\nstarts = 2027-01-18\nbreaks = [2027-03-17]";

/// When the one quiz opens and closes, in UTC and without the year.
#[track_caller]
fn window(calendar: &str, quiz: &str, flags: &[&str]) -> String {
    let scratch = Scratch::new();
    scratch.write("bank.toml", format!("{TOP}{calendar}\nquiz = [{{ name = 'Q', {quiz} }}]"));
    let summary = |args: &[&str]| serde_json::from_str::<Value>(&scratch.ok(args)).unwrap();
    let built = summary(&[&["build", "--json"], flags].concat());
    assert_eq!(summary(&["export", "out", "--json"])["quizzes"], built["quizzes"]);
    let end = |key| built["quizzes"][0][key].as_str().map_or("-", |time| &time[5..16]);
    format!("{} {}", end("opens"), end("closes"))
}

#[test]
fn times_fall_in_their_week_and_follow_the_purpose() {
    for (quiz, expected) in [
        ("week = 1", "01-18T06:00 01-25T05:59"),
        ("week = 1, purpose = 'practice'", "01-18T06:00 -"),
        ("week = 2, opens = 'tuesday 8:00', closes = 'Fri 5 PM'", "01-26T14:00 01-29T23:00"),
        ("week = 2, purpose = 'exam', opens = 'Wed 09:00'", "01-27T15:00 01-28T05:59"),
        ("week = 2, closes = 2027-02-03", "01-25T06:00 02-04T05:59"),
        // The clocks go forward on the Sunday of week 8, and the break follows.
        ("week = 8, opens = 'Mon 08:00', closes = 'Sun 23:59'", "03-08T14:00 03-15T04:59"),
        ("week = 8, closes = 'Sun 02:30'", "03-08T06:00 03-14T08:30"),
        ("week = 9, opens = 'Mon 08:00'", "03-22T13:00 03-29T04:59"),
    ] {
        assert_eq!(window(CHICAGO, quiz, &[]), expected, "{quiz}");
    }
}

#[test]
fn flags_move_the_term() {
    let quiz = "week = 3, opens = 'Mon 08:00'";
    // From a Wednesday, and with two days of one break.
    let autumn =
        ["--starts", "2027-09-01", "--breaks", "2027-09-08,2027-09-09", "--breaks", "2027-09-15"];
    assert_eq!(window(CHICAGO, quiz, &autumn), "10-04T13:00 10-06T04:59");
    for nothing in ["", "none"] {
        assert_eq!(window(CHICAGO, "week = 9", &["--breaks", nothing]), "03-15T05:00 03-22T04:59");
    }
}

#[test]
fn whole_days_survive_clocks_that_change_at_midnight() {
    for (zone, quiz, expected) in [
        ("America/Santiago", "opens = 2027-03-29, closes = 2027-04-03", "03-29T03:00 04-04T03:59"),
        ("America/Santiago", "opens = 2027-09-05", "09-05T04:00 -"),
        // That day has no 23:59.
        ("America/Nuuk", "closes = 2027-03-27", "- 03-28T00:59"),
    ] {
        assert_eq!(window(&format!("timezone = '{zone}'"), quiz, &[]), expected);
    }
}

#[test]
fn mistakes_say_what_to_write() {
    let scratch = Scratch::new();
    let spec = format!("{TOP}{CHICAGO}\n[[quiz]]\nname = 'Q'\nweek = 2\nopens = 'Tue 08:00'");
    for (right, wrong, message) in [
        ("2027-01-18", "2027-02-30", "February 2027 has 28 days"),
        ("2027-03-17", "2027-03-17, 2027-04-31", "April 2027 has 30 days"),
        ("2027-01-18", "02/01/2027", "2027-02-01 for 1 February, or 2027-01-02 for 2 January"),
        ("2027-01-18", "'18.1.27'", "write 2027-01-18 for 18 January"),
        ("2027-01-18", "2027-1-18", "write 2027-01-18"),
        ("2027-01-18", "2027-18-01", "the month comes before the day"),
        ("2027-03-17", "2027-01-20", "is in week 1"),
        ("'Tue 08:00'", "2027-01-26T25:00:00", "24-hour clock"),
        ("'Tue 08:00'", "Tue 08:00", "write \"Tue 08:00\""),
        ("08:00", "24:00", "from 00:00 to 23:59"),
        ("week = 2", "", "needs the quiz's week"),
        ("week = 2", "week = 2\ncloses = 'Mon'", "from Monday 2027-01-25 to Sunday 2027-01-31"),
        ("starts = 2027-01-18\nbreaks = [2027-03-17]", "", "`week` needs the term's first day"),
        ("America/Chicago", "PST", "America/Los_Angeles"),
    ] {
        scratch.write("bank.toml", spec.replace(right, wrong));
        scratch.fails(&["build"], 2, message);
    }
    scratch.write("bank.toml", spec);
    scratch.fails(&["build", "--starts", "1/18/2027"], 2, "--starts: `1/18/2027`");
}
