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

/// A link with the right length and checksum.
pub fn link(payload: &[u8]) -> String {
    let header = [
        &(payload.len() as u16).to_be_bytes()[..],
        &crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(payload).to_be_bytes(),
    ]
    .concat();
    format!("#w1-{}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode([&header, payload].concat()))
}
