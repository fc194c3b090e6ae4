//! Turns at a portal. People who all press up to a door leave no room to come out of it, so they wait a little way off.

use super::goto::Step;
use super::{Crowd, Person};
use crate::floor::house::{Area, TILE};

/// How far from the start of a lane people stop to wait for their turn.
const APRON: i32 = 2 * TILE;
/// How many may go through one way while others wait to come the other.
const BATCH: u8 = 4;
/// How many may be on their way from the queue to the lane.
const CALLED_AT_ONCE: u8 = 2;
/// Ticks for which someone who has been called may stand blocked before the turn passes to the other side.
const LONGEST_TURN: i32 = 12;

/// A room is full once it has someone waiting to leave for every so many tiles.
const TILES_EACH: i32 = 10;
/// Tiles that could be walked in the time that one person takes at a door.
const TOLL_EACH: i32 = 2;

/// Which way a lane is being used, as 0 or 1, and by how many in a row.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Flow {
    side: usize,
    served: u8,
    /// How many stand in the queues at its two ends.
    queueing: i32,
    is_in_use: bool,
}

/// Who wants one way at this tick.
#[derive(Clone, Copy, Default)]
struct Demand {
    called: u8,
    is_crossed: bool,
    /// The first in the queue, and what made it so.
    first: Option<(i32, usize)>,
}

/// Values by rising key.
type Sparse<T> = Vec<(usize, T)>;

fn entry<T: Default>(list: &mut Sparse<T>, key: usize) -> &mut T {
    let place = list.partition_point(|entry| entry.0 < key);
    if list.get(place).is_none_or(|entry| entry.0 != key) {
        list.insert(place, (key, T::default()));
    }
    &mut list[place].1
}

impl Crowd {
    /// Whether someone is in the lane of a way, or about to be.
    pub fn is_lane_in_use(&self, way: usize) -> bool {
        self.flows[way / 2].is_in_use
    }

    /// Only the lanes and zones that someone wants are looked at, so empty rooms cost next to nothing.
    pub(super) fn take_turns(&mut self) {
        let layout = &self.rooms.layout;
        let mut demands: Sparse<[Demand; 2]> = vec![];
        // For each zone, those who are on their way out of it, and those who have been called in.
        let mut traffic: Sparse<i32> = vec![];
        self.flows.iter_mut().for_each(|flow| (flow.queueing, flow.is_in_use) = (0, false));
        for (index, person) in self.people.iter_mut().enumerate() {
            let Some(action) = &mut person.portal else { continue };
            let (way, flow) = (&layout.ways[action.way], &mut self.flows[action.way / 2]);
            if action.step == Step::Approach && Area::at(way.ends[0]).grown(APRON).encloses(Area::at(person.at)) {
                action.step = Step::Queue;
            } else if action.step == Step::Called && person.delays.stalled > LONGEST_TURN {
                action.step = Step::Queue;
                flow.served = BATCH;
            }
            let is_admitted = matches!(action.step, Step::Called | Step::Cross);
            flow.queueing += i32::from(action.step == Step::Queue);
            flow.is_in_use |= is_admitted;
            *entry(&mut traffic, way.zones[0].into()) += i32::from(action.step != Step::Cross);
            *entry(&mut traffic, way.zones[1].into()) += i32::from(is_admitted);
            // The nearest goes first, since it has nobody to push past, but waiting counts for something too.
            let claim = (way.ends[0].distance(person.at) as i32 - person.delays.held / 8, index);
            let demand = &mut entry(&mut demands, action.way / 2)[action.way % 2];
            match action.step {
                Step::Queue if demand.first.is_none_or(|first| claim < first) => demand.first = Some(claim),
                Step::Called => demand.called += 1,
                Step::Cross => demand.is_crossed = true,
                _ => {}
            }
        }
        for (lane, mut sides) in demands {
            // A full room lets in only from a fuller one. The fullest can always empty, so no ring of rooms can lock.
            for (way, demand) in layout.ways[2 * lane..].iter().zip(&mut sides).filter(|(_, it)| it.first.is_some()) {
                let room = layout.room_at(way.ends[1]).map_or(Area::default(), |room| layout.rooms[usize::from(room)]);
                let [here, there] = way.zones.map(|zone| *entry(&mut traffic, zone.into()));
                if there > here && there * TILES_EACH >= room.extent(0) * room.extent(1) {
                    demand.first = None;
                }
            }
            if let Some(index) = self.flows[lane].next(&sides) {
                self.people[index].set_step(Step::Called);
            }
        }
        for person in
            self.people.iter_mut().filter(|person| person.step() == Some(Step::Queue) && person.aside.is_none())
        {
            person.trail = None;
            person.delays.held += 1;
        }
    }
}

impl Flow {
    /// What the queues add to the cost of the door.
    pub fn toll(&self) -> i32 {
        self.queueing * TOLL_EACH
    }

    /// Whom to call, if anybody.
    fn next(&mut self, sides: &[Demand]) -> Option<usize> {
        let (ours, theirs) = (sides[self.side], sides[1 - self.side]);
        if theirs.first.is_some() && (ours.first.is_none() || self.served >= BATCH) {
            if ours.called > 0 || ours.is_crossed {
                return None;
            }
            (self.side, self.served) = (1 - self.side, 0);
        }
        let (_, index) = sides[self.side].first.filter(|_| sides[self.side].called < CALLED_AT_ONCE)?;
        self.served = self.served.saturating_add(1);
        Some(index)
    }
}

impl Person {
    pub(super) fn step(&self) -> Option<Step> {
        self.portal.map(|action| action.step)
    }

    pub(super) fn set_step(&mut self, step: Step) {
        if let Some(action) = &mut self.portal {
            action.step = step;
        }
        self.delays.stalled = 0;
    }
}
