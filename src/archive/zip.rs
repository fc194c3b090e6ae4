//! Zip archives. Only the directory, and the members that are asked for, are read.

use std::cell::OnceCell;
use std::io;
use std::rc::Rc;

use miniz_oxide::inflate::core::inflate_flags::TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
use miniz_oxide::inflate::core::{DecompressorOxide, decompress};
use rawzip::{CompressionMethod, ErrorKind, ReaderAt, ZipLocator};

use super::file::{File, HEAD, Reader, Store};
use super::limits;
use crate::error::{Error, Result};

/// Holds any one record of the directory, and the whole of most directories.
const BUFFER: usize = 256 << 10;
/// Enough deflated bytes for a block's code tables and a file's head.
const DEFLATED_HEAD: u64 = 4096;
const LOCAL_HEADER: u64 = 30;

pub fn members(file: &Rc<File>, reader: &Reader<'_>) -> Result<Vec<File>> {
    let fault = |error| explain(error, file);
    let mut buffer = vec![0; reader.spend(BUFFER as u64)?];
    let located = ZipLocator::new().locate_in_reader(Ranges { file, reader }, &mut buffer, file.size);
    let archive = located.map_err(|(_, error)| fault(error))?;
    // The end record numbers the part that it is in, from 0. Zip64 may put all ones there.
    if !matches!(file.read(reader, archive.eocd_offset() + 4, 2)?[..], [0, 0] | [0xFF, 0xFF]) {
        return Err(Error::unsupported("this zip is split into several files. Unzip it first.").within(&file.name));
    }
    let directory = archive.eocd_offset().saturating_sub(archive.directory_offset());
    limits::check(&file.name, "a list of files", directory, limits::TABLE)?;

    let (mut records, mut members) = (archive.entries(&mut buffer), Vec::new());
    while let Some(record) = records.next_entry().map_err(fault)? {
        if members.len() == limits::FILES {
            return Err(limits::too_many_files().within(&file.name));
        }
        let member = Member {
            archive: file.clone(),
            header_at: record.local_header_offset(),
            packed_size: record.compressed_size_hint(),
            method: record.compression_method(),
            encrypted: record.flags().is_encrypted(),
            checksum: record.crc32(),
            inflated: OnceCell::new(),
        };
        if !record.is_dir() {
            members.push(file.member(reader, record.file_path().as_ref(), record.uncompressed_size_hint(), member)?);
        }
    }
    Ok(members)
}

fn explain(error: rawzip::Error, file: &File) -> Error {
    let why = match error.into_kind() {
        ErrorKind::IO(error) => match error.downcast::<Error>() {
            Ok(ours) => return ours,
            Err(other) => format!("its list of files is damaged ({other})."),
        },
        ErrorKind::MissingEndOfCentralDirectory => {
            "a zip ends with a list of its files, and this does not. The file may be cut short.".into()
        }
        other => format!("its list of files is damaged ({other})."),
    };
    Error::damaged(why).within(&file.name)
}

struct Ranges<'a> {
    file: &'a File,
    reader: &'a Reader<'a>,
}

impl ReaderAt for Ranges<'_> {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        let offset = offset.min(self.file.size);
        let length = (self.file.size - offset).min(buffer.len() as u64);
        let bytes = self.file.read(self.reader, offset, length).map_err(io::Error::other)?;
        buffer[..bytes.len()].copy_from_slice(&bytes);
        Ok(bytes.len())
    }
}

struct Member {
    archive: Rc<File>,
    header_at: u64,
    packed_size: u64,
    method: CompressionMethod,
    encrypted: bool,
    checksum: u32,
    /// A deflated stream cannot be read from the middle, so a container in one is inflated once and kept.
    inflated: OnceCell<Result<Vec<u8>>>,
}

impl Store for Member {
    fn read(&self, file: &File, reader: &Reader<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        let refusal = |why: &str| Err(Error::unsupported(format!("{}: {why}. Unzip it first.", file.name)));
        let bytes = match self.method {
            _ if self.encrypted => return refusal("it needs a password"),
            CompressionMethod::STORE => self.packed(reader, offset, length)?,
            CompressionMethod::DEFLATE if offset == 0 && length <= HEAD as u64 => {
                self.inflate(file, reader, self.packed_size.min(DEFLATED_HEAD), length)?
            }
            CompressionMethod::DEFLATE if length == file.size => {
                self.inflate(file, reader, self.packed_size, length)?
            }
            CompressionMethod::DEFLATE => {
                let whole =
                    self.inflated.get_or_init(|| file.read(reader, 0, file.size)).as_ref().map_err(Error::clone)?;
                whole[offset as usize..][..reader.spend(length)?].to_vec()
            }
            other => return refusal(&format!("it is compressed with method {other}, not with deflate")),
        };
        if length == file.size && crc32fast::hash(&bytes) != self.checksum {
            return Err(Error::damaged(format!("{}: its checksum is wrong. The zip is damaged.", file.name)));
        }
        Ok(bytes)
    }
}

impl Member {
    fn packed(&self, reader: &Reader<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        // The header ends with the lengths of a name and of extra fields, which can differ from the directory's.
        let [b'P', b'K', 3, 4, .., a, b, c, d] = self.archive.read(reader, self.header_at, LOCAL_HEADER)?[..] else {
            let why = format!("no file starts at {:#x}, where its list says. The zip is damaged.", self.header_at);
            return Err(Error::damaged(why).within(&self.archive.name));
        };
        let extras: u64 = [[a, b], [c, d]].map(u16::from_le_bytes).map(u64::from).iter().sum();
        self.archive.read(reader, (self.header_at + LOCAL_HEADER + extras).saturating_add(offset), length)
    }

    /// The first `length` bytes, from the first `packed_length`. Whatever the stream holds beyond them is left alone.
    fn inflate(&self, file: &File, reader: &Reader<'_>, packed_length: u64, length: u64) -> Result<Vec<u8>> {
        let length = reader.spend(length).map_err(|error| error.within(&file.name))?;
        let (packed, mut bytes) = (self.packed(reader, 0, packed_length)?, vec![0; length]);
        let flags = TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
        let (_, _, written) = decompress(&mut DecompressorOxide::new(), &packed, &mut bytes, 0, flags);
        if written < length {
            return Err(Error::damaged(format!("{}: it cannot be inflated. The zip is damaged.", file.name)));
        }
        Ok(bytes)
    }
}
