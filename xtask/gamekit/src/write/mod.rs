//! A [`Game`] to the bytes of its index and data files.

pub mod block;
mod bomp;
mod boxes;
mod charset;
mod costume;
mod data;
mod image;
mod index;
mod matrix;
mod object;
mod room;
mod sound;
mod strip;

pub use strip::CODECS;

use crate::{File, Game};

impl Game {
    /// `STEM.000` and `STEM.001`, in that order.
    pub fn files(&self, stem: &str) -> Vec<File> {
        let (data, places) = data::write(self);
        let locked = |bytes: Vec<u8>| bytes.into_iter().map(|byte| byte ^ self.key).collect();
        vec![(format!("{stem}.000"), locked(index::write(self, &places))), (format!("{stem}.001"), locked(data))]
    }
}
