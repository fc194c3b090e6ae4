//! What people do about each other: wait, go round, pass on the right, and step aside.

use super::goto::Step;
use super::planning::Reason;
use super::trail::Trail;
use super::{Activity, Crowd, Outcome, Task};
use crate::floor::house::{Area, PERSON_REACH, TILE};
use crate::geometry::Point;
use crate::route::house::{Goal, Knob, Obstacle, PlannerCall};

/// Between the centres of two people who touch.
const WIDTH: i32 = 2 * PERSON_REACH;
/// Ticks that one who has made way stands waiting for the other to go by.
const LONGEST_STAND: i32 = 24;
/// Ticks between two attempts to clear the same blockage.
const RETRY: i32 = 3;

/// The work of trying a spot, besides that of looking at each doorway and each leg of the trail.
const SPOT_WORK: usize = 48;

/// A step out of someone's way, and the wait that follows it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Aside {
    /// The number of the person who is let by.
    making_way_for: u16,
    /// The one with a task who began it. Without that, people in a closet would make way for each other for ever.
    cause: u16,
    /// Lent by the person let by, so that others in turn make way for this one.
    rank: Rank,
    /// The nearest they have come, squared.
    closest: i64,
    ticks_stood: i32,
}

/// The lower goes first: the tick at which a task began, and a person's number.
type Rank = (u32, u16);

impl Crowd {
    /// Deals with someone on the trail ahead.
    pub(super) fn meet(&mut self, me: usize, other: usize) {
        let (person, blocker) = (&self.people[me], &self.people[other]);
        let stalled = person.delays.stalled;
        let is_in_same_queue = person.step() == Some(Step::Approach) && person.way() == blocker.way();
        if is_in_same_queue && blocker.step() == Some(Step::Queue) && person.aside.is_none() {
            self.people[me].set_step(Step::Queue);
        } else if matches!(blocker.activity(), Activity::Idle | Activity::Queueing) {
            if stalled % RETRY == 0 && !self.make_way(other, me) {
                self.reroute(me, None);
            }
        } else if self.is_head_on(me, other) {
            self.pass(me, other);
            self.pass(other, me);
        } else if stalled > self.tuning[Knob::Wait] && stalled % RETRY == 0 && blocker.pace == 0 {
            self.break_deadlock(me, other);
        }
    }

    /// Ends a step aside once the other has gone by, or is not going to.
    pub(super) fn keep_aside(&mut self, me: usize) {
        let Some(mut aside) = self.people[me].aside else { return };
        let other = self.person(aside.making_way_for).filter(|other| other.activity() != Activity::Idle);
        let distance = other.map(|other| other.at.distance_squared(self.people[me].at));
        let is_needless = self.person(aside.cause).is_none_or(|cause| cause.task.is_none());
        let person = &mut self.people[me];
        let is_standing = person.trail.is_none();
        aside.ticks_stood += i32::from(is_standing || person.delays.stalled > 0);
        let has_gone_by = distance.is_none_or(|now| now > aside.closest + i64::from(WIDTH * WIDTH));
        if is_standing {
            aside.closest = aside.closest.min(distance.unwrap_or(0));
        }
        person.delays.held += i32::from(person.task.is_some() && person.delays.stalled == 0);
        let is_out_of_patience = person.task.is_some() && person.delays.held > self.tuning[Knob::Patience];
        person.aside = Some(aside);
        if (is_standing && (has_gone_by || person.task.is_none() || person.step() == Some(Step::Queue)))
            || aside.ticks_stood > LONGEST_STAND
            || is_out_of_patience
            || is_needless
        {
            (person.aside, person.trail) = (None, None);
        }
    }

    fn is_head_on(&self, me: usize, other: usize) -> bool {
        let (person, blocker) = (&self.people[me], &self.people[other]);
        person.delays.met != Some(blocker.number)
            && person.wanted_heading.turn_to(blocker.wanted_heading).abs() >= 6
            && self.look_ahead(other).is_some_and(|theirs| theirs.other == me)
    }

    /// Re-routes with the space ahead and to the left barred. When both do so, they choose opposite sides.
    fn pass(&mut self, me: usize, other: usize) {
        self.people[me].delays.met = Some(self.people[other].number);
        let left = self.people[other].at + self.people[me].wanted_heading.turned(-4).reach(WIDTH);
        let barred = Area::at(left).grown(PERSON_REACH);
        self.reroute(me, Some(barred).filter(|barred| !barred.overlaps(self.people[me].body())));
    }

    /// Takes a route round everybody, if there is one, at the cost of a try.
    fn reroute(&mut self, me: usize, barred: Option<Area>) -> bool {
        let person = &self.people[me];
        let (Some(goto), Some(goal), None) = (person.goto(), self.goal_in_room(me), person.aside) else { return false };
        if self.look_ahead(me).is_some_and(|blockage| self.is_in_portal(me, blockage.other)) {
            return false;
        }
        if person.delays.reroutes >= goto.tries {
            self.give_up(me, Outcome::Blocked);
            return true;
        }
        let mut extra = self.bystanders(me);
        extra.extend(barred.map(Obstacle::solid));
        let is_found = self.route(me, goal, extra);
        self.people[me].delays.reroutes += u16::from(is_found);
        is_found
    }

    /// Whether `other` is in the lane that `me` is making for, where no route within the room can avoid them.
    fn is_in_portal(&self, me: usize, other: usize) -> bool {
        self.people[me].way().is_some_and(|way| {
            let [near, far] = self.layout().ways[way].ends;
            Area::between(near, far).grown(PERSON_REACH).overlaps(self.people[other].body())
        })
    }

    /// Both stand still. With no way round, the lower in rank steps aside, or the higher if only it can.
    fn break_deadlock(&mut self, me: usize, other: usize) {
        let blocker = &self.people[other];
        let is_standing_aside = blocker.aside.is_some() && blocker.trail.is_none();
        let is_mutual = self.look_ahead(other).is_some_and(|theirs| theirs.other == me);
        let goes_first = self.rank(me) <= self.rank(other);
        if (is_mutual && !goes_first) || self.reroute(me, None) {
            return;
        }
        let is_letting_by = self.people[me].aside.is_some_and(|it| it.making_way_for == self.people[other].number);
        let has_pushed = (goes_first || is_standing_aside) && !is_letting_by && self.make_way(other, me);
        if !has_pushed && (is_mutual || is_letting_by) {
            self.make_way(me, other);
        }
    }

    fn rank(&self, index: usize) -> Rank {
        let person = &self.people[index];
        let since = match person.step() {
            _ if person.task.is_none() => u32::MAX,
            Some(Step::Queue) => u32::MAX,
            Some(Step::Called) => person.since,
            _ => person.since + (1 << 30),
        };
        let own = (since, person.number);
        person.aside.map_or(own, |aside| aside.rank.min(own))
    }

    /// Sends `me` to the nearest spot off the trail of `other`, if there is one.
    fn make_way(&mut self, me: usize, other: usize) -> bool {
        let (person, passer) = (&self.people[me], &self.people[other]);
        if person.is_crossing() || matches!(person.task, Some(Task::Follow(_))) {
            return false;
        }
        let (start, making_way_for, rank) = (person.at, passer.number, self.rank(other).min(self.rank(me)));
        let cause = passer.aside.filter(|_| passer.task.is_none()).map_or(passer.number, |aside| aside.cause);
        let passer_alone = vec![Obstacle::solid(passer.body())];
        for extra in [self.bystanders(me), passer_alone] {
            let Some(spot) = self.spot_aside(me, other, &extra) else { continue };
            let call = PlannerCall { start, goal: Goal::onto(spot), extra };
            let Some(points) = self.plan(me, call, Reason::Aside) else { continue };
            let person = &mut self.people[me];
            person.aside = Some(Aside { making_way_for, cause, rank, closest: i64::MAX / 2, ticks_stood: 0 });
            (person.trail, person.delays.stalled) = (Some(Trail::new(points)), 0);
            return true;
        }
        false
    }

    /// A spot in a doorway, or one that is taken, is a last resort.
    fn spot_aside(&mut self, me: usize, other: usize, extra: &[Obstacle]) -> Option<Point> {
        let (start, passer, layout) = (self.people[me].at, &self.people[other], self.layout());
        let (trail, exits) = (passer.trail.as_ref()?, &layout.exits[usize::from(layout.zone_at(start)?)]);
        let mut cover = self.rooms.cover(start, extra);
        let surcharge = |spot| {
            let clearance = Area::at(spot).grown(WIDTH + 1);
            let is_in_doorway = exits.iter().any(|&way| clearance.overlaps(Area::at(layout.ways[way].ends[0])));
            let is_taken = || self.someone_in(Area::at(spot).grown(PERSON_REACH), me).is_some();
            (!trail.cuts(passer.at, clearance)).then(|| (i32::from(is_in_doorway) + 2 * i32::from(is_taken())) * TILE)
        };
        let spot = cover.cheapest_spot(start, &surcharge, SPOT_WORK + exits.len() + trail.sub_goals().len());
        self.budget.spend(cover.work());
        spot
    }
}
