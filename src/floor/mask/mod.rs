//! Masks of walkable areas, as AGS imports and exports them: a PNG or a BMP in which the floor is painted.

mod outline;
mod raster;

use std::collections::BTreeMap;

use outline::Bitmap;
use raster::{BLACK, BLANK, Colour, Raster, WHITE};

use super::drawing::{Area, Drawing, Fill};
use super::polygons::PolygonKind;
use crate::error::{Error, Result};

/// AGS 3 has this many areas, with "none". A mask with more colours has soft edges.
const MAIN_COLOURS: usize = 16;
/// With more colours than this, a picture is art.
const MAX_COLOURS: usize = 4096;

pub(crate) fn read_png(bytes: &[u8]) -> Result<Drawing> {
    read(&Raster::from_png(bytes)?)
}

pub(crate) fn read_bmp(bytes: &[u8]) -> Result<Drawing> {
    read(&Raster::from_bmp(bytes)?)
}

fn read(raster: &Raster) -> Result<Drawing> {
    let not_a_mask = || {
        Error::unsupported(
            "this seems to be a picture, and not a mask. In a mask, the floor is painted in a few flat colours, \
             and the rest is black, transparent or index 0.",
        )
    };
    let colours = flat_colours(raster).ok_or_else(not_a_mask)?;
    let (is_floor, background) = find_floor(raster, &colours).ok_or_else(not_a_mask)?;
    let outlines = Bitmap { width: raster.width, is_floor }.outlines()?;
    let rings = outlines.iter().map(|ring| ring.iter().map(|at| (f64::from(at.x), f64::from(at.y)).into()).collect());

    let mut drawing = Drawing::default();
    drawing.size = Some((raster.width as f64, raster.height as f64).into());
    drawing.add(Area::new(PolygonKind::Allowed, Fill::NonZero, rings.collect()))?;
    drawing.notes.push(format!(
        "Every pixel that is not {background} is one floor. Its edges are straightened by less than a pixel."
    ));
    Ok(drawing)
}

/// The picture's colours, the commonest first, unless it has too much detail to be a mask.
fn flat_colours(raster: &Raster) -> Option<Vec<Colour>> {
    let mut counts: BTreeMap<Colour, usize> = BTreeMap::new();
    let mut changes = 0;
    for row in raster.pixels.chunks_exact(raster.width) {
        for (index, run) in row.chunk_by(|a, b| a == b).enumerate() {
            *counts.entry(run[0]).or_default() += run.len();
            changes += usize::from(index > 0);
        }
        if counts.len() > MAX_COLOURS {
            return None;
        }
    }
    let mut colours: Vec<Colour> = counts.keys().copied().collect();
    colours.sort_by_key(|colour| std::cmp::Reverse(counts[colour]));
    let in_other_colours: usize = colours.iter().skip(MAIN_COLOURS).map(|colour| counts[colour]).sum();
    // A small mask is mostly edges, so each row may change a few times whatever its length.
    let most_changes = raster.height * (raster.width / 10).max(8);
    let is_flat = changes <= most_changes && in_other_colours <= raster.pixels.len() / 20;
    (colours.len() == 2 || is_flat).then_some(colours)
}

/// For each pixel, whether it is floor, and what to call the others. It is `None` unless there are some of each.
fn find_floor(raster: &Raster, colours: &[Colour]) -> Option<(Vec<bool>, &'static str)> {
    let brightness = |[red, green, blue, _]: Colour| red.max(green).max(blue);
    let brightest = colours.iter().copied().map(brightness).max()?;
    // Where edges are soft, the floor starts half way up them.
    let has_soft_edges = colours.len() > MAIN_COLOURS;
    let darkest_floor = if has_soft_edges { brightest.div_ceil(2) } else { 1 };
    let floor_where = |is_floor: &dyn Fn(Colour) -> bool| raster.pixels.iter().map(|&pixel| is_floor(pixel)).collect();

    let (is_floor, background): (Vec<bool>, _) = if raster.is_by_index {
        (floor_where(&|pixel| pixel != BLANK), "index 0")
    } else if colours.contains(&BLANK) && (brightest == 0 || !colours.contains(&BLACK)) {
        (floor_where(&|pixel| pixel != BLANK), "transparent")
    } else if colours.contains(&BLACK) {
        (floor_where(&|pixel| brightness(pixel) >= darkest_floor), "black")
    } else if colours.contains(&WHITE) && !has_soft_edges {
        (floor_where(&|pixel| pixel != WHITE), "white")
    } else {
        return None;
    };
    (is_floor.contains(&true) && is_floor.contains(&false)).then_some((is_floor, background))
}
