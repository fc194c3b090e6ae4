//! An upper bound on the work of a run, so that one which would take too long is refused before it starts.
//!
//! The unit is one actor's tick in an ordinary room.

use super::checked::CheckedScenario;
use crate::error::{Error, Result, check_count};
use crate::floor::BoxFloor;
use crate::floor::polygons::PolygonKind;
use crate::route::polygon::{Footprint, MAX_FOOTPRINTS, MAX_GRAPHS};
use crate::scenario::Scenario;
use crate::world::{ActorCommand, Command, LoadedRoom, PolygonCommand, RoomCommand};

/// A run at this limit takes a few seconds.
const MAX_WORK: u64 = 10_000_000;
/// A command, which may plan a route.
const COMMAND_WORK: u64 = 8;
/// A command in a house, where finding the nearest free floor may look at every tile.
const HOUSE_COMMAND_WORK: u64 = 400;
/// One tick of steering by arrow keys.
const STEERING_WORK: u64 = 4;

/// The most pixels of costumes in one frame, which then takes about a twentieth of a second.
const MAX_PIXELS_DRAWN: usize = 1 << 26;

/// Loading a room that has no matrix computes one.
pub(super) fn check_loading(scenario: &Scenario) -> Result<()> {
    let without_matrix = scenario.rooms.iter().filter(|room| room.boxes.matrix.is_none());
    check(without_matrix.map(|room| matrix_work(&room.boxes)).sum())
}

pub(super) fn check_running(run: &CheckedScenario) -> Result<()> {
    let mut room = run.resources.room(run.first_room)?;
    let mut effort = room.walker.effort();
    for id in run.scenario.rooms_visited() {
        effort = effort.max(run.resources.room(id)?.walker.effort());
    }
    let actors = run.actors.len().max(1) as u64;
    let least_for_a_command = if room.house().is_some() { HOUSE_COMMAND_WORK } else { 0 };
    let command_work = (COMMAND_WORK * effort).max(least_for_a_command);

    let mut work = u64::from(run.scenario.ticks) * actors * effort;
    work += polygon_work(run, &room)?;
    for timed in &run.commands {
        work += match timed.command {
            Command::Room(RoomCommand::Enter { room: id, .. }) => {
                room = run.resources.room(id)?;
                command_work * actors
            }
            Command::Room(RoomCommand::RebuildMatrix) => {
                room.walker.boxes().map_or(0, |boxes| matrix_work(&boxes.floor))
            }
            _ => command_work,
        };
    }
    check(work)
}

/// Counts every actor as on screen at once, in the largest pose of the largest costume that it wears.
pub(super) fn check_drawing(run: &CheckedScenario) -> Result<()> {
    let mut pixels_by_actor = vec![0; run.actors.len()];
    for command in run.commands.iter().map(|timed| &timed.command) {
        let (Some(actor), Some(number)) = (command.actor(), command.costume_worn()) else { continue };
        let (Ok(index), Some(costume)) = (run.actors.binary_search(&actor), run.resources.costume(number)?) else {
            continue;
        };
        pixels_by_actor[index] = costume.most_pixels_at_once().max(pixels_by_actor[index]);
    }
    let pixels = pixels_by_actor.into_iter().fold(0, usize::saturating_add);
    check_count(pixels, MAX_PIXELS_DRAWN, "pixels of actors to draw in a frame")
}

fn check(work: u64) -> Result<()> {
    if work <= MAX_WORK {
        return Ok(());
    }
    let why = format!("this run is as much work as {work} ticks of one actor, but the limit is {MAX_WORK}.");
    Err(Error::too_large(why + " Use fewer ticks, actors or commands."))
}

fn matrix_work(floor: &BoxFloor) -> u64 {
    let boxes = floor.list.len() as u64;
    boxes * boxes * (1 + boxes / 128)
}

/// What routing and rebuilding add on a polygon floor. It stops as soon as that is too much.
fn polygon_work(run: &CheckedScenario, room: &LoadedRoom) -> Result<u64> {
    let Some(walker) = room.walker.polygons() else { return Ok(0) };
    let uses = PolygonUses::count(run)?;
    // Every change to the floor has every actor plan again.
    let routes = uses.walks + uses.footprint_changes + uses.floor_changes * run.actors.len() as u64;
    let floors = (1 + uses.floor_changes) * uses.footprints.len().max(1) as u64;
    // Each set of avoid polygons that a walk lifts is a floor of its own, and only a few are kept.
    let avoided = walker.floor.list.iter().filter(|polygon| polygon.kind == PolygonKind::Avoid).count();
    let builds = if avoided <= MAX_GRAPHS.ilog2() as usize { floors << avoided } else { 2 * floors + routes };
    let replans = uses.floor_changes + uses.footprint_changes;
    let nearest_searches = uses.nearest_walks + replans * uses.nearest_walks.min(run.actors.len() as u64);
    let steering = uses.steered_actors * u64::from(run.scenario.ticks) * STEERING_WORK;

    let mut work = 0;
    for footprint in std::iter::once(Footprint::default()).chain(uses.footprints) {
        let cost = room.walker.polygon_cost(footprint)?;
        if uses.walks > 0 {
            cost.check_searchable()?;
        }
        work = work.max(cost.of(builds, routes) + nearest_searches * cost.of_nearest() + steering);
        check(work)?;
    }
    Ok(work)
}

/// How a run's commands use its polygon floor.
#[derive(Default)]
struct PolygonUses {
    walks: u64,
    /// The walks to the nearest point of a polygon, which are among the walks too.
    nearest_walks: u64,
    floor_changes: u64,
    footprint_changes: u64,
    steered_actors: u64,
    /// Each size once.
    footprints: Vec<Footprint>,
}

impl PolygonUses {
    fn count(run: &CheckedScenario) -> Result<Self> {
        use ActorCommand::{Walk, WalkToActor, WalkToObject};
        let mut uses = Self::default();
        let mut steered = Vec::new();
        for timed in &run.commands {
            match timed.command {
                Command::Polygons(PolygonCommand::Switch { .. }) | Command::Room(RoomCommand::Enter { .. }) => {
                    uses.floor_changes += 1;
                }
                Command::Polygons(PolygonCommand::WalkTo { nearest, .. }) => {
                    uses.walks += 1;
                    uses.nearest_walks += u64::from(nearest == Some(true));
                }
                Command::Actor(_, Walk { .. } | WalkToObject { .. } | WalkToActor { .. }) => uses.walks += 1,
                Command::Polygons(PolygonCommand::Steer { actor, .. }) => steered.push(actor),
                Command::Polygons(PolygonCommand::Footprint { width, depth, .. }) => {
                    uses.footprint_changes += 1;
                    uses.add_footprint(Footprint { width, depth })?;
                }
                Command::Actor(..) | Command::Room(_) | Command::House(_) | Command::Play(_) => {}
            }
        }
        steered.sort_unstable();
        steered.dedup();
        Ok(Self { steered_actors: steered.len() as u64, ..uses })
    }

    fn add_footprint(&mut self, footprint: Footprint) -> Result<()> {
        if !self.footprints.contains(&footprint) {
            self.footprints.push(footprint);
        }
        check_count(self.footprints.len(), MAX_FOOTPRINTS, "different footprints or more")
    }
}
