//! Drawing and erasing actors, and knowing which of them have been drawn over.

use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::painting::plane_span;
use super::strips::Strips;
use super::{Display, HEIGHT, STRIP, STRIPS_IN_VIEW, WIDTH};
use crate::actor::{Actor, REMAPPABLE_COLOURS};
use crate::floor::FULL_SCALE;
use crate::geometry::{PixelRect, Point};
use crate::render::scaling;
use crate::render::sprite::{self, Placement, Surface};
use crate::scumm::{Costume, Picture};
use crate::world::play::ShadowTable;

/// The palette index that stands for a shadow.
const SHADOW: u8 = 13;
/// The palette index that a grey actor is drawn in, and the colour of its costume that is black instead.
const GREY: u8 = 8;
const BLACK_ENTRY: usize = 12;
/// A picture is left out if its full height, counted from its top row, reaches this.
const TOO_TALL: i32 = 256;
/// Pictures that are drawn again and again with nothing erased are put on the canvas once there are this many.
const MAX_PENDING: usize = 512;

/// What decides how an actor is drawn, besides its costume.
pub(crate) struct ActorLook<'a> {
    /// The z-plane that hides it; 0 for none.
    pub plane: u8,
    pub is_grey: bool,
    /// Whether all of it is a shadow.
    pub is_shadow: bool,
    pub shadows: Option<&'a Arc<ShadowTable>>,
}

/// What an actor's last drawing covered.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Drawing {
    strips: Strips,
    rows: Range<i32>,
}

#[derive(Clone)]
pub(super) struct PendingPicture {
    actor: usize,
    costume: Arc<Costume>,
    limb: usize,
    number: usize,
    placement: Placement,
    /// The part of the room that it may draw on.
    clip: PixelRect,
    plane: usize,
    colours: [u8; REMAPPABLE_COLOURS],
    shadows: Option<Arc<ShadowTable>>,
}

impl PendingPicture {
    /// `pixels` are those of the room's band, from the view's left edge.
    pub fn draw(&self, pixels: &mut [u8], view_left: i32, planes: &[u8]) {
        let Some(picture) = self.costume.picture(self.limb, self.number) else { return };
        let PixelRect { left, top, right, bottom } = self.clip;
        let corner = Point::new(view_left, 0);
        let mut surface = Surface { pixels, stride: WIDTH, corner, columns: left..right, rows: top..bottom };
        let mask_column = |x: i32| {
            let rows = planes.get(plane_span(self.plane, x / STRIP));
            (rows.unwrap_or_default(), 0x80 >> (x % STRIP))
        };
        let paint = |pixel: &mut u8, colour: u8| match (self.colours[usize::from(colour) % 32], &self.shadows) {
            (SHADOW, Some(shadows)) => *pixel = shadows.0[usize::from(*pixel)],
            (SHADOW, None) => {}
            (index, _) => *pixel = index,
        };
        sprite::draw_picture(&mut surface, picture, self.placement, mask_column, false, paint);
    }
}

impl Display {
    /// Whether an actor's last drawing covers a point of the room. Clear and hidden pixels count.
    pub fn is_actor_at(&self, index: usize, point: Point) -> bool {
        let Drawing { strips, rows } = &self.drawings[index];
        // The division rounds toward zero, so the first strip also takes in the seven columns left of it.
        strips.has(point.x / STRIP) && (rows.start..=rows.end).contains(&point.y)
    }

    /// Makes due each actor who shares a strip in view with another, or is on one that has been drawn over.
    pub fn find_disturbed(&mut self, actors: &mut [Actor]) {
        let mut disturbed = std::mem::take(&mut self.disturbed);
        let mut touched = Strips::default();
        for drawing in self.drawings.iter().filter(|drawing| !drawing.rows.is_empty()) {
            disturbed = disturbed | touched & drawing.strips;
            touched = touched | drawing.strips;
        }
        self.stale = Strips::default();
        disturbed = disturbed & touched & Strips::touching(self.view().left..self.view().right);
        if disturbed.is_empty() {
            return;
        }
        for (actor, drawing) in actors.iter_mut().zip(&self.drawings) {
            actor.is_due |= !(drawing.strips & disturbed).is_empty();
        }
    }

    /// Erases the actors whose indices are chosen.
    pub fn erase_actors(&mut self, is_chosen: impl Fn(usize) -> bool) {
        self.pending.retain(|picture| !is_chosen(picture.actor));
        for index in (0..self.drawings.len()).filter(|&index| is_chosen(index)) {
            let Drawing { strips, rows } = self.drawings[index].clone();
            if strips.is_empty() {
                continue;
            }
            for columns in strips.runs(self.strips_in_view()) {
                self.erase(PixelRect { left: columns.start, top: rows.start, right: columns.end, bottom: rows.end });
            }
            self.drawings[index].strips = strips & !Strips::touching(self.view().left..self.view().right);
        }
    }

    /// True if the actor runs over a side of the screen, and so is due again.
    pub fn draw_actor(&mut self, actor: &Actor, look: &ActorLook<'_>) -> bool {
        let Some(costume) = &actor.costume.art else { return false };
        if self.pending.len() > MAX_PENDING {
            self.put_pending_on_canvas();
        }
        self.choose_colours(actor, costume.palette.len(), look.is_grey);
        let colours = if look.is_shadow { [SHADOW; REMAPPABLE_COLOURS] } else { self.actor_colours };
        let plane_count = self.planes.len() / (STRIPS_IN_VIEW as usize * HEIGHT);
        let plane = usize::from(look.plane).min(plane_count.saturating_sub(1));

        let view = self.view();
        let mut extent: Option<PixelRect> = None;
        let mut runs_over = false;
        for (limb, picture, offset) in actor.costume.pictures().filter(|(_, picture, _)| !picture.columns.is_empty()) {
            let mut placement = Placement::of(actor, offset);
            let bounds = bounds_of(picture, &placement);
            let drawing = &mut self.drawings[actor.index];
            drawing.strips = drawing.strips | Strips::touching(bounds.left..bounds.right);
            extent = Some(extent.map_or(bounds, |extent| extent.union(bounds)));
            // The margin on the right does not count here, so a mirrored picture that starts on the left edge is lost.
            if !(PixelRect { right: bounds.right - 2, ..bounds }).overlaps(view)
                || picture.height as i32 + bounds.top.max(0) >= TOO_TALL
            {
                continue;
            }
            runs_over |= runs_over_a_side(bounds, &placement, view);
            move_inward(&mut placement, picture, view);
            self.pending.push(PendingPicture {
                actor: actor.index,
                costume: costume.clone(),
                limb,
                number: actor.costume.picture_number(limb).unwrap_or(0),
                placement,
                clip: bounds.intersection(view),
                plane,
                colours,
                shadows: look.shadows.cloned(),
            });
        }
        self.drawings[actor.index].rows = extent.map_or(0..0, |extent| extent.top..extent.bottom);
        runs_over
    }

    fn choose_colours(&mut self, actor: &Actor, count: usize, is_grey: bool) {
        if is_grey {
            self.actor_colours[..count / 2].fill(GREY);
            self.actor_colours[BLACK_ENTRY] = 0;
        } else {
            self.actor_colours[..count].copy_from_slice(&sprite::colours_of(actor)[..count]);
        }
    }

    /// Call this before every pixel of a rectangle of the room is replaced.
    pub(super) fn prepare_to_cover(&mut self, rect: PixelRect) {
        self.pending.retain(|picture| !rect.contains(picture.clip));
        self.prepare_to_draw_on(rect);
    }

    /// Call this before any pixel of a rectangle of the room is read or written.
    pub(super) fn prepare_to_draw_on(&mut self, rect: PixelRect) {
        if self.pending.iter().any(|picture| picture.clip.overlaps(rect)) {
            self.put_pending_on_canvas();
        }
    }

    pub(super) fn put_pending_on_canvas(&mut self) {
        for picture in self.pending.drain(..) {
            let canvas = Arc::make_mut(&mut self.canvas);
            picture.draw(&mut canvas[self.view_left as usize..], self.view_left, &self.planes);
        }
    }

    /// What has scrolled out of view is painted over before it comes back.
    pub(super) fn crop_pending(&mut self) {
        let view = self.view();
        self.pending.retain_mut(|picture| {
            picture.clip = picture.clip.intersection(view);
            !picture.clip.is_empty()
        });
    }
}

/// The part of the room that a picture counts as touching, which is two pixels wider than it is.
fn bounds_of(picture: &Picture, placement: &Placement) -> PixelRect {
    let Placement { start, direction, scales, column_entry, row_entry, .. } = *placement;
    let width = scaling::kept(scales[0], column_entry, direction, (picture.columns.len() / picture.height) as i32);
    let height = scaling::kept(scales[1], row_entry, 1, picture.height as i32);
    let left = if direction > 0 { start.x } else { start.x - width };
    PixelRect::new(Point::new(left, start.y), Point::new(width + 2, height))
}

fn runs_over_a_side(bounds: PixelRect, placement: &Placement, view: PixelRect) -> bool {
    let right = if placement.direction > 0 { bounds.right - 2 } else { bounds.right - 1 };
    bounds.left < view.left || right > view.right
}

/// A picture that is scaled or mirrored, and starts two or more columns off the screen, moves inward until the last
/// of those is on the screen's edge.
fn move_inward(placement: &mut Placement, picture: &Picture, view: PixelRect) {
    let is_mirrored = placement.direction < 0;
    if !is_mirrored && placement.scales == [FULL_SCALE; 2] {
        return;
    }
    let edge = if is_mirrored { view.right - 1 } else { view.left };
    let mut x = placement.start.x;
    let mut outside = 0;
    while (edge - x) * placement.direction > 0 && outside < picture.columns.len() / picture.height {
        x += placement.advance_after(outside);
        outside += 1;
    }
    if outside >= 2 && x == edge {
        placement.start.x = edge;
        placement.skipped_columns = outside - 1;
    }
}
