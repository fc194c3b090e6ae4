//! A link's payload: JSON with its numbers moved to the end, deflated against a dictionary.
//!
//! Without their numbers, all boxes are the same text and so are all walks, which is what deflate is good at.

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use super::dictionary::DICTIONARY;
use super::fragment::damaged;
use crate::error::{Error, Result};

/// Marks where a number was taken out of the text. Neither this byte nor the next can be in JSON.
const NUMBER: u8 = 1;
const END_OF_TEXT: u8 = 0;
/// So that a number fits in 32 bits. A longer run of digits becomes several.
#[cfg(feature = "inspector")]
const MAX_DIGITS: usize = 9;
pub(super) const MAX_JSON_BYTES: usize = 2 << 20;

#[cfg(feature = "inspector")]
pub(super) fn pack(json: &str) -> Result<Vec<u8>> {
    if json.len() > MAX_JSON_BYTES {
        return Err(super::too_long(format_args!("is over {} MB of JSON", MAX_JSON_BYTES >> 20)));
    }
    Ok(deflate(&split_numbers(json.as_bytes())))
}

pub(super) fn unpack(payload: &[u8]) -> Result<Vec<u8>> {
    // A one-digit number takes two bytes here.
    let most = DICTIONARY.len() + 2 * MAX_JSON_BYTES + 1;
    let stream = [&stored_block(&dictionary()), payload].concat();
    match decompress_to_vec_with_limit(&stream, most) {
        Ok(inflated) => join_numbers(&inflated[DICTIONARY.len()..]),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(too_large()),
        Err(_) => Err(damaged()),
    }
}

/// A deflate block that holds `bytes` as they are. In front of a stream, it serves as that stream's dictionary.
fn stored_block(bytes: &[u8]) -> Vec<u8> {
    const STORED_AND_NOT_LAST: u8 = 0;
    let length = bytes.len() as u16;
    [&[STORED_AND_NOT_LAST][..], &length.to_le_bytes(), &(!length).to_le_bytes(), bytes].concat()
}

fn dictionary() -> Vec<u8> {
    DICTIONARY.bytes().map(|byte| if byte == b'~' { NUMBER } else { byte }).collect()
}

#[cfg(feature = "inspector")]
pub(super) fn deflate(bytes: &[u8]) -> Vec<u8> {
    use miniz_oxide::deflate::core::{
        CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params,
    };

    const BEST: i32 = 10;
    const RAW_STREAM: i32 = -15;
    let mut compressor = CompressorOxide::new(create_comp_flags_from_zip_params(BEST, RAW_STREAM, 0));
    // A sync flush ends on a whole byte, so what follows it stands alone but for its back-references.
    compress_to_output(&mut compressor, &dictionary(), TDEFLFlush::Sync, |_| true);
    let mut payload = Vec::new();
    compress_to_output(&mut compressor, bytes, TDEFLFlush::Finish, |part| {
        payload.extend_from_slice(part);
        true
    });
    payload
}

/// The text with a mark for each number, then the numbers in LEB128. Those that end a list come last: that parts y
/// from x, and a matrix's hops from its ranges, which repeat.
#[cfg(feature = "inspector")]
fn split_numbers(mut json: &[u8]) -> Vec<u8> {
    let mut text = Vec::new();
    let mut others = Vec::new();
    let mut endings = Vec::new();
    while let [first, ..] = *json {
        // A leading zero is a number of its own, or it would be lost.
        let most = if first == b'0' { 1 } else { MAX_DIGITS };
        let digits = json.iter().take(most).take_while(|byte| byte.is_ascii_digit()).count();
        if digits == 0 {
            text.push(first);
            json = &json[1..];
            continue;
        }
        let number = json[..digits].iter().fold(0, |number, digit| number * 10 + u32::from(digit - b'0'));
        json = &json[digits..];
        text.push(NUMBER);
        write_leb128(number, if json.starts_with(b"]") { &mut endings } else { &mut others });
    }
    text.push(END_OF_TEXT);
    [text, others, endings].concat()
}

#[cfg(feature = "inspector")]
fn write_leb128(mut number: u32, out: &mut Vec<u8>) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

/// Undoes `split_numbers`.
fn join_numbers(split: &[u8]) -> Result<Vec<u8>> {
    let end = split.iter().position(|&byte| byte == END_OF_TEXT).ok_or_else(damaged)?;
    let text = &split[..end];
    let ends_a_list = |at: usize| text.get(at + 1) == Some(&b']');
    let other_count = (0..end).filter(|&at| text[at] == NUMBER && !ends_a_list(at)).count();
    let mut others = split[end + 1..].split_inclusive(|byte| byte & 0x80 == 0);
    let mut endings = others.clone().skip(other_count);

    let mut json = Vec::new();
    for (at, &byte) in text.iter().enumerate() {
        if byte == NUMBER {
            let leb128 = if ends_a_list(at) { endings.next() } else { others.next() }.ok_or_else(damaged)?;
            let number = leb128.iter().rev().fold(0_u32, |number, group| number << 7 | u32::from(group & 0x7F));
            json.extend_from_slice(number.to_string().as_bytes());
        } else {
            json.push(byte);
        }
        if json.len() > MAX_JSON_BYTES {
            return Err(too_large());
        }
    }
    Ok(json)
}

fn too_large() -> Error {
    Error::too_large(format!("this link unpacks to more than the limit of {} MB.", MAX_JSON_BYTES >> 20))
}
