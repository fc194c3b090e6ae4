//! `COST`: an actor's pictures, and the records that say which limb plays which of them.

mod header;
mod picture;
mod record;

use header::CostBlock;
pub(crate) use picture::{MAX_PICTURE_SIDE, Picture};
pub(crate) use record::{LimbAction, Record, Window};

use super::Version;
use super::block::Block;
use crate::error::{Error, Result};

pub(crate) const LIMBS: usize = 16;
const PICTURES_PER_LIMB: usize = 128;
/// The most pixels in a costume. Pictures can share their bytes, so the block's size is no bound.
const MAX_PIXELS: usize = 8 << 20;

pub(crate) struct Costume {
    pub version: Version,
    #[cfg_attr(not(feature = "inspector"), allow(dead_code, reason = "only the inspector reads it"))]
    pub format: u8,
    /// Whether West has art of its own, rather than East's mirrored.
    pub has_west_art: bool,
    /// For each of the costume's 16 or 32 colours, its index in the room's palette.
    pub palette: Vec<u8>,
    /// The records, indexed by `chore × 4 + facing`. One that is not defined is empty.
    pub records: Vec<Record>,
    /// The command stream that windows point into.
    pub stream: Vec<u8>,
    /// The pictures, indexed by limb and picture number. Only those that some record reaches are decoded.
    pub pictures: [Vec<Option<Picture>>; LIMBS],
    /// The first record or picture that could not be read. The rest of the costume still plays.
    pub fault: Option<Error>,
    /// The area of every picture that decoding was begun on, damaged or not: a measure of the work of reading it all.
    pub pixels_attempted: usize,
}

impl Costume {
    pub(super) fn read(block: Block<'_>, version: Version) -> Result<Self> {
        let cost = CostBlock::read(block, version)?;
        let mut costume = Self {
            version,
            format: cost.format,
            has_west_art: cost.has_west_art,
            palette: cost.palette.to_vec(),
            records: Vec::new(),
            stream: Vec::new(),
            pictures: Default::default(),
            fault: None,
            pixels_attempted: 0,
        };
        let mut pixels_left = MAX_PIXELS;
        for number in 0..=cost.last_record {
            let outcome = costume.add_record(&cost, number, &mut pixels_left);
            // Some costumes store a count rather than a last number, and then the last record is junk.
            if let Err(error) = outcome
                && number != cost.last_record
            {
                costume.fault.get_or_insert(error.within(format_args!("record {number}")));
            }
        }
        let windows = costume.records.iter().flatten().filter_map(|(_, action)| action.window());
        let stream_length = windows.map(|window| window.last + 1).max().unwrap_or(0);
        costume.stream = cost.stream[..stream_length].to_vec();
        costume.pixels_attempted = MAX_PIXELS - pixels_left;
        Ok(costume)
    }

    /// Adds the next record, which is empty if it cannot be read, and the pictures that it shows.
    fn add_record(&mut self, cost: &CostBlock<'_>, number: u8, pixels_left: &mut usize) -> Result<()> {
        match cost.record_offset(number).and_then(|offset| record::read(cost, offset)) {
            Ok(record) => {
                let outcome = self.add_pictures(cost, &record, pixels_left);
                self.records.push(record);
                outcome
            }
            Err(error) => {
                self.records.push(Record::new());
                Err(error)
            }
        }
    }

    /// Decodes every picture that `record` shows. A damaged one is left empty, and the first such error is returned.
    fn add_pictures(&mut self, cost: &CostBlock<'_>, record: &Record, pixels_left: &mut usize) -> Result<()> {
        let mut first_error = None;
        for &(limb, action) in record {
            let Some(window) = action.window() else { continue };
            let pictures = &mut self.pictures[limb];
            pictures.resize(PICTURES_PER_LIMB, None);
            for &byte in &cost.stream[window.first..=window.last] {
                let number = usize::from(byte & 0x7F);
                // In v5, ScummVM draws the commands 0x71 to 0x77 as pictures. Those pictures need not exist.
                let may_be_picture = !Self::is_command(byte) || (self.version == Version::V5 && byte < 0x78);
                if !may_be_picture || pictures[number].is_some() {
                    continue;
                }
                let picture = match Picture::read(cost, limb, number, pixels_left) {
                    Ok(picture) if !(picture.is_short && Self::is_command(byte)) => picture,
                    Err(error) if !Self::is_command(byte) => {
                        first_error.get_or_insert(error);
                        Picture::default()
                    }
                    _ => Picture::default(),
                };
                pictures[number] = Some(picture);
            }
        }
        first_error.map_or(Ok(()), Err)
    }

    /// Whether a byte of the stream is a command. Any other byte names a picture in its low seven bits.
    pub fn is_command(byte: u8) -> bool {
        (0x71..=0x7C).contains(&(byte & 0x7F))
    }

    pub fn picture(&self, limb: usize, number: usize) -> Option<&Picture> {
        self.pictures.get(limb)?.get(number)?.as_ref()
    }

    pub fn record(&self, number: usize) -> &[(usize, LimbAction)] {
        self.records.get(number).map_or(&[], Vec::as_slice)
    }

    /// Whether the block ends before some picture does. Those that only the last record shows may be junk, and do not count.
    #[cfg(feature = "inspector")]
    pub fn has_short_picture(&self) -> bool {
        let sound_records = &self.records[..self.records.len() - 1];
        sound_records.iter().flatten().any(|&(limb, action)| {
            let bytes = action.window().map_or(&[][..], |window| &self.stream[window.first..=window.last]);
            bytes
                .iter()
                .filter_map(|&byte| self.picture(limb, usize::from(byte & 0x7F)))
                .any(|picture| picture.is_short)
        })
    }

    /// The most pixels that one pose can have: the largest picture of each limb.
    pub fn most_pixels_at_once(&self) -> usize {
        let largest = |limb: &Vec<Option<Picture>>| limb.iter().flatten().map(|picture| picture.columns.len()).max();
        self.pictures.iter().filter_map(largest).sum()
    }

    /// How many pixels the decoded pictures hold.
    pub fn pixel_count(&self) -> usize {
        self.pictures.iter().flatten().flatten().map(|picture| picture.columns.len()).sum()
    }
}
