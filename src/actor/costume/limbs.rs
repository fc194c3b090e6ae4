//! Each limb's place in the command stream.

use crate::geometry::Facing;
use crate::scumm::{LIMBS, LimbAction, Window};

#[derive(Clone, Default)]
pub(crate) struct Limbs(pub [Limb; LIMBS]);

#[derive(Clone, Copy, Default)]
pub(crate) struct Limb {
    pub window: Option<Window>,
    pub cursor: usize,
    /// Lasts from one chore to the next: a walk hides the head until a stand shows it again.
    pub is_stopped: bool,
    /// The chore and facing whose record last set or disabled it.
    pub source: Option<(u8, Facing)>,
}

impl Limb {
    pub(super) fn follow(&mut self, action: LimbAction, source: (u8, Facing)) {
        match action {
            LimbAction::Stop => self.is_stopped = true,
            LimbAction::Resume => self.is_stopped = false,
            LimbAction::Play(_) | LimbAction::Disable => {
                (self.window, self.source) = (action.window(), Some(source));
                self.cursor = self.window.map_or(0, |window| window.first);
            }
        }
    }

    /// The cursor, then where it goes on each later tick, once round the window.
    pub(super) fn ahead(&self) -> impl Iterator<Item = usize> + use<> {
        let (cursor, window) = (self.cursor, self.window);
        let next = move |&at: &usize| {
            window.map(|window| {
                if at < window.last {
                    at + 1
                } else if window.loops {
                    window.first
                } else {
                    at
                }
            })
        };
        std::iter::successors(Some(cursor), next).take(window.map_or(0, |window| window.last - window.first + 2))
    }
}
