//! How one person routes: door scores, planner calls and straight walks, each charged to the crowd's budget.

use std::sync::Arc;

use super::corners::round_corners;
use super::crowd::Crowd;
use super::person::Person;
use super::record::{DoorChoice, PlanReason, PlanRecord};
use super::task::{DoorRoute, Goto, TaskOutcome};
use crate::floor::house::ExitId;
use crate::geometry::Point;
use crate::route::house::{DoorScores, Obstacle, Parameter, PlannerCall, ShortcutQuery, TileSearch};

/// How many planner calls the log keeps, unless one tick makes more.
#[cfg(feature = "inspector")]
const LOG_LENGTH: usize = 60;

/// Checks for shortcuts are charged this many times over, which keeps them a small part of the slowest run.
const SHORTCUT_WORK_FACTOR: usize = 4;

impl Crowd {
    /// How many ticks before the latest one a call was made.
    #[cfg(feature = "inspector")]
    pub fn age(&self, record: &PlanRecord) -> u32 {
        self.clock - 1 - record.tick
    }

    /// Scores the doors for a goto, leaving out those that are locked or have failed it.
    pub(super) fn score_doors(&mut self, goto: &Goto) -> DoorRoute {
        let layout = self.layout();
        let scores = Arc::new(DoorScores::new(layout, goto.goal.rect, &goto.zones, self.tolls(goto)));
        self.budget.spend(DoorScores::work(layout) + self.people.len());
        DoorRoute { id: self.lowest_free_route_id(), scores, last_score: 0 }
    }

    /// The exits of a walk to a goto's goal that is much shorter than the one through `scored_exits`, if there is one.
    pub(super) fn find_shortcut(&mut self, start: Point, goto: &Goto, scored_exits: &[ExitId]) -> Option<Vec<ExitId>> {
        let layout = &self.planner.layout;
        let has_exits = layout.zone_at(start).is_some_and(|zone| !layout.exits_from(zone).is_empty());
        if !has_exits || !self.search_budget.has_some_left() {
            return None;
        }
        let mut search = TileSearch::new(layout);
        let shortcut =
            ShortcutQuery { layout, start, goal: goto.goal.rect, zones: &goto.zones, toll: &self.tolls(goto) }
                .find(scored_exits, &mut search);
        self.search_budget.spend(search.work * SHORTCUT_WORK_FACTOR);
        shortcut
    }

    /// Makes and records a planner call, and returns its smoothed and rounded route if that reaches the goal.
    pub(super) fn plan(
        &mut self,
        me: usize,
        call: PlannerCall,
        reason: PlanReason,
        door: Option<DoorChoice>,
    ) -> Option<Vec<Point>> {
        let mut search = self.planner.search(&call, self.tuning);
        search.finish();
        let reached = search.has_reached();
        let person = self.people[me].number;
        self.record(me, PlanRecord { call, tuning: self.tuning, person, tick: self.clock, reached, reason, door });
        let mut smoothing = search.smoothing();
        let points = reached.then(|| round_corners(&smoothing.finish(), &search.cover, self.tuning[Parameter::Corner]));
        self.budget.spend(search.cover.work() + smoothing.work);
        points
    }

    /// Where a delta move ends, and how: it falls short at the first wall or piece of furniture.
    pub(super) fn plan_delta_move(&mut self, me: usize, start: Point, distance: u8) -> (Point, TaskOutcome) {
        let heading = self.people[me].wanted_heading;
        let cover = self.planner.cover(start, &[]);
        let ahead = |distance: u8| start + heading.offset(distance.into());
        let is_clear = |&distance: &u8| cover.is_clear(start, ahead(distance), Obstacle::SOLID - 1);
        let free = (1..=distance).take_while(is_clear).last().unwrap_or(0);
        self.budget.spend(cover.work());
        (ahead(free), if free == distance { TaskOutcome::Arrived } else { TaskOutcome::NoWay })
    }

    /// For one goto, the tiles that each exit costs on top of its portal's own cost, or `None` if it is locked or has
    /// failed.
    fn tolls(&self, goto: &Goto) -> impl Fn(ExitId) -> Option<i32> {
        let mut is_shut = self.locked().to_vec();
        for &portal in &goto.failed_portals {
            is_shut[portal] = true;
        }
        move |exit| (!is_shut[self.layout().exit(exit).portal]).then(|| self.lanes[exit.lane()].toll())
    }

    fn record(&mut self, me: usize, record: PlanRecord) {
        let record = Arc::new(record);
        #[cfg(feature = "inspector")]
        {
            let excess = self.log.len().saturating_sub(LOG_LENGTH - 1);
            let outdated = self.log[..excess].partition_point(|old| old.tick < self.clock);
            self.log.drain(..outdated);
            self.log.push(record.clone());
        }
        self.people[me].last_plan = Some(record);
    }

    fn lowest_free_route_id(&self) -> usize {
        let mut is_taken = vec![false; self.people.len()];
        for route in self.people.iter().filter_map(Person::door_route) {
            if let Some(slot) = is_taken.get_mut(route.id) {
                *slot = true;
            }
        }
        is_taken.iter().take_while(|&&is_taken| is_taken).count()
    }
}
