//! The shapes that a picture comes to. Lengths are CSS pixels, and `y` runs down.
//!
//! The layout uses only the operations that IEEE 754 rounds alike on every machine.

use std::ops::{Add, Mul, Sub};

/// Shapes in the order to paint them, between two corners.
pub(crate) struct Drawing {
    pub(crate) top_left: Place,
    pub(crate) bottom_right: Place,
    pub(crate) shapes: Vec<Shape>,
}

pub(crate) enum Shape {
    /// Straight strokes from each place to the next.
    Path(Vec<Place>, Pen),
    /// A closed path. With a solid pen it is lightly shaded.
    Outline(Vec<Place>, Pen),
    /// The filled head of an arrow.
    Head([Place; 3]),
    /// A filled circle of radius [`DOT`].
    Dot(Place),
    /// An empty circle, by its centre and radius.
    Ring(Place, f64),
    /// Plain text around a centre, in a font of this size.
    Text(Place, String, f64),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pen {
    /// Thin and faint.
    Grid,
    /// Thin.
    Axis,
    /// For a whole line: thinner than the arrows that may lie on it.
    Line,
    Solid,
    Dashed,
}

pub(crate) const DOT: f64 = 4.0;

/// A place, or the way from one to another.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Place {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

pub(super) const fn place(x: f64, y: f64) -> Place {
    Place { x, y }
}

impl Place {
    pub(super) fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }

    /// Its direction, or upwards if it has none.
    pub(super) fn unit(self) -> Place {
        if self.length() > 0.0 { self * (1.0 / self.length()) } else { place(0.0, -1.0) }
    }

    /// A quarter turn to the left.
    pub(super) fn left(self) -> Place {
        place(self.y, -self.x)
    }

    pub(super) fn towards(self, other: Place, share: f64) -> Place {
        self + (other - self) * share
    }
}

impl Add for Place {
    type Output = Place;
    fn add(self, other: Place) -> Place {
        place(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Place {
    type Output = Place;
    fn sub(self, other: Place) -> Place {
        place(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Place {
    type Output = Place;
    fn mul(self, factor: f64) -> Place {
        place(self.x * factor, self.y * factor)
    }
}

/// An upright rectangle, by its least and its greatest corner.
#[derive(Clone, Copy, Debug)]
pub(super) struct Area(pub(super) Place, pub(super) Place);

impl Area {
    pub(super) fn around(centre: Place, half: Place) -> Area {
        Area(centre - half, centre + half)
    }

    /// The least that holds all `places`, or the origin.
    pub(super) fn holding(places: impl IntoIterator<Item = Place>) -> Area {
        let grown = |Area(least, most), Area(next, _)| {
            Area(
                place(least.x.min(next.x), least.y.min(next.y)),
                place(most.x.max(next.x), most.y.max(next.y)),
            )
        };
        let origin = Area(Place::default(), Place::default());
        places.into_iter().map(|own| Area(own, own)).reduce(grown).unwrap_or(origin)
    }

    pub(super) fn centre(self) -> Place {
        self.0.towards(self.1, 0.5)
    }

    pub(super) fn meets(self, other: Area) -> bool {
        self.0.x < other.1.x && other.0.x < self.1.x && self.0.y < other.1.y && other.0.y < self.1.y
    }

    /// How far from `from` to `to` the line through both enters and leaves, if it does.
    pub(super) fn crossing(self, from: Place, to: Place) -> Option<[f64; 2]> {
        let [mut enters, mut leaves] = [f64::MIN, f64::MAX];
        for (start, run, least, most) in [
            (from.x, to.x - from.x, self.0.x, self.1.x),
            (from.y, to.y - from.y, self.0.y, self.1.y),
        ] {
            if run != 0.0 {
                let (one, other) = ((least - start) / run, (most - start) / run);
                (enters, leaves) = (enters.max(one.min(other)), leaves.min(one.max(other)));
            } else if start < least || start > most {
                return None;
            }
        }
        (enters <= leaves).then_some([enters, leaves])
    }
}

/// Half the width and height that `text` takes at most in a usual font.
pub(super) fn half_size(text: &str, size: f64) -> Place {
    let ems = |c| match c {
        ' ' | '.' | ',' | '(' | ')' | 'i' | 'j' | 'l' | '₀'..='₉' => 0.4,
        'm' | 'w' | 'M' | 'W' | '\u{2e80}'.. => 1.0,
        'A'..='Z' | '=' | '+' | '−' => 0.75,
        _ => 0.62,
    };
    place(text.chars().map(ems).sum::<f64>() * size / 2.0, 0.55 * size)
}

impl Shape {
    /// The room that it takes.
    pub(super) fn area(&self) -> Area {
        match self {
            Shape::Path(places, _) | Shape::Outline(places, _) => {
                Area::holding(places.iter().copied())
            }
            Shape::Head(corners) => Area::holding(*corners),
            Shape::Dot(centre) => Area::around(*centre, place(DOT, DOT)),
            Shape::Ring(centre, radius) => Area::around(*centre, place(*radius, *radius)),
            Shape::Text(centre, text, size) => Area::around(*centre, half_size(text, *size)),
        }
    }
}
