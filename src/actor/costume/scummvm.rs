//! Costumes under the `scummvm` rules.

use super::{CostumePlayer, CostumeRules, Cues, Limb};
use crate::geometry::Facing;
use crate::scumm::{Costume, LIMBS, Version};

/// The stream byte that draws nothing.
const NO_PICTURE: u8 = 0x7B;

pub(super) struct ScummCostumes;

impl CostumeRules for ScummCostumes {
    fn play(&self, player: &mut CostumePlayer, chore: u8, facing: Facing) -> u8 {
        // These five numbers stand for the actor's own chores.
        let chore = match chore {
            56 => player.chores.init,
            57 => player.chores.walk,
            58 => player.chores.stand,
            59 => player.chores.talk,
            60 => player.chores.stop_talking,
            other => other,
        };
        if chore == player.chores.init {
            player.limbs = Default::default();
        }
        player.apply_record(chore, facing, None);
        chore
    }

    /// Each limb turns within its own chore, so a head can go on talking while the body stands.
    fn face(&self, player: &mut CostumePlayer, facing: Facing, _is_moving: bool) {
        for limb in 0..LIMBS {
            if let Some((chore, old_facing)) = player.limbs[limb].source
                && old_facing != facing
            {
                player.apply_record(chore, facing, Some(limb));
            }
        }
    }

    fn stand(&self, player: &mut CostumePlayer, facing: Facing) {
        player.play(player.chores.stand, facing);
    }

    fn advance(&self, limb: &mut Limb, costume: &Costume, cues: &mut Cues) {
        // Commands take no time, so the limb goes on to the next picture.
        for at in limb.positions().skip(1) {
            match (costume.stream[at], costume.version) {
                (Cues::COUNT, _) => cues.count = cues.count.saturating_add(1),
                (byte @ 0x71..=0x78, Version::V6) => cues.sounds |= 1 << (byte - 0x71),
                (0x78, Version::V5) => cues.sounds |= 1,
                _ => {
                    limb.cursor = at;
                    return;
                }
            }
        }
    }

    fn shown(&self, limb: &Limb, costume: &Costume) -> Option<u8> {
        let byte = costume.stream[limb.cursor];
        (byte & 0x7F != NO_PICTURE).then_some(byte)
    }
}
