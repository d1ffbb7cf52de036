//! A drawing in the plane, described by what it shows.

use crate::Number;

/// Marks in a frame that is fitted to them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    /// Whether it has a grid with numbered axes. A graph has none.
    pub axes: bool,
    /// What it shows. Their labels are a user's plain text, and may be empty.
    pub marks: Vec<Mark>,
    /// Plain text that gives everything that is needed to answer.
    pub alternative: String,
}

/// A place in the plane: to the right, and up.
pub type Spot = [Number; 2];

/// One thing in a [`Picture`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mark {
    /// A dot.
    Point {
        /// Where it is.
        at: Spot,
        /// What stands beside it.
        label: String,
    },
    /// A stroke with a head.
    Arrow {
        /// Its tail.
        from: Spot,
        /// Its head.
        to: Spot,
        /// What stands beside it.
        label: String,
    },
    /// A stroke between two places.
    Segment {
        /// One end.
        from: Spot,
        /// The other.
        to: Spot,
        /// What stands beside it.
        label: String,
        /// Whether it is broken.
        dashed: bool,
    },
    /// A whole line, as far as the frame reaches.
    Line {
        /// Two of its points.
        through: [Spot; 2],
        /// What stands beside it.
        label: String,
    },
    /// A closed outline.
    Polygon {
        /// In order.
        corners: Vec<Spot>,
        /// What stands in it.
        label: String,
        /// Whether it is broken.
        dashed: bool,
    },
    /// A circle, at whose rim arrows and segments stop.
    Node {
        /// Its centre.
        at: Spot,
        /// What stands in it.
        label: String,
    },
}
