//! CRC-32, as in zip and PNG.

use crc::{CRC_32_ISO_HDLC, Crc};

static CRC_32: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// The checksum of `parts`, taken end to end.
pub(crate) fn crc32(parts: &[&[u8]]) -> u32 {
    let mut digest = CRC_32.digest();
    for part in parts {
        digest.update(part);
    }
    digest.finalize()
}
