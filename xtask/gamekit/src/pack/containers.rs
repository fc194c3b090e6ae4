//! Writes the containers that games come in.

use std::io::{self, Seek, SeekFrom, Write};

use rawzip::{CompressionMethod, ZipArchiveWriter};

use crate::File;
use crate::write::block::{long, narrow};

/// A deflated zip.
pub fn zip(files: &[File]) -> Vec<u8> {
    zip_with(files, CompressionMethod::DEFLATE, |bytes| miniz_oxide::deflate::compress_to_vec(bytes, 1))
}

/// A zip with no compression.
pub fn stored_zip(files: &[File]) -> Vec<u8> {
    zip_with(files, CompressionMethod::STORE, <[u8]>::to_vec)
}

fn zip_with(files: &[File], method: CompressionMethod, compress: fn(&[u8]) -> Vec<u8>) -> Vec<u8> {
    let write = || -> Result<Vec<u8>, rawzip::Error> {
        let mut archive = ZipArchiveWriter::new(Vec::new());
        for (name, bytes) in files {
            let (mut entry, config) = archive.new_file(name.as_str()).compression_method(method).start()?;
            let mut measure = config.wrap(io::sink());
            measure.write_all(bytes)?;
            entry.write_all(&compress(bytes))?;
            entry.finish(measure.finish()?.1)?;
        }
        archive.finish()
    };
    write().expect("writing to memory cannot fail")
}

/// A Mac release's single data file.
pub fn mac(files: &[File]) -> Vec<u8> {
    const HEADER: usize = 8;
    let big_endian = |value| narrow::<u32>(value).to_be_bytes();
    let (mut data, mut table) = (Vec::new(), Vec::new());
    for (name, bytes) in files {
        table.extend([HEADER + data.len(), bytes.len()].map(big_endian).concat());
        table.extend(name.bytes().chain([0; 32]).take(32));
        data.extend(bytes);
    }
    [[HEADER + data.len(), table.len()].map(big_endian).concat(), data, table].concat()
}

/// A file in MacBinary: a header, the file as a data fork, and a resource fork of zeros.
pub fn macbinary((name, bytes): &File) -> Vec<u8> {
    const UNIT: usize = 128;
    let mut wrapped = vec![0; UNIT];
    wrapped[1] = narrow(name.len());
    wrapped[2..][..name.len()].copy_from_slice(name.as_bytes());
    wrapped[83..87].copy_from_slice(&narrow::<u32>(bytes.len()).to_be_bytes());
    wrapped[87..91].copy_from_slice(&narrow::<u32>(UNIT).to_be_bytes());
    wrapped.extend(bytes);
    wrapped.resize(wrapped.len().next_multiple_of(UNIT) + UNIT, 0);
    wrapped
}

/// A Special Edition `.pak`.
pub fn pak(files: &[File]) -> Vec<u8> {
    let mut bytes = io::Cursor::new(Vec::new());
    write_pak(&mut bytes, files, 64).expect("writing to memory cannot fail");
    bytes.into_inner()
}

/// A `.pak` whose first member is `filler` zeros. They are skipped, not written, so a disk need not store them.
pub fn write_pak(mut out: impl Write + Seek, files: &[File], filler: usize) -> io::Result<()> {
    const HEADER: usize = 40;
    let members = files.iter().map(|(name, bytes)| (name.as_str(), bytes.len()));
    let (mut entries, mut names, mut data_size) = (Vec::new(), Vec::new(), 0);
    for (name, size) in [("art/rooms.dxt", filler)].into_iter().chain(members) {
        entries.extend([data_size, names.len(), size, size, 0].map(long).concat());
        names.extend(name.bytes().chain([0]));
        data_size += size;
    }
    let hashes = vec![0; 4 * (files.len() + 1)];
    let sizes = [hashes.len(), entries.len(), names.len(), data_size];
    let starts = [0, 1, 2, 3].map(|part| HEADER + sizes[..part].iter().sum::<usize>());
    let header = [*b"KAPL", 1_f32.to_le_bytes()].into_iter().chain(starts.map(long)).chain(sizes.map(long));
    out.write_all(&[header.flatten().collect(), hashes, entries, names].concat())?;
    out.seek(SeekFrom::Current(narrow(filler)))?;
    files.iter().try_for_each(|(_, bytes)| out.write_all(bytes))
}
