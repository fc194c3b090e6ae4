//! A* from pixel to pixel, in eight directions.

use super::bounds::PixelBounds;
use super::queue::BucketQueue;
use crate::geometry::Point;

/// The cost of a straight step and of a diagonal one: 99 / 70 is √2 to five digits.
const STRAIGHT: u32 = 70;
const DIAGONAL: u32 = 99;
/// The eight steps out of a pixel, each with its cost.
const STEPS: [(Point, u32); 8] = [
    (Point::new(1, 0), STRAIGHT),
    (Point::new(0, 1), STRAIGHT),
    (Point::new(-1, 0), STRAIGHT),
    (Point::new(0, -1), STRAIGHT),
    (Point::new(1, 1), DIAGONAL),
    (Point::new(-1, 1), DIAGONAL),
    (Point::new(-1, -1), DIAGONAL),
    (Point::new(1, -1), DIAGONAL),
];

/// What the search asks of a floor.
pub(super) trait PixelFloor {
    fn is_floor(&self, pixel: Point) -> bool;
    /// Whether a pixel of floor is known to be clear of every wall, so that its steps need no testing.
    fn is_in_the_open(&self, pixel: Point) -> bool;
    fn can_step(&self, from: Point, to: Point) -> bool;
    /// Whether a route may start or end at the pixel, but not pass through it.
    fn is_dead_end(&self, pixel: Point) -> bool;
}

/// The ways out of one pixel.
#[derive(Clone, Copy)]
struct Exits {
    /// A bit for each of [`STEPS`] that may be taken.
    steps: u8,
    is_dead_end: bool,
}

pub(super) struct Grid {
    pub bounds: PixelBounds,
    /// The exits of each pixel near a wall that a search has come to.
    exits: Vec<Option<Exits>>,
}

impl Grid {
    pub fn new(bounds: PixelBounds) -> Self {
        Self { bounds, exits: vec![None; bounds.pixel_count()] }
    }

    /// The route from `start` to the goal, or to the closest pixel to it, with a point only where the direction changes.
    pub fn route(&mut self, floor: &impl PixelFloor, start: Point, goal: Point) -> Vec<Point> {
        let mut points = vec![start];
        if let Some(first) = self.nearest_floor(floor, start) {
            points.extend(self.search(floor, first, goal));
        }
        points.dedup();
        points
    }

    #[cfg(test)]
    pub fn pixels_tested(&self) -> usize {
        self.exits.iter().flatten().count()
    }

    /// The closest pixel of floor to `pixel`, found by looking in ever larger squares round it.
    fn nearest_floor(&self, floor: &impl PixelFloor, pixel: Point) -> Option<Point> {
        let centre = self.bounds.clamp(pixel);
        let size = self.bounds.size();
        // The squared distance to the best pixel so far, and that pixel.
        let mut best: Option<(i64, Point)> = None;
        for radius in 0..size.x.max(size.y) {
            let least_gap = centre.distance_squared(pixel) + i64::from(radius).pow(2);
            if best.is_some_and(|(gap, _)| gap < least_gap) {
                break;
            }
            let on_floor = self.square(centre, radius).filter(|&other| floor.is_floor(other));
            best = on_floor.map(|other| (other.distance_squared(pixel), other)).chain(best).min();
        }
        best.map(|(_, nearest)| nearest)
    }

    /// The pixels of the grid that are on the outline of a square round `centre`.
    fn square(&self, centre: Point, radius: i32) -> impl Iterator<Item = Point> {
        let low = self.bounds.clamp(centre - Point::new(radius, radius));
        let high = self.bounds.clamp(centre + Point::new(radius, radius));
        let rows = (low.x..=high.x).flat_map(move |x| [Point::new(x, low.y), Point::new(x, high.y)]);
        let columns = (low.y..=high.y).flat_map(move |y| [Point::new(low.x, y), Point::new(high.x, y)]);
        rows.chain(columns).filter(move |other| (other.x - centre.x).abs().max((other.y - centre.y).abs()) == radius)
    }

    fn search(&mut self, floor: &impl PixelFloor, start: Point, goal: Point) -> Vec<Point> {
        let bounds = self.bounds;
        // Costs start at 1, so that zeroed memory means "not seen" and is touched only where the search goes.
        let mut costs = vec![0_u32; bounds.pixel_count()];
        let mut came_by = vec![0_u8; bounds.pixel_count()];
        costs[bounds.index(start)] = 1;
        // Of two pixels with the same estimate, the one with more cost behind it is nearer the goal, and goes first.
        let entry = |cost: u32, index: usize| u64::from(cost) << 32 | index as u64;
        let mut open = BucketQueue::starting_with(1 + octile_distance(start, goal), entry(1, bounds.index(start)));
        let mut closest = start;
        while closest != goal
            && let Some(next_entry) = open.pop()
        {
            let cost = (next_entry >> 32) as u32;
            let index = next_entry as u32;
            if cost > costs[index as usize] {
                continue;
            }
            let pixel = bounds.pixel(index);
            if pixel.distance_squared(goal) < closest.distance_squared(goal) {
                closest = pixel;
            }
            let exits = self.exits_of(floor, pixel);
            if exits.is_dead_end && pixel != start {
                continue;
            }
            for (step, (offset, step_cost)) in STEPS.into_iter().enumerate() {
                if exits.steps & (1 << step) == 0 {
                    continue;
                }
                let next = pixel + offset;
                let next_cost = cost + step_cost;
                let index = bounds.index(next);
                if costs[index] == 0 || next_cost < costs[index] {
                    costs[index] = next_cost;
                    came_by[index] = step as u8;
                    open.push(next_cost + octile_distance(next, goal), entry(next_cost, index));
                }
            }
        }
        self.trace_back(&came_by, start, closest)
    }

    /// The route from `start` to `end`. `came_by` has, for each pixel, the index of the step that led to it.
    fn trace_back(&self, came_by: &[u8], start: Point, end: Point) -> Vec<Point> {
        let mut points = Vec::new();
        let mut pixel = end;
        let mut later_step = None;
        while pixel != start {
            let step = came_by[self.bounds.index(pixel)];
            if later_step != Some(step) {
                points.push(pixel);
            }
            later_step = Some(step);
            pixel = pixel - STEPS[usize::from(step)].0;
        }
        points.push(start);
        points.reverse();
        points
    }

    fn exits_of(&mut self, floor: &impl PixelFloor, pixel: Point) -> Exits {
        let bounds = self.bounds;
        let is_at_edge = !bounds.contains(pixel - Point::new(1, 1)) || !bounds.contains(pixel + Point::new(1, 1));
        if floor.is_in_the_open(pixel) && !is_at_edge {
            return Exits { steps: u8::MAX, is_dead_end: false };
        }
        *self.exits[bounds.index(pixel)].get_or_insert_with(|| {
            let mut steps = 0;
            for (step, (offset, _)) in STEPS.into_iter().enumerate() {
                if bounds.contains(pixel + offset) && floor.can_step(pixel, pixel + offset) {
                    steps |= 1 << step;
                }
            }
            Exits { steps, is_dead_end: floor.is_dead_end(pixel) }
        })
    }
}

/// The cost of the cheapest route between two pixels when nothing is in the way.
fn octile_distance(from: Point, to: Point) -> u32 {
    let across = from.x.abs_diff(to.x);
    let down = from.y.abs_diff(to.y);
    across.max(down) * STRAIGHT + across.min(down) * (DIAGONAL - STRAIGHT)
}
