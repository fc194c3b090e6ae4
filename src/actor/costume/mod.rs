//! The costume player: which picture each limb shows, tick by tick.

mod grogvm;
mod limbs;
mod scummvm;

use std::sync::Arc;

pub(super) use grogvm::GrogPlayback;
pub(crate) use limbs::Limbs;
pub(super) use scummvm::ScummPlayback;

use crate::geometry::{Facing, Point};
use crate::scumm::{Costume, LIMBS, Picture};

/// The chores that an actor plays by itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Chores {
    pub init: u8,
    pub walk: u8,
    pub stand: u8,
    pub talk: u8,
    pub stop_talking: u8,
}

impl Default for Chores {
    fn default() -> Self {
        Self { init: 1, walk: 2, stand: 3, talk: 4, stop_talking: 5 }
    }
}

/// Where the rule sets differ in playing a costume.
pub(crate) trait Playback: Sync {
    /// Starts a chore, and returns the one that really plays.
    fn play(&self, outfit: &mut Outfit, chore: u8, facing: Facing) -> u8;
    fn turn(&self, outfit: &mut Outfit, facing: Facing, is_moving: bool);
    fn come_to_rest(&self, outfit: &mut Outfit, facing: Facing);
    fn advance(&self, limbs: &mut Limbs, costume: &Costume);
    /// The byte of the stream that names a limb's picture.
    fn shown(&self, limbs: &Limbs, costume: &Costume, limb: usize) -> Option<u8>;
}

/// A costume as one actor wears it.
#[derive(Clone)]
pub(crate) struct Outfit {
    /// The costume's number, which is known even when its art is not.
    pub number: Option<u16>,
    pub costume: Option<Arc<Costume>>,
    pub chores: Chores,
    /// The chore that was last started.
    pub chore: u8,
    pub limbs: Limbs,
    /// Room colours that replace the costume's own.
    pub remap: [Option<u8>; 32],
    playback: &'static dyn Playback,
}

impl Outfit {
    pub(super) fn new(playback: &'static dyn Playback) -> Self {
        let (chores, limbs) = (Chores::default(), Limbs::default());
        Self { number: None, costume: None, chores, chore: chores.init, limbs, remap: [None; 32], playback }
    }

    pub fn dress(&mut self, number: u16, costume: Option<Arc<Costume>>, facing: Facing) {
        *self = Self { number: Some(number), costume, chores: self.chores, ..Self::new(self.playback) };
        self.play(self.chores.init, facing);
    }

    pub fn undress(&mut self) {
        *self = Self::new(self.playback);
    }

    pub fn play(&mut self, chore: u8, facing: Facing) {
        self.chore = self.playback.play(self, chore, facing);
    }

    pub(super) fn turn(&mut self, facing: Facing, is_moving: bool) {
        self.playback.turn(self, facing, is_moving);
    }

    pub(super) fn come_to_rest(&mut self, facing: Facing) {
        self.playback.come_to_rest(self, facing);
    }

    pub fn advance(&mut self) {
        if let Some(costume) = &self.costume {
            self.playback.advance(&mut self.limbs, costume);
        }
    }

    pub fn picture_number(&self, limb: usize) -> Option<usize> {
        let costume = self.costume.as_deref().filter(|_| !self.limbs.0[limb].is_stopped)?;
        self.playback.shown(&self.limbs, costume, limb).map(|byte| usize::from(byte & 0x7F))
    }

    /// Each limb that draws, in order, with its offset from the feet. Each picture shifts those after it.
    pub fn pictures(&self) -> impl Iterator<Item = (usize, &Picture, Point)> {
        let mut running = Point::default();
        (0..LIMBS).filter_map(move |limb| {
            let picture = self.costume.as_ref()?.picture(limb, self.picture_number(limb)?)?;
            let offset = running + picture.offset;
            running = running + Point::new(picture.shift.x, -picture.shift.y);
            Some((limb, picture, offset))
        })
    }

    /// The art faces East. West is its mirror image, unless the costume has art for West too.
    pub fn is_mirrored(&self, facing: Facing) -> bool {
        facing == Facing::West && self.costume.as_ref().is_some_and(|costume| !costume.has_west_art)
    }

    /// Applies the record of a chore and facing to the limbs that it names, or to `only` among them.
    fn decode(&mut self, chore: u8, facing: Facing, only: Option<usize>) {
        let record = usize::from(chore) * 4 + facing as usize;
        let cues = self.costume.iter().flat_map(|costume| costume.record(record));
        for &(limb, action) in cues.filter(|(limb, _)| only.is_none_or(|only| only == *limb)) {
            self.limbs.0[limb].follow(action, (chore, facing));
        }
    }
}
