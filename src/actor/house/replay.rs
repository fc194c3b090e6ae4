//! One planner call made again and stopped part of the way, for the route tester.

use serde::Serialize;

use super::corners::rounded;
use crate::floor::house::Layout;
use crate::geometry::Point;
use crate::route::house::{DoorScores, Knob, PlannerCall, Rooms, Search, Tuning, tiles_between};

/// Step 0 is the obstacle list. Then comes a step for each node expanded, one for the chain, one for each smoothing pass,
/// and one for the finished route. A search that fails has no steps after its chain.
pub(crate) struct Replay {
    pub expansions: usize,
    /// None if the goal cannot be reached.
    pub passes: Option<usize>,
    /// As it stands at the step.
    pub search: Search,
    /// To the node just expanded; once the search is over, to the goal or the node nearest it.
    pub chain: Vec<usize>,
    /// Empty until the search is over.
    pub points: Vec<Point>,
    /// That of the smoothing pass just made.
    pub perturbation: Option<i32>,
}

impl Replay {
    /// A step past the last is the last.
    pub fn new(rooms: &Rooms, call: &PlannerCall, tuning: Tuning, step: usize) -> Self {
        let mut search = rooms.search(call, tuning);
        let latest = (0..step).map_while(|_| search.advance()).enumerate().last();
        let mut whole = search.clone();
        let expansions = latest.map_or(0, |(index, _)| index + 1) + std::iter::from_fn(|| whole.advance()).count();
        let mut smoothing = whole.smoothing();
        let passes = whole.has_reached().then(|| (0..).take_while(|_| smoothing.advance()).count());
        let chain = latest.map_or(vec![], |(_, node)| search.chain_to(node));
        let mut replay = Self { expansions, passes, search, chain, points: vec![], perturbation: None };
        if let Some(pass) = step.checked_sub(expansions + 1) {
            replay.chain = whole.chain();
            replay.smooth(pass, tuning);
        }
        replay
    }

    fn smooth(&mut self, pass: usize, tuning: Tuning) {
        let (Some(passes), mut smoothing) = (self.passes, self.search.smoothing()) else { return };
        if pass > passes {
            self.points = rounded(&smoothing.finish(), &self.search.cover, tuning[Knob::Corner]);
            return;
        }
        for _ in 0..pass {
            self.perturbation = Some(smoothing.perturbation);
            smoothing.advance();
        }
        self.points = smoothing.points();
    }
}

/// How one portal stands in the choice of a door.
#[derive(Debug, PartialEq, Serialize)]
pub(crate) struct DoorRank {
    pub portal: usize,
    /// Counted down from 0 at the goal. None if it is shut, has failed or leads nowhere.
    pub score: Option<i32>,
    /// Tiles from the start, if it leads from there towards the goal.
    pub distance: Option<i32>,
}

/// Every portal, in the order in which the scores reached them.
pub(crate) fn door_ranks(layout: &Layout, scores: &DoorScores, start: Point) -> Vec<DoorRank> {
    let best = scores.of_portals(layout);
    let rank =
        |(portal, &score)| DoorRank { portal, score: (score > 0).then_some(score - DoorScores::BEST), distance: None };
    let mut ranks = Vec::from_iter(best.iter().enumerate().map(rank));
    for &exit in layout.zone_at(start).map_or(&[][..], |zone| &layout.exits[usize::from(zone)]) {
        let way = &layout.ways[exit];
        if best[way.portal] > 0 && scores.of_way(exit) == best[way.portal] {
            ranks[way.portal].distance = Some(tiles_between(start, way.mouths[0]));
        }
    }
    ranks.sort_by_key(|rank| -best[rank.portal]);
    ranks
}
