//! Evaluates the TeX of a condition or a formula, in floating point.

/// The value of a letter. `p` and `p'` come with their argument.
pub type Letters<'a> = &'a dyn Fn(&str, f64) -> f64;

pub fn close(x: f64, y: f64) -> bool {
    (x - y).abs() < 1e-7 * (1.0 + x.abs())
}

pub fn value(tex: &str, letters: Letters<'_>) -> f64 {
    let mut reader = Reader { rest: tex, letters, in_bars: false };
    let value = reader.sum();
    assert_eq!(reader.rest, "", "{tex}");
    value
}

/// Whether the relations hold. Commas part those that all have to, and `or` the alternatives.
pub fn holds(tex: &str, letters: Letters<'_>) -> bool {
    if let Some((first, second)) = tex.split_once(" or ") {
        return holds(first, letters) || holds(second, letters);
    }
    tex.split(',').all(|relation| {
        let sign =
            [r"\ge ", r"\le ", ">", "="].into_iter().find(|sign| relation.contains(sign)).unwrap();
        let (left, right) = relation.split_once(sign).unwrap();
        let (left, right) = (value(left, letters), value(right, letters));
        match sign {
            "=" => close(left, right),
            ">" => left > right && !close(left, right),
            _ => close(left, right) || (left > right) == (sign == r"\ge "),
        }
    })
}

struct Reader<'a> {
    rest: &'a str,
    letters: Letters<'a>,
    in_bars: bool,
}

impl Reader<'_> {
    fn takes(&mut self, start: &str) -> bool {
        self.rest.strip_prefix(start).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut sum = 0.0;
        loop {
            let mut term = if self.takes("-") { -1.0 } else { 1.0 };
            self.takes("+");
            while self
                .rest
                .starts_with(|c: char| c.is_alphanumeric() || c == '(' || c == '|' && !self.in_bars)
            {
                term *= self.power();
            }
            sum += term;
            if !self.rest.starts_with(['+', '-']) {
                return sum;
            }
        }
    }

    fn power(&mut self) -> f64 {
        let base = self.atom();
        match ["^{1/3}", "^2", "^3"].map(|power| self.takes(power)) {
            [true, ..] => base.cbrt(),
            [_, true, _] => base * base,
            [.., true] => base * base * base,
            _ => base,
        }
    }

    fn atom(&mut self) -> f64 {
        if self.takes("(") {
            let inside = self.sum();
            assert!(self.takes(")"));
            return inside;
        } else if self.takes("|") {
            self.in_bars = true;
            let inside = self.sum();
            self.in_bars = !self.takes("|");
            return inside.abs();
        } else if let Some(name) = ["p'", "p"].into_iter().find(|name| self.takes(name)) {
            let argument = self.atom();
            return (self.letters)(name, argument);
        }
        let digits = self.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(self.rest.len());
        let (token, rest) = self.rest.split_at(digits.max(1));
        self.rest = rest;
        token.parse().unwrap_or_else(|_| (self.letters)(token, 0.0))
    }
}
