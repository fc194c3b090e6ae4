//! Draws an actor's limbs: scaled, mirrored, and hidden by a z-plane.

use super::{Frame, scaling};
use crate::actor::{Actor, REMAPPABLE_COLOURS};
use crate::geometry::Point;
use crate::scumm::{MAX_PICTURE_SIDE, Picture, ZPlane};

/// Where an actor's pixels may go.
#[derive(Clone, Copy)]
pub(crate) struct Clip<'a> {
    /// Nothing is drawn past this corner, which is the room's size.
    pub room: Point,
    pub plane: Option<&'a ZPlane>,
    /// Only every other pixel is drawn.
    pub is_dithered: bool,
}

impl Clip<'_> {
    pub(super) fn hides(&self, at: Point) -> bool {
        let (mask, bit) = self.mask_column(at.x);
        let is_masked = mask.get(at.y as usize).is_some_and(|bits| bits & bit != 0);
        is_masked || (self.is_dithered && (at.x + at.y) & 1 != 0)
    }

    /// The z-plane's byte for each row at `x`, and that column's bit in them.
    fn mask_column(&self, x: i32) -> (&[u8], u8) {
        self.plane.map_or((&[], 0), |plane| plane.column(x as usize))
    }
}

pub(crate) fn draw(frame: &mut Frame, actor: &Actor, clip: Clip<'_>, only_limb: Option<usize>) {
    let Some(art) = &actor.costume.art else { return };
    let mut colours = [0; REMAPPABLE_COLOURS];
    for (index, &own) in art.palette.iter().enumerate() {
        colours[index] = actor.costume.remap[index].unwrap_or(own);
    }
    for (limb, picture, offset) in actor.costume.pictures() {
        if only_limb.is_none_or(|only| only == limb) {
            draw_picture(frame, actor, picture, offset, &colours, clip);
        }
    }
}

fn draw_picture(
    frame: &mut Frame,
    actor: &Actor,
    picture: &Picture,
    offset: Point,
    colours: &[u8; REMAPPABLE_COLOURS],
    clip: Clip<'_>,
) {
    let direction = if actor.costume.is_mirrored(actor.facing) { -1 } else { 1 };
    let (across, mut column_entry) = scaling::shrink(actor.scale, offset.x, direction);
    let (down, row_entry) = scaling::shrink(actor.scale, offset.y, 1);
    let mut x = actor.at.x + direction * across;
    let top = actor.at.y - i32::from(actor.elevation) + down;
    let far = frame.corner + Point::new(frame.width as i32, frame.height as i32);
    let visible_columns = frame.corner.x..far.x.min(clip.room.x);
    let first_y = top.max(frame.corner.y);

    // The rows that are both kept and in view are the same for every column.
    let mut rows = [0u16; MAX_PICTURE_SIDE];
    let mut row_count = 0;
    let kept = (0..picture.height as u16).filter(|&row| scaling::keeps(actor.scale, row_entry + i32::from(row)));
    for (row, _) in kept.zip(top..far.y.min(clip.room.y)).skip((first_y - top) as usize) {
        rows[row_count] = row;
        row_count += 1;
    }
    if row_count == 0 {
        return;
    }

    let start = (first_y - frame.corner.y) as usize * frame.width;
    for column in picture.columns.chunks_exact(picture.height) {
        if visible_columns.contains(&x) {
            let (mask, bit) = clip.mask_column(x);
            let mask = mask.get(first_y as usize..).unwrap_or_default();
            // Dithering leaves out the lines of this parity. No line has the parity `usize::MAX`.
            let skipped_parity = if clip.is_dithered { (x + first_y + 1) as usize & 1 } else { usize::MAX };
            let target = &mut frame.pixels[start + (x - frame.corner.x) as usize..];
            for (line, &row) in rows[..row_count].iter().enumerate() {
                let colour = column[usize::from(row)];
                if colour != 0 && line & 1 != skipped_parity && mask.get(line).is_none_or(|bits| bits & bit == 0) {
                    target[line * frame.width] = colours[usize::from(colour) % REMAPPABLE_COLOURS];
                }
            }
        }
        x += direction * i32::from(scaling::keeps(actor.scale, column_entry));
        column_entry += direction;
    }
}
