//! A link's payload: JSON with its numbers moved to the end, deflated against a dictionary.
//!
//! Without their numbers, all boxes are the same text and so are all walks, which is what deflate is good at.

use super::dictionary::DICTIONARY;
use super::fragment::damaged;
use super::inflate::inflate;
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
    // A one-digit number takes two bytes here.
    let (mut inflated, most) = (dictionary(), DICTIONARY.len() + 2 * MAX_JSON_BYTES + 1);
    inflate(payload, &mut inflated, most).ok_or_else(damaged)?;
    if inflated.len() > most { Err(too_large()) } else { join_numbers(&inflated[DICTIONARY.len()..]) }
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
    let (mut text, mut others, mut endings) = (Vec::new(), vec![END_OF_TEXT], Vec::new());
    while let [first, ..] = *json {
        // A leading zero is a number of its own, or it would be lost.
        let most = if first == b'0' { 1 } else { MAX_DIGITS };
        let digits = json.iter().take(most).take_while(|byte| byte.is_ascii_digit()).count();
        text.push(if digits == 0 { first } else { NUMBER });
        if digits > 0 {
            let numbers = if json.get(digits) == Some(&b']') { &mut endings } else { &mut others };
            let mut number = json[..digits].iter().fold(0, |number, digit| number * 10 + u32::from(digit - b'0'));
            while number >= 0x80 {
                numbers.push(number as u8 | 0x80);
                number >>= 7;
            }
            numbers.push(number as u8);
        }
        json = &json[digits.max(1)..];
    }
    [text, others, endings].concat()
}

fn join_numbers(split: &[u8]) -> Result<Vec<u8>> {
    let end = split.iter().position(|&byte| byte == END_OF_TEXT).ok_or_else(damaged)?;
    let (text, mut others) = (&split[..end], split[end + 1..].split_inclusive(|byte| byte & 0x80 == 0));
    let (is_ending, mut endings) = (|place: usize| text.get(place + 1) == Some(&b']'), others.clone());
    (0..end).filter(|&place| text[place] == NUMBER && !is_ending(place)).for_each(|_| _ = endings.next());
    let mut json = Vec::new();
    for (place, &byte) in text.iter().enumerate() {
        if byte == NUMBER {
            let numbers = if is_ending(place) { &mut endings } else { &mut others };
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
