//! Decodes a PNG or a BMP to the colours that tell floor from wall.

use std::io::Cursor;

use image::ImageDecoder;
use image::codecs::bmp::BmpDecoder;

use crate::error::{Error, Result};

const MAX_SIDE: u32 = 4096;

/// Red, green, blue and alpha. The alpha is 255, except in [`BLANK`].
pub(super) type Colour = [u8; 4];
/// A pixel that is transparent, or that has index 0.
pub(super) const BLANK: Colour = [0; 4];
pub(super) const BLACK: Colour = [0, 0, 0, 255];
pub(super) const WHITE: Colour = [255; 4];

pub(super) struct Raster {
    pub width: usize,
    pub height: usize,
    /// Row by row.
    pub pixels: Vec<Colour>,
    /// Whether the pixels stand for a palette's indices, and not for how they look.
    pub is_by_index: bool,
}

impl Raster {
    pub fn from_png(bytes: &[u8]) -> Result<Self> {
        let damaged = |error: png::DecodingError| Error::damaged(format!("the PNG is damaged or cut short: {error}"));
        let mut decoder = png::Decoder::new(Cursor::new(bytes));
        let header = decoder.read_header_info().map_err(damaged)?;
        let (width, height) = checked_size(header.size())?;
        if header.color_type != png::ColorType::Indexed {
            decoder.set_transformations(png::Transformations::normalize_to_color8());
        }
        decoder.set_ignore_text_chunk(true);
        decoder.set_ignore_iccp_chunk(true);
        let mut reader = decoder.read_info().map_err(damaged)?;
        let mut samples = vec![0; reader.output_buffer_size().unwrap_or(0)];
        let frame = reader.next_frame(&mut samples).map_err(damaged)?;
        if (frame.width as usize, frame.height as usize) != (width, height) {
            return Err(Error::damaged("the PNG's first frame does not fill it."));
        }
        if frame.color_type != png::ColorType::Indexed {
            return Ok(Self::from_samples(width, height, &samples, frame.color_type.samples()));
        }
        let info = reader.info();
        let alphas = info.trns.iter().flat_map(|alphas| alphas.iter().copied()).chain(std::iter::repeat(255));
        let colours = info.palette.as_deref().unwrap_or_default().as_chunks().0.iter();
        let palette: Vec<Colour> =
            colours.zip(alphas).map(|(&[r, g, b], alpha)| colour_of(&[r, g, b, alpha])).collect();
        let rows = samples.chunks_exact(frame.line_size);
        let indices: Vec<u8> = rows.flat_map(|row| unpacked(row, frame.bit_depth as usize).take(width)).collect();
        Ok(Self::from_indices(width, height, &indices, &palette))
    }

    pub fn from_bmp(bytes: &[u8]) -> Result<Self> {
        let damaged = |error: image::ImageError| Error::damaged(format!("the BMP is damaged or cut short: {error}"));
        let mut decoder = BmpDecoder::new(Cursor::new(bytes)).map_err(damaged)?;
        let (width, height) = checked_size(decoder.dimensions())?;
        let palette: Option<Vec<Colour>> =
            decoder.get_palette().map(|list| list.iter().map(|rgb| colour_of(rgb)).collect());
        // The library gives indices only for a file that has a byte for each, and is not compressed.
        let has_plain_indices = palette.is_some() && matches!(bytes.get(28..34), Some([8, 0, 0, 0, 0, 0]));
        decoder.set_indexed_color(has_plain_indices);
        let channels = decoder.color_type().channel_count().into();
        let mut samples = vec![0; decoder.total_bytes() as usize];
        decoder.read_image(&mut samples).map_err(damaged)?;
        let Some(palette) = palette else { return Ok(Self::from_samples(width, height, &samples, channels)) };
        if !has_plain_indices {
            let index_of = |pixel: &[u8]| palette.iter().position(|&colour| colour == colour_of(pixel)).unwrap_or(0);
            samples = samples.chunks_exact(channels).map(|pixel| index_of(pixel) as u8).collect();
        }
        Ok(Self::from_indices(width, height, &samples, &palette))
    }

    fn from_samples(width: usize, height: usize, samples: &[u8], channels: usize) -> Self {
        Self { width, height, pixels: samples.chunks_exact(channels).map(colour_of).collect(), is_by_index: false }
    }

    /// In AGS, index 0 is no area and any other is one, whatever their colours.
    fn from_indices(width: usize, height: usize, indices: &[u8], palette: &[Colour]) -> Self {
        let colour = |index: u8| palette.get(usize::from(index)).copied().unwrap_or(BLACK);
        let uses = |wanted: Colour| indices.iter().any(|&index| colour(index) == wanted);
        // A program that makes files small gives them a palette too, in an order of its own.
        let is_reordered = !indices.contains(&0) || uses(BLANK) || colour(0) == WHITE && uses(BLACK);
        let pixel = |&index: &u8| match index {
            _ if is_reordered => colour(index),
            0 => BLANK,
            _ => [255, 255, index, 255],
        };
        Self { width, height, pixels: indices.iter().map(pixel).collect(), is_by_index: !is_reordered }
    }
}

fn checked_size((width, height): (u32, u32)) -> Result<(usize, usize)> {
    if width.max(height) > MAX_SIDE || width.min(height) == 0 {
        let why = format!("it is {width} × {height}, and the limit for a picture is {MAX_SIDE} pixels each way.");
        return Err(Error::too_large(why));
    }
    Ok((width as usize, height as usize))
}

fn colour_of(samples: &[u8]) -> Colour {
    match *samples {
        [_, ..=127] | [_, _, _, ..=127] => BLANK,
        [grey] | [grey, _] => [grey, grey, grey, 255],
        [red, green, blue, ..] => [red, green, blue, 255],
        [] => BLANK,
    }
}

/// The values of `bits` bits each that a row is packed from, the highest bits first.
fn unpacked(row: &[u8], bits: usize) -> impl Iterator<Item = u8> {
    let mask = u8::MAX >> (8 - bits);
    row.iter().flat_map(move |&byte| (0..8 / bits).rev().map(move |place| (byte >> (place * bits)) & mask))
}
