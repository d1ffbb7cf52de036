//! The TeX that `phrase` writes, drawn in characters.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use crate::phrase::plain::{argument, line};

/// Lines of equal width.
#[derive(Clone, Default)]
pub(super) struct Picture(Vec<String>);

/// The body of an environment, with a bar wherever `columns` has one.
fn array(body: &str, columns: &str, (open, close): (&str, &str)) -> Picture {
    let cell = |tex: &str| {
        if let Some(term) = tex.strip_prefix("{}") {
            line(&format!("0{term}"))[1..].trim_start().to_owned()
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
