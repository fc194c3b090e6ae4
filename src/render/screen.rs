//! Puts a frame together: the backdrop, then the actors from the back of the room to the front.

use std::fmt;

use super::backdrop::Backdrop;
use super::sprite::{self, Cover};
use super::{Frame, house, stand_in};
use crate::actor::Actor;
use crate::error::Result;
use crate::geometry::Point;
use crate::stage::{SCREEN, Stage, State};

/// Draws stages. Keep one from tick to tick: it holds the decoded room and its buffers, and then allocates nothing.
#[derive(Default)]
pub struct Screen {
    frame: Frame,
    backdrop: Option<Backdrop>,
    /// Each actor's row, then whether it is real, then its slot.
    order: Vec<(i32, bool, usize)>,
}

impl Screen {
    /// The 320 × 200 view at the stage's tick. This fails only if the room's pictures are damaged.
    pub fn draw(&mut self, stage: &Stage) -> Result<&Frame> {
        self.compose(stage, None, false)
    }

    /// `ghost` is the same run under the other rules, at the same tick. `whole` shows all of the room.
    pub(crate) fn compose(&mut self, stage: &Stage, ghost: Option<&Stage>, whole: bool) -> Result<&Frame> {
        let (state, backdrop) = (&stage.state, Self::refresh(&mut self.backdrop, stage)?);
        let room = state.set.size;
        let (corner, size) = if whole { (Point::default(), room) } else { (state.camera.corner(room), SCREEN) };
        self.frame.reframe(corner, size);
        self.frame.palette = state.set.art.as_ref().map_or(backdrop.picture.palette, |art| art.palette_at(state.tick));
        backdrop.copy_to(&mut self.frame);
        if let (Some(crowd), None) = (state.mover.crowd(), &state.set.art) {
            house::draw_doors_and_people(&mut self.frame, crowd);
            return Ok(&self.frame);
        }

        self.order.clear();
        let ghost = ghost.map(|ghost| &ghost.state);
        for (run, is_real) in [(ghost, false), (Some(state), true)] {
            let Some(run) = run else { continue };
            for key in run.present().map(|actor| (actor.at.y, is_real, actor.slot)) {
                self.order.insert(self.order.partition_point(|other| *other < key), key);
            }
        }
        for &(_, is_real, slot) in &self.order {
            let run = ghost.filter(|_| !is_real).unwrap_or(state);
            draw_actor(&mut self.frame, run, &run.actors[slot], backdrop, !is_real);
        }
        Ok(&self.frame)
    }

    /// The frame that was drawn last.
    pub(crate) fn frame(&self) -> &Frame {
        &self.frame
    }

    pub(super) fn backdrop(&mut self, stage: &Stage) -> Result<&Backdrop> {
        Self::refresh(&mut self.backdrop, stage)
    }

    fn refresh<'a>(kept: &'a mut Option<Backdrop>, stage: &Stage) -> Result<&'a Backdrop> {
        let backdrop = kept.take().filter(|backdrop| backdrop.shows(stage)).map_or_else(|| Backdrop::of(stage), Ok)?;
        Ok(kept.insert(backdrop))
    }
}

fn draw_actor(frame: &mut Frame, state: &State, actor: &Actor, backdrop: &Backdrop, is_ghost: bool) {
    let plane = if actor.z_clip == 0 { state.mover.mask(actor) } else { actor.z_clip };
    let cover = Cover { room: state.set.size, plane: backdrop.plane(plane), is_ghost };
    // A costume's colours mean nothing without a room's palette. In a real room, an undressed actor is invisible.
    if state.set.art.is_some() && (actor.outfit.costume.is_some() || actor.outfit.number.is_none()) {
        sprite::draw(frame, actor, cover, None);
    } else {
        stand_in::draw(frame, actor, state.tick, backdrop.inks(), cover);
    }
}

impl fmt::Debug for Screen {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Screen")
    }
}
