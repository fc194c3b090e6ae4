//! A run as an animated GIF, each frame of which holds only what changed.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::{Range, RangeInclusive};

use tiny_skia::{Pixmap, PixmapPaint, Transform};

use super::{Exporter, Look, unwritable};
use crate::error::{Error, Result};
use crate::stage::Stage;

/// How long a tick is shown, in hundredths of a second.
const DELAY: u16 = 10;
const MAX_TICKS: u32 = 3000;
/// The most pixels in an animation, over all its frames.
const MAX_PIXELS: u64 = 1 << 30;
/// The transparent index, which lets the frame before show through.
const UNCHANGED: u8 = 0;
/// How many colours a frame's palette has room for beside [`UNCHANGED`].
const COLOURS: usize = 255;

type Rgba = [u8; 4];

impl Stage {
    /// Those of `ticks` that the run has, as a GIF file that loops at game speed.
    pub fn to_gif(&self, look: &Look, ticks: RangeInclusive<u32>) -> Result<Vec<u8>> {
        self.to_gif_with_progress(look, ticks, &|_| {})
    }

    /// `report` is given the share of the frames that are done.
    pub(crate) fn to_gif_with_progress(
        &self,
        look: &Look,
        ticks: RangeInclusive<u32>,
        report: &dyn Fn(f64),
    ) -> Result<Vec<u8>> {
        let first = *ticks.start();
        let last = (*ticks.end()).min(self.scenario().ticks() - 1);
        if first > last {
            return Err(Error::invalid(format!("an animation cannot start at tick {first} and end at tick {last}.")));
        }
        let mut exporter = Exporter::new(look);
        let mut run = self.clone();
        run.seek(first);
        let mut shown = exporter.render(&run)?;
        check_length(&shown, last - first + 1)?;

        let mut encoder = start_gif(&shown)?;
        encoder.write_frame(&changes(None, &shown)).map_err(unwritable)?;
        while run.tick() < last && run.step() {
            let picture = fit_to(exporter.render(&run)?, &shown);
            encoder.write_frame(&changes(Some(&shown), &picture)).map_err(unwritable)?;
            shown = picture;
            report(f64::from(run.tick() - first) / f64::from(last - first));
        }
        encoder.into_inner().map_err(unwritable)
    }
}

/// Refuses an animation that has too many ticks for the size of its frames.
fn check_length(frame: &Pixmap, ticks: u32) -> Result<()> {
    let most = (MAX_PIXELS / u64::from(frame.width() * frame.height())).min(MAX_TICKS.into());
    if u64::from(ticks) > most {
        let why = format!("an animation of this size is limited to {most} ticks, and this has {ticks}. Choose fewer.");
        return Err(Error::too_large(why));
    }
    Ok(())
}

/// An encoder for a looping GIF of this frame's size.
fn start_gif(frame: &Pixmap) -> Result<gif::Encoder<Vec<u8>>> {
    let side = |pixels| u16::try_from(pixels).map_err(|_| unwritable("a GIF's sides are at most 65535 pixels"));
    let mut encoder =
        gif::Encoder::new(Vec::new(), side(frame.width())?, side(frame.height())?, &[]).map_err(unwritable)?;
    encoder.set_repeat(gif::Repeat::Infinite).map_err(unwritable)?;
    Ok(encoder)
}

/// The picture cropped, or padded with black, to the size of `model`. A later room can have another size.
fn fit_to(picture: Pixmap, model: &Pixmap) -> Pixmap {
    if picture.width() == model.width() && picture.height() == model.height() {
        return picture;
    }
    let mut fitted = model.clone();
    fitted.fill(tiny_skia::Color::BLACK);
    fitted.draw_pixmap(0, 0, picture.as_ref(), &PixmapPaint::default(), Transform::identity(), None);
    fitted
}

/// The GIF frame that turns `before` into `after`: the smallest rectangle round the pixels that differ.
fn changes(before: Option<&Pixmap>, after: &Pixmap) -> gif::Frame<'static> {
    let width = after.width() as usize;
    let before = before.map(pixels_of);
    let after = pixels_of(after);
    let has_changed = |index: usize| before.is_none_or(|before| before[index] != after[index]);
    let changed: Vec<usize> = (0..after.len()).filter(|&index| has_changed(index)).collect();
    let columns = span(changed.iter().map(|index| index % width));
    let rows = span(changed.iter().map(|index| index / width));
    let (colours, index_of) = choose_palette(changed.iter().map(|&index| after[index]));

    let mut buffer = Vec::with_capacity(rows.len() * columns.len());
    for y in rows.clone() {
        for index in y * width + columns.start..y * width + columns.end {
            buffer.push(if has_changed(index) { index_of[&after[index]] } else { UNCHANGED });
        }
    }
    // The first entry is for `UNCHANGED`, and is never seen.
    let mut palette = vec![0; 3];
    for [red, green, blue, _] in colours {
        palette.extend([red, green, blue]);
    }
    gif::Frame {
        delay: DELAY,
        dispose: gif::DisposalMethod::Keep,
        transparent: Some(UNCHANGED),
        left: columns.start as u16,
        top: rows.start as u16,
        width: columns.len() as u16,
        height: rows.len() as u16,
        palette: Some(palette),
        buffer: buffer.into(),
        ..gif::Frame::default()
    }
}

fn pixels_of(picture: &Pixmap) -> &[Rgba] {
    picture.data().as_chunks().0
}

/// The range from the least of `values` to the greatest. A frame cannot be empty, so with no values it is `0..1`.
fn span(values: impl Iterator<Item = usize> + Clone) -> Range<usize> {
    let least = values.clone().min().unwrap_or(0);
    let greatest = values.max().unwrap_or(0);
    least..greatest + 1
}

/// The commonest colours, and for every colour the index of the nearest of those, counted from 1.
///
/// Unlike a quantiser, this leaves pixel art exact. Only the soft edges of overlays lose anything.
fn choose_palette(pixels: impl Iterator<Item = Rgba>) -> (Vec<Rgba>, HashMap<Rgba, u8>) {
    let mut counts = HashMap::<Rgba, u32>::new();
    for pixel in pixels {
        *counts.entry(pixel).or_default() += 1;
    }
    let mut colours: Vec<Rgba> = counts.keys().copied().collect();
    colours.sort_by_key(|colour| (Reverse(counts[colour]), *colour));
    let palette: Vec<Rgba> = colours.iter().copied().take(COLOURS).collect();
    let mut index_of = HashMap::new();
    for colour in colours {
        let nearest = (0..palette.len()).min_by_key(|&index| distance_squared(palette[index], colour)).unwrap_or(0);
        index_of.insert(colour, nearest as u8 + 1);
    }
    (palette, index_of)
}

fn distance_squared(a: Rgba, b: Rgba) -> u32 {
    a.into_iter().zip(b).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
}
