//! The form of a problem of a question file, and what its fields count for.

use nicebank_formats::{
    Block, Cell, Grid, Menu, Part, Span, Tex, Text, Tick, Ticks, Tolerance, Whole,
};
use num_integer::Integer;

use super::texts::{Right, Worded, Wording, in_plain, led_by, with_sign};
use crate::authored::{Asked, Boxes, INPUTS, boxes, part_name};
use crate::language::Stop;
use crate::phrase::plain;

/// Moodle makes the total a question's mark, so it stays small.
const LARGEST_TOTAL: u32 = 100;
const LONGEST_OPTION: usize = 60;

/// The words of a menu, and what lists the options where a menu cannot show them.
pub(super) fn menu_words(options: &[Text]) -> (Vec<String>, Vec<Block>) {
    let is_number = |tex: &str| {
        tex.replace(r"\frac", "").chars().all(|c| c.is_ascii_digit() || "-.{}".contains(c))
    };
    let is_plain =
        |text: &Text| text.spans().all(|span| !matches!(span, Span::Math(tex) if !is_number(tex)));
    let words: Vec<String> = options.iter().map(in_plain).collect();
    // A typed menu ignores case.
    let is_apart = |(k, word): (usize, &String)| {
        words[..k].iter().all(|other| other.to_lowercase() != word.to_lowercase())
    };
    let fit = words.iter().all(|word| word.chars().count() <= LONGEST_OPTION)
        && words.iter().enumerate().all(is_apart);
    if fit && options.iter().all(is_plain) {
        return (words, Vec::new());
    }
    let letters: Vec<String> =
        (0..options.len()).map(|k| part_name(k).to_ascii_uppercase().into()).collect();
    let listed = letters.iter().zip(options).flat_map(|(letter, text)| {
        led_by(format!("{letter}.").as_str().into(), vec![Block::Paragraph(text.clone())])
    });
    (letters.clone(), listed.collect())
}

impl Wording<'_> {
    /// The fields of one part.
    pub(super) fn fields(&self, index: usize, worded: &Worded) -> Result<Vec<Part>, Stop> {
        let (name, part) = (INPUTS[index], &self.authored.file.parts[index]);
        let tolerance = self.pool.presentation.tolerance;
        let (Asked::Numbers { key, printed, .. }, Some(asking)) =
            (&self.instance.asked[index], part.asking())
        else {
            return Ok(match &worded.right {
                Right::Option(options, correct) => {
                    let label = Text::from_iter([Span::Math(&worded.label)]);
                    vec![Part::Menu(Menu {
                        name: name.into(),
                        label,
                        options: menu_words(options).0,
                        correct: *correct,
                    })]
                }
                Right::Ticks(ticks) => {
                    let options = ticks
                        .iter()
                        .map(|(text, right)| Tick { text: text.clone(), right: *right });
                    vec![Part::Ticks(Ticks { name: name.into(), options: options.collect() })]
                }
                Right::Numbers(_) => Vec::new(),
            });
        };
        // Every order of more numbers would be too many to list.
        let can_list =
            |also: &Whole| key.entries.len() <= if *also == Whole::AnyOrder { 4 } else { 6 };
        if asking.also.is_some_and(|also| {
            !can_list(&also) || key.columns > 1 || key.rows < 2 || tolerance != Tolerance::Exact
        }) {
            return Err(Stop::new("`also` is for a column of 2 to 4 numbers, or up to 6 with \"negative\", in a pool without a tolerance").at(part.span()));
        }
        let symbol = Some(plain::line(worded.label.trim_end_matches('=')))
            .filter(|symbol| !symbol.is_empty());
        let grid = |(k, Boxes { before, keys, after }): (usize, Boxes)| {
            let cell = |(place, &key): (usize, &crate::exact::Q)| {
                if printed[place] {
                    Cell::Printed(key.numerator())
                } else {
                    Cell::Asked(key.into())
                }
            };
            Part::Grid(Grid {
                name: if k == 0 { name.into() } else { format!("{name}root") },
                symbol: symbol.clone().unwrap_or_else(|| format!("({})", part_name(index))),
                label: Tex(if k == 0 { with_sign(&worded.label) + &before } else { before }),
                columns: keys.columns,
                cells: keys.entries.iter().enumerate().map(cell).collect(),
                beside: after
                    .iter()
                    .cycle()
                    .take(keys.entries.len())
                    .map(|own| [None, own.clone().map(Tex)])
                    .collect(),
                augmented: false,
                scalable: false,
                whole: asking.also,
            })
        };
        Ok(boxes(key, tolerance, asking)?.into_iter().enumerate().map(grid).collect())
    }
}

/// The weight of each field, from each part's weight and number of fields.
pub(super) fn weights(parts: &[(u32, usize)]) -> Vec<u32> {
    let sum: u64 = parts.iter().map(|&(weight, _)| u64::from(weight)).sum();
    // The least factor with which every part's weight divides evenly among its fields.
    let factor = parts.iter().fold(1, |factor: u64, &(weight, fields)| {
        factor.lcm(&(fields as u64 / (fields as u64).gcd(&weight.into()))).min(1 << 20)
    });
    let total = (sum * factor).min(LARGEST_TOTAL.into());
    let shares = |&(weight, fields): &(u32, usize)| {
        let fields = fields as u64;
        let share = ((2 * u64::from(weight) * total + sum) / (2 * sum)).max(fields);
        (0..fields).map(move |k| (share / fields + u64::from(k < share % fields)) as u32)
    };
    parts.iter().flat_map(shares).collect()
}

#[cfg(test)]
mod tests {
    use super::weights;

    #[test]
    fn a_part_earns_its_share_however_many_boxes_it_has() {
        assert_eq!(weights(&[(1, 3), (1, 1), (2, 2)]), [1, 1, 1, 3, 3, 3]);
        let large = weights(&[(1, 9), (1, 7), (2, 4)]);
        let shares = [0..9, 9..16, 16..20].map(|part| large[part].iter().sum::<u32>());
        assert_eq!(shares, [25, 25, 50]);
    }
}
