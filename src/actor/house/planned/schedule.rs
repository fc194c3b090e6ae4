//! Fits a route in among other people's reservations, by safe-interval path planning (SIPP).
//!
//! The search does not roam the floor. Its nodes are *stations* every few pixels along the route, each on one of three
//! *tracks*: the route itself, and a line on each side on which a person can pass or stand aside. A state is a node together
//! with one span of time in which nobody else needs it. With nobody about, the result is the route as it was given.

use std::ops::{Range, RangeInclusive};

use super::route::{Route, RoutePiece};
use crate::actor::house::corners::with_length;
use crate::actor::house::itinerary::Booking;
use crate::actor::house::path::Stretch;
use crate::actor::house::reservations::{FOREVER, Reservation, ReservationTable, TICK, Time};
use crate::floor::house::{HouseLayout, Rect, TILE};
use crate::geometry::Point;
use crate::route::house::{OpenList, SUBPIXELS};

/// The pixels from the route to a side track. The first lets two people pass even on a diagonal, and the others are
/// for where a wall or furniture leaves less room.
const TRACK_OFFSETS: [i32; 3] = [TILE, 8, 5];
/// The time that is allowed for turning and getting up to speed, at the start of a route and in a change of track.
const TURNING_TIME: Time = TICK;
/// How much waiting a person would sooner do than change track, and than step straight sideways.
const SWERVE_PENALTY: Time = 2 * TICK;
const SIDESTEP_PENALTY: Time = 4 * TICK;
/// How much waiting a person would sooner do than break its route off one station earlier.
const SHORTFALL_PENALTY: Time = 2 * TICK;
/// The weight of the estimate, in percent. Over 100, a delay does not make the search try all the route before it again.
const GREED: i64 = 200;

/// The work after which a search gives up, besides an allowance for each station.
const MAX_WORK: usize = 4_000_000;
const STATION_WORK: usize = 500;
/// The work of trying an edge, besides one unit for each reservation near it.
const EDGE_WORK: usize = 60;
const FLOOR_WORK: usize = 20;
const STATE_WORK: usize = 20;

/// Who wants to walk, and from when.
pub(super) struct ScheduleQuery<'a> {
    pub layout: &'a HouseLayout,
    pub table: &'a ReservationTable,
    pub person: u16,
    /// Pixels a tick.
    pub speed: i32,
    pub route: &'a Route,
    /// The planned time from which the person stands at the route's start, and the earliest at which it may leave.
    pub standing_since: Time,
    pub earliest: Time,
}

pub(super) struct Schedule {
    pub bookings: Vec<Booking>,
    /// How much later the person arrives than it would with the house to itself.
    pub delay: Time,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Node {
    station: usize,
    /// 0 is the route itself, 1 is on its right and -1 on its left.
    track: i32,
}

/// A node, reached within one of its safe intervals.
#[derive(Clone, Copy)]
struct ScheduleState {
    node: Node,
    /// The walk that leads here. For the start it has no length.
    booking: Booking,
    /// The time by which the person must have moved on.
    safe_until: Time,
    /// The penalties of all changes of track so far.
    penalty: Time,
    parent: Option<usize>,
    /// The state that was found before this one at the same station.
    sibling: Option<usize>,
}

/// What the search does with a state. Each action has its own entry in the open list, so most are never taken.
#[derive(Clone, Copy)]
enum Action {
    GoAhead,
    ChangeTrack,
    /// End the schedule here.
    Stop,
}

const ACTIONS: [Action; 3] = [Action::GoAhead, Action::ChangeTrack, Action::Stop];

/// The search for one schedule.
pub(super) struct Scheduler<'a> {
    query: ScheduleQuery<'a>,
    /// The route cut up: piece `n` leads from station `n` to the next.
    pieces: Vec<RoutePiece>,
    /// For each station, the time that the rest of the route takes without waiting.
    time_to_go: Vec<Time>,
    /// The stations at which the schedule may end.
    last_stations: RangeInclusive<usize>,
    states: Vec<ScheduleState>,
    /// For each station, the latest state that was found there.
    latest_state: Vec<Option<usize>>,
    open: OpenList,
    pub work: usize,
}

impl<'a> Scheduler<'a> {
    pub fn new(query: ScheduleQuery<'a>) -> Self {
        let pieces: Vec<_> = query.route.pieces.iter().flat_map(RoutePiece::parts).collect();
        let mut time_to_go = vec![0; pieces.len() + 1];
        for (station, piece) in pieces.iter().enumerate().rev() {
            time_to_go[station] = time_to_go[station + 1] + walking_time(&piece.stretch, query.speed);
        }
        let latest_state = vec![None; time_to_go.len()];
        let work = pieces.len() * STATION_WORK / 2;
        let mut last_stations = pieces.len()..=pieces.len();
        if let Some(area) = &query.route.holding {
            let first = query.route.pieces[..area.first_piece].iter().flat_map(RoutePiece::parts).count() + 1;
            let last = pieces.iter().rposition(|piece| area.allows(query.layout, piece.stretch.end));
            last_stations = first..=last.map_or(0, |piece| piece + 1);
        }
        Self { query, pieces, time_to_go, last_stations, states: vec![], latest_state, open: OpenList::default(), work }
    }

    /// The bookings that end soonest, or nearly so, at a place where the person can then stay for ever. There always are
    /// some if the person may stay at the start for ever, and the route passes nobody's last position.
    pub fn run(&mut self) -> Option<Schedule> {
        let max_work = MAX_WORK + self.pieces.len() * STATION_WORK * 2;
        self.add_start();
        while let Some((priority, entry)) = self.open.pop().filter(|_| self.work < max_work) {
            let index = entry / ACTIONS.len();
            let Node { station, track } = self.states[index].node;
            match ACTIONS[entry % ACTIONS.len()] {
                Action::GoAhead => {
                    self.try_edge(index, Node { station: station + 1, track }, 0);
                    if self.query.route.is_flexible {
                        self.queue(priority + i64::from(SWERVE_PENALTY), index, Action::ChangeTrack);
                    }
                }
                Action::ChangeTrack => {
                    for track in [track + 1, track - 1] {
                        self.try_edge(index, Node { station: station + 2, track }, SWERVE_PENALTY);
                        self.try_edge(index, Node { station, track }, SIDESTEP_PENALTY);
                    }
                }
                Action::Stop if self.may_end_at(&self.states[index]) => return Some(self.schedule_to(index)),
                Action::Stop => {}
            }
        }
        None
    }

    fn add_start(&mut self) {
        let ScheduleQuery { table, person, route, standing_since, earliest, .. } = self.query;
        let stretch = Stretch::new(route.start, route.start);
        let mut safe_until = FOREVER;
        table.visit_conflicts(person, &stretch, standing_since..FOREVER, |_, busy| {
            if busy.end > standing_since {
                safe_until = safe_until.min(busy.start);
            }
        });
        let booking = Booking { stretch, exit: None, depart: earliest, arrive: earliest, milestone: None };
        self.add_state(Node { station: 0, track: 0 }, booking, safe_until, 0, None);
    }

    fn may_end_at(&self, state: &ScheduleState) -> bool {
        let at = state.booking.stretch.end;
        match &self.query.route.holding {
            Some(area) => area.allows(self.query.layout, at),
            None => state.node.track == 0 || self.query.route.goal.contains_point(at),
        }
    }

    /// Adds a state for each safe interval of `to` that can be reached from the state `from`.
    fn try_edge(&mut self, from: usize, to: Node, penalty: Time) {
        let state = self.states[from];
        let Some(RoutePiece { stretch, exit }) = self.edge(&state, to) else { return };
        let is_turning = state.parent.is_none() || to.track != state.node.track;
        let duration = walking_time(&stretch, self.query.speed) + if is_turning { TURNING_TIME } else { 0 };

        let now = state.booking.arrive;
        let standing = Stretch::new(stretch.end, stretch.end);
        let mut edge_busy = vec![];
        let mut node_busy_from = vec![];
        let note = |other: &Reservation, busy: Range<Time>| {
            if busy.start < state.safe_until.saturating_add(duration) {
                edge_busy.push(busy);
            }
            if let Some(busy) = other.busy_time(&standing) {
                node_busy_from.push(busy.start);
            }
        };
        self.work += EDGE_WORK + self.query.table.visit_conflicts(self.query.person, &stretch, now..FOREVER, note);
        edge_busy.sort_unstable_by_key(|busy| busy.start);
        edge_busy.push(FOREVER..FOREVER);

        let mut depart = now;
        for busy in edge_busy {
            if depart > state.safe_until || depart == FOREVER {
                return;
            }
            let arrive = depart + duration;
            if arrive <= busy.start {
                let safe_until = node_busy_from.iter().copied().filter(|&start| start >= arrive).min();
                let booking = Booking { stretch, exit, depart, arrive, milestone: None };
                self.work += node_busy_from.len() / 4;
                self.add_state(to, booking, safe_until.unwrap_or(FOREVER), state.penalty + penalty, Some(from));
            }
            depart = depart.max(busy.end);
        }
    }

    /// The walk from a state to a node, unless a wall, furniture, terrain or a portal is in the way.
    fn edge(&mut self, from: &ScheduleState, to: Node) -> Option<RoutePiece> {
        let passed = self.pieces[..*self.last_stations.end()].get(from.node.station..to.station)?;
        if let [piece] = passed
            && to.track == 0
        {
            return Some(*piece);
        }
        if to.track.abs() > 1 || passed.iter().any(|piece| piece.exit.is_some()) {
            return None;
        }
        let start = from.booking.stretch.end;
        let end = self.position(to)?;
        let parallel = passed.first().map(|piece| piece.stretch.moved(start - piece.stretch.start));
        let stretch = parallel.filter(|it| it.end == end).unwrap_or(Stretch::new(start, end));
        // On the inside of a corner, a side track would double back.
        let is_forward = passed.iter().all(|piece| piece.stretch.direction.dot(end - start) > 0);
        let layout = self.query.layout;
        let is_open = start != end && is_forward && layout.is_plain_floor(stretch.bounds());
        self.work += FLOOR_WORK;
        is_open.then_some(RoutePiece::within_room(stretch))
    }

    fn position(&self, node: Node) -> Option<Point> {
        let (on_route, direction) = match self.pieces.get(node.station) {
            Some(piece) => (piece.stretch.start, piece.stretch.direction),
            None => self.pieces.last().map(|piece| (piece.stretch.end, piece.stretch.direction))?,
        };
        let to_right = Point::new(-direction.y, direction.x);
        let mut positions =
            TRACK_OFFSETS.into_iter().map(|offset| on_route + with_length(to_right, node.track * offset));
        positions.find(|&position| self.query.layout.is_plain_floor(Rect::at(position)))
    }

    /// Adds a state, unless its safe interval has been reached about as soon already.
    fn add_state(&mut self, node: Node, booking: Booking, safe_until: Time, penalty: Time, parent: Option<usize>) {
        let sibling = self.latest_state[node.station];
        let mut known = sibling;
        while let Some(index) = known {
            let state = &self.states[index];
            self.work += 1;
            if state.node == node && state.safe_until == safe_until && state.booking.arrive <= booking.arrive + TICK {
                return;
            }
            known = state.sibling;
        }
        let way_back = node.track.unsigned_abs() * SWERVE_PENALTY;
        let estimate = i64::from(self.time_to_go[node.station] + way_back) * GREED / 100;
        let priority = i64::from(booking.arrive) + i64::from(penalty) + estimate;
        let index = self.states.len();
        self.queue(priority, index, Action::GoAhead);
        if safe_until == FOREVER && self.last_stations.contains(&node.station) {
            let stations_short = (self.last_stations.end() - node.station) as i64;
            self.queue(priority + stations_short * i64::from(SHORTFALL_PENALTY) - 1, index, Action::Stop);
        }
        self.latest_state[node.station] = Some(index);
        self.states.push(ScheduleState { node, booking, safe_until, penalty, parent, sibling });
        self.work += STATE_WORK;
    }

    fn queue(&mut self, priority: i64, state: usize, action: Action) {
        self.open.push(priority, state * ACTIONS.len() + action as usize);
    }

    fn schedule_to(&self, last: usize) -> Schedule {
        let mut bookings = vec![];
        let mut state = &self.states[last];
        while let Some(parent) = state.parent {
            bookings.push(state.booking);
            state = &self.states[parent];
        }
        bookings.reverse();
        let delay = self.states[last]
            .booking
            .arrive
            .saturating_sub(self.query.earliest + self.time_to_go[0] - self.time_to_go[self.states[last].node.station]);
        Schedule { bookings, delay }
    }
}

fn walking_time(stretch: &Stretch, speed: i32) -> Time {
    let length = stretch.step_length() * i64::from(stretch.step_count());
    (length * i64::from(TICK) / (i64::from(speed.max(1)) * SUBPIXELS)) as Time + 1
}
