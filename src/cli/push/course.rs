//! The name of a course in Canvas's addresses.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::error::{Error, quoted};

/// What Canvas takes in place of a course's number.
const PREFIXES: [&str; 5] =
    ["sis_course_id:", "hex:sis_course_id:", "sis_integration_id:", "lti_context_id:", "uuid:"];
/// A point is escaped too, since Canvas would read a file type after it.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_');

/// One segment of a path.
pub(super) struct CourseId(String);

impl CourseId {
    pub(super) fn read(text: &str) -> Result<CourseId, Error> {
        let text = text.trim();
        let number = |text: &str| text.parse::<u64>().ok();
        // A course of another campus in a consortium is written as `shard~number`.
        let sharded = || {
            let (shard, own) = text.split_once('~')?;
            Some(format!("{}~{}", number(shard)?, number(own)?))
        };
        let named = |prefix: &&str| {
            let name = text.strip_prefix(prefix).filter(|name| !name.is_empty())?;
            Some(format!("{prefix}{}", utf8_percent_encode(name, ESCAPED)))
        };
        let id = number(text).map(|id| id.to_string()).or_else(sharded);
        id.or_else(|| PREFIXES.iter().find_map(named)).map(CourseId).ok_or_else(|| {
            Error::usage(format!("--course {} is not the id of a course", quoted(text))).help(
                "give the number after /courses/ in the course's address, or its SIS ID as in sis_course_id:MATH-221",
            )
        })
    }
}

impl fmt::Display for CourseId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}
