//! The tolerance rules, in exact arithmetic.

use std::{fmt, str::FromStr};

use num_traits::{Signed, Zero};

use super::decimal::{fixed, magnitude, power_of_ten, trimmed};
use super::spellings::{EXTRA_DIGITS, LONGEST_DECIMAL, PADDED, is_typable};
use super::{Number, Wide, widen};

/// The most decimals or significant figures that a rule may name.
const MOST_DIGITS: u32 = 6;

/// How far from the key an answer may lie. Every bound is inclusive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tolerance {
    /// The key itself.
    Exact,
    /// Within half a unit of this decimal place.
    Places(u32),
    /// Within half a unit of this significant figure. A key of 0 is exact.
    Figures(u32),
    /// Within this distance.
    Absolute(Number),
    /// Within this percentage of the key. A key of 0 is exact.
    Percent(Number),
}

impl Tolerance {
    /// The least and the greatest right answer.
    pub(crate) fn band(self, key: Number) -> (Wide, Wide) {
        let size = widen(key).abs();
        let half_unit = |places: i32| power_of_ten(-places) / 2;
        let margin = match self {
            Tolerance::Exact => Wide::zero(),
            Tolerance::Figures(_) if key.is_zero() => Wide::zero(),
            Tolerance::Places(_) | Tolerance::Figures(_) => half_unit(self.places(key)),
            Tolerance::Absolute(distance) => widen(distance),
            Tolerance::Percent(percent) => size * widen(percent) / 100,
        };
        let (mut low, high) = (size - margin, size + margin);
        if matches!(self, Tolerance::Figures(_)) && !key.is_zero() {
            // Below a power of ten the figures are finer: 0.998 is not 1.00 to three of them.
            low = low.max(power_of_ten(magnitude(size)) - margin / 10);
        }
        if key.is_negative() { (-high, -low) } else { (low, high) }
    }

    /// The least and the greatest right answer, as fractions.
    pub fn ends(self, key: Number) -> [String; 2] {
        <[Wide; 2]>::from(self.band(key)).map(|end| end.to_string())
    }

    /// The band cut to decimals of `extra` more places than the rule rounds to. It grades every
    /// answer of up to that length exactly.
    pub(crate) fn decimal_band(self, key: Number, extra: u32) -> (Wide, Wide) {
        let ((low, high), scale) =
            (self.band(key), power_of_ten(self.places(key).max(0) + extra as i32));
        ((low * scale).ceil() / scale, (high * scale).floor() / scale)
    }

    /// The band for a grader that works in floating point.
    pub(crate) fn float_band(self, key: Number) -> (Wide, Wide) {
        self.decimal_band(key, 2 * EXTRA_DIGITS)
    }

    /// Whether `answer` is right for `key`.
    pub fn accepts(self, key: Number, answer: Number) -> bool {
        let (low, high) = self.band(key);
        (low..=high).contains(&widen(answer))
    }

    /// The coarsest rounding that always meets this rule. A format that can only compare text
    /// asks for that rounding instead.
    pub fn as_rounding(self) -> Tolerance {
        let places_within = |margin: Wide| {
            (0..).find(|&places| power_of_ten(-places) / 2 <= margin).unwrap_or(0) as u32
        };
        match self {
            Tolerance::Absolute(distance) => Tolerance::Places(places_within(widen(distance))),
            Tolerance::Percent(percent) => {
                Tolerance::Figures(1 + places_within(widen(percent) / 100))
            }
            rounding => rounding,
        }
    }

    /// The decimal place to which `key` is rounded; negative for tens, hundreds and so on.
    pub(crate) fn places(self, key: Number) -> i32 {
        match self.as_rounding() {
            Tolerance::Places(places) => places as i32,
            Tolerance::Figures(figures) if !key.is_zero() => {
                figures as i32 - 1 - magnitude(widen(key))
            }
            _ => 0,
        }
    }

    /// The most characters that a spelling of `key` takes.
    pub fn width(self, key: Number) -> usize {
        let digits = |n: i64| n.unsigned_abs().checked_ilog10().unwrap_or(0) as usize + 1;
        let decimal = |places: u32| 2 + digits(key.to_integer()) + PADDED.max(places + 1) as usize;
        let fraction = if key.is_integer() || !is_typable(key) {
            0
        } else {
            4 + digits(*key.numer()) + digits(*key.denom())
        };
        fraction.max(match self {
            Tolerance::Exact => (0..=LONGEST_DECIMAL)
                .find(|&places| 10_i64.pow(places) % key.denom() == 0)
                .map_or(0, decimal),
            Tolerance::Figures(_) | Tolerance::Percent(_) if key.is_zero() => {
                self.width(Number::from(1))
            }
            // Rounding may carry into one more digit.
            _ => decimal(self.places(key).max(0) as u32 + EXTRA_DIGITS) + 1,
        })
    }

    /// How many characters [`Tolerance::padded_answer`] has.
    pub fn key_width(self, key: Number) -> usize {
        match self {
            Tolerance::Exact if key.is_integer() => itoa::Buffer::new().format(*key.numer()).len(),
            _ => self.padded_answer(key).len(),
        }
    }

    /// What a student who follows the instruction types for `key`.
    pub fn model_answer(self, key: Number) -> String {
        if self == Tolerance::Exact {
            let whole = key.is_integer().then(|| itoa::Buffer::new().format(*key.numer()).into());
            return whole.unwrap_or_else(|| key.to_string());
        }
        let places = self.places(key);
        let unit = power_of_ten(-places);
        trimmed((widen(key) / unit).round() * unit, places.max(0) as u32)
    }

    /// `key` with all the digits that the rule asks for, trailing zeros included.
    pub fn padded_answer(self, key: Number) -> String {
        match self.places(key) {
            places @ 1.. => fixed(widen(key), places as u32),
            _ => self.model_answer(key),
        }
    }
}

impl FromStr for Tolerance {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let rule: String =
            text.to_lowercase().split_whitespace().collect::<String>().replace(',', ".");
        let is_zero = rule.contains('0')
            && rule.trim_end_matches('%').replacen('.', "", 1).bytes().all(|byte| byte == b'0');
        let digits = |count: &str, least: u32| {
            let count = count.parse().ok().filter(|count| (least..=MOST_DIGITS).contains(count));
            count.ok_or_else(|| format!("the number of digits must be {least} to {MOST_DIGITS}"))
        };
        if rule == "exact" || is_zero {
            Ok(Tolerance::Exact)
        } else if let Some(count) = rule.strip_suffix("dp") {
            digits(count, 0).map(Tolerance::Places)
        } else if let Some(count) = rule.strip_suffix("sf") {
            digits(count, 1).map(Tolerance::Figures)
        } else if let Some(percent) = rule.strip_suffix('%') {
            margin(percent, 3, 50).map(Tolerance::Percent)
        } else {
            margin(&rule, MOST_DIGITS, 10).map(Tolerance::Absolute)
        }
    }
}

/// Reads a positive decimal of at most `places` places that is no greater than `most`.
fn margin(text: &str, places: u32, most: i64) -> Result<Number, String> {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let digits = format!("{whole}{decimals}");
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err("it is none of the known rules".into());
    }
    let decimals = decimals.trim_end_matches('0');
    let scale = 10_i64.pow(places);
    format!("{whole}{decimals:0<width$}", width = places as usize)
        .parse::<i64>()
        .ok()
        .filter(|units| decimals.len() <= places as usize && (1..=most * scale).contains(units))
        .map(|units| Number::new(units, scale))
        .ok_or_else(|| {
            format!("the margin must be above 0 and at most {most}, with at most {places} decimals")
        })
}

impl fmt::Display for Tolerance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Tolerance::Exact => f.write_str("exact"),
            Tolerance::Places(places) => write!(f, "{places}dp"),
            Tolerance::Figures(figures) => write!(f, "{figures}sf"),
            Tolerance::Absolute(distance) => f.write_str(&trimmed(widen(distance), MOST_DIGITS)),
            Tolerance::Percent(percent) => write!(f, "{}%", trimmed(widen(percent), MOST_DIGITS)),
        }
    }
}
