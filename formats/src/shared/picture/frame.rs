//! The part of the plane that a picture shows, and its grid.

use itertools::Itertools;

use super::drawing::{Area, Pen, Place, Shape, half_size, place};
use super::labels::radius;
use crate::grading::Wide;
use crate::grading::decimal::{power_of_ten, trimmed};
use crate::{Mark, Picture, Spot};

/// The longer side of a frame. With its numbers, it fits a phone.
const SIDE: f64 = 280.0;
const MOST_CELLS: f64 = 18.0;
const WIDEST_CELL: f64 = 44.0;
/// A small graph is not blown up beyond this, between the rims of its nearest nodes.
const LONGEST_EDGE: f64 = 68.0;
const NUMBER_SIZE: f64 = 11.0;

pub(super) struct Frame {
    /// The place in the plane that is drawn at the top left.
    corner: Place,
    /// Pixels to a unit, in each direction.
    scale: Place,
    pub(super) area: Area,
}

fn float(spot: Spot) -> Place {
    let [x, y] = spot.map(|number| *number.numer() as f64 / *number.denom() as f64);
    place(x, y)
}

fn spots(mark: &Mark) -> Vec<Spot> {
    match mark {
        Mark::Point { at, .. } | Mark::Node { at, .. } => vec![*at],
        Mark::Arrow { from, to, .. } | Mark::Segment { from, to, .. } => vec![*from, *to],
        Mark::Line { through, .. } => through.to_vec(),
        Mark::Polygon { corners, .. } => corners.clone(),
    }
}

/// 1, 2 or 5 times a power of ten.
#[derive(Clone, Copy)]
struct Step(i128, i32);

impl Step {
    /// The least that covers `span` with few enough cells.
    fn over(span: f64, are_whole: bool) -> Step {
        let all = (if are_whole { 0 } else { -12 }..20).cartesian_product([1, 2, 5]);
        let mut all = all.map(|(exponent, digit)| Step(digit, exponent));
        all.find(|step| span <= step.size() * (MOST_CELLS - 2.0)).unwrap_or(Step(1, 20))
    }

    fn times(self, count: i64) -> Wide {
        power_of_ten(self.1) * self.0 * i128::from(count)
    }

    fn size(self) -> f64 {
        let size = self.times(1);
        *size.numer() as f64 / *size.denom() as f64
    }
}

/// The grid lines of one direction, counted in steps from zero.
struct Axis {
    step: Step,
    first: i64,
    last: i64,
}

impl Axis {
    /// From before `least` to beyond `most`, with at least so many cells.
    fn new(step: Step, [least, most]: [f64; 2], fewest: i64) -> Axis {
        let first = (least / step.size() - 0.5).floor() as i64;
        let last = (most / step.size() + 0.5).ceil() as i64;
        let short = (fewest - (last - first)).max(0);
        Axis { step, first: first - short / 2, last: last + (short + 1) / 2 }
    }

    fn cells(&self) -> f64 {
        (self.last - self.first) as f64
    }

    /// Each line with its number, which is left out where numbers of that `length` would touch.
    fn lines(&self, cell: f64, length: fn(Place) -> f64) -> Vec<(i64, Option<String>)> {
        let number =
            |count| trimmed(self.step.times(count), (-self.step.1).max(0) as u32).replace('-', "−");
        let own = |count| 2.0 * length(half_size(&number(count), NUMBER_SIZE)) + 3.0;
        let room = (self.first..=self.last).map(own).fold(0.0, f64::max);
        let stride = [1, 2, 5].into_iter().find(|&stride| stride as f64 * cell >= room);
        let numbered = |count: i64| (count % stride.unwrap_or(10) == 0).then(|| number(count));
        (self.first..=self.last).map(|count| (count, numbered(count))).collect()
    }
}

/// The range to show of one coordinate: with zero unless that is far off, and never empty.
fn range(least: f64, most: f64) -> [f64; 2] {
    let is_near = least.max(-most) <= (2.0 * (most - least)).max(10.0);
    let (least, most) = if is_near { (least.min(0.0), most.max(0.0)) } else { (least, most) };
    // A narrower range than this is lost in floating point.
    let narrowest = if least == most { 1.0_f64 } else { 1e-10 }.max(1e-10 * least.abs());
    [least, most.max(least + narrowest)]
}

impl Frame {
    /// The frame of `picture`, and the shapes of its grid.
    pub(super) fn of(picture: &Picture) -> (Frame, Vec<Shape>) {
        let spots: Vec<Spot> = picture.marks.iter().flat_map(spots).unique().collect();
        if picture.axes {
            Frame::ruled(picture, &spots)
        } else {
            (Frame::bare(picture, &spots), Vec::new())
        }
    }

    fn bare(picture: &Picture, spots: &[Spot]) -> Frame {
        let places = spots.iter().copied().map(float);
        let Area(least, most) = Area::holding(places.clone());
        let gaps = places.array_combinations().map(|[one, other]| (one - other).length());
        let nearest = gaps.filter(|gap| *gap > 0.0).reduce(f64::min).unwrap_or(1.0);
        let size = most - least;
        let rim = |mark: &Mark| {
            if let Mark::Node { label, .. } = mark { radius(label) } else { radius("") }
        };
        let edge = LONGEST_EDGE + 2.0 * picture.marks.iter().map(rim).fold(0.0, f64::max);
        let scale = (SIDE / size.x.max(size.y)).min(edge / nearest);
        let margin = place(16.0, 16.0);
        Frame {
            corner: place(least.x, most.y),
            scale: place(scale, scale),
            area: Area(Place::default() - margin, size * scale + margin),
        }
    }

    fn ruled(picture: &Picture, spots: &[Spot]) -> (Frame, Vec<Shape>) {
        let Area(least, most) = Area::holding(spots.iter().copied().map(float));
        let ranges = [range(least.x, most.x), range(least.y, most.y)];
        let spans = ranges.map(|[least, most]| most - least);
        let longest = spans[0].max(spans[1]);
        // Angles and areas must look true. Only data may be stretched.
        let is_shape = |mark: &Mark| matches!(mark, Mark::Arrow { .. } | Mark::Polygon { .. });
        let is_true = picture.marks.iter().any(is_shape) || longest <= 2.0 * spans[0].min(spans[1]);
        let are_whole = spots.iter().flatten().all(|number| number.is_integer());
        let steps = spans.map(|span| {
            let span = if is_true { longest } else { span };
            Step::over(span, are_whole || span >= 3.0)
        });
        let fewest = if is_true { (longest / steps[0].size() / 2.0) as i64 + 2 } else { 0 };
        let [x, y] = [0, 1].map(|i| Axis::new(steps[i], ranges[i], fewest));
        let cell = match is_true {
            true => place(1.0, 1.0) * (SIDE / x.cells().max(y.cells())).min(WIDEST_CELL),
            false => place(SIDE / x.cells(), 0.85 * SIDE / y.cells()),
        };
        let size = place(cell.x * x.cells(), cell.y * y.cells());
        let pen = |count| if count == 0 { Pen::Axis } else { Pen::Grid };
        let mut shapes = Vec::new();
        // The numbers stand outside, where no mark crosses them.
        for (count, number) in x.lines(cell.x, |half| half.x) {
            let at = (count - x.first) as f64 * cell.x;
            shapes.push(Shape::Path(vec![place(at, 0.0), place(at, size.y)], pen(count)));
            shapes
                .extend(number.map(|own| Shape::Text(place(at, size.y + 12.0), own, NUMBER_SIZE)));
        }
        for (count, number) in y.lines(cell.y, |half| half.y) {
            let at = (y.last - count) as f64 * cell.y;
            shapes.push(Shape::Path(vec![place(0.0, at), place(size.x, at)], pen(count)));
            shapes.extend(number.map(|own| {
                Shape::Text(place(-4.0 - half_size(&own, NUMBER_SIZE).x, at), own, NUMBER_SIZE)
            }));
        }
        let frame = Frame {
            corner: place(x.first as f64 * x.step.size(), y.last as f64 * y.step.size()),
            scale: place(cell.x / x.step.size(), cell.y / y.step.size()),
            area: Area(Place::default(), size),
        };
        (frame, shapes)
    }

    pub(super) fn place(&self, spot: Spot) -> Place {
        let own = float(spot) - self.corner;
        place(own.x * self.scale.x, -own.y * self.scale.y)
    }
}
