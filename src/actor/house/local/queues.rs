//! Queues at portals. People who all press up to a door leave no room to come out of it, so they wait a little way off
//! until they are admitted.

use std::collections::BTreeMap;

use crate::actor::house::crowd::Crowd;
use crate::actor::house::lane::LaneState;
use crate::actor::house::person::{Person, PortalPhase};
use crate::floor::house::{Exit, ExitId, Rect, TILE};

/// How far from the start of a lane people stop to queue, in pixels.
const QUEUE_DISTANCE: i32 = 2 * TILE;
/// How many people may go through in one direction while others wait to come the other way.
const BATCH_SIZE: u8 = 4;
/// How many people may be on their way from the queue to the lane at once.
const MAX_ADMITTED: u8 = 2;
/// Ticks for which someone who has been admitted may stand blocked, before the other direction gets the lane.
const LONGEST_STALL: i32 = 12;
/// A room is full once it has someone waiting to leave for every so many tiles.
const TILES_A_PERSON: i32 = 10;
/// Ticks of waiting that count as much, in a queue, as standing one pixel nearer the door.
const TICKS_A_PIXEL: i32 = 8;

/// Who wants one exit at this tick.
#[derive(Clone, Copy, Default)]
struct ExitDemand {
    /// How many people have been admitted, but are not in the lane yet.
    admitted: u8,
    is_being_crossed: bool,
    /// The person at the head of the queue, as its `queue_position` and its index.
    head: Option<(i32, usize)>,
}

/// Who wants what at this tick. Only the lanes and zones that someone wants are listed, so empty rooms cost nothing.
#[derive(Default)]
struct Traffic {
    /// The demand for each lane, in each of its directions.
    lanes: BTreeMap<usize, [ExitDemand; 2]>,
    /// For each zone, how many people are on their way out of it or have been admitted into it.
    zone_loads: BTreeMap<u16, i32>,
}

impl Crowd {
    /// Moves people into the queues, and admits the next at each lane.
    pub(super) fn update_queues(&mut self) {
        self.join_queues();
        let traffic = self.count_traffic();
        for (&lane, &(mut demands)) in &traffic.lanes {
            for (direction, demand) in demands.iter_mut().enumerate() {
                if demand.head.is_some() && self.is_too_full(ExitId::new(lane, direction), &traffic) {
                    demand.head = None;
                }
            }
            if let Some(next) = admit_next(&mut self.lanes[lane], demands) {
                self.people[next].set_portal_phase(PortalPhase::Admitted);
            }
        }
        for person in &mut self.people {
            if person.is_queueing() && person.sidestep.is_none() {
                person.path = None;
                person.delays.ticks_lost += 1;
            }
        }
    }

    /// Queues those who have come near their exit, and those who were admitted but cannot get to it.
    fn join_queues(&mut self) {
        for person in &mut self.people {
            let Some(action) = &mut person.portal_action else { continue };
            let queue_area = Rect::around(self.planner.layout.exit(action.exit).start, QUEUE_DISTANCE);
            if action.phase == PortalPhase::Approaching && queue_area.contains_point(person.at) {
                action.phase = PortalPhase::Queueing;
            } else if action.phase == PortalPhase::Admitted && person.delays.ticks_stalled > LONGEST_STALL {
                action.phase = PortalPhase::Queueing;
                self.lanes[action.exit.lane()].admitted_in_a_row = BATCH_SIZE;
            }
        }
    }

    /// Lists who wants each lane and zone, and brings each lane's own counts up to date.
    fn count_traffic(&mut self) -> Traffic {
        for lane in &mut self.lanes {
            lane.queue_length = 0;
            lane.is_in_use = false;
        }
        let mut traffic = Traffic::default();
        for (index, person) in self.people.iter().enumerate() {
            let Some(action) = person.portal_action else { continue };
            let exit = self.planner.layout.exit(action.exit);
            let lane = &mut self.lanes[action.exit.lane()];
            if action.phase != PortalPhase::Crossing {
                *traffic.zone_loads.entry(exit.from_zone).or_default() += 1;
            }
            if action.phase == PortalPhase::Approaching {
                continue;
            }
            let demand = &mut traffic.lanes.entry(action.exit.lane()).or_default()[action.exit.direction()];
            if action.phase == PortalPhase::Queueing {
                lane.queue_length += 1;
                let candidate = (queue_position(person, exit), index);
                demand.head = Some(demand.head.map_or(candidate, |head| head.min(candidate)));
                continue;
            }
            lane.is_in_use = true;
            *traffic.zone_loads.entry(exit.to_zone).or_default() += 1;
            if action.phase == PortalPhase::Admitted {
                demand.admitted += 1;
            } else {
                demand.is_being_crossed = true;
            }
        }
        traffic
    }

    /// Whether the room beyond an exit takes nobody from this side. A full room admits people only from one that is at
    /// least as busy. The busiest can always empty, so no ring of full rooms can deadlock.
    fn is_too_full(&self, exit: ExitId, traffic: &Traffic) -> bool {
        let exit = self.layout().exit(exit);
        let load = |zone| traffic.zone_loads.get(&zone).copied().unwrap_or(0);
        let tiles_beyond = self.layout().room_at(exit.end).map_or(0, |room| self.layout().room_bounds(room).area());
        load(exit.to_zone) > load(exit.from_zone) && load(exit.to_zone) * TILES_A_PERSON >= tiles_beyond
    }
}

/// A person's place in a queue; the least goes first. That is mostly the nearest, who has nobody to push past.
fn queue_position(person: &Person, exit: &Exit) -> i32 {
    exit.start.distance(person.at) as i32 - person.delays.ticks_lost / TICKS_A_PIXEL
}

/// The person to admit to a lane now, if any. The lane changes direction once it is empty and the other side is due.
fn admit_next(lane: &mut LaneState, demands: [ExitDemand; 2]) -> Option<usize> {
    let current = demands[lane.direction];
    let opposite = demands[1 - lane.direction];
    let is_batch_over = current.head.is_none() || lane.admitted_in_a_row >= BATCH_SIZE;
    if is_batch_over && opposite.head.is_some() {
        if current.admitted > 0 || current.is_being_crossed {
            return None;
        }
        lane.direction = 1 - lane.direction;
        lane.admitted_in_a_row = 0;
    }
    let demand = demands[lane.direction];
    let (_, head) = demand.head.filter(|_| demand.admitted < MAX_ADMITTED)?;
    lane.admitted_in_a_row = lane.admitted_in_a_row.saturating_add(1);
    Some(head)
}
