//! Puts sound framing around an input, so that the fuzzer's effort goes into what is inside.

use base64::Engine;
use gamekit::{File, block};

/// A data file with one room, and a costume if one is given. `picture` is the contents of `IM00`.
pub fn data_file([width, height]: [u8; 2], picture: &[u8], costume: Option<&[u8]>) -> File {
    const FIRST_ROOM: u8 = 30;
    let pictures = [block("RMIH", &[1, 0]), block("IM00", picture)].concat();
    let room = [block("RMHD", &[width, 0, height, 0, 0, 0]), block("CLUT", &[0; 768]), block("RMIM", &pictures)];
    let holder = [block("ROOM", &room.concat()), costume.map_or(Vec::new(), |it| block("COST", it))].concat();
    let contents = [block("LOFF", &[1, 1, FIRST_ROOM, 0, 0, 0]), block("LFLF", &holder)];
    ("FUZZ.001".into(), block("LECF", &contents.concat()))
}

/// A `SMAP` of up to 32 strips that all share one run of raw pixels.
pub fn blank_strips(height: u8) -> Vec<u8> {
    const STRIPS: usize = 32;
    let offsets = (8 + 4 * STRIPS as u32).to_le_bytes().repeat(STRIPS);
    block("SMAP", &[offsets, vec![1; 1 + 8 * usize::from(height)]].concat())
}

/// Gives the first block with this tag another payload, cut to fit. Nothing else in the file moves.
pub fn replace_block(file: &mut [u8], tag: &str, payload: &[u8]) {
    let start = file.windows(4).position(|bytes| bytes == tag.as_bytes()).unwrap();
    let size = u32::from_be_bytes(file[start + 4..][..4].try_into().unwrap()) as usize;
    let payload = &payload[..payload.len().min(size - 8)];
    // The rest becomes a block that nobody reads, if there is room for its header.
    let spare = size - 8 - payload.len();
    let blocks = match spare.checked_sub(8) {
        Some(filling) => [block(tag, payload), block("FILL", &vec![0; filling])].concat(),
        None => block(tag, &[payload, &vec![0; spare]].concat()),
    };
    file[start..][..size].copy_from_slice(&blocks);
}

/// A link with the right length and checksum.
pub fn link(payload: &[u8]) -> String {
    let header = [
        &(payload.len() as u16).to_be_bytes()[..],
        &crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(payload).to_be_bytes(),
    ]
    .concat();
    format!("#w1-{}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode([&header, payload].concat()))
}
