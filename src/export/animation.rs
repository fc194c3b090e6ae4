//! A run as an animated GIF, each frame of which holds only what changed.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::{Range, RangeInclusive};

use tiny_skia::{Pixmap, PixmapPaint, Transform};

use super::{Look, Studio, unwritable};
use crate::error::{Error, Result};
use crate::stage::Stage;

/// A tick, in hundredths of a second.
const DELAY: u16 = 10;
const MAX_TICKS: u32 = 3000;
/// Over all its frames.
const MAX_PIXELS: u64 = 1 << 30;
/// Index 0 lets the frame before show through.
const UNCHANGED: u8 = 0;
const COLOURS: usize = 255;

type Rgba = [u8; 4];

impl Stage {
    /// Those of `ticks` that the run has, as a GIF file that loops at game speed.
    pub fn to_gif(&self, look: &Look, ticks: RangeInclusive<u32>) -> Result<Vec<u8>> {
        let (first, last) = (*ticks.start(), (*ticks.end()).min(self.scenario().ticks() - 1));
        if first > last {
            return Err(Error::invalid(format!("an animation cannot start at tick {first} and end at tick {last}.")));
        }
        let (mut run, mut studio) = (self.clone(), Studio::new(look));
        run.seek(first);
        let mut shown = studio.shoot(&run)?;
        let (width, height) = (shown.width(), shown.height());
        let most = (MAX_PIXELS / u64::from(width * height)).min(MAX_TICKS.into());
        if u64::from(last - first) >= most {
            let why =
                format!("an animation of this size is limited to {most} ticks, and this has {}.", last - first + 1);
            return Err(Error::too_large(why + " Choose fewer."));
        }
        let side = |pixels| u16::try_from(pixels).map_err(|_| unwritable("a GIF's sides are at most 65535 pixels"));
        let mut encoder = gif::Encoder::new(Vec::new(), side(width)?, side(height)?, &[]).map_err(unwritable)?;
        encoder.set_repeat(gif::Repeat::Infinite).map_err(unwritable)?;
        encoder.write_frame(&changes(None, &shown)).map_err(unwritable)?;
        while run.tick() < last && run.step() {
            let picture = fitted(studio.shoot(&run)?, &shown);
            encoder.write_frame(&changes(Some(&shown), &picture)).map_err(unwritable)?;
            shown = picture;
        }
        encoder.into_inner().map_err(unwritable)
    }
}

/// A later room of another size is cropped, or padded with black.
fn fitted(picture: Pixmap, model: &Pixmap) -> Pixmap {
    if (picture.width(), picture.height()) == (model.width(), model.height()) {
        return picture;
    }
    let mut fitted = model.clone();
    fitted.fill(tiny_skia::Color::BLACK);
    fitted.draw_pixmap(0, 0, picture.as_ref(), &PixmapPaint::default(), Transform::identity(), None);
    fitted
}

fn changes(before: Option<&Pixmap>, after: &Pixmap) -> gif::Frame<'static> {
    let (width, after) = (after.width() as usize, after.data().as_chunks::<4>().0);
    let before = before.map(|before| before.data().as_chunks::<4>().0);
    let changed = |place: usize| before.is_none_or(|before| before[place] != after[place]).then_some(after[place]);
    let places = Vec::from_iter((0..after.len()).filter(|&place| changed(place).is_some()));
    let (columns, rows) = (span(places.iter().map(|at| at % width)), span(places.iter().map(|at| at / width)));
    let (palette, indices) = reduce(places.iter().map(|&place| after[place]));
    let cropped = rows.clone().flat_map(|y| columns.clone().map(move |x| y * width + x));
    gif::Frame {
        delay: DELAY,
        dispose: gif::DisposalMethod::Keep,
        transparent: Some(UNCHANGED),
        left: columns.start as u16,
        top: rows.start as u16,
        width: columns.len() as u16,
        height: rows.len() as u16,
        palette: Some([[0; 4]].iter().chain(&palette).flat_map(|colour| &colour[..3]).copied().collect()),
        buffer: cropped.map(|place| changed(place).map_or(UNCHANGED, |colour| indices[&colour])).collect(),
        ..gif::Frame::default()
    }
}

/// A frame cannot be empty, so no values give one pixel.
fn span(values: impl Iterator<Item = usize> + Clone) -> Range<usize> {
    values.clone().min().unwrap_or(0)..values.max().unwrap_or(0) + 1
}

/// The commonest colours, and the index from 1 of the nearest of them to each colour. Unlike a quantiser, this leaves
/// pixel art exact, and costs only the soft edges of overlays.
fn reduce(pixels: impl Iterator<Item = Rgba>) -> (Vec<Rgba>, HashMap<Rgba, u8>) {
    let mut counts = HashMap::<Rgba, u32>::new();
    pixels.for_each(|pixel| *counts.entry(pixel).or_default() += 1);
    let mut colours = Vec::from_iter(counts.keys().copied());
    colours.sort_by_key(|colour| (Reverse(counts[colour]), *colour));
    let palette = Vec::from_iter(colours.iter().copied().take(COLOURS));
    let distance = |a: &Rgba, b: &Rgba| a.iter().zip(b).map(|(a, b)| u32::from(a.abs_diff(*b)).pow(2)).sum::<u32>();
    let nearest = |colour| palette.iter().zip(1..=u8::MAX).min_by_key(|(kept, _)| distance(kept, colour));
    let indices = colours.iter().filter_map(|colour| Some((*colour, nearest(colour)?.1))).collect();
    (palette, indices)
}
