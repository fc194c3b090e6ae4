//! `SOUN`: silence of a given length, as music or as a sample.

use super::block::{block, narrow};
use crate::Sound;

const PULSES_A_BEAT: u16 = 480;
const MICROSECONDS_A_BEAT: u32 = 500_000;
/// A Creative Voice block's code for 10,000 samples a second.
const RATE_CODE: u8 = 156;
const SAMPLES_A_MILLISECOND: usize = 10;
const SILENCE: u8 = 0x80;

pub fn write(sound: Sound) -> Vec<u8> {
    let versions = match sound {
        Sound::Music { beats } => ["ADL ", "ROL ", "SPK "].map(|device| chunk(device, &music(beats))).concat(),
        Sound::Sample { milliseconds } => chunk("SBL ", &sample(milliseconds)),
    };
    block("SOUN", &chunk("SOU ", &versions))
}

/// Unlike a block's, a chunk's size leaves out its header.
fn chunk(tag: &str, payload: &[u8]) -> Vec<u8> {
    [tag.as_bytes(), &narrow::<u32>(payload.len()).to_be_bytes(), payload].concat()
}

/// A MIDI file of one track, after the player's first settings: priority 128 and full volume.
fn music(beats: u16) -> Vec<u8> {
    let settings = chunk("MDhd", &[0, 0, 0x80, 0x7F, 0, 0, 0, 0x80]);
    let header = chunk("MThd", &[2, 1, PULSES_A_BEAT].map(u16::to_be_bytes).concat());
    let tempo = [&[0, 0xFF, 0x51, 3], &MICROSECONDS_A_BEAT.to_be_bytes()[1..]].concat();
    let a_beat_later = [0x80 | (PULSES_A_BEAT >> 7) as u8, (PULSES_A_BEAT & 0x7F) as u8];
    let note_off = [&a_beat_later[..], &[0x80, 60, 0]].concat();
    let track = [tempo, note_off.repeat(beats.into()), vec![0, 0xFF, 0x2F, 0]].concat();
    [settings, header, chunk("MTrk", &track)].concat()
}

fn sample(milliseconds: u16) -> Vec<u8> {
    let samples = vec![SILENCE; usize::from(milliseconds) * SAMPLES_A_MILLISECOND];
    let length = narrow::<u32>(samples.len() + 2).to_le_bytes();
    let voice = [&[1], &length[..3], &[RATE_CODE, 0], &samples, &[0]].concat();
    [chunk("AUhd", &[0, 0, 0x80]), chunk("AUdt", &voice)].concat()
}
