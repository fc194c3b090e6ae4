//! An editor's areas as polygons: on whole pixels, and with each hole as an obstacle where that comes to the same.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::simplify::Simplify;
use i_overlay::i_float::int::point::IntPoint;

use super::{clip, tangles};
use crate::error::{Error, Result};
use crate::floor::drawing::{Area, Fill};
use crate::floor::polygons::{MAX_NAME_CHARS, Polygon, PolygonKind};
use crate::geometry::{FinePoint, Point, Segment};

/// How many of an outline's corners are tried for the shortest cut to a hole.
const CUT_SAMPLES: usize = 256;

/// One connected piece of an area. Its holes run the other way round from its outline.
struct Piece<'a> {
    area: &'a Area,
    outline: Vec<Point>,
    holes: Vec<Vec<Point>>,
}

pub(crate) fn polygons(areas: &[Area]) -> Result<Vec<Polygon>> {
    let rounded: Vec<Vec<Vec<Point>>> = areas.iter().map(rounded_rings).collect::<Result<_>>()?;
    let edges: Vec<Segment> = rounded.iter().flatten().flat_map(|ring| clip::ring(ring)).collect();
    tangles::measure(edges.iter())?;
    let pieces: Vec<Piece<'_>> = areas.iter().zip(rounded).flat_map(|(area, rings)| pieces_of(area, rings)).collect();

    let floors = pieces.iter().enumerate().filter(|(_, piece)| piece.area.kind == PolygonKind::Allowed);
    let floor_bounds: Vec<(usize, (Point, Point))> =
        floors.map(|(index, piece)| (index, bounds(&piece.outline))).collect();
    let mut polygons = Vec::new();
    for (index, Piece { area, outline, holes }) in pieces.into_iter().enumerate() {
        // An obstacle would also take away any other floor that lies in the hole.
        let can_be_obstacle = |hole: &Vec<Point>| {
            let hole = bounds(hole);
            area.kind == PolygonKind::Allowed
                && floor_bounds.iter().all(|&(other, floor)| other == index || !overlap(floor, hole))
        };
        let (obstacles, others): (Vec<_>, Vec<_>) = holes.into_iter().partition(can_be_obstacle);
        let name: String = area.name.chars().take(MAX_NAME_CHARS).collect();
        let polygon = |kind, points| Polygon { name: name.clone(), off: area.off, ..Polygon::new(kind, points) };
        polygons.push(polygon(area.kind, cut_to_holes(&outline, &others)));
        polygons.extend(obstacles.into_iter().map(|hole| polygon(PolygonKind::Barred, hole)));
    }
    Ok(polygons)
}

fn rounded_rings(area: &Area) -> Result<Vec<Vec<Point>>> {
    let rounded = |&kurbo::Point { x, y }: &kurbo::Point| {
        let pixel = FinePoint { x, y }.round();
        if x.is_nan() || y.is_nan() || pixel != pixel.saturated() {
            return Err(Error::too_large("a shape has a corner outside -32768 to 32767."));
        }
        Ok(pixel)
    };
    area.rings.iter().map(|ring| ring.iter().map(rounded).collect()).collect()
}

fn pieces_of(area: &Area, mut rings: Vec<Vec<Point>>) -> Vec<Piece<'_>> {
    for ring in rings.iter_mut().filter(|_| area.fill == Fill::Union) {
        let twice_area: i64 = clip::ring(ring).map(|edge| edge.from.cross(edge.to)).sum();
        if twice_area < 0 {
            ring.reverse();
        }
    }
    let contours: Vec<Vec<IntPoint>> =
        rings.iter().map(|ring| ring.iter().map(|point| IntPoint::new(point.x, point.y)).collect()).collect();
    let rule = if area.fill == Fill::EvenOdd { FillRule::EvenOdd } else { FillRule::NonZero };
    let piece = |shape: Vec<Vec<IntPoint>>| {
        let mut rings = shape.iter().map(|ring| ring.iter().map(|point| Point::new(point.x, point.y)).collect());
        Some(Piece { area, outline: rings.next()?, holes: rings.collect() })
    };
    contours.simplify(rule, Default::default()).into_iter().filter_map(piece).collect()
}

/// One ring for an outline and its holes. It goes in to each hole and out again along one line, which adds no wall.
fn cut_to_holes(outline: &[Point], holes: &[Vec<Point>]) -> Vec<Point> {
    let samples = (0..outline.len()).step_by(outline.len().div_ceil(CUT_SAMPLES).max(1));
    let nearest = |hole: &[Point]| samples.clone().min_by_key(|&index| outline[index].distance_squared(hole[0]));
    let mut cuts = vec![Vec::new(); outline.len()];
    for hole in holes {
        if let Some(index) = nearest(hole) {
            cuts[index].extend(hole.iter().chain([&hole[0], &outline[index]]));
        }
    }
    outline.iter().zip(cuts).flat_map(|(&corner, cut)| std::iter::once(corner).chain(cut)).collect()
}

fn bounds(ring: &[Point]) -> (Point, Point) {
    Point::bounds(ring.iter().copied()).unwrap_or_default()
}

fn overlap((low, high): (Point, Point), (other_low, other_high): (Point, Point)) -> bool {
    low.x < other_high.x && other_low.x < high.x && low.y < other_high.y && other_low.y < high.y
}
