//! Draws an actor's limbs: scaled, mirrored, and hidden by a z-plane.

use std::ops::Range;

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

/// Where one of an actor's pictures goes, in the room.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    /// The top of the first column.
    pub start: Point,
    /// 1, or −1 for a mirrored picture, whose columns go leftward.
    pub direction: i32,
    pub scales: [u8; 2],
    /// The entries of the scaling table for the first column and the first row.
    pub column_entry: i32,
    pub row_entry: i32,
    /// How many of the first columns are not drawn.
    pub skipped_columns: usize,
}

impl Placement {
    /// `offset` is from the actor's feet, at full size.
    pub fn of(actor: &Actor, offset: Point) -> Self {
        let direction = if actor.costume.is_mirrored(actor.facing) { -1 } else { 1 };
        let scales = actor.scales();
        let (across, column_entry) = scaling::shrink(scales[0], offset.x, direction);
        let (down, row_entry) = scaling::shrink(scales[1], offset.y, 1);
        let start = actor.at + Point::new(direction * across, down - i32::from(actor.elevation));
        Self { start, direction, scales, column_entry, row_entry, skipped_columns: 0 }
    }

    /// How far x moves on after a column.
    pub fn advance_after(&self, column: usize) -> i32 {
        self.direction * i32::from(scaling::keeps(self.scales[0], self.column_entry + self.direction * column as i32))
    }
}

/// Pixels to draw a picture on.
pub(super) struct Surface<'a> {
    pub pixels: &'a mut [u8],
    pub stride: usize,
    /// The room pixel that `pixels` starts with.
    pub corner: Point,
    /// The room's columns and rows that may be drawn on.
    pub columns: Range<i32>,
    pub rows: Range<i32>,
}

/// The palette index for each of the costume's colours.
pub(super) fn colours_of(actor: &Actor) -> [u8; REMAPPABLE_COLOURS] {
    let mut colours = [0; REMAPPABLE_COLOURS];
    for (index, &own) in actor.costume.art.iter().flat_map(|art| &art.palette).enumerate() {
        colours[index] = actor.costume.remap[index].unwrap_or(own);
    }
    colours
}

pub(crate) fn draw(frame: &mut Frame, actor: &Actor, clip: Clip<'_>, only_limb: Option<usize>) {
    let colours = colours_of(actor);
    let far = frame.corner + Point::new(frame.width as i32, frame.height as i32);
    let mut surface = Surface {
        pixels: &mut frame.pixels,
        stride: frame.width,
        corner: frame.corner,
        columns: frame.corner.x..far.x.min(clip.room.x),
        rows: frame.corner.y.max(0)..far.y.min(clip.room.y),
    };
    for (limb, picture, offset) in actor.costume.pictures() {
        if only_limb.is_some_and(|only| only != limb) {
            continue;
        }
        let paint = |pixel: &mut u8, colour: u8| *pixel = colours[usize::from(colour) % REMAPPABLE_COLOURS];
        let placement = Placement::of(actor, offset);
        draw_picture(&mut surface, picture, placement, |x| clip.mask_column(x), clip.is_dithered, paint);
    }
}

/// `mask_column` gives the z-plane's byte for each row at an x, and that column's bit in them. `paint` is given each
/// pixel that shows, with the costume's colour for it.
pub(super) fn draw_picture<'a>(
    surface: &mut Surface<'_>,
    picture: &Picture,
    placement: Placement,
    mask_column: impl Fn(i32) -> (&'a [u8], u8),
    is_dithered: bool,
    paint: impl Fn(&mut u8, u8),
) {
    let Point { mut x, y: top } = placement.start;
    let first_y = top.max(surface.rows.start);

    // The rows that are both kept and in view are the same for every column.
    let mut rows = [0u16; MAX_PICTURE_SIDE];
    let mut row_count = 0;
    let is_kept = |&row: &u16| scaling::keeps(placement.scales[1], placement.row_entry + i32::from(row));
    for (row, _) in (0..picture.height as u16).filter(is_kept).zip(top..surface.rows.end).skip((first_y - top) as usize)
    {
        rows[row_count] = row;
        row_count += 1;
    }
    if row_count == 0 {
        return;
    }

    let stride = surface.stride;
    let start = (first_y - surface.corner.y) as usize * stride;
    for (index, column) in picture.columns.chunks_exact(picture.height).enumerate().skip(placement.skipped_columns) {
        if surface.columns.contains(&x) {
            let (mask, bit) = mask_column(x);
            let mask = mask.get(first_y as usize..).unwrap_or_default();
            // Dithering leaves out the lines of this parity. No line has the parity `usize::MAX`.
            let skipped_parity = if is_dithered { (x + first_y + 1) as usize & 1 } else { usize::MAX };
            let target = &mut surface.pixels[start + (x - surface.corner.x) as usize..];
            for (line, &row) in rows[..row_count].iter().enumerate() {
                let colour = column[usize::from(row)];
                if colour != 0 && line & 1 != skipped_parity && mask.get(line).is_none_or(|bits| bits & bit == 0) {
                    paint(&mut target[line * stride], colour);
                }
            }
        }
        x += placement.advance_after(index);
    }
}
