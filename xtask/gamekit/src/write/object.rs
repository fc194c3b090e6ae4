//! `OBIM` and `OBCD`: an object's images, and its place, verbs and name.

use super::block::{HEADER, block, narrow, signed_words, words};
use super::{bomp, image};
use crate::{Object, VerbScript, Version};

pub fn images(object: &Object, version: Version) -> Vec<u8> {
    let planes = object.images.iter().map(|image| image.planes.len()).max().unwrap_or(0);
    let states = object.images.len() + object.overlays.len();
    let mut header = [words(&[object.id, narrow(states), narrow(planes), 0]), bounds(object)].concat();
    if version == Version::V6 {
        let hotspots = states.max(1);
        header.extend(words(&[narrow(hotspots)]));
        header.extend(signed_words(&[object.walk_to.0 - object.x, object.walk_to.1 - object.y]).repeat(hotspots));
    }
    let mut contents = block("IMHD", &header);
    contents.extend(object.images.iter().zip(1..).flat_map(|(it, state)| image::write(it, state)));
    for (overlay, state) in object.overlays.iter().zip(object.images.len() + 1..) {
        contents.extend(block(&format!("IM{state:02X}"), &bomp::write(overlay)));
    }
    block("OBIM", &contents)
}

pub fn code(object: &Object, version: Version) -> Vec<u8> {
    let (bounds, walk_to) = match version {
        Version::V5 => {
            let pixels = [object.x as u16, object.y as u16, object.width, object.height];
            let eighths = pixels.map(|length| narrow(usize::from(length / 8)));
            (eighths.to_vec(), signed_words(&[object.walk_to.0, object.walk_to.1]))
        }
        Version::V6 => (bounds(object), vec![0; 4]),
    };
    let header = [words(&[object.id]), bounds, vec![object.flags, object.parent], walk_to, vec![object.facing]];
    let name = [object.name.as_bytes(), &[0]].concat();
    block("OBCD", &[block("CDHD", &header.concat()), verbs(&object.verbs), block("OBNA", &name)].concat())
}

fn verbs(scripts: &[VerbScript]) -> Vec<u8> {
    let first_code = HEADER + 3 * scripts.iter().map(|script| script.verbs.len()).sum::<usize>() + 1;
    let (mut entries, mut code) = (Vec::new(), Vec::new());
    for script in scripts {
        for &verb in &script.verbs {
            entries.push(verb);
            entries.extend(words(&[narrow(first_code + code.len())]));
        }
        code.extend(&script.code);
    }
    block("VERB", &[entries, vec![0], code].concat())
}

fn bounds(object: &Object) -> Vec<u8> {
    [signed_words(&[object.x, object.y]), words(&[object.width, object.height])].concat()
}
