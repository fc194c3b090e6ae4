//! Draws an actor's limbs: scaled, mirrored, and hidden by a z-plane.

use super::{Frame, scaling};
use crate::actor::Actor;
use crate::geometry::Point;
use crate::scumm::{MAX_PICTURE_SIDE, Picture, ZPlane};

/// Where an actor's pixels may go.
#[derive(Clone, Copy)]
pub(crate) struct Cover<'a> {
    /// Nothing is drawn past this corner, which is the room's size.
    pub room: Point,
    pub plane: Option<&'a ZPlane>,
    /// Only every other pixel is drawn.
    pub is_ghost: bool,
}

impl Cover<'_> {
    pub(super) fn hides(&self, at: Point) -> bool {
        let (mask, bit) = self.plane.map_or((&[][..], 0), |plane| plane.column(at.x as usize));
        (self.is_ghost && (at.x + at.y) & 1 != 0) || mask.get(at.y as usize).is_some_and(|bits| bits & bit != 0)
    }
}

pub(crate) fn draw(frame: &mut Frame, actor: &Actor, cover: Cover<'_>, only_limb: Option<usize>) {
    let Some(costume) = &actor.outfit.costume else { return };
    let mut colours = [0; 32];
    for ((colour, own), remapped) in colours.iter_mut().zip(&costume.palette).zip(actor.outfit.remap) {
        *colour = remapped.unwrap_or(*own);
    }
    for (_, picture, offset) in actor.outfit.pictures().filter(|(limb, ..)| only_limb.is_none_or(|only| only == *limb))
    {
        draw_picture(frame, actor, picture, offset, &colours, cover);
    }
}

fn draw_picture(
    frame: &mut Frame,
    actor: &Actor,
    picture: &Picture,
    offset: Point,
    colours: &[u8; 32],
    cover: Cover<'_>,
) {
    let direction = if actor.outfit.is_mirrored(actor.facing) { -1 } else { 1 };
    let (across, mut column_entry) = scaling::shrink(actor.scale, offset.x, direction);
    let (down, row_entry) = scaling::shrink(actor.scale, offset.y, 1);
    let (mut x, top) = (actor.at.x + direction * across, actor.at.y - i32::from(actor.elevation) + down);
    let far = frame.corner + Point::new(frame.width as i32, frame.height as i32);
    let columns = frame.corner.x..far.x.min(cover.room.x);

    // The rows that are both kept and in view are the same for every column.
    let (mut rows, mut count, first_y) = ([0u16; MAX_PICTURE_SIDE], 0, top.max(frame.corner.y));
    let kept = (0..picture.height as u16).filter(|&row| scaling::keeps(actor.scale, row_entry + i32::from(row)));
    for (row, _) in kept.zip(top..far.y.min(cover.room.y)).skip((first_y - top) as usize) {
        rows[count] = row;
        count += 1;
    }
    if count == 0 {
        return;
    }
    let start = (first_y - frame.corner.y) as usize * frame.width;
    for column in picture.columns.chunks_exact(picture.height) {
        if columns.contains(&x) {
            let (mask, bit) = cover.plane.map_or((&[][..], 0), |plane| plane.column(x as usize));
            let mask = mask.get(first_y as usize..).unwrap_or_default();
            let ghost_gap = if cover.is_ghost { (x + first_y + 1) as usize & 1 } else { usize::MAX };
            let target = &mut frame.pixels[start + (x - frame.corner.x) as usize..];
            for (line, &row) in rows[..count].iter().enumerate() {
                let colour = column[usize::from(row)];
                if colour != 0 && line & 1 != ghost_gap && mask.get(line).is_none_or(|bits| bits & bit == 0) {
                    target[line * frame.width] = colours[usize::from(colour & 31)];
                }
            }
        }
        x += direction * i32::from(scaling::keeps(actor.scale, column_entry));
        column_entry += direction;
    }
}
