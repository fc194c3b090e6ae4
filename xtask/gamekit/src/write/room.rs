//! `ROOM` and its small children: header, palettes, colour cycles and scripts.

use super::block::{HEADER, block, long, narrow, words};
use super::{boxes, image, object};
use crate::{Cycle, Rgb, Room, Version};

const PALETTE_BYTES: usize = 3 * 256;

pub fn write(room: &Room, version: Version) -> Vec<u8> {
    let background = &room.background;
    let header = [background.pixels.width, background.pixels.height, room.objects.len()].map(narrow);
    let plane_count = block("RMIH", &words(&[narrow(background.planes.len())]));
    let ends_at_once = [if version == Version::V5 { 0xA0 } else { 0x65 }];
    let local_script = |(&number, code): (&u8, &Vec<u8>)| block("LSCR", &[&[number], &code[..]].concat());
    let children = [
        block("RMHD", &words(&header)),
        cycles(&room.cycles),
        block("TRNS", &[room.transparent, 0]),
        boxes::floor(room),
        palettes(&room.palettes, version),
        boxes::scale_slots(&room.scale_slots),
        block("RMIM", &[plane_count, image::write(background, 0)].concat()),
        room.objects.iter().flat_map(|it| object::images(it, version)).collect(),
        room.objects.iter().flat_map(|it| object::code(it, version)).collect(),
        block("EXCD", room.exit.as_deref().unwrap_or(&ends_at_once)),
        block("ENCD", room.entry.as_deref().unwrap_or(&ends_at_once)),
        block("NLSC", &words(&[narrow(room.scripts.len())])),
        room.scripts.iter().flat_map(local_script).collect(),
    ];
    block("ROOM", &children.concat())
}

fn cycles(cycles: &[Cycle]) -> Vec<u8> {
    let entries = cycles.iter().zip(1..).flat_map(|(cycle, number)| {
        let [high, low] = cycle.rate.to_be_bytes();
        [number, 0, 0, high, low, 0, if cycle.backward { 2 } else { 0 }, cycle.first, cycle.last]
    });
    block("CYCL", &Vec::from_iter(entries.chain([0])))
}

fn palettes(palettes: &[Vec<Rgb>], version: Version) -> Vec<u8> {
    let colours = |number: usize| {
        let mut bytes = palettes.get(number).map_or(Vec::new(), |palette| palette.concat());
        bytes.resize(PALETTE_BYTES, 0);
        bytes
    };
    if version == Version::V5 {
        return block("CLUT", &colours(0));
    }
    let count = palettes.len().max(1);
    let offsets = (0..count).flat_map(|number| long(HEADER + 4 * count + number * (HEADER + PALETTE_BYTES)));
    let mut wrapped = block("OFFS", &Vec::from_iter(offsets));
    wrapped.extend((0..count).flat_map(|number| block("APAL", &colours(number))));
    block("PALS", &block("WRAP", &wrapped))
}
