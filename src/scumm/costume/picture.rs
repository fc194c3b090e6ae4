//! A costume's pictures: runs of colour, down each column in turn.

use super::header::CostBlock;
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::scumm::block::Reader;

pub(crate) const MAX_PICTURE_SIDE: usize = 1024;
/// The limb and picture number that stand for "use this picture's own pixels".
const NO_REDIRECT: [u8; 2] = [0xFF, 0xFF];
/// The size of a picture's header in the formats that have redirects.
const HEADER_WITH_REDIRECT: usize = 14;

#[derive(Clone, Debug, Default)]
pub(crate) struct Picture {
    pub height: usize,
    /// From the actor's feet to the top of the first column.
    pub offset: Point,
    /// How far this picture shifts the limbs after it, with y counted upward.
    pub shift: Point,
    /// Costume colours, column by column. Colour 0 is transparent.
    pub columns: Vec<u8>,
    /// Whether the block ends before the picture does. The rest of the picture is transparent.
    pub(super) is_short: bool,
}

impl Picture {
    /// Decodes a limb's picture, and takes its area off `pixels_left`. A picture that is not defined is empty.
    pub(super) fn read(cost: &CostBlock<'_>, limb: usize, number: usize, pixels_left: &mut usize) -> Result<Self> {
        let Some(mut reader) = find(cost, limb, number)? else { return Ok(Self::default()) };
        let width = usize::from(reader.u16()?);
        let height = usize::from(reader.u16()?);
        let offset = reader.point()?;
        let shift = reader.point()?;
        if width > MAX_PICTURE_SIDE || height > MAX_PICTURE_SIDE || width * height > *pixels_left {
            let why = format!("picture {number} of limb {limb} is {width} × {height}, past the limits for a costume.");
            return Err(cost.block.locate(Error::too_large(why)));
        }
        *pixels_left -= width * height;
        if cost.has_redirects() {
            reader = follow_redirect(cost, reader)?;
        }
        let mut columns = vec![0; width * height];
        let is_short = read_runs(reader, &mut columns, cost.colour_bits).is_err();
        Ok(Self { height, offset, shift, columns, is_short })
    }
}

/// A reader at the start of a picture's header, if the limb has that picture.
fn find<'a>(cost: &CostBlock<'a>, limb: usize, number: usize) -> Result<Option<Reader<'a>>> {
    let Some(&table) = cost.limb_tables.get(limb) else { return Ok(None) };
    let offset = cost.reader_at(usize::from(table) + number * 2).u16()?;
    Ok((offset != 0).then(|| cost.reader_at(offset)))
}

/// Reads the last two bytes of a picture's header, and returns a reader at the runs that the picture uses.
fn follow_redirect<'a>(cost: &CostBlock<'a>, mut reader: Reader<'a>) -> Result<Reader<'a>> {
    let [limb, number] = reader.array()?;
    if [limb, number] == NO_REDIRECT {
        return Ok(reader);
    }
    let Some(mut other) = find(cost, limb.into(), number.into())? else {
        return Err(cost.block.damaged(format_args!("limb {limb} has no picture {number} to borrow.")));
    };
    other.bytes(HEADER_WITH_REDIRECT)?;
    Ok(other)
}

/// Fills `pixels`, unless the block ends first. A run's byte has the colour in its high bits and the length in the rest.
fn read_runs(mut reader: Reader<'_>, mut pixels: &mut [u8], colour_bits: u32) -> Result<()> {
    let length_bits = 8 - colour_bits;
    while !pixels.is_empty() {
        let run = reader.u8()?;
        let mut length = usize::from(run & ((1 << length_bits) - 1));
        if length == 0 {
            length = reader.u8()?.into();
        }
        // The engines count a byte down, so a second 0 is 256.
        if length == 0 {
            length = 256;
        }
        let (filled, rest) = pixels.split_at_mut(length.min(pixels.len()));
        filled.fill(run >> length_bits);
        pixels = rest;
    }
    Ok(())
}
