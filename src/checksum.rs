//! CRC-32, as in zip and PNG.

/// The checksum of `parts`, taken end to end.
pub(crate) fn crc32(parts: &[&[u8]]) -> u32 {
    // The fast one has 16 KB of tables that gzip cannot shrink, which the embed has no room for.
    #[cfg(not(feature = "inspector"))]
    let mut sum = {
        static SMALL: crc::Crc<u32, crc::NoTable> = crc::Crc::<u32, crc::NoTable>::new(&crc::CRC_32_ISO_HDLC);
        SMALL.digest()
    };
    #[cfg(feature = "inspector")]
    let mut sum = crc32fast::Hasher::new();
    parts.iter().for_each(|part| sum.update(part));
    sum.finalize()
}
