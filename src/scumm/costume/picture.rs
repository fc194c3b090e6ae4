//! A costume's pictures: runs of colour, down each column in turn.

use super::super::block::Reader;
use super::Layout;
use crate::error::{Error, Result};
use crate::geometry::Point;

pub(crate) const MAX_PICTURE_SIDE: usize = 1024;
const NO_REDIRECT: [u8; 2] = [0xFF, 0xFF];

#[derive(Clone, Debug, Default)]
pub(crate) struct Picture {
    pub height: usize,
    /// From the actor's feet to the top of the first column.
    pub offset: Point,
    /// How far this picture shifts the limbs after it, with y counted upward.
    pub shift: Point,
    /// Costume colours, column by column; 0 is clear.
    pub columns: Vec<u8>,
}

impl Picture {
    pub(super) fn read(layout: &Layout<'_>, limb: usize, number: usize, budget: &mut usize) -> Result<Self> {
        let Some(mut data) = header(layout, limb, number)? else { return Ok(Self::default()) };
        let (width, height) = (usize::from(data.u16()?), usize::from(data.u16()?));
        let (offset, shift) = (data.point()?, data.point()?);
        if width > MAX_PICTURE_SIDE || height > MAX_PICTURE_SIDE || width * height > *budget {
            let why = format!("picture {number} of limb {limb} is {width} × {height}, past the limits for a costume.");
            return Err(layout.block.locate(Error::too_large(why)));
        }
        *budget -= width * height;
        if layout.redirects {
            let redirect @ [limb, number] = data.array()?;
            if redirect != NO_REDIRECT {
                let missing = || layout.block.damaged(format_args!("limb {limb} has no picture {number} to borrow."));
                data = header(layout, limb.into(), number.into())?.ok_or_else(missing)?;
                data.bytes(14)?;
            }
        }
        Ok(Self { height, offset, shift, columns: runs(data, width * height, 8 - layout.colour_bits)? })
    }
}

fn header<'a>(layout: &Layout<'a>, limb: usize, number: usize) -> Result<Option<Reader<'a>>> {
    let Some(&table) = layout.limb_tables.get(limb) else { return Ok(None) };
    let offset = layout.at(usize::from(table) + number * 2).u16()?;
    Ok((offset != 0).then(|| layout.at(offset)))
}

fn runs(mut data: Reader<'_>, size: usize, length_bits: u32) -> Result<Vec<u8>> {
    let mut pixels = Vec::with_capacity(size);
    while pixels.len() < size {
        let run = data.u8()?;
        let length = match run & ((1 << length_bits) - 1) {
            // The engines count a byte down, so a second 0 is 256.
            0 => usize::from(data.u8()?.wrapping_sub(1)) + 1,
            length => length.into(),
        };
        pixels.resize((pixels.len() + length).min(size), run >> length_bits);
    }
    Ok(pixels)
}
