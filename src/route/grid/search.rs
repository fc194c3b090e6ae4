//! A* from pixel to pixel, in eight directions.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::error::{Error, Result};
use crate::geometry::Point;

const MAX_CELLS: i64 = 1 << 24;
const STEPS: [(i32, i32); 8] = [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, 1), (-1, -1), (1, -1)];
/// The cost of a straight and a diagonal step: 99 / 70 is √2 to five digits.
const STRAIGHT: u32 = 70;
const DIAGONAL: u32 = 99;

/// What the search asks of a floor.
pub(super) trait Ground {
    fn holds(&self, pixel: Point) -> bool;
    fn joins(&self, from: Point, to: Point) -> bool;
    /// A route may start or end here, but not pass.
    fn is_dead_end(&self, pixel: Point) -> bool;
}

/// The pixels from `low` to `high`, inclusive.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Area {
    low: Point,
    high: Point,
}

impl Area {
    pub fn around(points: impl Iterator<Item = Point>, margin: i32) -> Result<Self> {
        let (low, high) = Point::bounds(points).unwrap_or_default();
        let area = Self { low: low - Point::new(margin, margin), high: high + Point::new(margin, margin) };
        let (width, height) = (area.width(), area.high.y - area.low.y + 1);
        if i64::from(width) * i64::from(height) > MAX_CELLS {
            let message = format!("the grid router takes up to {MAX_CELLS} pixels, but this is {width} × {height}.");
            return Err(Error::too_large(message));
        }
        Ok(area)
    }

    fn width(self) -> i32 {
        self.high.x - self.low.x + 1
    }

    pub fn cells(self) -> usize {
        self.index(self.high) + 1
    }

    fn clamp(self, pixel: Point) -> Point {
        Point::new(pixel.x.clamp(self.low.x, self.high.x), pixel.y.clamp(self.low.y, self.high.y))
    }

    pub fn index(self, pixel: Point) -> usize {
        ((pixel.y - self.low.y) * self.width() + pixel.x - self.low.x) as usize
    }
}

/// An area, and the steps out of each pixel that a search has asked about.
pub(super) struct Grid {
    pub area: Area,
    exits: Vec<Option<(u8, bool)>>,
}

impl Grid {
    pub fn new(area: Area) -> Self {
        Self { area, exits: vec![None; area.cells()] }
    }

    /// From `start` to the goal or the closest pixel to it, with a point only where the direction changes.
    pub fn route(&mut self, ground: &dyn Ground, start: Point, goal: Point) -> Vec<Point> {
        let mut points = self.nearest(ground, start).map_or_else(Vec::new, |first| self.search(ground, first, goal));
        points.push(start);
        points.reverse();
        points.dedup();
        points
    }

    fn nearest(&self, ground: &dyn Ground, pixel: Point) -> Option<Point> {
        let Area { low, high } = self.area;
        let centre = self.area.clamp(pixel);
        let mut best: Option<(i64, Point)> = None;
        for radius in 0..=(high.x - low.x).max(high.y - low.y) {
            if best.is_some_and(|(gap, _)| gap < centre.distance_squared(pixel) + i64::from(radius).pow(2)) {
                break;
            }
            let reach = Point::new(radius, radius);
            let (from, to) = (self.area.clamp(centre - reach), self.area.clamp(centre + reach));
            let rows = (from.x..=to.x).flat_map(|x| [Point::new(x, from.y), Point::new(x, to.y)]);
            let columns = (from.y..=to.y).flat_map(|y| [Point::new(from.x, y), Point::new(to.x, y)]);
            let is_on_ring = |other: &Point| (other.x - centre.x).abs().max((other.y - centre.y).abs()) == radius;
            let floor = rows.chain(columns).filter(is_on_ring).filter(|&other| ground.holds(other));
            best = floor.map(|other| (other.distance_squared(pixel), other)).chain(best).min();
        }
        best.map(|(_, nearest)| nearest)
    }

    /// The route's points, last first.
    fn search(&mut self, ground: &dyn Ground, start: Point, goal: Point) -> Vec<Point> {
        let area = self.area;
        let estimate = |pixel: Point| {
            let (x, y) = (pixel.x.abs_diff(goal.x), pixel.y.abs_diff(goal.y));
            x.max(y) * STRAIGHT + x.min(y) * (DIAGONAL - STRAIGHT)
        };
        // Costs start at 1, so that zeroed memory means "not seen" and is touched only where the search goes.
        let (mut costs, mut came_by) = (vec![0_u32; area.cells()], vec![0_u8; area.cells()]);
        costs[area.index(start)] = 1;
        let mut open = BinaryHeap::from([(Reverse(0), 1, start)]);
        let mut closest = start;
        while let Some((_, cost, pixel)) = open.pop().filter(|_| closest != goal) {
            if cost > costs[area.index(pixel)] {
                continue;
            }
            if pixel.distance_squared(goal) < closest.distance_squared(goal) {
                closest = pixel;
            }
            let (exits, is_dead_end) = self.exits_of(ground, pixel);
            for step in (0..8).filter(|step| exits >> step & 1 == 1 && (!is_dead_end || pixel == start)) {
                let (next, cost) = (pixel + offset(step), cost + if step < 4 { STRAIGHT } else { DIAGONAL });
                let index = area.index(next);
                if costs[index] == 0 || cost < costs[index] {
                    (costs[index], came_by[index]) = (cost, step);
                    open.push((Reverse(cost + estimate(next)), cost, next));
                }
            }
        }
        let (mut points, mut pixel, mut heading) = (Vec::new(), closest, None);
        while pixel != start {
            let step = came_by[area.index(pixel)];
            if heading.replace(step) != Some(step) {
                points.push(pixel);
            }
            pixel = pixel - offset(step);
        }
        points.push(start);
        points
    }

    /// A bit for each step that may be taken, and whether the pixel is a dead end.
    fn exits_of(&mut self, ground: &dyn Ground, pixel: Point) -> (u8, bool) {
        let area = self.area;
        let is_open = |next: Point| area.clamp(next) == next && ground.joins(pixel, next);
        *self.exits[area.index(pixel)].get_or_insert_with(|| {
            ((0..8).map(|step| u8::from(is_open(pixel + offset(step))) << step).sum(), ground.is_dead_end(pixel))
        })
    }
}

fn offset(step: u8) -> Point {
    let (x, y) = STEPS[usize::from(step)];
    Point::new(x, y)
}
