//! What a scenario may ask for, checked before any of it runs.

use super::Scenario;
use crate::error::{Error, Result};

pub(super) const MAX_TICKS: u32 = 1_000_000;
pub(super) const MAX_COMMANDS: usize = 500_000;
pub(super) const MAX_ACTORS: usize = 1024;
/// Counted in one actor's ticks in an ordinary room. A run at this limit takes a few seconds.
pub(super) const MAX_WORK: u64 = 10_000_000;
pub(super) const MAX_COSTUME_PIXELS: usize = 64 << 20;
const MAX_NOTE_BYTES: usize = 16 << 10;
const MAX_OVERLAYS: usize = 64;
const MAX_ROOMS: usize = 256;

pub(super) fn check_count(count: usize, limit: usize, what: &str) -> Result<()> {
    if count > limit { Err(Error::too_large(format!("{count} {what}, but the limit is {limit}."))) } else { Ok(()) }
}

pub(super) fn check_scenario(scenario: &Scenario) -> Result<()> {
    if scenario.ticks == 0 {
        return Err(Error::invalid("`ticks` is 0, but a run needs at least 1."));
    }
    check_count(scenario.ticks as usize, MAX_TICKS as usize, "ticks")?;
    check_count(scenario.note.as_ref().map_or(0, String::len), MAX_NOTE_BYTES, "bytes of note")?;
    check_count(scenario.view.as_ref().map_or(0, |view| view.overlays.len()), MAX_OVERLAYS, "overlays")?;
    check_count(scenario.rooms.len(), MAX_ROOMS, "rooms")?;
    scenario.size.into_iter().try_for_each(super::set::check_size)?;
    if let Some(floor) = &scenario.floor {
        floor.validate().map_err(|error| error.within("`floor`"))?;
    }
    scenario
        .rooms
        .iter()
        .try_for_each(|plan| plan.validate().map_err(|error| error.within(format_args!("room {}", plan.room))))
}

pub(super) fn check_work(work: u64) -> Result<()> {
    if work <= MAX_WORK {
        return Ok(());
    }
    let why = format!("this run is as much work as {work} ticks of one actor, but the limit is {MAX_WORK}.");
    Err(Error::too_large(why + " Use fewer ticks, actors or commands."))
}
