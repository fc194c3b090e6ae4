//! The commands of a polygon floor: what each needs, what it does, and what it may cost.

use super::{Command, Production, State, limits};
use crate::actor::Mover;
use crate::actor::polygon::PolygonWalker;
use crate::error::{Error, Result};
use crate::floor::polygons::{self, PolygonKind};
use crate::geometry::Point;
use crate::route::polygon::{Footprint, MAX_FOOTPRINTS, MAX_GRAPHS};

/// In one actor's ticks: clipping and triangulating one edge, and a tick of steering.
const EDGE_WORK: u64 = 10;
const STEERING_WORK: u64 = 4;
/// A route costs a tick for each so many edges.
const EDGES_A_TICK: u64 = 16;

impl Command {
    pub(super) fn check_on_polygons(&self, walker: Option<&PolygonWalker>) -> Result<()> {
        let floor = || walker.map(|walker| &walker.floor).ok_or_else(|| Error::invalid("this floor has no polygons."));
        match *self {
            Self::Footprint { .. } | Self::Steer { x: -1..=1, y: -1..=1, .. } => floor().map(|_| ()),
            Self::Steer { .. } => Err(Error::invalid("`x` and `y` are each -1, 0 or 1.")),
            Self::WalkToPolygon { ref name, .. } | Self::Polygon { ref name, .. } => {
                polygons::find(&floor()?.list, name).map(|_| ())
            }
            _ => Ok(()),
        }
    }
}

impl State {
    /// Says whether the floor has dealt with the command.
    pub(super) fn apply_on_polygons(&mut self, command: &Command, slot: Option<usize>) -> bool {
        let Mover::Polygons(walker) = &mut self.mover else { return false };
        match (command, slot.map(|slot| &mut self.actors[slot])) {
            (Command::Polygon { name, on }, _) => walker.switch(name, *on),
            (&Command::Footprint { width, depth, .. }, Some(actor)) => {
                walker.set_footprint(actor, Footprint { width, depth });
            }
            (&Command::Steer { x, y, .. }, Some(actor)) if actor.is_here => walker.steer(actor, Point::from([x, y])),
            (Command::WalkToPolygon { name, .. }, Some(actor)) if actor.is_here => walker.walk_to_polygon(actor, name),
            _ => return false,
        }
        true
    }
}

impl Production {
    /// What routing and rebuilding may add to a run. It stops as soon as that is too much.
    pub(super) fn work_on_polygons(&self) -> Result<u64> {
        let Some(PolygonWalker { floor, .. }) = self.sets[0].mover.polygons() else { return Ok(0) };
        let (mut footprints, mut steered) = (Vec::new(), vec![false; self.cast.len()]);
        let (mut routes, mut states) = (0, 1);
        for timed in &self.commands {
            match timed.command {
                Command::Polygon { .. } | Command::Room { .. } => states += 1,
                Command::Walk { .. } | Command::WalkToObject { .. } => routes += 1,
                Command::WalkToActor { .. } | Command::WalkToPolygon { .. } => routes += 1,
                Command::Steer { actor, .. } => self.slot(actor).into_iter().for_each(|slot| steered[slot] = true),
                Command::Footprint { width, depth, .. } => {
                    routes += 1;
                    footprints.extend(Some((width, depth)).filter(|size| !footprints.contains(size)));
                    limits::check_count(footprints.len(), MAX_FOOTPRINTS, "different footprints or more")?;
                }
                _ => {}
            }
        }
        routes += (states - 1) * self.cast.len() as u64;
        // Each set of avoid polygons that a walk lifts is a floor of its own, and only a few are kept.
        let avoided = floor.list.iter().filter(|polygon| polygon.kind == PolygonKind::Avoid).count();
        let floors = states * footprints.len().max(1) as u64;
        let builds = match avoided {
            _ if avoided <= MAX_GRAPHS.ilog2() as usize => floors << avoided,
            _ => 2 * floors + routes,
        };
        let steering = steered.iter().filter(|&&is| is).count() as u64 * u64::from(self.scenario.ticks);
        let mut work = 0;
        for (width, depth) in [(0, 0)].into_iter().chain(footprints) {
            let cost = floor.cost(Footprint { width, depth })?;
            work = work.max(cost * (builds * EDGE_WORK + routes.div_ceil(EDGES_A_TICK)) + steering * STEERING_WORK);
            limits::check_work(work)?;
        }
        Ok(work)
    }
}
