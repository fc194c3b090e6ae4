//! Costumes under the `grogvm` rules.

use super::{CostumePlayer, CostumeRules, Cues, Limb};
use crate::geometry::Facing;
use crate::scumm::{Costume, LimbAction};

pub(super) struct GrogCostumes;

impl CostumeRules for GrogCostumes {
    fn play(&self, player: &mut CostumePlayer, chore: u8, facing: Facing) -> u8 {
        player.apply_record(chore, facing, None);
        chore
    }

    /// Only init and talk give the head a picture, so an actor at rest needs init again to look the new way.
    fn face(&self, player: &mut CostumePlayer, facing: Facing, is_moving: bool) {
        if !is_moving {
            player.apply_record(player.chores.init, facing, None);
        }
        player.apply_record(player.chore, facing, None);
    }

    fn stand(&self, player: &mut CostumePlayer, facing: Facing) {
        player.chore = player.chores.stand;
        self.face(player, facing, false);
    }

    fn advance(&self, limb: &mut Limb, costume: &Costume, cues: &mut Cues) {
        let Some(next) = limb.positions().nth(1) else { return };
        limb.cursor = next;
        match costume.stream[next] {
            LimbAction::STOP => limb.is_stopped = true,
            LimbAction::RESUME => limb.is_stopped = false,
            Cues::COUNT => cues.count = cues.count.saturating_add(1),
            _ => {}
        }
    }

    /// While the cursor is on a command byte, the next picture shows; or the one before, at the end of a window.
    fn shown(&self, limb: &Limb, costume: &Costume) -> Option<u8> {
        let behind = (limb.window?.first..limb.cursor).rev();
        let mut bytes = limb.positions().chain(behind).map(|at| costume.stream[at]);
        bytes.find(|&byte| !Costume::is_command(byte))
    }
}
