//! Zip archives. Only the directory, and the members that are asked for, are read.

use std::cell::OnceCell;
use std::io;
use std::rc::Rc;

use miniz_oxide::inflate::core::inflate_flags::TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
use miniz_oxide::inflate::core::{DecompressorOxide, decompress};
use rawzip::{CompressionMethod, ErrorKind, ReaderAt, ZipLocator};

use super::file::{File, HEAD, MeteredSource, Storage};
use super::limits;
use crate::checksum::crc32;
use crate::error::{Error, Result};

/// The size of the buffer for reading the directory. It holds any one record, and the whole of most directories.
const BUFFER: usize = 256 << 10;
/// How many deflated bytes are read to get a member's head. This is enough for a block's code tables too.
const DEFLATED_HEAD: u64 = 4096;
/// The size of the header before each member, less its name and extra fields.
const LOCAL_HEADER: u64 = 30;

pub fn members(file: &Rc<File>, source: &MeteredSource<'_>) -> Result<Vec<File>> {
    let why = "a zip ends with a list of its files, and this does not. The file may be cut short.";
    members_if_zip(file, source)?.ok_or_else(|| Error::damaged(why).within(&file.name))
}

/// The members of the zip that `file` ends with, if it ends with one. A self-extracting zip has a program in front.
pub fn members_if_zip(file: &Rc<File>, source: &MeteredSource<'_>) -> Result<Option<Vec<File>>> {
    let mut buffer = vec![0; source.spend(BUFFER as u64)?];
    let archive = match ZipLocator::new().locate_in_reader(ZipInput { file, source }, &mut buffer, file.size) {
        Ok(archive) => archive,
        Err((_, error)) if matches!(error.kind(), ErrorKind::MissingEndOfCentralDirectory) => return Ok(None),
        Err((_, error)) => return Err(explain(error, file)),
    };
    // The end record numbers the part that it is in, from 0. Zip64 may put all ones there.
    if !matches!(file.read(source, archive.eocd_offset() + 4, 2)?[..], [0, 0] | [0xFF, 0xFF]) {
        return Err(Error::unsupported("this zip is split into several files. Unzip it first.").within(&file.name));
    }
    let directory_size = archive.eocd_offset().saturating_sub(archive.directory_offset());
    limits::check(&file.name, "a list of files", directory_size, limits::TABLE)?;

    let mut records = archive.entries(&mut buffer);
    let mut members = Vec::new();
    while let Some(record) = records.next_entry().map_err(|error| explain(error, file))? {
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
            members.push(file.member(source, record.file_path().as_ref(), record.uncompressed_size_hint(), member)?);
        }
    }
    Ok(Some(members))
}

/// Turns an error of the zip library into one of ours.
fn explain(error: rawzip::Error, file: &File) -> Error {
    let why = match error.into_kind() {
        ErrorKind::IO(error) => match error.downcast::<Error>() {
            Ok(ours) => return ours,
            Err(other) => format!("its list of files is damaged ({other})."),
        },
        other => format!("its list of files is damaged ({other})."),
    };
    Error::damaged(why).within(&file.name)
}

/// Lets the zip library read a [`File`].
struct ZipInput<'a> {
    file: &'a File,
    source: &'a MeteredSource<'a>,
}

impl ReaderAt for ZipInput<'_> {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        let offset = offset.min(self.file.size);
        let length = (self.file.size - offset).min(buffer.len() as u64);
        let bytes = self.file.read(self.source, offset, length).map_err(io::Error::other)?;
        buffer[..bytes.len()].copy_from_slice(&bytes);
        Ok(bytes.len())
    }
}

/// How one file is stored in a zip.
struct Member {
    archive: Rc<File>,
    header_at: u64,
    packed_size: u64,
    method: CompressionMethod,
    encrypted: bool,
    checksum: u32,
    /// The whole member, once a range of it has been asked for: a deflated stream cannot be read from the middle.
    inflated: OnceCell<Result<Vec<u8>>>,
}

impl Storage for Member {
    fn read(&self, file: &File, source: &MeteredSource<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        let refusal = |why: &str| Err(Error::unsupported(format!("{}: {why}. Unzip it first.", file.name)));
        let bytes = match self.method {
            _ if self.encrypted => return refusal("it needs a password"),
            CompressionMethod::STORE => self.read_packed(source, offset, length)?,
            CompressionMethod::DEFLATE if offset == 0 && length <= HEAD as u64 => {
                self.inflate(file, source, self.packed_size.min(DEFLATED_HEAD), length)?
            }
            CompressionMethod::DEFLATE if length == file.size => {
                self.inflate(file, source, self.packed_size, length)?
            }
            CompressionMethod::DEFLATE => {
                let whole = self.inflated.get_or_init(|| file.read(source, 0, file.size));
                let whole = whole.as_ref().map_err(Error::clone)?;
                whole[offset as usize..][..source.spend(length)?].to_vec()
            }
            other => return refusal(&format!("it is compressed with method {other}, not with deflate")),
        };
        if length == file.size && crc32(&[&bytes]) != self.checksum {
            return Err(Error::damaged(format!("{}: its checksum is wrong. The zip is damaged.", file.name)));
        }
        Ok(bytes)
    }
}

impl Member {
    /// Reads a range of the member's bytes as the zip stores them.
    fn read_packed(&self, source: &MeteredSource<'_>, offset: u64, length: u64) -> Result<Vec<u8>> {
        let header = self.archive.read(source, self.header_at, LOCAL_HEADER)?;
        // The header ends with the lengths of a name and of extra fields, which can differ from the directory's.
        let [b'P', b'K', 3, 4, .., name_low, name_high, extra_low, extra_high] = header[..] else {
            let why = format!("no file starts at {:#x}, where its list says. The zip is damaged.", self.header_at);
            return Err(Error::damaged(why).within(&self.archive.name));
        };
        let name_length = u64::from(u16::from_le_bytes([name_low, name_high]));
        let extra_length = u64::from(u16::from_le_bytes([extra_low, extra_high]));
        let start = self.header_at + LOCAL_HEADER + name_length + extra_length;
        self.archive.read(source, start.saturating_add(offset), length)
    }

    /// Inflates the member's first `length` bytes from its first `packed_length` stored ones, and no further.
    fn inflate(&self, file: &File, source: &MeteredSource<'_>, packed_length: u64, length: u64) -> Result<Vec<u8>> {
        let length = source.spend(length).map_err(|error| error.within(&file.name))?;
        let packed = self.read_packed(source, 0, packed_length)?;
        let mut bytes = vec![0; length];
        let flags = TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
        let (_, _, written) = decompress(&mut DecompressorOxide::new(), &packed, &mut bytes, 0, flags);
        if written < length {
            return Err(Error::damaged(format!("{}: it cannot be inflated. The zip is damaged.", file.name)));
        }
        Ok(bytes)
    }
}
