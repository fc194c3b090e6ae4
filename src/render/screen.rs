//! Puts a frame together: the backdrop, then the actors from the back of the room to the front.

use std::fmt;

use super::backdrop::Backdrop;
use super::sprite::{self, Clip};
use super::{FloorPainters, Frame, placeholder};
use crate::actor::{Actor, ActorId};
use crate::error::Result;
use crate::geometry::Point;
use crate::world::{SCREEN, World};

/// What there is to draw.
#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub world: &'a World,
    /// The screen as a game's scripts have drawn it, if they are running.
    #[cfg(feature = "scripts")]
    pub display: Option<&'a super::display::Display>,
    /// The room's objects as those scripts have left them.
    #[cfg(feature = "scripts")]
    pub objects: Option<&'a crate::world::play::Objects>,
    /// The same moment under the other rule set, whose actors are drawn dithered.
    pub ghost: Option<&'a World>,
    /// Colours cycle, and placeholders stride, by this.
    pub tick: u32,
    /// The actor whom the view follows in a house.
    pub selected: Option<ActorId>,
}

impl Scene<'_> {
    /// How far scripts have moved one of the room's objects from where the file has it.
    #[cfg(feature = "scripts")]
    pub fn shift_of(&self, object: &crate::scumm::Object) -> Point {
        let listed = self.objects.and_then(|objects| objects.in_list(object.id));
        listed.map_or(object.at, |listed| listed.at) - object.at
    }

    /// The same scene with this actor selected, if one is given.
    #[cfg(any(feature = "inspector", target_arch = "wasm32"))]
    pub fn selecting(self, actor: Option<ActorId>) -> Self {
        Self { selected: actor.or(self.selected), ..self }
    }
}

/// Draws stages. Keep one from tick to tick: it holds the decoded room and its buffers, and then allocates nothing.
pub struct Screen {
    pub(super) painters: &'static FloorPainters,
    frame: Frame,
    backdrop: Option<Backdrop>,
    order: Vec<DrawingOrder>,
}

/// Sorts actors from the back to the front. On one row, ghosts come first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct DrawingOrder {
    y: i32,
    is_real: bool,
    index: usize,
}

impl Default for Screen {
    fn default() -> Self {
        Self::with_painters(&FloorPainters::ALL)
    }
}

impl Screen {
    pub(crate) fn with_painters(painters: &'static FloorPainters) -> Self {
        Self { painters, frame: Frame::default(), backdrop: None, order: Vec::new() }
    }

    /// `whole` shows all of the room, instead of the camera's view.
    pub(crate) fn compose(&mut self, scene: Scene<'_>, whole: bool) -> Result<&Frame> {
        let world = scene.world;
        #[cfg(feature = "scripts")]
        if let Some(display) = scene.display.filter(|_| !whole || world.room.art.is_none()) {
            display.show(&mut self.frame);
            if let Some(ghost) = scene.ghost {
                let clip =
                    Clip { room: Point::new(world.room.size.x, display.room_height()), plane: None, is_dithered: true };
                ghost.present().for_each(|actor| sprite::draw(&mut self.frame, actor, clip, None));
            }
            return Ok(&self.frame);
        }
        let backdrop = Backdrop::refresh(&mut self.backdrop, world, self.painters)?;
        if whole {
            self.frame.reframe(Point::default(), world.room.size);
        } else {
            self.frame.reframe(world.view_corner(scene.selected), SCREEN);
        }
        self.frame.palette = world.room.art.as_ref().map_or(backdrop.picture.palette, |art| art.palette_at(scene.tick));
        #[cfg(feature = "scripts")]
        if let Some(display) = scene.display {
            self.frame.palette = display.palette;
        }
        backdrop.copy_to(&mut self.frame);

        if let (Some(crowd), None) = (world.walker.crowd(), &world.room.art) {
            (self.painters.crowd)(&mut self.frame, crowd);
            return Ok(&self.frame);
        }
        sort_actors(scene, &mut self.order);
        for &DrawingOrder { is_real, index, .. } in &self.order {
            let world = scene.ghost.filter(|_| !is_real).unwrap_or(world);
            let actor = &world.actors[index];
            let plane = if actor.z_clip == 0 { world.walker.mask(actor) } else { actor.z_clip };
            let clip = Clip { room: world.room.size, plane: backdrop.plane(plane), is_dithered: !is_real };
            if needs_placeholder(world, actor) {
                placeholder::draw(&mut self.frame, actor, scene.tick, backdrop.inks(), clip);
            } else {
                sprite::draw(&mut self.frame, actor, clip, None);
            }
        }
        Ok(&self.frame)
    }

    /// The frame that was drawn last.
    #[cfg(target_arch = "wasm32")]
    pub(crate) fn frame(&self) -> &Frame {
        &self.frame
    }

    pub(super) fn backdrop(&mut self, world: &World) -> Result<&Backdrop> {
        Backdrop::refresh(&mut self.backdrop, world, self.painters)
    }
}

fn sort_actors(scene: Scene<'_>, order: &mut Vec<DrawingOrder>) {
    let key = |actor: &Actor, is_real| DrawingOrder { y: actor.at.y, is_real, index: actor.index };
    order.clear();
    order.extend(scene.world.present().map(|actor| key(actor, true)));
    if let Some(ghost) = scene.ghost {
        order.extend(ghost.present().map(|actor| key(actor, false)));
    }
    order.sort_unstable();
}

/// A costume's colours mean nothing without a room's palette. In a room with art, an actor with no costume is invisible.
fn needs_placeholder(world: &World, actor: &Actor) -> bool {
    let lacks_its_art = actor.costume.number.is_some() && actor.costume.art.is_none();
    world.room.art.is_none() || lacks_its_art
}

impl fmt::Debug for Screen {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Screen")
    }
}
