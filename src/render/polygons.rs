//! A polygon floor drawn with no art.

use super::Frame;
use super::ink::Ink;
use crate::geometry::FinePoint;
use crate::route::polygon::{Footprint, LivePolygons};

/// The floor that avoid polygons take away is tinted, and the rim of the rest is picked out.
pub(super) fn paint(picture: &mut Frame, floor: &LivePolygons) {
    let both = floor.with_router(Footprint::default(), |router| {
        [router.floor_ignoring_avoided().walls(), router.floor_for(&[]).walls()]
    });
    let [all, free] = both.unwrap_or_default().map(|walls| inside(&walls, picture.width, picture.height));
    for (index, pixel) in picture.pixels.iter_mut().enumerate().filter(|&(index, _)| all[index]) {
        let width = picture.width;
        let x = index % width;
        let beside =
            [index - usize::from(x > 0), index + usize::from(x + 1 < width), index.wrapping_sub(width), index + width];
        let is_rim = beside.iter().any(|&other| all.get(other) == Some(&false));
        *pixel = match (is_rim, free[index]) {
            (true, _) => Ink::Edge,
            (_, true) => Ink::Floor,
            _ => Ink::Locked,
        } as u8;
    }
}

/// For each pixel, whether it has an odd number of walls to its left.
fn inside(walls: &[[FinePoint; 2]], width: usize, height: usize) -> Vec<bool> {
    let mut pixels = vec![false; width * height];
    for [from, to] in walls {
        let [top, bottom] = [from.y.min(to.y), from.y.max(to.y)].map(|y| (y.ceil() as usize).min(height));
        for y in top..bottom {
            let x = (from.x + (to.x - from.x) * (y as f64 - from.y) / (to.y - from.y)).ceil() as usize;
            if x < width {
                pixels[y * width + x] ^= true;
            }
        }
    }
    for row in pixels.chunks_exact_mut(width) {
        for x in 1..width {
            row[x] ^= row[x - 1];
        }
    }
    pixels
}
