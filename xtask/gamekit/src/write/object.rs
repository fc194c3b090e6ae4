//! `OBIM` and `OBCD`: an object's images, and its place and name.

use super::block::{block, narrow, signed_words, words};
use super::image;
use crate::{Object, Version};

pub fn images(object: &Object, version: Version) -> Vec<u8> {
    let planes = object.images.iter().map(|image| image.planes.len()).max().unwrap_or(0);
    let mut header = [words(&[object.id, narrow(object.images.len()), narrow(planes), 0]), bounds(object)].concat();
    if version == Version::V6 {
        let hotspots = object.images.len().max(1);
        header.extend(words(&[narrow(hotspots)]));
        header.extend(signed_words(&[object.walk_to.0 - object.x, object.walk_to.1 - object.y]).repeat(hotspots));
    }
    let mut contents = block("IMHD", &header);
    contents.extend(object.images.iter().zip(1..).flat_map(|(it, state)| image::write(it, state)));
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
    block("OBCD", &[block("CDHD", &header.concat()), block("VERB", &[0]), block("OBNA", &name)].concat())
}

fn bounds(object: &Object) -> Vec<u8> {
    [signed_words(&[object.x, object.y]), words(&[object.width, object.height])].concat()
}
