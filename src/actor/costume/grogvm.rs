//! Costumes under the `grogvm` rules.

use super::{Limbs, Outfit, Playback};
use crate::geometry::Facing;
use crate::scumm::{Costume, LimbAction};

pub(crate) struct GrogPlayback;

impl Playback for GrogPlayback {
    fn play(&self, outfit: &mut Outfit, chore: u8, facing: Facing) -> u8 {
        outfit.decode(chore, facing, None);
        chore
    }

    /// Only init and talk give the head a picture, so an actor at rest needs init again to look the new way.
    fn turn(&self, outfit: &mut Outfit, facing: Facing, is_moving: bool) {
        if !is_moving {
            outfit.decode(outfit.chores.init, facing, None);
        }
        outfit.decode(outfit.chore, facing, None);
    }

    fn come_to_rest(&self, outfit: &mut Outfit, facing: Facing) {
        outfit.chore = outfit.chores.stand;
        self.turn(outfit, facing, false);
    }

    fn advance(&self, limbs: &mut Limbs, costume: &Costume) {
        for limb in &mut limbs.0 {
            let Some(next) = limb.ahead().nth(1) else { continue };
            limb.cursor = next;
            match costume.stream[next] {
                LimbAction::STOP => limb.is_stopped = true,
                LimbAction::RESUME => limb.is_stopped = false,
                _ => {}
            }
        }
    }

    /// A command takes its tick, but the picture after it is what shows; or the one before, at the end of a window.
    fn shown(&self, limbs: &Limbs, costume: &Costume, limb: usize) -> Option<u8> {
        let limb = &limbs.0[limb];
        let places = limb.ahead().chain((limb.window?.first..limb.cursor).rev());
        places.map(|at| costume.stream[at]).find(|&byte| !Costume::is_command(byte))
    }
}
