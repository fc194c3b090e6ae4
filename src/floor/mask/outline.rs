//! Traces the outlines of a mask's floor. Pixel `x, y` is the square from there to `x + 1, y + 1`.

use crate::error::{Error, Result};
use crate::floor::drawing;
use crate::geometry::{Point, Segment};

/// The most corners of pixels on the outlines, before their steps are straightened.
const MAX_CORNERS: usize = 1_000_000;
/// A corner stays where it is if another edge is within this many pixels, so that no thin path or wall closes up.
const THIN: i32 = 3;
/// Every corner with a multiple of this for its index stays too, which bounds the work of straightening.
const MAX_RUN: usize = 256;
const EAST: Point = Point::new(1, 0);

pub(super) struct Bitmap {
    pub width: usize,
    /// Row by row.
    pub is_floor: Vec<bool>,
}

impl Bitmap {
    /// A ring round each piece of floor, and one that runs the other way round each hole.
    pub fn outlines(&self) -> Result<Vec<Vec<Point>>> {
        // For each pixel, whether its top edge is on a ring already.
        let mut is_traced = vec![false; self.is_floor.len()];
        let mut rings = Vec::new();
        let mut corner_count = 0;
        for index in (0..self.is_floor.len()).filter(|&index| self.is_floor[index]) {
            let pixel = Point::new((index % self.width) as i32, (index / self.width) as i32);
            if !is_traced[index] && !self.holds(pixel.x, pixel.y - 1) {
                let corners = self.trace(pixel, &mut is_traced, MAX_CORNERS - corner_count)?;
                corner_count += corners.len();
                rings.push(self.straightened(&corners));
                drawing::check_rings(rings.len())?;
            }
        }
        Ok(rings)
    }

    fn holds(&self, x: i32, y: i32) -> bool {
        let (Ok(x), Ok(y)) = (usize::try_from(x), usize::try_from(y)) else { return false };
        x < self.width && self.is_floor.get(y * self.width + x) == Some(&true)
    }

    /// The corners of the ring that starts along the top edge of `start`, with the floor on its right.
    fn trace(&self, start: Point, is_traced: &mut [bool], most_corners: usize) -> Result<Vec<Point>> {
        let mut corners = Vec::new();
        let mut at = start;
        let mut heading = EAST;
        while corners.is_empty() || (at, heading) != (start, EAST) {
            if heading == EAST {
                is_traced[at.y as usize * self.width + at.x as usize] = true;
            }
            at = at + heading;
            let right = Point::new(-heading.y, heading.x);
            let left = Point::new(heading.y, -heading.x);
            let is_floor_ahead =
                |side: Point| self.holds(at.x + (heading + side).x.min(0), at.y + (heading + side).y.min(0));
            heading = match (is_floor_ahead(right), is_floor_ahead(left)) {
                (true, false) => continue,
                (true, true) => left,
                (false, _) => right,
            };
            corners.push(at);
            if corners.len() > most_corners {
                return Err(Error::too_large(format!("a mask's outlines are limited to {MAX_CORNERS} corners.")));
            }
        }
        Ok(corners)
    }

    /// Leaves out the corners that are less than a pixel from the line between those that stay (Douglas and Peucker).
    fn straightened(&self, corners: &[Point]) -> Vec<Point> {
        let corner = |index: usize| corners[index % corners.len()];
        let mut stays: Vec<bool> =
            (0..corners.len()).map(|index| index % MAX_RUN == 0 || self.is_thin_at(corners[index])).collect();
        let fixed: Vec<usize> = (0..corners.len()).filter(|&index| stays[index]).chain([corners.len()]).collect();
        let mut runs: Vec<(usize, usize)> = fixed.windows(2).map(|ends| (ends[0], ends[1])).collect();
        while let Some((first, last)) = runs.pop() {
            let line = Segment::new(corner(first), corner(last));
            let gap = |index: usize| line.project(corners[index]).distance_squared(corners[index].into());
            let farthest = (first + 1..last).max_by(|&a, &b| gap(a).total_cmp(&gap(b)));
            if let Some(farthest) = farthest.filter(|&index| gap(index) >= 1.0) {
                stays[farthest] = true;
                runs.extend([(first, farthest), (farthest, last)]);
            }
        }
        corners.iter().zip(stays).filter_map(|(&corner, stays)| stays.then_some(corner)).collect()
    }

    /// Whether some row or column of the pixels round a corner changes between floor and wall more than once.
    fn is_thin_at(&self, corner: Point) -> bool {
        let changes_twice =
            |holds: &dyn Fn(i32) -> bool| (1 - THIN..THIN).filter(|&at| holds(at - 1) != holds(at)).count() > 1;
        (-THIN..THIN).any(|line| {
            changes_twice(&|along| self.holds(corner.x + along, corner.y + line))
                || changes_twice(&|along| self.holds(corner.x + line, corner.y + along))
        })
    }
}
