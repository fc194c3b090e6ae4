//! A room's walk boxes as polygons.

use crate::floor::polygons::{Polygon, PolygonKind};
use crate::floor::{BoxFloor, BoxId, FULL_SCALE, WalkBox};
use crate::geometry::{Point, Quad, Segment};
use crate::route::boxes::grogvm;

/// An allowed polygon for each box, off if the box is locked.
///
/// Polygons need an inside, and do not connect at a point. So a line box becomes a narrow strip, and so does each
/// step of the matrix between boxes that share no edge.
pub(crate) fn polygons(floor: &BoxFloor) -> Vec<Polygon> {
    let mut polygons = Vec::new();
    for (id, walk_box) in floor.iter() {
        let mut outlines = vec![outline_of(&walk_box.corners)];
        for (other_id, other) in floor.iter() {
            if other_id != id && steps_into(floor, id, other_id) && !other.flags.is_locked() {
                outlines.extend(bridge(&walk_box.corners, &other.corners));
            }
        }
        let off = walk_box.flags.is_locked();
        let name = if off { format!("box {id}") } else { String::new() };
        let scale = scale_of(floor, id, walk_box);
        for mut points in outlines {
            points.dedup();
            polygons.push(Polygon { name: name.clone(), off, scale, ..Polygon::new(PolygonKind::Allowed, points) });
        }
    }
    polygons
}

fn outline_of(quad: &Quad) -> Vec<Point> {
    if !quad.is_flat() {
        return quad.0.to_vec();
    }
    let mut corners = quad.0;
    corners.sort();
    strip(Segment::new(corners[0], corners[3]))
}

/// Whether the matrix goes from one box to another in a single step.
fn steps_into(floor: &BoxFloor, from: BoxId, to: BoxId) -> bool {
    floor.matrix.as_ref().is_some_and(|matrix| matrix.hops(from, to).any(|next| next == to))
}

/// A strip over the gate between two boxes, unless their polygons are joined without one.
fn bridge(from: &Quad, to: &Quad) -> Option<Vec<Point>> {
    let (_, gate) = grogvm::gate(from, to, from.centre());
    let is_shared = [gate.from, gate.to].iter().all(|&end| from.holds(end) && to.holds(end));
    let has_width = !gate.is_point() || from.is_flat() || to.is_flat();
    if is_shared && has_width { None } else { Some(strip(gate)) }
}

/// The line, widened by a pixel all round.
fn strip(line: Segment) -> Vec<Point> {
    super::footprint::sweep(line, Point::new(1, 1)).map(Point::saturated).to_vec()
}

/// A box's scale, in the form of a slot. On a floor where every box is at full scale, no polygon needs one.
fn scale_of(floor: &BoxFloor, id: BoxId, walk_box: &WalkBox) -> Option<[u16; 4]> {
    let is_scaled = |(id, other)| floor.slot_of(other).is_some() || grogvm::scale(floor, id, 0) != FULL_SCALE;
    if !floor.iter().any(is_scaled) {
        return None;
    }
    let fixed = grogvm::scale(floor, id, 0).into();
    Some(floor.slot_of(walk_box).map_or([fixed, 0, fixed, 0], |slot| slot.0))
}

/// The same floor in fewer polygons, which is easier to edit.
#[cfg(feature = "inspector")]
pub(crate) fn joined(polygons: Vec<Polygon>) -> Vec<Polygon> {
    let mut joined: Vec<Polygon> = Vec::new();
    for mut polygon in polygons {
        while let Some((index, points)) = first_union(&polygon, &joined) {
            polygon.points = points;
            joined.remove(index);
        }
        joined.push(polygon);
    }
    joined
}

/// The index of the first of `others` that `polygon` can be joined with, and the points of the two together.
#[cfg(feature = "inspector")]
fn first_union(polygon: &Polygon, others: &[Polygon]) -> Option<(usize, Vec<Point>)> {
    for (index, other) in others.iter().enumerate() {
        if other.scale == polygon.scale
            && other.name == polygon.name
            && let Some(points) = union(polygon, other)
        {
            return Some((index, points));
        }
    }
    None
}

/// The points round both polygons, if they make one ring with its corners on whole pixels.
#[cfg(feature = "inspector")]
fn union(a: &Polygon, b: &Polygon) -> Option<Vec<Point>> {
    use super::{clip, units};

    let mut edges = clip::outline(&a.points).ok()?;
    edges.extend(clip::outline(&b.points).ok()?);
    let walls = clip::subtract(&edges, &[]).ok()?;
    let first = *walls.first()?;
    let mut ring = Vec::new();
    let mut wall = first;
    while ring.is_empty() || wall != first {
        let pixel = units::to_fine(wall.from).round();
        let onward = clip::starting_at(&walls, wall.to);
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
