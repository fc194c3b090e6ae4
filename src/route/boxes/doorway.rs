//! Where two boxes have edges on the same level or upright line.

use crate::geometry::{Point, Quad, Segment};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Doorway {
    /// The part that both edges share, from its low end to its high end.
    pub span: Segment,
    pub is_vertical: bool,
    /// One of the two edges has no length.
    pub has_folded_edge: bool,
}

impl Doorway {
    /// Every overlap, even of one point: `outer`'s edges in the outer loop, vertical before horizontal.
    pub fn all(outer: &Quad, inner: &Quad) -> impl Iterator<Item = Self> {
        let inner = inner.edges();
        let pairs = outer.edges().into_iter().flat_map(move |a| inner.map(|b| (a, b)));
        pairs.flat_map(|(a, b)| [Self::between(a, b, true), Self::between(a, b, false)]).flatten()
    }

    fn between(a: Segment, b: Segment, is_vertical: bool) -> Option<Self> {
        let line = |point: Point| if is_vertical { point.x } else { point.y };
        if [a.to, b.from, b.to].iter().any(|&end| line(end) != line(a.from)) {
            return None;
        }
        // On one such line, points sort by their place along it.
        let low = a.from.min(a.to).max(b.from.min(b.to));
        let high = a.from.max(a.to).min(b.from.max(b.to));
        let has_folded_edge = a.is_point() || b.is_point();
        (low <= high).then_some(Self { span: Segment::new(low, high), is_vertical, has_folded_edge })
    }

    pub fn width(self) -> i32 {
        self.span.extent().x + self.span.extent().y
    }

    pub fn nearest(self, point: Point) -> Point {
        let Segment { from, to } = self.span;
        Point::new(point.x.clamp(from.x, to.x), point.y.clamp(from.y, to.y))
    }
}
