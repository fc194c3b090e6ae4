//! `SOUN`: nothing is heard, so all that is read of a sound is its kind and its length.

use crate::scumm::block::Block;

/// How much of a sound is searched for its parts.
const MAX_SEARCHED_BYTES: usize = 1 << 20;
const MAX_TRACKS: usize = 256;

pub(crate) enum Sound {
    /// The length of each MIDI track, at 480 to a beat.
    Music(Vec<u32>),
    Sample {
        jiffies: u32,
    },
    /// Such as a track of the game's CD.
    Other,
}

impl Sound {
    /// A sound holds a version of itself for each kind of card. A sample is preferred, and then the first MIDI file.
    pub(super) fn read(block: Block<'_>) -> Self {
        let bytes = &block.payload()[..block.payload().len().min(MAX_SEARCHED_BYTES)];
        // The inner sizes are not always right, so the parts are found by their tags.
        let sample = after(bytes, b"SBL ").and_then(|sbl| after(sbl, b"AUdt").or(after(sbl, b"WVdt")));
        match (sample, after(bytes, b"MThd")) {
            (Some(sample), _) => sample_length(sample).map_or(Self::Other, |jiffies| Self::Sample { jiffies }),
            (None, Some(midi)) => Self::Music(track_lengths(midi)),
            (None, None) => Self::Other,
        }
    }
}

/// What follows the first place where `tag` is.
fn after<'a>(bytes: &'a [u8], tag: &[u8; 4]) -> Option<&'a [u8]> {
    let at = bytes.windows(tag.len()).position(|window| window == tag)?;
    Some(&bytes[at + tag.len()..])
}

/// After a size comes a block of a Creative voice file: its type, its length, and 256 less the microseconds a sample.
fn sample_length(audt: &[u8]) -> Option<u32> {
    let &[_, _, _, _, _, low, middle, high, rate] = audt.first_chunk()?;
    let samples = u64::from(u32::from_le_bytes([low, middle, high, 0]));
    let microseconds = samples * (256 - u64::from(rate));
    Some((microseconds * 60).div_ceil(1_000_000) as u32)
}

fn track_lengths(header: &[u8]) -> Vec<u32> {
    let Some((&[.., count_high, count_low], mut rest)) = header.split_first_chunk::<8>() else { return Vec::new() };
    let count = usize::from(u16::from_be_bytes([count_high, count_low])).min(MAX_TRACKS);
    let mut lengths = Vec::new();
    while lengths.len() < count
        && let Some((size, body)) = after(rest, b"MTrk").and_then(<[u8]>::split_first_chunk)
    {
        let (track, later) = body.split_at(body.len().min(u32::from_be_bytes(*size) as usize));
        let events = midly::EventIter::new(track).map_while(Result::ok);
        lengths.push(events.fold(0, |length: u32, event| length.saturating_add(event.delta.as_int())));
        rest = later;
    }
    lengths
}
