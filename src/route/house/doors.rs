//! Room to room: scores that spread from the goal through the doors, best first.

use std::cmp::Reverse;

use super::Queue;
use crate::floor::house::{Area, Layout, TILE};
use crate::geometry::Point;

/// One route's score for each way through each portal. Zero means no use; the rest count down from `BEST`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct DoorScores(Vec<i32>);

impl DoorScores {
    /// More than the longest route in the largest house can take away.
    pub const BEST: i32 = 10_000_000;

    /// Scores for getting to `goal`, which can be reached from any of `zones`. `toll` gives the tiles that a
    /// way costs just now on top of its portal's own cost, or None if it is shut.
    pub fn new(layout: &Layout, goal: Area, zones: &[u16], toll: &dyn Fn(usize) -> Option<i32>) -> Self {
        let mut scores = vec![0; layout.ways.len()];
        let tolls = Vec::from_iter(layout.ways.iter().enumerate().map(|(index, way)| {
            let own = i32::from(layout.house.portals[way.portal].cost) + tiles_between(way.mouths[0], way.mouths[1]);
            Some(toll(index)? + own)
        }));
        let mut open = Queue::new();
        let spread = |scores: &mut [i32], open: &mut Queue, zone: u16, from: Area, score: i32| {
            for &exit in &layout.exits[usize::from(zone)] {
                let (index, mouth) = (exit ^ 1, layout.ways[exit].mouths[0]);
                let Some(toll) = tolls[index] else { continue };
                let score = score - tiles_between(mouth, from.nearest(mouth)) - toll;
                if score > scores[index] {
                    scores[index] = score;
                    open.push(Reverse((-i64::from(score), index)));
                }
            }
        };
        for &zone in zones {
            spread(&mut scores, &mut open, zone, goal, Self::BEST);
        }
        while let Some(Reverse((rank, index))) = open.pop() {
            let (way, score) = (&layout.ways[index], scores[index]);
            if rank == -i64::from(score) {
                // Less one, so that the score falls with every room however close its doors are.
                spread(&mut scores, &mut open, way.zones[0], Area::at(way.mouths[0]), score - 1);
            }
        }
        Self(scores)
    }

    /// The work of scoring a house's doors once.
    pub fn work(layout: &Layout) -> usize {
        layout.ways.len() * 64 + layout.exits.iter().map(|exits| 1 + 2 * exits.len().pow(2)).sum::<usize>()
    }

    pub fn of_way(&self, way: usize) -> i32 {
        self.0[way]
    }

    /// The score of each portal: that of its best way.
    pub fn of_portals(&self, layout: &Layout) -> Vec<i32> {
        let mut scores = vec![0; layout.house.portals.len()];
        for (way, &score) in layout.ways.iter().zip(&self.0) {
            scores[way.portal] = score.max(scores[way.portal]);
        }
        scores
    }

    /// The way out of the zone at `start` that is best once the distance to it is taken off. A tie goes to the first
    /// portal in the list, and within it to the lane on the right. Only scores above `floor` count, so that a person who
    /// passes the score of the door behind it cannot go round in circles.
    pub fn best_way(&self, layout: &Layout, start: Point, floor: i32) -> Option<usize> {
        let exits = &layout.exits[usize::from(layout.zone_at(start)?)];
        exits.iter().copied().filter(|&index| self.0[index] > floor).min_by_key(|&index| {
            let way = &layout.ways[index];
            let leftness = (way.ends[0] - way.mouths[0]).cross(way.ends[1] - way.ends[0]);
            (tiles_between(start, way.mouths[0]) - self.0[index], way.portal, leftness)
        })
    }
}

/// A straight line, rounded down: planning a route to every door would cost far more than a wrong choice does.
pub(crate) fn tiles_between(a: Point, b: Point) -> i32 {
    a.distance(b) as i32 / TILE
}
