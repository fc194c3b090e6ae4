//! One chore of a costume, played in all four directions away from any stage.

use std::sync::Arc;

use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::limbs;
use crate::actor::Actor;
use crate::geometry::{Facing, Point};
use crate::render::Frame;
use crate::render::sprite::{self, Cover};
use crate::scumm::{Costume, Palette, RoomId};
use crate::web::{Outcome, RawGame, put_pixels, to_js};

/// No window on the command stream is longer.
const LONGEST_CHORE: usize = 128;
/// Limbs can be set thousands of pixels apart.
const MAX_SIDE: i32 = 640;

#[wasm_bindgen]
pub struct RawRehearsal {
    costume: Arc<Costume>,
    /// By facing, each with the corners of all that it draws in the course of the chore.
    sides: [(Actor, Option<(Point, Point)>); 4],
    frame: Frame,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct CostumeFacts {
    format: u8,
    colours: usize,
    has_west_art: bool,
    chores: Vec<u8>,
    fault: Option<String>,
}

#[wasm_bindgen]
impl RawGame {
    /// Without a chore, the first one that shows anything.
    pub fn rehearse(&self, id: u16, chore: Option<u8>, room: Option<RoomId>, rules: &str) -> Outcome<RawRehearsal> {
        let (costume, rules) = (Arc::new(self.game.costume(id)?), rules.parse()?);
        let sides = |chore| {
            Facing::ALL.map(|facing| {
                let mut actor = Actor::new(0, 0, rules);
                actor.facing = facing;
                actor.outfit.dress(id, Some(costume.clone()), facing);
                actor.play(chore);
                let bounds = sweep(actor.clone());
                (actor, bounds)
            })
        };
        let shows = |&chore: &u8| sides(chore).iter().any(|(actor, _)| limbs::bounds(actor).next().is_some());
        let sides = sides(chore.or_else(|| limbs::chores(&costume).into_iter().find(shows)).unwrap_or(0));
        let frame = Frame { palette: self.palette(room), ..Frame::default() };
        Ok(RawRehearsal { costume, sides, frame })
    }

    fn palette(&self, room: Option<RoomId>) -> Palette {
        let readable = room.into_iter().chain(self.game.rooms()).find_map(|id| self.game.room(id).ok());
        readable.map_or(Frame::default().palette, |room| room.palette_at(0))
    }
}

fn union(a: (Point, Point), b: (Point, Point)) -> (Point, Point) {
    (Point::new(a.0.x.min(b.0.x), a.0.y.min(b.0.y)), Point::new(a.1.x.max(b.1.x), a.1.y.max(b.1.y)))
}

fn sweep(mut actor: Actor) -> Option<(Point, Point)> {
    let poses = (0..LONGEST_CHORE).filter_map(|_| {
        let bounds = limbs::bounds(&actor).reduce(union);
        actor.outfit.advance();
        bounds
    });
    poses.reduce(union)
}

#[wasm_bindgen]
impl RawRehearsal {
    pub fn facts(&self) -> Outcome<JsValue> {
        let costume = &self.costume;
        to_js(&CostumeFacts {
            format: costume.format,
            colours: costume.palette.len(),
            has_west_art: costume.has_west_art,
            chores: limbs::chores(costume),
            fault: costume.fault.as_ref().map(ToString::to_string),
        })
    }

    pub fn advance(&mut self) {
        self.sides.iter_mut().for_each(|(actor, _)| actor.outfit.advance());
    }

    pub fn limbs(&self, facing: u8) -> Outcome<JsValue> {
        to_js(&limbs::of(&self.side(facing).0.outfit))
    }

    /// South, unless another side shows much more.
    #[wasm_bindgen(js_name = bestSide)]
    pub fn best_side(&self) -> u8 {
        let merit = |&facing: &Facing| {
            let pictures = self.side(facing as u8).0.outfit.pictures();
            pictures.map(|(_, picture, _)| picture.columns.len()).sum::<usize>() << usize::from(facing == Facing::South)
        };
        Facing::ALL.into_iter().max_by_key(merit).unwrap_or(Facing::South) as u8
    }

    /// Draws the figure, or one limb of it in its place, on a clear ground.
    pub fn draw(&mut self, context: &CanvasRenderingContext2d, facing: u8, limb: Option<usize>) -> Result<(), JsValue> {
        let (actor, bounds) = &self.sides[Facing::from_bits(facing) as usize];
        let (low, high) = bounds.unwrap_or_default();
        let size = Point::new((high.x - low.x + 1).min(MAX_SIDE), (high.y - low.y + 1).min(MAX_SIDE));
        // A costume has at most 32 colours, so some index is always free to stand for "clear".
        let clear = (0..=u8::MAX).find(|index| !self.costume.palette.contains(index)).unwrap_or(0);
        self.frame.reframe(Point::default(), size);
        self.frame.pixels.fill(clear);
        let placed = Actor { at: Point::default() - low, ..actor.clone() };
        let cover = Cover { room: size, plane: None, is_ghost: false };
        sprite::draw(&mut self.frame, &placed, cover, limb);

        let mut rgba = Vec::new();
        self.frame.write_rgba(&mut rgba);
        for (pixel, _) in rgba.chunks_exact_mut(4).zip(&self.frame.pixels).filter(|(_, index)| **index == clear) {
            pixel.fill(0);
        }
        put_pixels(context, &rgba, &self.frame)
    }

    fn side(&self, facing: u8) -> &(Actor, Option<(Point, Point)>) {
        &self.sides[Facing::from_bits(facing) as usize]
    }
}
