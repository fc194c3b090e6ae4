//! The header of a `COST` block: the costume's format and palette, and the offsets that lead to the rest.

use super::LIMBS;
use crate::error::{Error, Result};
use crate::scumm::Version;
use crate::scumm::block::{Block, HEADER, Reader};

/// A costume's offsets count from this many bytes before its first field. Only v6 stores those bytes.
const PREAMBLE: usize = 6;
/// Set in the format byte when West has art of its own.
const WEST_ART: u8 = 0x80;

/// A `COST` block whose header has been read.
pub(super) struct CostBlock<'a> {
    pub block: Block<'a>,
    /// Where in the block the costume's offsets count from.
    base: usize,
    pub format: u8,
    pub has_west_art: bool,
    /// How many bits of a run's byte hold its colour: 4 or 5.
    pub colour_bits: u32,
    pub palette: &'a [u8],
    /// The command stream, and whatever follows it in the block: nothing says where the stream ends.
    pub stream: &'a [u8],
    /// For each limb, the offset of its table of pictures.
    pub limb_tables: [u16; LIMBS],
    /// The number of the last record. Some costumes store the count of records here instead.
    pub last_record: u8,
    /// Where in the block the table of the records' offsets is.
    record_table: usize,
}

impl<'a> CostBlock<'a> {
    pub fn read(block: Block<'a>, version: Version) -> Result<Self> {
        let base = match version {
            Version::V5 => HEADER - PREAMBLE,
            Version::V6 => HEADER,
        };
        let mut reader = block.expect(b"COST")?.reader_at(base + PREAMBLE);
        let [last_record, format_byte] = reader.array()?;
        let format = format_byte & !WEST_ART;
        let colour_bits = match format {
            0x58 | 0x60 => 4,
            0x59 | 0x61 => 5,
            _ => return Err(block.locate(Error::unsupported(format!("costume format {format:#x} is not known.")))),
        };
        let palette = reader.bytes(1 << colour_bits)?;
        let stream = block.reader_at(base + usize::from(reader.u16()?)).rest();
        let mut limb_tables = [0; LIMBS];
        for table in &mut limb_tables {
            *table = reader.u16()?;
        }
        let has_west_art = format_byte & WEST_ART != 0;
        let record_table = block.bytes.len() - reader.rest().len();
        Ok(Self {
            block,
            base,
            format,
            has_west_art,
            colour_bits,
            palette,
            stream,
            limb_tables,
            last_record,
            record_table,
        })
    }

    /// Reads from one of the costume's offsets.
    pub fn reader_at(&self, offset: impl Into<usize>) -> Reader<'a> {
        self.block.reader_at(self.base + offset.into())
    }

    pub fn record_offset(&self, number: u8) -> Result<u16> {
        self.block.reader_at(self.record_table + usize::from(number) * 2).u16()
    }

    /// Whether a picture's header ends by naming another picture whose pixels it uses.
    pub fn has_redirects(&self) -> bool {
        matches!(self.format, 0x60 | 0x61)
    }
}
