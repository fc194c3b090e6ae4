//! A link's payload: JSON with its numbers moved to the end, deflated against a dictionary.
//!
//! Without their numbers, all boxes are the same text and so are all walks, which is what deflate is good at.

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use super::dictionary::DICTIONARY;
use super::fragment::damaged;
use crate::error::{Error, Result};

/// Neither byte can be in JSON.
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
    // Inflating a stored block first puts the dictionary in reach of the payload's back-references.
    let dictionary = dictionary();
    let length = dictionary.len() as u16;
    let stream = [&[0][..], &length.to_le_bytes(), &(!length).to_le_bytes(), &dictionary, payload].concat();
    // A one-digit number takes two bytes here.
    match decompress_to_vec_with_limit(&stream, dictionary.len() + 2 * MAX_JSON_BYTES + 1) {
        Ok(inflated) => join_numbers(&inflated[dictionary.len()..]),
        Err(fault) if fault.status == TINFLStatus::HasMoreOutput => Err(too_large()),
        Err(_) => Err(damaged()),
    }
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

/// The text with a mark for each number, then the numbers in LEB128.
#[cfg(feature = "inspector")]
fn split_numbers(mut json: &[u8]) -> Vec<u8> {
    let (mut text, mut numbers) = (Vec::new(), vec![END_OF_TEXT]);
    while let [first, ..] = *json {
        // A leading zero is a number of its own, or it would be lost.
        let most = if first == b'0' { 1 } else { MAX_DIGITS };
        let digits = json.iter().take(most).take_while(|byte| byte.is_ascii_digit()).count();
        text.push(if digits == 0 { first } else { NUMBER });
        if digits > 0 {
            let mut number = json[..digits].iter().fold(0, |number, digit| number * 10 + u32::from(digit - b'0'));
            while number >= 0x80 {
                numbers.push(number as u8 | 0x80);
                number >>= 7;
            }
            numbers.push(number as u8);
        }
        json = &json[digits.max(1)..];
    }
    [text, numbers].concat()
}

fn join_numbers(split: &[u8]) -> Result<Vec<u8>> {
    let end = split.iter().position(|&byte| byte == END_OF_TEXT).ok_or_else(damaged)?;
    let mut numbers = split[end + 1..].split_inclusive(|byte| byte & 0x80 == 0);
    let mut json = Vec::new();
    for &byte in &split[..end] {
        if byte == NUMBER {
            let groups = numbers.next().ok_or_else(damaged)?;
            let number = groups.iter().rev().fold(0_u32, |number, group| number << 7 | u32::from(group & 0x7F));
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
