//! A picture as paths of PDF itself, with its words set by TeX. It needs no package for drawing.

use std::fmt::Write;

use itertools::Itertools;

use super::symbols::escaped;
use crate::Picture;
use crate::shared::picture::drawing::{DOT, Drawing, Pen, Place, Shape};

/// How many of PDF's points a pixel is.
const SCALE: f64 = 0.75;
/// How far the handles of a quarter circle reach, as a share of its radius.
const HANDLE: f64 = 0.5523;

pub(super) fn draw(out: &mut String, picture: &Picture) {
    let Drawing { top_left, bottom_right, shapes } = Drawing::of(picture);
    let at = |place: Place| {
        [place.x - top_left.x, bottom_right.y - place.y].map(|own| format!("{own:.1}"))
    };
    let path = |places: &[Place]| {
        let step =
            |(i, place): (usize, &Place)| at(*place).join(" ") + if i == 0 { " m" } else { " l" };
        places.iter().enumerate().map(step).join(" ")
    };
    let circle = |centre: Place, radius: f64| {
        let point = |x: f64, y: f64| at(centre + Place { x, y } * radius).join(" ");
        let quarter = |(x, y): (f64, f64)| {
            let handles =
                [point(x - HANDLE * y, y + HANDLE * x), point(HANDLE * x - y, HANDLE * y + x)];
            format!("{} {} c", handles.join(" "), point(-y, x))
        };
        let quarters = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)].map(quarter);
        format!("{} m {}", point(1.0, 0.0), quarters.join(" "))
    };
    let (mut shading, mut strokes, mut words) = (String::new(), String::new(), String::new());
    for shape in &shapes {
        let _ = match shape {
            Shape::Path(places, own) => writeln!(strokes, "{} {} S", pen(*own), path(places)),
            Shape::Outline(places, own) => {
                if *own == Pen::Solid {
                    let _ = writeln!(shading, "{} f", path(places));
                }
                writeln!(strokes, "{} {} s", pen(*own), path(places))
            }
            Shape::Head(corners) => writeln!(strokes, "{} f", path(corners)),
            Shape::Dot(centre) => writeln!(strokes, "{} f", circle(*centre, DOT)),
            Shape::Ring(centre, radius) => {
                writeln!(strokes, "{} {} s", pen(Pen::Solid), circle(*centre, *radius))
            }
            Shape::Text(centre, text, size) => {
                let (place, size, text) = (at(*centre).join(","), size * SCALE, escaped(text));
                writeln!(
                    words,
                    "\\put({place}){{\\makebox(0,0){{\\sffamily\\fontsize{{{size:.1}}}{{0}}\\selectfont {text}}}}}"
                )
            }
        };
    }
    let size = at(Place { x: bottom_right.x, y: top_left.y }).join(",");
    let _ = write!(
        out,
        "\\formula{{\\hbox{{\\unitlength={SCALE}bp\\begin{{picture}}({size})\n\
         \\put(0,0){{\\paths{{{SCALE} 0 0 {SCALE} 0 0 cm 1 j .9 g\n{shading}0 g\n{strokes}}}}}\n{words}\\end{{picture}}}}}}\n\n"
    );
}

/// Its width, its grey and its dashes.
fn pen(pen: Pen) -> &'static str {
    match pen {
        Pen::Grid => "1 w .8 G [] 0 d",
        Pen::Axis => "1 w .35 G [] 0 d",
        Pen::Line => "1.3 w 0 G [] 0 d",
        Pen::Solid => "2 w 0 G [] 0 d",
        Pen::Dashed => "1.5 w 0 G [5 4] 0 d",
    }
}
