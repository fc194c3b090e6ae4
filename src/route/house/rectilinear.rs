//! The cover search on a floor of polygons whose edges are all level or upright.

use super::obstacles::frame;
use super::{Cover, Knob, MAX_WORK, Obstacle, Search, Tuning};
use crate::error::{Error, Result};
use crate::floor::house::Area;
use crate::floor::polygons::{Polygon, PolygonKind};
use crate::geometry::Point;

/// Limits on cutting a floor into rectangles: edges met over all the upright strips, and rectangles made.
const MAX_CROSSINGS: usize = 20_000_000;
const MAX_RECTANGLES: usize = 100_000;
/// A floor may be far larger than any room.
const SEARCH_WORK: usize = 8 * MAX_WORK;

#[derive(Debug)]
pub(crate) struct RectilinearFloor {
    /// Already inflated by the walker's size.
    solid: Vec<Area>,
    /// Each avoid polygon's rectangles, inflated likewise.
    avoided: Vec<Vec<Area>>,
    /// Round every polygon, when none is an allowed one and the floor has no edge.
    open: Option<Area>,
}

/// A level edge, and the way in which crossing it changes its polygon's winding number.
struct Edge {
    span: Area,
    polygon: usize,
    winding: i32,
}

impl RectilinearFloor {
    /// For a walker that reaches so far from its centre, across and down.
    pub fn new(polygons: &[Polygon], reach: [i32; 2]) -> Result<Self> {
        for (number, polygon) in polygons.iter().enumerate().filter(|(_, polygon)| !polygon.off) {
            if let Some((from, to)) = sides(polygon).find(|(from, to)| from.x != to.x && from.y != to.y) {
                return Err(Error::invalid(format!(
                    "polygon {number}: the edge from {from} to {to} slants, and the cover router takes only level and \
                     upright edges. Use the polygon router."
                )));
            }
        }
        let (avoid, fixed): (Vec<_>, Vec<_>) =
            polygons.iter().filter(|polygon| !polygon.off).partition(|polygon| polygon.kind == PolygonKind::Avoid);
        let corners = fixed.iter().chain(&avoid).flat_map(|polygon| &polygon.points);
        let bounds = corners.map(|&corner| Area::at(corner)).reduce(Area::union).unwrap_or_default();
        let is_open = fixed.iter().all(|polygon| polygon.kind != PolygonKind::Allowed);
        let inflated = |areas: Vec<Area>| areas.into_iter().map(|area| area.grown_by(reach)).collect::<Vec<_>>();
        let mut solid = off_the_floor(&fixed, bounds, is_open)?;
        if !is_open {
            solid.extend(frame(bounds));
        }
        let avoided = avoid.iter().map(|&polygon| off_the_floor(&[polygon], bounds, true).map(inflated));
        Ok(Self {
            solid: inflated(solid),
            avoided: avoided.collect::<Result<_>>()?,
            open: is_open.then_some(bounds.grown_by(reach)),
        })
    }

    /// Whether the goal is reached, and the points to it or to the nearest place. A start off the floor stays put.
    pub fn route(&self, start: Point, goal: Point) -> Result<(bool, Vec<Point>)> {
        let is_lifted = |areas: &[Area]| is_inside(areas, start) || is_inside(areas, goal);
        let avoided = self.avoided.iter().filter(|areas| !is_lifted(areas)).flatten();
        let fence = self.open.map(|bounds| frame(bounds.union(Area::between(start, goal)).grown(1)));
        let areas = self.solid.iter().chain(avoided).chain(fence.iter().flatten());
        let obstacles: Vec<_> = areas.map(|&area| Obstacle::solid(area)).collect();
        let bounds = obstacles.iter().map(|it| it.area).reduce(Area::union).unwrap_or_default();
        if !bounds.overlaps(Area::at(start)) {
            return Ok((false, vec![start]));
        }
        // However large the floor, it must be covered by a bounded number of rectangles.
        let mut tuning = Tuning::default();
        let side = (bounds.extent(0).max(bounds.extent(1)) / 32).max(tuning[Knob::MaxSide]);
        tuning.set_nearest(Knob::MaxSide, side);
        let mut search = Search::new(Cover::new(obstacles), start, Area::at(goal), tuning);
        search.max_work = SEARCH_WORK;
        search.finish();
        if search.is_exhausted() {
            return Err(too_intricate());
        }
        Ok((search.has_reached(), search.smoothing().finish()))
    }
}

fn too_intricate() -> Error {
    Error::too_large("the floor is too intricate for the cover router. Use the polygon router.")
}

fn sides(polygon: &Polygon) -> impl Iterator<Item = (Point, Point)> {
    polygon.points.iter().copied().zip(polygon.points.iter().copied().cycle().skip(1))
}

/// Strictly inside: all four unit squares round the point are covered.
fn is_inside(areas: &[Area], point: Point) -> bool {
    let is_covered = |corner| areas.iter().any(|area| area.overlaps(Area::unit(corner)));
    Area::at(point).grown(1).cells().all(is_covered)
}

/// Sweeps from left to right. A rectangle grows for as long as each strip has the same solid span.
fn off_the_floor(polygons: &[&Polygon], bounds: Area, is_open: bool) -> Result<Vec<Area>> {
    let mut waiting = vec![];
    for (polygon, shape) in polygons.iter().enumerate() {
        let level = sides(shape).filter(|(from, to)| from.x != to.x);
        waiting.extend(level.map(|(a, b)| Edge { span: Area::between(a, b), polygon, winding: (b.x - a.x).signum() }));
    }
    waiting.sort_by_key(|edge| -edge.span.low[0]);
    let mut cuts: Vec<_> = waiting.iter().flat_map(|edge| [edge.span.low[0], edge.span.high[0]]).collect();
    cuts.extend([bounds.low[0], bounds.high[0]]);
    cuts.sort_unstable();
    cuts.dedup();
    let (mut active, mut windings, mut crossings) = (Vec::<Edge>::new(), vec![0; polygons.len()], 0);
    let (mut done, mut growing) = (vec![], Vec::<Area>::new());
    for strip in cuts.windows(2) {
        active.retain(|edge| edge.span.high[0] > strip[0]);
        active.extend(waiting.drain(waiting.partition_point(|edge| edge.span.low[0] > strip[0])..));
        active.sort_by_key(|edge| edge.span.low[1]);
        crossings += active.len();
        if crossings > MAX_CROSSINGS || done.len() > MAX_RECTANGLES {
            return Err(too_intricate());
        }
        let strip = Area { low: [strip[0], bounds.low[1]], high: [strip[1], bounds.high[1]] };
        let mut spans = solid_spans(strip, &active, polygons, &mut windings, is_open);
        for old in growing {
            match spans.binary_search_by_key(&[old.low[1], old.high[1]], |span| [span.low[1], span.high[1]]) {
                Ok(index) => spans[index].low[0] = old.low[0],
                Err(_) => done.push(old),
            }
        }
        growing = spans;
    }
    done.extend(growing);
    Ok(done)
}

/// The solid parts of one strip, from the top. Every winding number is 0 before and after.
fn solid_spans(strip: Area, edges: &[Edge], polygons: &[&Polygon], windings: &mut [i32], is_open: bool) -> Vec<Area> {
    let (mut spans, mut top) = (Vec::<Area>::new(), strip.low[1]);
    let (mut allowed, mut barred) = (i32::from(is_open), 0);
    for edge in edges.iter().map(Some).chain([None]) {
        let bottom = edge.map_or(strip.high[1], |edge| edge.span.low[1]);
        if bottom > top && (allowed == 0 || barred > 0) {
            let above = spans.pop_if(|last| last.high[1] == top).map_or(top, |last| last.low[1]);
            spans.push(Area { low: [strip.low[0], above], high: [strip.high[0], bottom] });
        }
        top = bottom;
        if let Some(edge) = edge {
            let before = windings[edge.polygon];
            windings[edge.polygon] += edge.winding;
            let count = if polygons[edge.polygon].kind == PolygonKind::Allowed { &mut allowed } else { &mut barred };
            *count += i32::from(windings[edge.polygon] != 0) - i32::from(before != 0);
        }
    }
    spans
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn rectangle(kind: &str, [left, top, right, bottom]: [i32; 4]) -> Value {
        json!({"kind": kind, "points": [[left, top], [right, top], [right, bottom], [left, bottom]]})
    }

    fn route(polygons: &[Value], reach: [i32; 2], start: [i16; 2], goal: [i16; 2]) -> Value {
        let polygons: Vec<Polygon> = serde_json::from_value(json!(polygons)).unwrap();
        json!(RectilinearFloor::new(&polygons, reach).unwrap().route(start.into(), goal.into()).unwrap())
    }

    #[test]
    fn a_route_hugs_the_corner_of_a_concave_floor() {
        let ell = [json!({"kind": "allowed", "points": [[0, 0], [0, 50], [50, 50], [50, 40], [10, 40], [10, 0]]})];
        assert_eq!(route(&ell, [0, 0], [5, 5], [45, 45]), json!([true, [[5, 5], [10, 40], [45, 45]]]));
        assert_eq!(route(&ell, [3, 1], [5, 5], [45, 45]), json!([true, [[5, 5], [7, 41], [45, 45]]]));
        for start in [[30, 10], [900, 900]] {
            assert_eq!(route(&ell, [0, 0], start, [45, 45]), json!([false, [start]]));
        }
    }

    #[test]
    fn no_route_passes_where_two_corners_meet() {
        let floor = [rectangle("allowed", [0, 0, 10, 10]), rectangle("allowed", [10, 10, 20, 20])];
        assert_eq!(route(&floor, [0, 0], [5, 5], [15, 15]), json!([false, [[5, 5], [10, 10]]]));
    }

    #[test]
    fn an_avoid_polygon_bars_an_open_floor_unless_the_goal_is_in_it() {
        let floor = [rectangle("avoid", [10, -5, 20, 50])];
        assert_eq!(route(&floor, [0, 0], [0, 0], [30, 0]), json!([true, [[0, 0], [10, -5], [20, -5], [30, 0]]]));
        assert_eq!(route(&floor, [0, 0], [0, 0], [15, 0]), json!([true, [[0, 0], [15, 0]]]));
    }

    #[test]
    fn a_slanting_edge_is_refused_by_name() {
        let triangle = Polygon::new(PolygonKind::Allowed, vec![[0, 0].into(), [9, 0].into(), [0, 9].into()]);
        let message = RectilinearFloor::new(&[triangle], [0, 0]).unwrap_err().to_string();
        assert!(message.starts_with("polygon 0: the edge from (9, 0) to (0, 9) slants"), "{message}");
    }
}
