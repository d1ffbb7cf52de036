//! Where a label stands: the first place near its mark that is clear of everything else.

use super::drawing::{Area, Pen, Place, Shape, half_size, place};

pub(super) const SIZE: f64 = 14.0;

/// A label, and the places that suit it from the best on: each a point of its mark, and the
/// direction in which to step away from that.
pub(super) struct Label<'a>(pub(super) &'a str, pub(super) Vec<(Place, Place)>);

/// That of a node with this label.
pub(super) fn radius(label: &str) -> f64 {
    (half_size(label, SIZE).x + 4.0).max(14.0)
}

/// All round a point.
pub(super) fn around(at: Place) -> impl Iterator<Item = (Place, Place)> {
    [(1, -1), (-1, -1), (1, 1), (-1, 1), (0, -1), (1, 0), (0, 1), (-1, 0)]
        .into_iter()
        .map(move |(x, y)| (at, place(x.into(), y.into()).unit()))
}

/// On both sides of a stroke, at these shares of its length.
pub(super) fn along(from: Place, to: Place, shares: &[f64]) -> Vec<(Place, Place)> {
    let side = (to - from).unit().left();
    let side = if side.y - side.x / 100.0 > 0.0 { side * -1.0 } else { side };
    let both = |share: &f64| [side, side * -1.0].map(|side| (from.towards(to, *share), side));
    shares.iter().flat_map(both).collect()
}

/// How badly a label in `area` would get in the way of `shape`.
fn clash(area: Area, shape: &Shape) -> u32 {
    let cuts = |(from, to): (&Place, &Place)| {
        area.crossing(*from, *to).is_some_and(|[enters, leaves]| enters <= 1.0 && leaves >= 0.0)
    };
    let (meets, cost) = match shape {
        Shape::Path(_, Pen::Grid) => return 0,
        Shape::Path(places, pen) => {
            (places.iter().zip(&places[1..]).any(cuts), if *pen == Pen::Axis { 2 } else { 6 })
        }
        Shape::Outline(places, _) => {
            (places.iter().zip(places.iter().cycle().skip(1)).any(cuts), 6)
        }
        Shape::Text(..) => (area.meets(shape.area()), 100),
        _ => (area.meets(shape.area()), 20),
    };
    if meets { cost } else { 0 }
}

impl Label<'_> {
    /// Its shape, among those that are drawn already.
    pub(super) fn placed(&self, shapes: &[Shape]) -> Option<Shape> {
        let Label(text, wishes) = self;
        let half = half_size(text, SIZE);
        let mut best: Option<(u32, Place)> = None;
        // The farther off, the less plain it is which mark it belongs to.
        for (remoteness, gap) in [(0, 6.0), (3, 14.0), (8, 26.0), (16, 44.0)] {
            for &(at, away) in wishes {
                if best.is_some_and(|(least, _)| least <= remoteness) {
                    break;
                }
                let centre = at + away * (gap + away.x.abs() * half.x + away.y.abs() * half.y);
                let area = Area::around(centre, half + place(1.5, 1.5));
                let cost = remoteness + shapes.iter().map(|shape| clash(area, shape)).sum::<u32>();
                if best.is_none_or(|(least, _)| cost < least) {
                    best = Some((cost, centre));
                }
            }
        }
        best.map(|(_, centre)| Shape::Text(centre, (*text).into(), SIZE))
    }
}
