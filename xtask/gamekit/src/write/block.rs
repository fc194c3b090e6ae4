//! The framing of every block, and the little-endian numbers inside.

/// A block's tag and size.
pub const HEADER: usize = 8;

/// A block with this tag around this payload.
pub fn block(tag: &str, payload: &[u8]) -> Vec<u8> {
    [tag.as_bytes(), &narrow::<u32>(HEADER + payload.len()).to_be_bytes(), payload].concat()
}

/// A size or offset as the field that holds it.
#[track_caller]
pub fn narrow<T: TryFrom<usize>>(value: usize) -> T {
    let Ok(narrowed) = T::try_from(value) else { panic!("{value} does not fit its field") };
    narrowed
}

pub fn words(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

pub fn signed_words(values: &[i16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

pub fn long(value: usize) -> [u8; 4] {
    narrow::<u32>(value).to_le_bytes()
}
