//! A* over the visibility graph.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graph::{Graph, Link, Turn};
use super::landmarks::Bracket;
use super::sight::Viewpoint;
use crate::geometry::{Point, Segment};

const START: u32 = u32::MAX;

/// What one search knows of a corner.
#[derive(Clone, Copy)]
struct Visit {
    length: f64,
    parent: u32,
    turn: Turn,
    sees_goal: bool,
    is_closed: bool,
}

const UNVISITED: Visit =
    Visit { length: f64::INFINITY, parent: START, turn: Turn::Negative, sees_goal: false, is_closed: false };

/// Working memory, kept between searches so that a short one does not pay for the size of the floor.
#[derive(Default)]
pub(super) struct Search {
    visits: Vec<Visit>,
    touched: Vec<u32>,
    /// By estimated length. Positive floats order as their bits do.
    open: BinaryHeap<Reverse<(u64, u32)>>,
}

impl Search {
    /// The shortest route, with a point only where it bends.
    pub fn run(&mut self, graph: &mut Graph, start: &Viewpoint, goal: &Viewpoint) -> Option<Vec<Point>> {
        if graph.mesh.sees(start, goal.at) {
            return Some(vec![start.at, goal.at]);
        }
        self.reset(graph.corners.len());
        let mut bracket = Bracket::EMPTY;
        graph.links_from(goal, |link| {
            if let Some(distances) = graph.landmarks.get(link.to as usize) {
                bracket.widen(distances, link.offset.distance(Point::default()));
            }
            self.visits[link.to as usize].sees_goal = true;
            self.touched.push(link.to);
        });
        let estimate = |graph: &Graph, from: Point, link: Link| {
            let straight = (from + link.offset).distance(goal.at);
            graph.landmarks.get(link.to as usize).map_or(straight, |corner| straight.max(bracket.lower_bound(corner)))
        };
        graph.links_from(start, |link| self.relax(START, 0.0, link, || estimate(graph, start.at, link)));
        while let Some(Reverse((_, corner))) = self.open.pop() {
            let visit = self.visits[corner as usize];
            if visit.is_closed {
                continue;
            } else if visit.sees_goal {
                return Some(self.trace_back(graph, corner, start.at, goal.at));
            }
            self.visits[corner as usize].is_closed = true;
            let at = graph.corners[corner as usize].at;
            let heading = at - graph.corners.get(visit.parent as usize).map_or(start.at, |parent| parent.at);
            let bend = if visit.turn == Turn::Positive { 1 } else { -1 };
            let links = graph.links_of(corner, visit.turn);
            // A route that bends away from the obstacle could be pulled shorter.
            for &link in graph.links[links].iter().filter(|link| heading.cross(link.offset) * bend >= 0) {
                self.relax(corner, visit.length, link, || estimate(graph, at, link));
            }
        }
        None
    }

    fn reset(&mut self, corners: usize) {
        self.open.clear();
        for corner in self.touched.drain(..) {
            self.visits[corner as usize] = UNVISITED;
        }
        self.visits.resize(corners.max(self.visits.len()), UNVISITED);
    }

    #[inline]
    fn relax(&mut self, parent: u32, so_far: f64, link: Link, estimate: impl Fn() -> f64) {
        let visit = &mut self.visits[link.to as usize];
        let length = so_far + link.offset.distance(Point::default());
        if length < visit.length {
            *visit = Visit { length, parent, turn: link.turn, is_closed: false, ..*visit };
            self.touched.push(link.to);
            self.open.push(Reverse(((length + estimate()).to_bits(), link.to)));
        }
    }

    fn trace_back(&self, graph: &Graph, mut corner: u32, start: Point, goal: Point) -> Vec<Point> {
        let mut points = vec![goal];
        while corner != START {
            let parent = self.visits[corner as usize].parent;
            let before = graph.corners.get(parent as usize).map_or(start, |parent| parent.at);
            let at = graph.corners[corner as usize].at;
            if !Segment::new(before, points[points.len() - 1]).holds(at) {
                points.push(at);
            }
            corner = parent;
        }
        points.push(start);
        points.reverse();
        points
    }
}
