//! Reads the indexed PNGs in `art/`.

use std::io::Cursor;

use crate::{Bitmap, Picture, Rgb};

const CELL: (usize, usize) = (48, 64);
const ANCHOR: (i16, i16) = (24, 60);

/// The picture with this name.
macro_rules! art {
    ($name:literal) => {
        $crate::demo::art::Art::decode(include_bytes!(concat!("../../art/", $name, ".png")))
    };
}
pub(super) use art;

pub struct Art {
    pub pixels: Bitmap,
    pub palette: Vec<Rgb>,
}

impl Art {
    pub fn decode(file: &[u8]) -> Self {
        let mut reader = png::Decoder::new(Cursor::new(file)).read_info().expect("the art is a PNG");
        let mut packed = vec![0; reader.output_buffer_size().unwrap_or_default()];
        let frame = reader.next_frame(&mut packed).expect("the art is whole");
        assert_eq!(frame.color_type, png::ColorType::Indexed);
        let bits = frame.bit_depth as usize;
        let pixels = Bitmap::from_fn(frame.width as usize, frame.height as usize, |x, y| {
            packed[y * frame.line_size + x * bits / 8] << (x * bits % 8) >> (8 - bits)
        });
        let palette = reader.info().palette.as_deref().unwrap_or_default().as_chunks().0.to_vec();
        Self { pixels, palette }
    }

    /// One cell of a costume's sheet, less its clear margins.
    pub fn cell(&self, column: usize, row: usize) -> Picture {
        let cell = self.pixels.crop(column * CELL.0, row * CELL.1, CELL.0, CELL.1);
        let columns = Vec::from_iter((0..CELL.0).filter(|&x| (0..CELL.1).any(|y| cell.at(x, y) != 0)));
        let rows = Vec::from_iter((0..CELL.1).filter(|&y| (0..CELL.0).any(|x| cell.at(x, y) != 0)));
        let (left, top) = (columns[0], rows[0]);
        Picture {
            pixels: cell.crop(left, top, columns[columns.len() - 1] + 1 - left, rows[rows.len() - 1] + 1 - top),
            offset: (left as i16 - ANCHOR.0, top as i16 - ANCHOR.1),
            ..Picture::default()
        }
    }
}
