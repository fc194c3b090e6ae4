//! One picture of a stage. Its pixels stay palette indices until they are shown.

use crate::geometry::Point;
use crate::scumm::Palette;

/// A picture in 256 colours.
#[derive(Clone, Debug)]
pub struct Frame {
    /// The room pixel at its top left.
    pub(crate) corner: Point,
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) pixels: Vec<u8>,
    pub(crate) palette: Palette,
}

impl Default for Frame {
    fn default() -> Self {
        Self { corner: Point::default(), width: 0, height: 0, pixels: Vec::new(), palette: [[0; 3]; 256] }
    }
}

impl Frame {
    /// In pixels.
    pub fn width(&self) -> usize {
        self.width
    }

    /// In pixels.
    pub fn height(&self) -> usize {
        self.height
    }

    /// Palette indices, row by row from the top.
    pub fn pixels(&self) -> &[u8] {
        &self.pixels
    }

    /// The red, green and blue of each index.
    pub fn palette(&self) -> &[[u8; 3]; 256] {
        &self.palette
    }

    /// Replaces the contents of `rgba` with four bytes a pixel. A vector of the right size is used as it is.
    pub fn write_rgba(&self, rgba: &mut Vec<u8>) {
        let colours = self.palette.map(|[red, green, blue]| [red, green, blue, u8::MAX]);
        rgba.resize(self.pixels.len() * 4, 0);
        let (blocks, rest) = self.pixels.as_chunks::<8>();
        let (out_blocks, out_rest) = rgba.as_chunks_mut::<4>().0.as_chunks_mut::<8>();
        // Unrolled here, because a build for size would not do it.
        for (out, &[a, b, c, d, e, f, g, h]) in out_blocks.iter_mut().zip(blocks) {
            let colour = |index: u8| colours[usize::from(index)];
            *out = [colour(a), colour(b), colour(c), colour(d), colour(e), colour(f), colour(g), colour(h)];
        }
        for (out, &index) in out_rest.iter_mut().zip(rest) {
            *out = colours[usize::from(index)];
        }
    }

    /// Makes it show `size` pixels from `corner`. What the pixels hold is left for the caller to overwrite.
    pub(crate) fn reframe(&mut self, corner: Point, size: Point) {
        self.corner = corner;
        self.width = size.x.max(1) as usize;
        self.height = size.y.max(1) as usize;
        self.pixels.resize(self.width * self.height, 0);
    }

    /// Fills the room pixels from `low` to `high`, both included, as far as they are in view.
    pub(crate) fn fill(&mut self, low: Point, high: Point, colour: u8) {
        let low = low - self.corner;
        let high = high - self.corner;
        let range = |low: i32, high: i32, side: usize| low.max(0) as usize..((high + 1).max(0) as usize).min(side);
        let columns = range(low.x, high.x, self.width);
        if columns.is_empty() {
            return;
        }
        for y in range(low.y, high.y, self.height) {
            self.pixels[y * self.width..][columns.clone()].fill(colour);
        }
    }
}
