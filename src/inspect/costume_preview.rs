//! One chore of a costume, played in all four directions away from any room.

use std::sync::Arc;

use serde::Serialize;

use super::limbs::{self, LimbFacts};
use crate::actor::{Actor, Rules};
use crate::error::Result;
use crate::geometry::{Facing, Point};
use crate::render::Frame;
use crate::render::sprite::{self, Clip};
use crate::scumm::{Costume, Game, Palette, RoomId};

/// No window on the command stream is longer.
const LONGEST_CHORE: usize = 128;
/// Limbs can be set thousands of pixels apart.
const MAX_SIDE: i32 = 640;

pub(crate) struct CostumePreview {
    costume: Arc<Costume>,
    /// By facing.
    views: [FacingView; 4],
    frame: Frame,
}

struct FacingView {
    actor: Actor,
    /// The corners of all that the actor draws in the course of the chore.
    bounds: (Point, Point),
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct CostumeFacts {
    format: u8,
    colours: usize,
    has_west_art: bool,
    chores: Vec<u8>,
    /// What could not be read. The rest still plays.
    fault: Option<String>,
}

impl CostumePreview {
    /// Without a chore, the first one that shows anything. `room` gives the palette.
    pub fn new(game: &Game, number: u16, chore: Option<u8>, room: Option<RoomId>, rules: Rules) -> Result<Self> {
        let costume = Arc::new(game.costume(number)?);
        let playing = |chore, facing| {
            let mut actor = Actor::new(0, 0, rules);
            actor.facing = facing;
            actor.costume.set(number, Some(costume.clone()), facing);
            actor.play(chore);
            actor
        };
        let shows = |&chore: &u8| Facing::ALL.iter().any(|&facing| limbs::bounds(&playing(chore, facing)).count() > 0);
        let chore = chore.or_else(|| limbs::chores(&costume).into_iter().find(shows)).unwrap_or(0);
        let views = Facing::ALL.map(|facing| FacingView::of(playing(chore, facing)));
        Ok(Self { costume, views, frame: Frame { palette: palette(game, room), ..Frame::default() } })
    }

    pub fn facts(&self) -> CostumeFacts {
        CostumeFacts {
            format: self.costume.format,
            colours: self.costume.palette.len(),
            has_west_art: self.costume.has_west_art,
            chores: limbs::chores(&self.costume),
            fault: self.costume.fault.as_ref().map(ToString::to_string),
        }
    }

    pub fn advance(&mut self) {
        for view in &mut self.views {
            view.actor.costume.advance();
        }
    }

    pub fn limbs(&self, facing: Facing) -> Vec<LimbFacts> {
        limbs::facts(&self.views[facing as usize].actor.costume)
    }

    /// South, unless another facing shows more than twice as many pixels.
    pub fn best_facing(&self) -> Facing {
        let merit = |&facing: &Facing| {
            let pictures = self.views[facing as usize].actor.costume.pictures();
            let pixels: usize = pictures.map(|(_, picture, _)| picture.columns.len()).sum();
            if facing == Facing::South { 2 * pixels } else { pixels }
        };
        Facing::ALL.into_iter().max_by_key(merit).unwrap_or(Facing::South)
    }

    /// Draws the figure, or one limb of it in its place, into `rgba` on a clear ground.
    pub fn draw(&mut self, facing: Facing, limb: Option<usize>, rgba: &mut Vec<u8>) -> &Frame {
        let FacingView { actor, bounds: (low, high) } = &self.views[facing as usize];
        let size = Point::new((high.x - low.x + 1).min(MAX_SIDE), (high.y - low.y + 1).min(MAX_SIDE));
        // A costume has at most 32 colours, so some index is always free to stand for "clear".
        let clear = (0..=u8::MAX).find(|index| !self.costume.palette.contains(index)).unwrap_or(0);
        self.frame.reframe(Point::default(), size);
        self.frame.pixels.fill(clear);
        let placed = Actor { at: Point::default() - *low, ..actor.clone() };
        sprite::draw(&mut self.frame, &placed, Clip { room: size, plane: None, is_dithered: false }, limb);

        self.frame.write_rgba(rgba);
        for (colour, &index) in rgba.chunks_exact_mut(4).zip(&self.frame.pixels) {
            if index == clear {
                colour.fill(0);
            }
        }
        &self.frame
    }
}

impl FacingView {
    fn of(actor: Actor) -> Self {
        let mut ahead = actor.clone();
        let mut corners = Vec::new();
        for _ in 0..LONGEST_CHORE {
            corners.extend(limbs::bounds(&ahead).flat_map(|(low, high)| [low, high]));
            ahead.costume.advance();
        }
        Self { actor, bounds: Point::bounds(corners.into_iter()).unwrap_or_default() }
    }
}

/// The palette of `room`, or else of the first room that can be read.
fn palette(game: &Game, room: Option<RoomId>) -> Palette {
    let readable = room.into_iter().chain(game.rooms()).find_map(|id| game.room(id).ok());
    readable.map_or(Frame::default().palette, |room| room.palette_at(0))
}
