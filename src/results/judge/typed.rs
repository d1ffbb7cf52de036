//! Numbers and lists as students type them.

use super::number::Exact;
use crate::exact::{Q, checked};

/// No answer is longer, and this bounds the depth of its brackets.
const LONGEST: usize = 400;

/// A value, and whether a teacher might refuse the way in which it was typed.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Typed<T> {
    pub(crate) value: T,
    pub(crate) is_arguable: bool,
}

/// With the signs and digits of ASCII.
fn plain(text: &str) -> String {
    let shifted =
        |c: char, from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32);
    let simple = |c: char| match c {
        '\u{2010}'..='\u{2015}' | '\u{2212}' => Some('-'),
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        '\u{ff01}'..='\u{ff5e}' => shifted(c, '\u{ff01}', '!'),
        '\u{660}'..='\u{669}' => shifted(c, '\u{660}', '0'),
        '\u{6f0}'..='\u{6f9}' => shifted(c, '\u{6f0}', '0'),
        '\u{2044}' | '\u{2215}' | '÷' => Some('/'),
        '×' | '·' => Some('*'),
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    };
    let text: String = text.chars().filter_map(simple).collect();
    let fractions = [('½', " 1/2"), ('⅓', " 1/3"), ('⅔', " 2/3"), ('¼', " 1/4"), ('¾', " 3/4")];
    let spelled = |text: String, (glyph, fraction)| match text.contains(glyph) {
        true => text.replace(glyph, fraction),
        false => text,
    };
    fractions.into_iter().fold(text, spelled).trim().into()
}

/// What follows `=` or `x =`, if the text starts so.
fn after_equals(text: &str) -> Option<&str> {
    let (name, rest) = text.split_once('=')?;
    let is_name = name.trim().chars().next().is_none_or(char::is_alphabetic);
    is_name.then(|| rest.trim_start())
}

fn unsigned(text: &str) -> Option<Q> {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
    let all = || whole.bytes().chain(decimals.bytes());
    if all().count() == 0 || !all().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let decimals = decimals.trim_end_matches('0');
    let top: i64 = ["0", whole, decimals].concat().parse().ok().filter(|&top| top < 1 << 62)?;
    let shift = i64::from(exponent.parse::<i8>().ok()?) - decimals.len() as i64;
    let scale = 10_i64.checked_pow(shift.unsigned_abs() as u32).filter(|&scale| scale < 1 << 62)?;
    checked(|| if shift < 0 { Q::new(top, scale) } else { Q::from(top) * scale.into() }).ok()
}

fn signed(text: &str) -> Option<Q> {
    let text = text.trim();
    let text = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    match text.strip_prefix('-') {
        Some(size) => unsigned(size.trim_start()).map(|size| -size),
        None => unsigned(text.strip_prefix('+').unwrap_or(text).trim_start()),
    }
}

/// An integer, a decimal or a fraction of integers: nothing is left to work out.
fn finished(text: &str) -> Option<Q> {
    let (sign, bracketed) = text.strip_prefix('-').map_or((Q::ONE, text), |rest| (-Q::ONE, rest));
    let inner = bracketed.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let (sign, text) =
        inner.filter(|inner| !inner.contains('(')).map_or((Q::ONE, text), |inner| (sign, inner));
    let Some((top, bottom)) = text.split_once('/') else { return signed(text).map(|q| q * sign) };
    let [top, bottom] = [top, bottom].map(|part| signed(part).filter(|q| q.is_integer()));
    Some(sign * top? / bottom.filter(|bottom| !bottom.is_zero())?)
}

/// `2 1/3`.
fn mixed(text: &str) -> Option<Q> {
    let (whole, part) = text.split_once(' ')?;
    let is_fraction = part.contains('/') && part.starts_with(|c: char| c.is_ascii_digit());
    let (size, part) = (signed(whole)?.abs(), finished(part).filter(|_| is_fraction)?);
    checked(|| if whole.starts_with('-') { -size - part } else { size + part }).ok()
}

/// Arithmetic with roots and `i`, as a condition's tables and STACK have it.
struct Expression<'a>(&'a str);

impl Expression<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.0.trim_start().strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> Option<Exact> {
        let mut sum = self.product()?;
        while self.0.trim_start().starts_with(['+', '-']) {
            sum = sum.plus(&self.product()?);
        }
        Some(sum)
    }

    fn product(&mut self) -> Option<Exact> {
        let mut product = self.signed()?;
        loop {
            let factor = match self.0.trim_start() {
                _ if self.take("/") => self.signed()?.reciprocal()?,
                _ if self.take("*") => self.signed()?,
                rest if rest.starts_with(['(', 's', '√', 'i']) => self.power()?,
                _ => return Some(product),
            };
            product = product.times(&factor);
        }
    }

    fn signed(&mut self) -> Option<Exact> {
        let is_negative = !self.take("+") && self.take("-");
        self.power().map(|size| if is_negative { size.negated() } else { size })
    }

    fn power(&mut self) -> Option<Exact> {
        let base = self.atom()?;
        if !self.take("^") {
            return Some(base);
        }
        let exponent = self.signed()?.rational().filter(|exponent| exponent.height() <= 64)?;
        let base = match exponent.denominator() {
            1 => base,
            2 => base.sqrt()?,
            _ => return None,
        };
        let base = if exponent.is_negative() { base.reciprocal()? } else { base };
        Some((0..exponent.numerator().abs()).fold(Q::ONE.into(), |all: Exact, _| all.times(&base)))
    }

    fn atom(&mut self) -> Option<Exact> {
        if self.take("sqrt") || self.take("√") {
            self.atom()?.sqrt()
        } else if self.take("(") {
            self.sum().filter(|_| self.take(")"))
        } else if self.take("i") || self.take("%i") {
            Exact::from(-Q::ONE).sqrt()
        } else {
            let text = self.0.trim_start();
            let end = text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len());
            self.0 = &text[end..];
            unsigned(&text[..end]).map(Exact::from)
        }
    }
}

pub(crate) fn expression(text: &str) -> Option<Exact> {
    let mut rest = Expression(Some(text).filter(|text| text.len() <= LONGEST)?);
    checked(|| rest.sum()).ok()?.filter(|_| rest.0.trim().is_empty())
}

/// One number. A blank is taken for 0. `comma` says whether the question allows a decimal comma.
pub(crate) fn number(text: &str, comma: bool) -> Option<Typed<Exact>> {
    let text = plain(text);
    let bare = after_equals(&text).filter(|rest| !rest.is_empty()).unwrap_or(&text);
    let pointed = bare.replace(',', ".");
    let is_odd = bare.len() < text.len() || (!comma && bare.contains(','));
    match finished(&pointed) {
        Some(value) => Some(Typed { value: value.into(), is_arguable: is_odd }),
        None if text.is_empty() => Some(Typed { value: Exact::default(), is_arguable: true }),
        None => {
            let value = mixed(&pointed).map(Exact::from).or_else(|| expression(&pointed))?;
            Some(Typed { value, is_arguable: true })
        }
    }
}

fn unbracketed(text: &str) -> &str {
    let text =
        ["^T", "^t", "T", "ᵀ", "'"].iter().find_map(|end| text.strip_suffix(end)).unwrap_or(text);
    let inside = |(open, close): (char, char)| {
        text.strip_prefix(open)?.strip_suffix(close).filter(|inner| {
            // In `(1/2), (3/2)` the outer two are no pair.
            inner.find(close).is_none_or(|end| inner.find(open).is_some_and(|start| start < end))
        })
    };
    [('(', ')'), ('[', ']'), ('<', '>'), ('{', '}'), ('⟨', '⟩')]
        .into_iter()
        .find_map(inside)
        .unwrap_or(text)
}

/// The ways to part a list into its numbers, the likeliest first, and whether it follows a `=`.
pub(crate) fn partings(text: &str) -> (Vec<Vec<String>>, bool) {
    let text = plain(text);
    let bare = after_equals(&text).filter(|rest| !rest.contains('=')).unwrap_or(&text);
    let list = unbracketed(bare).trim().trim_end_matches([',', ';']);
    let by = |separator: &str| list.split(separator).map(|piece| piece.trim().into()).collect();
    let by_any = |separators: &[char]| {
        list.split(separators).filter(|piece| !piece.is_empty()).map(Into::into).collect()
    };
    let ways = vec![by(";"), by(","), by(", "), by_any(&[' ']), by_any(&[' ', ',', ';'])];
    (ways, bare.len() < text.len())
}

/// Just `count` numbers, with the text of each.
pub(crate) fn list(text: &str, count: usize, comma: bool) -> Option<Vec<(String, Typed<Exact>)>> {
    if text.trim().is_empty() {
        return Some(vec![(String::new(), number("", comma)?); count]);
    }
    let (ways, is_odd) = partings(text);
    let read = |piece: String| {
        let own = number(&piece, comma).filter(|_| !piece.ends_with(','))?;
        Some((piece, Typed { is_arguable: own.is_arguable || is_odd, ..own }))
    };
    let fitting = ways.into_iter().filter(|way| way.len() == count);
    fitting.into_iter().find_map(|way| way.into_iter().map(read).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Option<(String, bool)> {
        number(text, false)
            .and_then(|own| Some((own.value.rational()?.to_string(), own.is_arguable)))
    }

    #[test]
    fn a_number_is_finished_arguable_or_none() {
        for text in ["-2/4", "− 1/2", "1/-2", "-(1/2)", "(-1/2)", "-.50", "-5e-1", "-½", "－１／２"]
        {
            assert_eq!(read(text), Some(("-1/2".into(), false)), "{text}");
        }
        for text in
            ["=-1/2", "x = -0.5", "-0,5", "1/2-1", "-1.5/3", "-2^-1", "-sqrt(1/4)", "-0 1/2"]
        {
            assert_eq!(read(text), Some(("-1/2".into(), true)), "{text}");
        }
        let deep = "(".repeat(100_000);
        for text in
            ["1/0", "--3", "1e999", "?", "=", "1 2", "2²", "9^60", "99999999999999999999", &deep]
        {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn a_list_is_parted_by_its_length() {
        let values = |text, count| {
            let own = list(text, count, false)?.into_iter().map(|(_, own)| own.value.rational());
            Some(own.flatten().map(|q| q.to_string()).collect::<Vec<_>>().join(" "))
        };
        for text in [
            "1/2,0,-1",
            "[1/2; 0; -1]",
            "1/2\n0\n-1",
            "<0.5, 0 -1>^T",
            "(1/2), 0, (-1)",
            "0,5, 0, -1",
        ] {
            assert_eq!(values(text, 3).as_deref(), Some("1/2 0 -1"), "{text}");
        }
        assert_eq!(values("1, 0", 3), None);
        assert_eq!(values("1, 0, 2, 3", 3), None);
    }
}
