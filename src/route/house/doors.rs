//! Room-to-room routing: scores that spread from the goal through the doors, by Dijkstra's algorithm.

use super::cost::OpenList;
use crate::floor::house::{ExitId, HouseLayout, Rect, TILE};
use crate::geometry::Point;

/// The work of scoring one exit, besides that of comparing it with the others of its zone.
const EXIT_WORK: usize = 64;

/// A score for each exit, for one goal: `BEST` less the tiles from there to the goal, or 0 if it does not lead there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct DoorScores(Vec<i32>);

impl DoorScores {
    /// The score of the goal itself. It is more than the longest route in the largest house can take away.
    pub const BEST: i32 = 10_000_000;

    /// The scores for getting to `goal`, which can be reached from any of `zones`. `toll` gives the tiles that an exit
    /// costs just now on top of its portal's own cost, or `None` if it is shut.
    pub fn new(layout: &HouseLayout, goal: Rect, zones: &[u16], toll: impl Fn(ExitId) -> Option<i32>) -> Self {
        let crossing_cost = |index| {
            let exit = layout.exit(ExitId(index));
            let portal_cost = i32::from(layout.house.portals[exit.portal].cost);
            Some(toll(ExitId(index))? + portal_cost + tiles_between(exit.near_threshold, exit.far_threshold))
        };
        let mut propagation = Propagation {
            layout,
            crossing_costs: (0..layout.exits.len()).map(crossing_cost).collect(),
            scores: vec![0; layout.exits.len()],
            open: OpenList::default(),
        };
        for &zone in zones {
            propagation.score_entrances(zone, goal, Self::BEST);
        }
        while let Some((cost, index)) = propagation.open.pop() {
            let score = propagation.scores[index];
            let is_outdated = cost != i64::from(Self::BEST - score);
            if !is_outdated {
                let exit = &layout.exits[index];
                // Less one, so that the score falls with every room however close its doors are.
                propagation.score_entrances(exit.from_zone, Rect::at(exit.near_threshold), score - 1);
            }
        }
        Self(propagation.scores)
    }

    /// The work of scoring a house's doors once.
    pub fn work(layout: &HouseLayout) -> usize {
        let zone_work = |zone| 1 + 2 * layout.exits_from(zone as u16).len().pow(2);
        layout.exits.len() * EXIT_WORK + (0..layout.zone_count()).map(zone_work).sum::<usize>()
    }

    pub fn of_exit(&self, exit: ExitId) -> i32 {
        self.0[exit.0]
    }

    /// The score of each portal, which is that of its best exit.
    pub fn of_portals(&self, layout: &HouseLayout) -> Vec<i32> {
        let mut scores = vec![0; layout.house.portals.len()];
        for (exit, &score) in layout.exits.iter().zip(&self.0) {
            scores[exit.portal] = score.max(scores[exit.portal]);
        }
        scores
    }

    /// The exit from the zone at `start` that scores best once the distance to it is taken off. A tie goes to the first
    /// portal in the list, and within it to the lane on the right. Only scores above `score_to_beat` count, so a person
    /// who gives the score of the door just passed cannot go round in circles.
    pub fn best_exit(&self, layout: &HouseLayout, start: Point, score_to_beat: i32) -> Option<ExitId> {
        let exits = layout.exits_from(layout.zone_at(start)?);
        let candidates = exits.iter().copied().filter(|&id| self.of_exit(id) > score_to_beat);
        candidates.min_by_key(|&id| {
            let exit = layout.exit(id);
            let cost = tiles_between(start, exit.near_threshold) - self.of_exit(id);
            let offset_to_left = (exit.start - exit.near_threshold).cross(exit.end - exit.start);
            (cost, exit.portal, offset_to_left)
        })
    }

    /// The exits that a person at `start` would choose, one room after another, to get into any of `zones`.
    pub fn exits_to(&self, layout: &HouseLayout, start: Point, zones: &[u16]) -> Option<Vec<ExitId>> {
        let mut exits = vec![];
        let mut at = start;
        let mut score_to_beat = 0;
        while !zones.contains(&layout.zone_at(at)?) {
            let exit = self.best_exit(layout, at, score_to_beat)?;
            exits.push(exit);
            at = layout.exit(exit).end;
            score_to_beat = self.of_exit(exit);
        }
        Some(exits)
    }
}

/// Door scores while they are being worked out.
struct Propagation<'a> {
    layout: &'a HouseLayout,
    /// For each exit, the tiles that going through it costs, or `None` if it is shut.
    crossing_costs: Vec<Option<i32>>,
    scores: Vec<i32>,
    open: OpenList,
}

impl Propagation<'_> {
    /// Scores each exit that leads into `zone`, given that the zone holds a `target` with this score.
    fn score_entrances(&mut self, zone: u16, target: Rect, target_score: i32) {
        for exit in self.layout.exits_from(zone) {
            let ExitId(entrance) = exit.reversed();
            let Some(crossing_cost) = self.crossing_costs[entrance] else { continue };
            let threshold = self.layout.exits[entrance].far_threshold;
            let score = target_score - tiles_between(threshold, target.nearest(threshold)) - crossing_cost;
            if score > self.scores[entrance] {
                self.scores[entrance] = score;
                self.open.push(i64::from(DoorScores::BEST - score), entrance);
            }
        }
    }
}

/// The straight distance between two pixels, in whole tiles. Scores use it because a route to every door is too dear.
pub(crate) fn tiles_between(a: Point, b: Point) -> i32 {
    a.distance(b) as i32 / TILE
}
