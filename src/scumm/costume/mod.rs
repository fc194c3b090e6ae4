//! `COST`: an actor's pictures, and the records that say which limb plays which of them.

mod picture;
mod record;

pub(crate) use picture::{MAX_PICTURE_SIDE, Picture};
pub(crate) use record::{Cue, Record, Window};

use super::Version;
use super::block::{Block, HEADER, Reader};
use crate::error::{Error, Result};

pub(crate) const LIMBS: usize = 16;
const PICTURES_A_LIMB: usize = 128;
/// Pictures can share their bytes, so the block's size does not bound this.
const MAX_PIXELS: usize = 8 << 20;

pub(crate) struct Costume {
    pub version: Version,
    pub format: u8,
    /// West has art of its own, rather than East's mirrored.
    pub has_west_art: bool,
    /// The room colour of each of the costume's 16 or 32.
    pub palette: Vec<u8>,
    /// By `chore × 4 + facing`; empty where nothing is defined.
    pub records: Vec<Record>,
    /// The command stream that windows point into.
    pub stream: Vec<u8>,
    /// By limb and picture number. Only those that some record reaches are decoded.
    pub pictures: [Vec<Option<Picture>>; LIMBS],
    /// The first record or picture that could not be read. The rest still plays.
    pub fault: Option<Error>,
    /// The pixels of every picture that was tried, sound or not.
    pub work: usize,
}

/// What is needed to follow a costume's offsets.
#[derive(Clone, Copy)]
struct Layout<'a> {
    block: Block<'a>,
    base: usize,
    colour_bits: u32,
    redirects: bool,
    limb_tables: [u16; LIMBS],
}

impl<'a> Layout<'a> {
    fn at(&self, offset: impl Into<usize>) -> Reader<'a> {
        self.block.reader_at(self.base + offset.into())
    }
}

impl Costume {
    pub(super) fn read(block: Block<'_>, version: Version) -> Result<Self> {
        // Offsets count from six bytes before the first field. Only v6 stores those six.
        let base = if version == Version::V5 { HEADER - 6 } else { HEADER };
        let mut header = block.expect(b"COST")?.reader_at(base + 6);
        let [last_record, format_byte] = header.array()?;
        let format = format_byte & 0x7F;
        let colour_bits = match format {
            0x58 | 0x60 => 4,
            0x59 | 0x61 => 5,
            _ => return Err(block.locate(Error::unsupported(format!("costume format {format:#x} is not known.")))),
        };
        let palette = header.bytes(1 << colour_bits)?.to_vec();
        let stream_offset = header.u16()?;
        let mut layout = Layout { block, base, colour_bits, redirects: format >= 0x60, limb_tables: [0; LIMBS] };
        for table in &mut layout.limb_tables {
            *table = header.u16()?;
        }
        let stream = layout.at(stream_offset).rest();
        let mut costume = Self {
            version,
            format,
            has_west_art: format_byte & 0x80 != 0,
            palette,
            records: Vec::new(),
            stream: Vec::new(),
            pictures: Default::default(),
            fault: None,
            work: 0,
        };
        let mut budget = MAX_PIXELS;
        for number in 0..=last_record {
            let record = header.u16().and_then(|offset| record::read(&layout, offset, stream));
            let loaded = record
                .as_ref()
                .map_err(Error::clone)
                .and_then(|record| costume.load_pictures(&layout, record, stream, &mut budget));
            // Some costumes store a count rather than a last number, and then the last slot is junk.
            if number != last_record && costume.fault.is_none() {
                costume.fault = loaded.err().map(|error| error.within(format_args!("record {number}")));
            }
            costume.records.push(record.unwrap_or_default());
        }
        let end =
            costume.records.iter().flatten().filter_map(|(_, cue)| cue.window()).map(|window| window.last + 1).max();
        costume.stream = stream[..end.unwrap_or(0)].to_vec();
        costume.work = MAX_PIXELS - budget;
        Ok(costume)
    }

    /// Decodes all that it can, and returns the first fault.
    fn load_pictures(&mut self, layout: &Layout<'_>, record: &Record, stream: &[u8], budget: &mut usize) -> Result<()> {
        let mut outcome = Ok(());
        for (limb, window) in record.iter().filter_map(|(limb, cue)| Some((*limb, cue.window()?))) {
            let pictures = &mut self.pictures[limb];
            pictures.resize(PICTURES_A_LIMB, None);
            for &byte in &stream[window.first..=window.last] {
                let number = usize::from(byte & 0x7F);
                // In v5, ScummVM draws 0x71 to 0x77 as pictures. They need not be there.
                let may_be_picture = !Self::is_command(byte) || (self.version == Version::V5 && byte < 0x78);
                if may_be_picture && pictures[number].is_none() {
                    let picture = Picture::read(layout, limb, number, budget);
                    pictures[number] = Some(picture.as_ref().cloned().unwrap_or_default());
                    outcome = outcome.and(if Self::is_command(byte) { Ok(()) } else { picture.map(drop) });
                }
            }
        }
        outcome
    }

    /// Every other byte of the stream names a picture in its low seven bits.
    pub fn is_command(byte: u8) -> bool {
        (0x71..=0x7C).contains(&(byte & 0x7F))
    }

    pub fn picture(&self, limb: usize, number: usize) -> Option<&Picture> {
        self.pictures.get(limb)?.get(number)?.as_ref()
    }

    pub fn record(&self, number: usize) -> &[(usize, Cue)] {
        self.records.get(number).map_or(&[], Vec::as_slice)
    }

    pub fn pixel_count(&self) -> usize {
        self.pictures.iter().flatten().flatten().map(|picture| picture.columns.len()).sum()
    }
}
