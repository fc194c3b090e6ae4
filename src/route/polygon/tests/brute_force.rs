//! A second opinion that shares no code with the router: no clipping, no triangles and no pruning.
//!
//! It stands a hair away from every corner and crossing, in each wedge of floor there, and joins any two such places
//! when the line between them stays strictly inside the floor. Such a line cannot pass where two obstacles meet.

use std::f64::consts::PI;

use crate::floor::polygons::{Polygon, PolygonKind};

pub type Place = [f64; 2];

const HAIR: f64 = 1e-6;

pub struct BruteForce {
    polygons: Vec<Polygon>,
    edges: Vec<[Place; 2]>,
    places: Vec<Place>,
    /// The shortest length between each two places.
    between: Vec<Vec<f64>>,
}

pub fn distance(a: Place, b: Place) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

pub fn along([a, b]: [Place; 2], share: f64) -> Place {
    [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share]
}

fn side([a, b]: [Place; 2], point: Place) -> f64 {
    (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])
}

/// How far along `line` it crosses `edge`.
fn crossing(line: [Place; 2], edge: [Place; 2]) -> Option<f64> {
    let [before, after] = line.map(|end| side(edge, end));
    (before * after < 0.0 && side(line, edge[0]) * side(line, edge[1]) < 0.0).then(|| before / (before - after))
}

fn edges(polygon: &Polygon) -> impl Iterator<Item = [Place; 2]> {
    let corner = |index: usize| polygon.points[index % polygon.points.len()];
    (0..polygon.points.len()).map(move |index| [corner(index), corner(index + 1)].map(|p| [p.x.into(), p.y.into()]))
}

fn is_inside(polygon: &Polygon, point: Place) -> bool {
    let turns = edges(polygon).map(|edge| match (edge[0][1] <= point[1], edge[1][1] <= point[1]) {
        (true, false) if side(edge, point) > 0.0 => 1,
        (false, true) if side(edge, point) < 0.0 => -1,
        _ => 0,
    });
    turns.sum::<i32>() != 0
}

impl BruteForce {
    pub fn new(polygons: &[Polygon]) -> Self {
        let edges: Vec<_> = polygons.iter().flat_map(edges).filter(|[a, b]| a != b).collect();
        let mut floor = Self { polygons: polygons.to_vec(), edges, places: Vec::new(), between: Vec::new() };
        let mut corners: Vec<Place> = floor.edges.iter().map(|edge| edge[0]).collect();
        for (index, &edge) in floor.edges.iter().enumerate() {
            corners.extend(floor.edges[..index].iter().filter_map(|&other| Some(along(edge, crossing(edge, other)?))));
        }
        let is_by_a_wall = |&corner: &Place| floor.around(corner).iter().any(|&place| !floor.holds(place));
        floor.places = corners.into_iter().filter(is_by_a_wall).flat_map(|corner| floor.beside(corner)).collect();
        let mut between: Vec<Vec<f64>> = floor.places.iter().map(|&place| floor.straight_to_places(place)).collect();
        for via in 0..between.len() {
            let onward = between[via].clone();
            for row in &mut between {
                let first = row[via];
                row.iter_mut().zip(&onward).for_each(|(length, rest)| *length = length.min(first + rest));
            }
        }
        Self { between, ..floor }
    }

    fn holds(&self, point: Place) -> bool {
        let any = |kind| self.polygons.iter().any(|polygon| polygon.kind == kind && is_inside(polygon, point));
        any(PolygonKind::Allowed) && !any(PolygonKind::Barred)
    }

    /// A place in each wedge between the lines of the edges that meet at `point`.
    fn around(&self, point: Place) -> Vec<Place> {
        let meets = |&&[a, b]: &&[Place; 2]| {
            side([a, b], point).abs() < 1e-9 && distance(a, point) + distance(point, b) < distance(a, b) + 1e-9
        };
        let ends = self.edges.iter().filter(meets).flatten().filter(|&&end| distance(end, point) > 1e-9);
        let bearings = ends.map(|end| (end[1] - point[1]).atan2(end[0] - point[0]).rem_euclid(PI));
        let mut angles: Vec<f64> = bearings.flat_map(|angle| [angle, angle + PI]).collect();
        angles.sort_by(f64::total_cmp);
        angles.extend(angles.first().map_or(vec![0.0, 1.0], |first| vec![first + 2.0 * PI]));
        // An uneven share, different in each wedge, keeps any line between two places off every corner.
        let share = |angle: f64| 0.5 + 0.3 * (point[0] * 12.9898 + point[1] * 78.233 + angle * 3.7 + 1.0).sin();
        let wedges = angles.windows(2).filter(|pair| pair[1] - pair[0] > 1e-9);
        let step = |angle: f64| [point[0] + HAIR * angle.cos(), point[1] + HAIR * angle.sin()];
        wedges.map(|pair| step(pair[0] + (pair[1] - pair[0]) * share(pair[0]))).collect()
    }

    /// Empty when `point` is off the floor.
    pub fn beside(&self, point: Place) -> Vec<Place> {
        self.around(point).into_iter().filter(|&place| self.holds(place)).collect()
    }

    fn straight(&self, line: [Place; 2]) -> f64 {
        let mut cuts: Vec<f64> = self.edges.iter().filter_map(|&edge| crossing(line, edge)).chain([0.0, 1.0]).collect();
        cuts.sort_by(f64::total_cmp);
        let is_floor = |pair: &[f64]| pair[1] - pair[0] < 1e-12 || self.holds(along(line, (pair[0] + pair[1]) / 2.0));
        if cuts.windows(2).all(is_floor) { distance(line[0], line[1]) } else { f64::INFINITY }
    }

    fn straight_to_places(&self, from: Place) -> Vec<f64> {
        self.places.iter().map(|&place| self.straight([from, place])).collect()
    }

    /// Infinite when either end is off the floor or there is no way between them.
    pub fn shortest(&self, start: Place, goal: Place) -> f64 {
        let mut best = f64::INFINITY;
        for from in self.beside(start) {
            for to in self.beside(goal) {
                best = best.min(self.straight([from, to]));
                let last_legs = self.straight_to_places(to);
                for (first, row) in self.straight_to_places(from).iter().zip(&self.between) {
                    best =
                        row.iter().zip(&last_legs).fold(best, |best, (middle, last)| best.min(first + middle + last));
                }
            }
        }
        best
    }
}
