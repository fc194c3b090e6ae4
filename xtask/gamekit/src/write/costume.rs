//! `COST`: header, records, command stream, limb tables and pictures, in that order.

use super::block::{block, long, narrow, signed_words, words};
use crate::{Costume, CostumeFormat, Picture, Play, Record, Version};

/// Offsets count from this many bytes before the count byte.
const PREAMBLE: usize = 6;
const LIMBS: usize = 16;
const NO_LOOP: u8 = 0x80;

pub fn write(costume: &Costume, version: Version) -> Vec<u8> {
    let colours = 1 << colour_bits(costume.format);
    let slots = costume.records.len().max(1);
    let records_at = PREAMBLE + 2 + colours + 2 * (1 + LIMBS + slots);

    let (mut record_offsets, mut records, mut stream) = (vec![0; slots], Vec::new(), Vec::new());
    for (offset, record) in record_offsets.iter_mut().zip(&costume.records).filter(|(_, it)| !it.is_empty()) {
        *offset = narrow(records_at + records.len());
        records.extend(encode_record(record, &mut stream));
    }
    let stream_at = records_at + records.len();
    let (limb_offsets, limbs) = encode_limbs(costume, stream_at + stream.len());

    let mut palette = costume.palette.clone();
    palette.resize(colours, 0);
    let format = costume.format as u8 | u8::from(costume.own_west) << 7;
    let offsets = [words(&[narrow(stream_at)]), words(&limb_offsets), words(&record_offsets)].concat();
    let body = [vec![narrow(slots - 1), format], palette, offsets, records, stream, limbs].concat();
    match version {
        Version::V5 => block("COST", &body),
        Version::V6 => block("COST", &[&long(PREAMBLE + body.len())[..], b"CO", &body].concat()),
    }
}

fn colour_bits(format: CostumeFormat) -> u8 {
    4 + (format as u8 & 1)
}

/// Adds the record's windows to `stream`.
fn encode_record(record: &Record, stream: &mut Vec<u8>) -> Vec<u8> {
    let mut by_limb = Vec::from_iter(record);
    by_limb.sort_by_key(|(limb, _)| *limb);
    let mut bytes = words(&[by_limb.iter().fold(0, |mask, (limb, _)| mask | 0x8000 >> limb)]);
    for (_, play) in by_limb {
        let (Play::Loop(window) | Play::Once(window)) = play else {
            bytes.extend(words(&[0xFFFF]));
            continue;
        };
        assert!((1..=128).contains(&window.len()), "a window holds 1 to 128 bytes");
        bytes.extend(words(&[narrow(stream.len())]));
        bytes.push((window.len() - 1) as u8 | if matches!(play, Play::Once(_)) { NO_LOOP } else { 0 });
        stream.extend(window);
    }
    bytes
}

/// Where each limb's table starts, and the tables followed by the pictures.
fn encode_limbs(costume: &Costume, tables_at: usize) -> (Vec<u16>, Vec<u8>) {
    let pictures_at = tables_at + 2 * costume.limbs.iter().map(Vec::len).sum::<usize>();
    let (mut starts, mut tables, mut pictures) = (Vec::new(), Vec::new(), Vec::new());
    for limb in 0..LIMBS {
        starts.push(narrow(tables_at + 2 * tables.len()));
        for picture in costume.limbs.get(limb).into_iter().flatten() {
            tables.push(narrow(pictures_at + pictures.len()));
            pictures.extend(encode_picture(picture, costume.format));
        }
    }
    (starts, [words(&tables), pictures].concat())
}

fn encode_picture(picture: &Picture, format: CostumeFormat) -> Vec<u8> {
    let Picture { pixels, offset, moves, redirect } = picture;
    let mut bytes = words(&[pixels.width, pixels.height].map(narrow));
    bytes.extend(signed_words(&[offset.0, offset.1, moves.0, moves.1]));
    if matches!(format, CostumeFormat::Redirecting16 | CostumeFormat::Redirecting32) {
        bytes.extend(redirect.map_or([0xFF; 2], <[u8; 2]>::from));
        if redirect.is_some() {
            return bytes;
        }
    }
    let length_bits = 8 - colour_bits(format);
    let by_column: Vec<u8> = (0..pixels.width).flat_map(|x| (0..pixels.height).map(move |y| pixels.at(x, y))).collect();
    for run in by_column.chunk_by(|a, b| a == b).flat_map(|run| run.chunks(255)) {
        assert!(run[0] >> colour_bits(format) == 0, "colour {} is outside the costume's palette", run[0]);
        let (colour, length) = (run[0] << length_bits, run.len() as u8);
        if length >> length_bits == 0 {
            bytes.push(colour | length);
        } else {
            bytes.extend([colour, length]);
        }
    }
    bytes
}
