//! One planner call made again and stopped part of the way, for the route tester.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::corners::round_corners;
use crate::floor::house::HouseLayout;
use crate::geometry::Point;
use crate::route::house::{CoverSearch, DoorScores, Parameter, PlannerCall, RoomPlanner, Tuning, tiles_between};

/// A planner call at one of its steps. Step 0 is the obstacle list. Then comes a step for each node expanded, one for
/// the chain, one for each smoothing pass, and one for the finished route. A search that fails has no steps after its
/// chain.
pub(crate) struct Replay {
    /// How many nodes the whole search expands.
    pub expansions: usize,
    /// How many passes smoothing takes, or `None` if the goal cannot be reached.
    pub passes: Option<usize>,
    /// The search as it stands at this step.
    pub search: CoverSearch,
    /// The chain to the node just expanded; once the search is over, to the goal or the node nearest it.
    pub chain: Vec<usize>,
    /// The route at this step. It is empty until the search is over.
    pub points: Vec<Point>,
    /// The perturbation of the smoothing pass just made.
    pub perturbation: Option<i32>,
}

impl Replay {
    /// Replays a call up to `step`, or to its last step if there are fewer.
    pub fn new(planner: &RoomPlanner, call: &PlannerCall, tuning: Tuning, step: usize) -> Self {
        let mut search = planner.search(call, tuning);
        let mut expansions = 0;
        let mut latest_node = None;
        while expansions < step
            && let Some(node) = search.advance()
        {
            expansions += 1;
            latest_node = Some(node);
        }
        let mut finished = search.clone();
        while finished.advance().is_some() {
            expansions += 1;
        }
        let passes = finished.has_reached().then(|| count_passes(&finished));
        let chain = latest_node.map_or(vec![], |node| search.chain_to(node));
        let mut replay = Self { expansions, passes, search, chain, points: vec![], perturbation: None };
        if step > expansions {
            replay.chain = finished.chain();
            replay.smooth(step - expansions - 1, tuning);
        }
        replay
    }

    /// Sets the route as it is after so many passes. One more than there are gives the finished route.
    fn smooth(&mut self, passes: usize, tuning: Tuning) {
        let Some(all_passes) = self.passes else { return };
        let mut smoothing = self.search.smoothing();
        if passes > all_passes {
            self.points = round_corners(&smoothing.finish(), &self.search.cover, tuning[Parameter::Corner]);
            return;
        }
        for _ in 0..passes {
            self.perturbation = Some(smoothing.perturbation);
            smoothing.advance();
        }
        self.points = smoothing.points();
    }
}

fn count_passes(search: &CoverSearch) -> usize {
    let mut smoothing = search.smoothing();
    let mut passes = 0;
    while smoothing.advance() {
        passes += 1;
    }
    passes
}

/// How one portal stands in the choice of a door.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct DoorRank {
    pub portal: usize,
    /// The portal's score, counted down from 0 at the goal. There is none if it is shut, has failed or leads nowhere.
    pub score: Option<i32>,
    /// Tiles from the start to the portal, if it leads from the start's zone towards the goal.
    pub distance: Option<i32>,
}

/// Every portal, in the order in which the scores reached them.
pub(crate) fn door_ranks(layout: &HouseLayout, scores: &DoorScores, start: Point) -> Vec<DoorRank> {
    let portal_scores = scores.of_portals(layout);
    let mut ranks = vec![];
    for (portal, &score) in portal_scores.iter().enumerate() {
        ranks.push(DoorRank { portal, score: (score > 0).then_some(score - DoorScores::BEST), distance: None });
    }
    if let Some(zone) = layout.zone_at(start) {
        for &id in layout.exits_from(zone) {
            let exit = layout.exit(id);
            let score = scores.of_exit(id);
            if score > 0 && score == portal_scores[exit.portal] {
                ranks[exit.portal].distance = Some(tiles_between(start, exit.near_threshold));
            }
        }
    }
    ranks.sort_by_key(|rank| Reverse(portal_scores[rank.portal]));
    ranks
}
