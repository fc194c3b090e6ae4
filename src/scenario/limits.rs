//! How much a scenario may hold. `stage/work.rs` limits how much work it may ask for.

use super::Scenario;
use super::rooms::RoomGeometry;
use crate::error::{Error, Result, check_count};
use crate::geometry::Point;
use crate::world::MAX_ROOM_SIDE;

pub(super) const MAX_COMMANDS: usize = 500_000;
const MAX_TICKS: usize = 1_000_000;
/// Ten hours of a game that runs at 60 ticks a second, and some more.
const MAX_PLAY_TICKS: usize = 2_500_000;
const MAX_NOTE_BYTES: usize = 16 << 10;
const MAX_OVERLAYS: usize = 64;
const MAX_ROOMS: usize = 256;
const MAX_OBJECTS: usize = 255;

pub(super) fn check(scenario: &Scenario) -> Result<()> {
    if scenario.ticks == 0 {
        return Err(Error::invalid("`ticks` is 0, but a run needs at least 1."));
    }
    let has_geometry = scenario.room.is_some() || scenario.floor.is_some() || !scenario.rooms.is_empty();
    if scenario.play.is_some() && has_geometry {
        return Err(Error::invalid("a `play` takes its rooms from its game, so it has no `room`, `rooms` or `floor`."));
    }
    check_count(scenario.ticks as usize, if scenario.play.is_some() { MAX_PLAY_TICKS } else { MAX_TICKS }, "ticks")?;
    check_count(scenario.note.as_ref().map_or(0, String::len), MAX_NOTE_BYTES, "bytes of note")?;
    check_count(scenario.view.as_ref().map_or(0, |view| view.overlays.len()), MAX_OVERLAYS, "overlays")?;
    check_count(scenario.rooms.len(), MAX_ROOMS, "rooms")?;
    if let Some(size) = scenario.size {
        check_size(size)?;
    }
    for geometry in &scenario.rooms {
        check_room(geometry).map_err(|error| error.within(format_args!("room {}", geometry.room)))?;
    }
    Ok(())
}

#[cfg(all(feature = "scripts", any(test, target_arch = "wasm32")))]
impl Scenario {
    /// Whether this may grow to so many commands and ticks as it is played.
    pub(crate) fn check_growth(&self, commands: usize, ticks: u32) -> Result<()> {
        if self.play.is_none() {
            return Err(Error::invalid("only a play can grow."));
        }
        if commands > MAX_COMMANDS || ticks as usize > MAX_PLAY_TICKS {
            return Err(Error::too_large("this play is as long as one can be. Save the game, and load that to go on."));
        }
        Ok(())
    }
}

fn check_room(geometry: &RoomGeometry) -> Result<()> {
    check_count(geometry.objects.len(), MAX_OBJECTS, "objects")?;
    check_size(geometry.size)?;
    geometry.boxes.validate()
}

fn check_size(size: Point) -> Result<()> {
    if size.x.min(size.y) < 0 || size.x.max(size.y) > MAX_ROOM_SIDE {
        return Err(Error::invalid(format!("`size` is {size}, but each side is from 0 to {MAX_ROOM_SIDE}.")));
    }
    Ok(())
}
