//! A room's walk boxes as polygons.

use crate::floor::polygons::{Polygon, PolygonKind};
use crate::floor::{BoxFloor, BoxId, FULL_SCALE, WalkBox};
use crate::geometry::{Point, Segment};
use crate::route::boxes::grogvm;

/// An allowed polygon for each box, off if the box is locked.
///
/// Polygons need an inside, and do not connect at a point. So a line box becomes a narrow strip, and so does each
/// step of the matrix between boxes that share no edge.
pub(crate) fn polygons(floor: &BoxFloor) -> Vec<Polygon> {
    let mut polygons = Vec::new();
    for (id, walk_box) in floor.iter() {
        let quad = &walk_box.corners;
        let mut outlines = vec![quad.0.to_vec()];
        if quad.is_flat() {
            let (first, last) = quad.0.iter().fold((quad.0[0], quad.0[0]), |(a, b), &at| (a.min(at), b.max(at)));
            outlines[0] = strip(Segment::new(first, last));
        }
        let is_next_to = |other: BoxId| floor.matrix.iter().any(|m| m.hops(id, other).any(|next| next == other));
        for (_, other) in floor.iter().filter(|&(other, _)| other != id && is_next_to(other)) {
            let (_, gate) = grogvm::gate(quad, &other.corners, quad.centre());
            let is_shared = [gate.from, gate.to].iter().all(|&end| quad.holds(end) && other.corners.holds(end));
            let is_joined = is_shared && (!gate.is_point() || quad.is_flat() || other.corners.is_flat());
            if !is_joined && !other.flags.is_locked() {
                outlines.push(strip(gate));
            }
        }
        polygons.extend(outlines.into_iter().map(|mut points| {
            points.dedup();
            let (off, scale) = (walk_box.flags.is_locked(), scale_of(floor, id, walk_box));
            let name = if off { format!("box {id}") } else { String::new() };
            Polygon { name, off, scale, ..Polygon::new(PolygonKind::Allowed, points) }
        }));
    }
    polygons
}

/// The line, widened by a pixel all round.
fn strip(line: Segment) -> Vec<Point> {
    super::footprint::sweep(line, Point::new(1, 1)).map(Point::saturated).to_vec()
}

fn scale_of(floor: &BoxFloor, id: BoxId, walk_box: &WalkBox) -> Option<[u16; 4]> {
    let fixed = grogvm::scale(floor, id, 0).into();
    let has_scales =
        floor.iter().any(|(id, other)| floor.slot_of(other).is_some() || grogvm::scale(floor, id, 0) != FULL_SCALE);
    has_scales.then(|| floor.slot_of(walk_box).map_or([fixed, 0, fixed, 0], |slot| slot.0))
}

/// The same floor in fewer polygons, which is easier to edit.
#[cfg(feature = "inspector")]
pub(crate) fn joined(polygons: Vec<Polygon>) -> Vec<Polygon> {
    let mut joined: Vec<Polygon> = Vec::new();
    for mut polygon in polygons {
        loop {
            let is_alike = |other: &Polygon| (other.scale, &other.name) == (polygon.scale, &polygon.name);
            let mut alike = joined.iter().enumerate().filter(|(_, other)| is_alike(other));
            let Some((index, points)) = alike.find_map(|(index, other)| Some((index, union(&polygon, other)?))) else {
                break;
            };
            polygon.points = points;
            joined.remove(index);
        }
        joined.push(polygon);
    }
    joined
}

/// The outline of both, if that is one ring with its corners on whole pixels.
#[cfg(feature = "inspector")]
fn union(a: &Polygon, b: &Polygon) -> Option<Vec<Point>> {
    use super::{clip, units};

    let walls = clip::subtract(&[clip::shape(&a.points).ok()?, clip::shape(&b.points).ok()?].concat(), &[]).ok()?;
    let (first, mut ring) = (*walls.first()?, Vec::new());
    let mut wall = first;
    while ring.is_empty() || wall != first {
        let (pixel, onward) = (units::to_fine(wall.from).round(), clip::leaving(&walls, wall.to));
        if units::from_pixel(pixel) != wall.from || onward.len() != 1 || ring.len() == walls.len() {
            return None;
        }
        ring.push(pixel);
        wall = walls[onward.start];
    }
    (ring.len() == walls.len()).then_some(ring)
}

#[cfg(all(test, feature = "inspector"))]
mod tests {
    use super::*;
    use crate::route::polygon::{Footprint, PolygonRouter};

    #[test]
    fn boxes_join_into_outlines_that_connect_as_the_matrix_does() {
        let floor = r#"{"list": [
            {"corners": [[0, 0], [10, 0], [10, 10], [0, 10]]},
            {"corners": [[10, 0], [20, 0], [20, 10], [10, 10]]},
            {"corners": [[20, 10], [30, 10], [30, 20], [20, 20]], "scale": 100},
            {"corners": [[30, 15], [60, 25], [60, 25], [30, 15]], "scale": 100},
            {"corners": [[0, 10], [5, 10], [5, 30], [0, 30]], "flags": 128}],
            "matrix": [[[2, 4, 2]], [[1, 1, 1], [3, 4, 3]], [[1, 2, 2], [4, 4, 4]], [[1, 3, 3]], []]}"#;
        let polygons = joined(polygons(&serde_json::from_str(floor).unwrap()));
        assert_eq!((polygons[0].points.len(), polygons[0].scale), (8, Some([255, 0, 255, 0])));
        assert_eq!(polygons.last().map(|locked| (&*locked.name, locked.off)), Some(("box 5", true)));
        let mut router = PolygonRouter::new(&polygons, Footprint::default()).unwrap();
        let mut reaches = |x, y| router.route(Point::new(1, 1).into(), Point::new(x, y).into()).reached;
        assert!(reaches(60, 25) && !reaches(2, 25));
    }
}
