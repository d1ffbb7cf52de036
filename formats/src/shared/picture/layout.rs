//! The shapes of each mark.

use super::drawing::{Area, Drawing, Pen, Place, Shape, place};
use super::frame::Frame;
use super::labels::{self, Label, along, around, radius};
use crate::{Mark, Picture, Spot};

const HEAD: f64 = 10.0;
const MIDDLE_FIRST: [f64; 5] = [0.5, 0.35, 0.65, 0.2, 0.8];

impl Drawing {
    pub(crate) fn of(picture: &Picture) -> Drawing {
        let (frame, shapes) = Frame::of(picture);
        let mut sketch = Sketch { picture, frame, shapes, labels: Vec::new() };
        picture.marks.iter().for_each(|mark| sketch.mark(mark));
        let Sketch { mut shapes, labels, .. } = sketch;
        for label in labels.iter().filter(|label| !label.0.is_empty()) {
            shapes.extend(label.placed(&shapes));
        }
        let Area(least, most) =
            Area::holding(shapes.iter().map(Shape::area).flat_map(|area| [area.0, area.1]));
        let margin = place(4.0, 4.0);
        Drawing { top_left: least - margin, bottom_right: most + margin, shapes }
    }
}

fn pen(dashed: bool) -> Pen {
    if dashed { Pen::Dashed } else { Pen::Solid }
}

struct Sketch<'a> {
    picture: &'a Picture,
    frame: Frame,
    shapes: Vec<Shape>,
    /// They are placed once all else is drawn.
    labels: Vec<Label<'a>>,
}

impl<'a> Sketch<'a> {
    fn mark(&mut self, mark: &'a Mark) {
        let (label, wishes) = match mark {
            Mark::Point { at, label } => (label, self.dot(self.frame.place(*at))),
            Mark::Node { at, label } => {
                let centre = self.frame.place(*at);
                self.shapes.push(Shape::Ring(centre, radius(label)));
                return self.shapes.push(Shape::Text(centre, label.clone(), labels::SIZE));
            }
            Mark::Arrow { from, to, label } => (label, self.stroke(*from, *to, Pen::Solid, true)),
            Mark::Segment { from, to, label, dashed } => {
                (label, self.stroke(*from, *to, pen(*dashed), false))
            }
            Mark::Line { through, label } => (label, self.line(*through)),
            Mark::Polygon { corners, label, dashed } => (label, self.polygon(corners, *dashed)),
        };
        self.labels.push(Label(label, wishes));
    }

    fn dot(&mut self, at: Place) -> Vec<(Place, Place)> {
        self.shapes.push(Shape::Dot(at));
        around(at).collect()
    }

    /// The radius of the node at `spot`, or 0.
    fn rim(&self, spot: Spot) -> f64 {
        let own = |mark: &Mark| match mark {
            Mark::Node { at, label } if *at == spot => Some(radius(label)),
            _ => None,
        };
        self.picture.marks.iter().find_map(own).unwrap_or(0.0)
    }

    fn stroke(&mut self, from: Spot, to: Spot, pen: Pen, has_head: bool) -> Vec<(Place, Place)> {
        let (start, end) = (self.frame.place(from), self.frame.place(to));
        let rims = [self.rim(from), self.rim(to)];
        if from == to && rims[0] > 0.0 {
            return self.turn(start, rims[0], pen, has_head);
        } else if start == end {
            return if has_head { self.dot(start) } else { around(start).collect() };
        }
        let way = (end - start).unit();
        // Two nodes may be joined both ways.
        let is_back = |mark: &Mark| matches!(mark, Mark::Arrow { from: a, to: b, .. } if (*a, *b) == (to, from));
        let is_paired = has_head && rims[0] > 0.0 && self.picture.marks.iter().any(is_back);
        let aside = way.left() * if is_paired { 5.0 } else { 0.0 };
        let (start, end) = (start + way * rims[0] + aside, end - way * rims[1] + aside);
        self.path(vec![start, end], pen, has_head);
        if is_paired {
            MIDDLE_FIRST.map(|share| (start.towards(end, share), way.left())).into()
        } else if has_head && self.picture.axes && rims[1] == 0.0 {
            // A vector is named at its tip.
            let beside = along(start, end, &[0.9, 0.75, 0.6, 0.45]);
            [(end, way)].into_iter().chain(beside).chain(around(end)).collect()
        } else {
            along(start, end, &MIDDLE_FIRST)
        }
    }

    /// A loop from a node to itself, on the side that faces out of the picture.
    fn turn(&mut self, centre: Place, rim: f64, pen: Pen, has_head: bool) -> Vec<(Place, Place)> {
        let out = (centre - self.frame.area.centre()).unit();
        let at = |(ahead, aside): (f64, f64)| centre + out * (rim + ahead) + out.left() * aside;
        let half = [(-1.0, 6.0), (9.0, 11.0), (15.0, 11.5), (20.0, 9.5), (23.5, 5.5), (25.0, 0.0)];
        let back = half.into_iter().rev().skip(1).map(|(ahead, aside)| (ahead, -aside));
        self.path(half.into_iter().chain(back).map(at).collect(), pen, has_head);
        let tip = at((25.0, 0.0));
        [(tip, out)].into_iter().chain(around(tip)).collect()
    }

    fn path(&mut self, mut places: Vec<Place>, pen: Pen, has_head: bool) {
        if let ([.., before, tip], true) = (&mut places[..], has_head) {
            let back = (*before - *tip).unit() * HEAD.min((*before - *tip).length());
            let wing = back.left() * 0.4;
            self.shapes.push(Shape::Head([*tip, *tip + back + wing, *tip + back - wing]));
            // A stroke that ran on to the tip would blunt it.
            *tip = *tip + back * 0.8;
        }
        self.shapes.push(Shape::Path(places, pen));
    }

    fn line(&mut self, through: [Spot; 2]) -> Vec<(Place, Place)> {
        let [one, other] = through.map(|spot| self.frame.place(spot));
        let Some(shares) = self.frame.area.crossing(one, other).filter(|_| one != other) else {
            return self.dot(one);
        };
        let [start, end] = shares.map(|share| one.towards(other, share));
        self.shapes.push(Shape::Path(vec![start, end], Pen::Line));
        along(start, end, &[0.88, 0.12, 0.75, 0.25, 0.6, 0.4])
    }

    fn polygon(&mut self, corners: &[Spot], dashed: bool) -> Vec<(Place, Place)> {
        let places: Vec<Place> = corners.iter().map(|spot| self.frame.place(*spot)).collect();
        let share = 1.0 / places.len().max(1) as f64;
        let centre = places.iter().fold(Place::default(), |sum, own| sum + *own * share);
        let inside = places.iter().map(|corner| centre.towards(*corner, 0.4));
        let inside = [centre].into_iter().chain(inside).map(|at| (at, Place::default()));
        let sides = places.iter().zip(places.iter().cycle().skip(1));
        let wishes = inside.chain(sides.flat_map(|(from, to)| along(*from, *to, &[0.5]))).collect();
        if !places.is_empty() {
            self.shapes.push(Shape::Outline(places, pen(dashed)));
        }
        wishes
    }
}
