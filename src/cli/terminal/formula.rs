//! The TeX that `phrase` writes, drawn in characters.

use std::fmt;

use unicode_width::UnicodeWidthStr;

/// Lines of equal width.
#[derive(Clone, Default)]
pub(super) struct Picture(Vec<String>);

const SYMBOLS: &[(&str, &str)] = &[
    (r"\left\lbrack", ""),
    (r"\right\rbrack", ""),
    (r"\leftrightarrow ", " ↔ "),
    (r"\leftarrow ", "←"),
    (r"\le ", " ≤ "),
    (r"\ge ", " ≥ "),
    (r"\ne ", " ≠ "),
    (r"\oplus ", " ⊕ "),
    (r"\odot ", " ⊙ "),
    (r"\mapsto ", " ↦ "),
    (r"\circ ", "∘"),
    (r"\sigma^2_", "σ²"),
    ("{}+", " + "),
    ("{}-", " - "),
    (r"\sigma", "σ"),
    (r"\mu", "μ"),
    (r"\dots", "…"),
    (r"^\perp", "⊥"),
    (r"\quad ", " "),
    (r"\,", " "),
    (">", " > "),
    (r"\lbrack", "["),
    (r"\rbrack", "]"),
    (r"\lambda", "λ"),
    (r"\theta", "θ"),
    (r"\approx", " ≈ "),
    (r"\times", "×"),
    (r"\cdot", "·"),
    (r"\pm", " ± "),
    (r"\mid", " | "),
    (r"\to ", " → "),
    (r"\det", "det "),
    (r"\cos", "cos "),
    (r"\|", "‖"),
    ("^{-1}", "⁻¹"),
    ("^T", "ᵀ"),
    ("^k", "ᵏ"),
    ("=", " = "),
    ("{,}", ","),
    (",", ", "),
    ("{}", ""),
    (" ", ""),
];

/// The group or character at the start of `tex`, and what follows it.
fn argument(tex: &str) -> (&str, &str) {
    if !tex.starts_with('{') {
        return tex.split_at(tex.chars().next().map_or(0, char::len_utf8));
    }
    let mut depth = 0;
    let end = tex.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    });
    end.map_or((&tex[1..], ""), |end| (&tex[1..end], &tex[end + 1..]))
}

/// A formula without matrices, on one line.
fn line(tex: &str) -> String {
    let grouped = |tex: &str| {
        let text = line(tex);
        if text.trim_start_matches('-').chars().all(|c| c.is_alphanumeric() || c == '√') {
            text
        } else {
            format!("({text})")
        }
    };
    let (mut out, mut rest) = (String::new(), tex);
    while let Some(first) = rest.chars().next() {
        let command = |name: &str| rest.strip_prefix(name).map(argument);
        let (text, after) = if let Some((from, to)) =
            SYMBOLS.iter().find(|(from, _)| rest.starts_with(from))
        {
            ((*to).to_owned(), &rest[from.len()..])
        } else if let Some((top, after)) = command(r"\frac").or_else(|| command(r"\dfrac")) {
            let (bottom, after) = argument(after);
            let gap = if after.starts_with(|c: char| c.is_alphabetic())
                || after.starts_with(r"\mathbf")
            {
                " "
            } else {
                ""
            };
            (format!("{}/{}{gap}", grouped(top), grouped(bottom)), after)
        } else if let Some((inner, after)) = command(r"\sqrt") {
            (format!("√{}", grouped(inner)), after)
        } else if let Some((inner, after)) = command("^") {
            let (exponent, is_digits) =
                (line(inner), inner.bytes().all(|byte| byte.is_ascii_digit()));
            (
                if is_digits || inner.len() == 1 {
                    format!("^{exponent}")
                } else {
                    format!("^({exponent})")
                },
                after,
            )
        } else if let Some((inner, after)) = command("_").filter(|(inner, _)| inner.contains('+')) {
            (format!("({inner})"), after)
        } else if let Some((inner, after)) = command(r"\hat") {
            (format!("{}\u{302}", line(inner)), after)
        } else if let Some((inner, after)) = command(r"\operatorname") {
            (format!("{inner} "), after)
        } else if let Some((inner, after)) =
            [r"\mathbf", r"\mathrm", r"\mathbb", "_"].into_iter().find_map(command)
        {
            (line(inner), after)
        } else {
            (first.to_string(), &rest[first.len_utf8()..])
        };
        let binary = matches!(&*text, "+" | "-") && out.ends_with(|c: char| !" (".contains(c));
        out.extend(if binary { [" ", &text, " "] } else { ["", &text, ""] });
        rest = after;
    }
    out
}

/// The body of an environment, with a bar wherever `columns` has one.
fn array(body: &str, columns: &str, (open, close): (&str, &str)) -> Picture {
    let cell = |tex: &str| {
        if let Some(term) = tex.strip_prefix("{}") {
            line(&format!("0{term}"))[2..].to_owned()
        } else {
            line(tex).trim().to_owned()
        }
    };
    let rows: Vec<Vec<String>> =
        body.split(r"\\").map(|row| row.split('&').map(cell).collect()).collect();
    let width = |j: usize| {
        rows.iter().filter_map(|row| row.get(j)).map(|text| text.width()).max().unwrap_or(0)
    };
    let draw = |row: &Vec<String>| {
        let cell = |(j, text): (usize, &String)| {
            let bar = if columns.find('|') == Some(j) { " |" } else { "" };
            format!("{bar} {}{text}", " ".repeat(width(j) - text.width()))
        };
        let cells: String = row.iter().enumerate().map(cell).collect();
        Picture::text(&format!("{open}{cells}{close}"))
    };
    Picture::stack(rows.iter().map(draw))
}

impl Picture {
    pub(super) fn text(text: &str) -> Picture {
        Picture(vec![text.into()])
    }

    pub(super) fn from_tex(tex: &str) -> Picture {
        let Some((before, after)) = tex.split_once(r"\begin") else {
            return Picture::text(&line(tex));
        };
        let (name, after) = argument(after);
        let (columns, after) =
            if matches!(name, "array" | "alignedat") { argument(after) } else { ("", after) };
        let (body, after) = after.split_once(r"\end").unwrap_or((after, ""));
        // Equations have an empty column after each term.
        let body = if name == "alignedat" {
            body.replace("{}={}", "=").replace("&&", "&")
        } else {
            body.into()
        };
        let fences = match name {
            "vmatrix" => ("|", " |"),
            "alignedat" => ("", ""),
            "array" if !before.ends_with("lbrack") => ("", ""),
            _ => ("[", " ]"),
        };
        let matrix = array(&body, columns, fences);
        Picture::text(&line(before)).beside(&matrix).beside(&Picture::from_tex(argument(after).1))
    }

    pub(super) fn stack(pictures: impl Iterator<Item = Picture>) -> Picture {
        let lines: Vec<String> = pictures.flat_map(|picture| picture.0).collect();
        let width = lines.iter().map(|line| line.width()).max().unwrap_or(0);
        Picture(
            lines
                .iter()
                .map(|line| format!("{line}{}", " ".repeat(width - line.width())))
                .collect(),
        )
    }

    pub(super) fn width(&self) -> usize {
        self.0.first().map_or(0, |line| line.width())
    }

    pub(super) fn is_tall(&self) -> bool {
        self.0.len() > 1
    }

    /// Both pictures, centred on one line.
    pub(super) fn beside(&self, right: &Picture) -> Picture {
        let height = self.0.len().max(right.0.len());
        let line = |picture: &Picture, i: usize| {
            let own = i.checked_sub((height - picture.0.len()) / 2).and_then(|i| picture.0.get(i));
            own.cloned().unwrap_or_else(|| " ".repeat(picture.width()))
        };
        Picture((0..height).map(|i| line(self, i) + &line(right, i)).collect())
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|line| writeln!(f, "{}", line.trim_end()))
    }
}
