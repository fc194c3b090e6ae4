//! The cells of a tile layer that have a tile in them.

use base64::Engine;
use kurbo::Rect;
use miniz_oxide::inflate;

use super::map::{Layer, Tiles};
use crate::error::{Error, Result, check_count};
use crate::floor::drawing;

/// The most cells in the layers that are read, all told.
const MAX_CELLS: usize = 1 << 22;
/// The size of a gzip header that has no optional fields, which is how Tiled writes it.
const GZIP_HEADER: usize = 10;

/// Each unbroken run of tiles along a row, measured in cells. The layer's cells are added to `cells_read`.
pub(super) fn filled_runs(layer: &Layer, cells_read: &mut usize) -> Result<Vec<Rect>> {
    let whole = layer.data.iter().map(|tiles| (0, 0, layer.width, layer.height, tiles));
    let chunks = layer.chunks.iter().map(|chunk| (chunk.x, chunk.y, chunk.width, chunk.height, &chunk.data));
    let mut runs = Vec::new();
    for (left, top, width, height, tiles) in whole.chain(chunks) {
        let count = (width as usize).saturating_mul(height as usize);
        *cells_read = cells_read.saturating_add(count);
        check_count(*cells_read, MAX_CELLS, "cells of tiles")?;
        let is_filled = decode(tiles, &layer.compression, count)?;
        if is_filled.len() != count {
            return Err(Error::damaged(format!("it has {} tiles, but is {width} × {height}.", is_filled.len())));
        }
        for (row, y) in is_filled.chunks(width.max(1) as usize).zip(i64::from(top)..) {
            let mut x = f64::from(left);
            for run in row.chunk_by(|a, b| a == b) {
                let end = x + run.len() as f64;
                if run[0] {
                    runs.push(Rect::new(x, y as f64, end, y as f64 + 1.0));
                }
                x = end;
            }
            drawing::check_rings(runs.len())?;
        }
    }
    Ok(runs)
}

/// For each cell, whether it has a tile. No more than `count` cells are inflated.
fn decode(tiles: &Tiles, compression: &str, count: usize) -> Result<Vec<bool>> {
    let text = match tiles {
        Tiles::Numbers(numbers) => return Ok(numbers.iter().map(|&tile| tile != 0).collect()),
        Tiles::Base64(text) => text.split_whitespace().collect::<String>(),
    };
    let damaged = || Error::damaged("its tiles are damaged.");
    let packed = base64::engine::general_purpose::STANDARD.decode(text).map_err(|_| damaged())?;
    let bytes = match compression {
        "" => Ok(packed),
        "zlib" => inflate::decompress_to_vec_zlib_with_limit(&packed, count * 4),
        "gzip" => inflate::decompress_to_vec_with_limit(packed.get(GZIP_HEADER..).unwrap_or_default(), count * 4),
        _ => {
            return Err(Error::unsupported("tiles in Zstandard are not read. Set the map's tile layer format to CSV."));
        }
    };
    Ok(bytes.map_err(|_| damaged())?.chunks(4).map(|tile| tile != [0; 4]).collect())
}
