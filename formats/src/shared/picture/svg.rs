//! A picture as SVG. It has one ink, so nothing in it depends on colour.

use std::fmt::Write;

use super::drawing::{DOT, Drawing, Pen, Place, Shape};
use crate::Picture;
use crate::shared::names::ident;
use crate::shared::xml::{Attributes, Xml};

const INK: &str = "currentColor";

/// An `svg` element for an HTML page, in the colour of the text around it.
pub(crate) fn inline(html: &mut Xml, picture: &Picture) {
    let own = [("class", "picture"), ("role", "img"), ("aria-label", &picture.alternative)];
    write(html, &Drawing::of(picture), &own, false);
}

/// A whole document, black on white. Its text alternative belongs in the `img` that shows it.
fn document(picture: &Picture) -> String {
    let namespace = [("xmlns", "http://www.w3.org/2000/svg")];
    Xml::render(|xml| write(xml, &Drawing::of(picture), &namespace, true))
}

/// The name and the contents of a file for a package. Like pictures have one name.
pub(crate) fn file(picture: &Picture) -> (String, String) {
    let svg = document(picture);
    (ident("picture", &[&svg]) + ".svg", svg)
}

/// A `data:` address in which nothing is markup, a field or a formula. Base64 would compress worse.
pub(crate) fn data_address(picture: &Picture) -> String {
    let mut address = String::from("data:image/svg+xml,");
    for byte in document(picture).bytes() {
        if byte.is_ascii_alphanumeric() || b".,-=".contains(&byte) {
            address.push(byte.into());
        } else {
            let _ = write!(address, "%{byte:02X}");
        }
    }
    address
}

/// To a tenth of a pixel.
fn length(value: f64) -> String {
    ((value * 10.0).round() / 10.0 + 0.0).to_string()
}

fn path(places: &[Place]) -> String {
    let mut path = String::new();
    for (i, at) in places.iter().enumerate() {
        path.extend([if i == 0 { "M" } else { "L" }, &length(at.x), ",", &length(at.y)]);
    }
    path
}

fn stroke(xml: &mut Xml, path: &str, pen: Pen, more: Attributes<'_>) {
    let own: Attributes<'_> = match pen {
        Pen::Grid => &[("stroke-width", "1"), ("opacity", ".2")],
        Pen::Axis => &[("stroke-width", "1"), ("opacity", ".65")],
        Pen::Line => &[("stroke-width", "1.3")],
        Pen::Solid => &[],
        Pen::Dashed => &[("stroke-width", "1.5"), ("stroke-dasharray", "5,4")],
    };
    xml.empty("path", &[&[("d", path)], own, more].concat());
}

fn circle(xml: &mut Xml, centre: Place, radius: f64) {
    let [x, y, radius] = [centre.x, centre.y, radius].map(length);
    xml.empty("circle", &[("cx", &x), ("cy", &y), ("r", &radius)]);
}

fn write(xml: &mut Xml, drawing: &Drawing, own: Attributes<'_>, is_opaque: bool) {
    let Drawing { top_left, bottom_right, shapes } = drawing;
    let size = *bottom_right - *top_left;
    let [x, y, width, height] = [top_left.x, top_left.y, size.x, size.y].map(length);
    let view = [&*x, &y, &width, &height].join(" ");
    let size = [("width", &*width), ("height", &height)];
    xml.element("svg", &[own, &size, &[("viewBox", &view)]].concat(), |xml| {
        if is_opaque {
            xml.empty("rect", &[&[("x", &*x), ("y", &y), ("fill", "white")], &size[..]].concat());
        }
        let pens = [
            ("fill", "none"),
            ("stroke", INK),
            ("stroke-width", "2"),
            ("stroke-linejoin", "round"),
        ];
        xml.element("g", &pens, |xml| strokes(xml, shapes));
        let font = [("fill", INK), ("font-family", "sans-serif"), ("text-anchor", "middle")];
        xml.element("g", &font, |xml| fills(xml, shapes));
    });
}

fn strokes(xml: &mut Xml, shapes: &[Shape]) {
    for pen in [Pen::Grid, Pen::Axis, Pen::Line, Pen::Dashed, Pen::Solid] {
        let own = |shape: &Shape| match shape {
            Shape::Path(places, own) if *own == pen => path(places),
            _ => String::new(),
        };
        let all: String = shapes.iter().map(own).collect();
        if !all.is_empty() {
            stroke(xml, &all, pen, &[]);
        }
    }
    for shape in shapes {
        match shape {
            Shape::Outline(places, pen) => {
                let shade = [("fill", INK), ("fill-opacity", ".1")];
                stroke(
                    xml,
                    &(path(places) + "Z"),
                    *pen,
                    if *pen == Pen::Solid { &shade } else { &[] },
                );
            }
            Shape::Ring(centre, radius) => circle(xml, *centre, *radius),
            _ => {}
        }
    }
}

fn fills(xml: &mut Xml, shapes: &[Shape]) {
    for shape in shapes {
        match shape {
            Shape::Head(corners) => xml.empty("path", &[("d", &path(corners))]),
            Shape::Dot(centre) => circle(xml, *centre, DOT),
            Shape::Text(centre, text, size) => {
                let [x, y, size] = [centre.x, centre.y + 0.35 * size, *size].map(length);
                xml.leaf("text", &[("x", &x), ("y", &y), ("font-size", &size)], text);
            }
            _ => {}
        }
    }
}
