//! Costumes under the `scummvm` rules.

use super::{Chores, Limbs, Outfit, Playback};
use crate::geometry::Facing;
use crate::scumm::{Costume, LIMBS, Version};

const FIRST_ALIAS: u8 = 56;
const NO_PICTURE: u8 = 0x7B;

pub(crate) struct ScummPlayback;

impl Playback for ScummPlayback {
    fn play(&self, outfit: &mut Outfit, chore: u8, facing: Facing) -> u8 {
        let Chores { init, walk, stand, talk, stop_talking } = outfit.chores;
        let aliases = [init, walk, stand, talk, stop_talking];
        let chore = aliases.get(usize::from(chore.wrapping_sub(FIRST_ALIAS))).copied().unwrap_or(chore);
        if chore == init {
            outfit.limbs = Limbs::default();
        }
        outfit.decode(chore, facing, None);
        chore
    }

    /// Each limb turns within its own chore, so a head can go on talking while the body stands.
    fn turn(&self, outfit: &mut Outfit, facing: Facing, _is_moving: bool) {
        for limb in 0..LIMBS {
            if let Some((chore, _)) = outfit.limbs.0[limb].source.filter(|&(_, old)| old != facing) {
                outfit.decode(chore, facing, Some(limb));
            }
        }
    }

    fn come_to_rest(&self, outfit: &mut Outfit, facing: Facing) {
        outfit.play(outfit.chores.stand, facing);
    }

    fn advance(&self, limbs: &mut Limbs, costume: &Costume) {
        let takes_no_time = |at: usize| match costume.stream[at] {
            0x78 | 0x7C => true,
            0x71..=0x77 => costume.version == Version::V6,
            _ => false,
        };
        for limb in &mut limbs.0 {
            if let Some(next) = limb.ahead().skip(1).find(|&at| !takes_no_time(at)) {
                limb.cursor = next;
            }
        }
    }

    fn shown(&self, limbs: &Limbs, costume: &Costume, limb: usize) -> Option<u8> {
        let limb = &limbs.0[limb];
        limb.window.map(|_| costume.stream[limb.cursor]).filter(|byte| byte & 0x7F != NO_PICTURE)
    }
}
