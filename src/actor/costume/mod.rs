//! The costume player: which picture each limb shows, tick by tick.

mod chores;
mod grogvm;
mod limbs;
mod scummvm;

use std::sync::Arc;

pub(crate) use chores::{Chores, GivenChores};
pub(super) use limbs::Limb;

use super::Rules;
use crate::geometry::{Facing, Point};
use crate::scumm::{Costume, LIMBS, Picture};

/// The most colours that a costume has.
pub(crate) const REMAPPABLE_COLOURS: usize = 32;

/// Where the rule sets differ in playing a costume.
trait CostumeRules: Sync {
    /// Starts a chore, and returns the one that really plays.
    fn play(&self, player: &mut CostumePlayer, chore: u8, facing: Facing) -> u8;
    fn face(&self, player: &mut CostumePlayer, facing: Facing, is_moving: bool);
    /// Ends a walk's animation.
    fn stand(&self, player: &mut CostumePlayer, facing: Facing);
    /// Moves a limb on by one tick, and notes the commands that it passes.
    fn advance(&self, limb: &mut Limb, costume: &Costume, cues: &mut Cues);
    /// The byte of the command stream that names a limb's picture.
    fn shown(&self, limb: &Limb, costume: &Costume) -> Option<u8>;
}

/// What one advance of a costume did, as far as a game's scripts can tell.
#[derive(Clone, Copy, Default)]
#[cfg_attr(not(feature = "scripts"), allow(dead_code, reason = "only a play reads it"))]
pub(crate) struct Cues {
    pub has_new_picture: bool,
    /// How many times a limb passed the command that counts.
    pub count: u8,
    /// Bit n is set if a limb passed the command for the actor's sound n.
    pub sounds: u8,
}

impl Cues {
    /// The byte of the command stream that counts.
    const COUNT: u8 = 0x7C;
}

/// A costume as one actor wears it.
#[derive(Clone)]
pub(crate) struct CostumePlayer {
    /// The costume's number, which is known even when its art is not.
    pub number: Option<u16>,
    pub art: Option<Arc<Costume>>,
    pub chores: Chores,
    /// The chore that was last started.
    pub chore: u8,
    pub limbs: [Limb; LIMBS],
    /// Room colours that replace the costume's own.
    pub remap: [Option<u8>; REMAPPABLE_COLOURS],
    /// How many ticks have gone by since the costume last advanced, for an actor who is slowed.
    pub ticks_waited: u8,
    /// How many times a limb has passed the command that counts, since a chore was last played.
    pub counter: u16,
    rules: Rules,
}

impl CostumePlayer {
    pub(super) fn new(rules: Rules) -> Self {
        let chores = Chores::default();
        Self {
            number: None,
            art: None,
            chores,
            chore: chores.init,
            limbs: Default::default(),
            remap: [None; REMAPPABLE_COLOURS],
            ticks_waited: 0,
            counter: 0,
            rules,
        }
    }

    /// Changes the costume, and plays its init chore.
    pub fn set(&mut self, number: u16, art: Option<Arc<Costume>>, facing: Facing) {
        *self = Self { number: Some(number), art, chores: self.chores, ..Self::new(self.rules) };
        self.play(self.chores.init, facing);
    }

    /// Takes the costume off, and resets the chores.
    pub fn clear(&mut self) {
        *self = Self::new(self.rules);
    }

    pub fn play(&mut self, chore: u8, facing: Facing) {
        self.chore = self.rules().play(self, chore, facing);
        self.ticks_waited = 0;
        self.counter = 0;
    }

    pub(super) fn face(&mut self, facing: Facing, is_moving: bool) {
        self.rules().face(self, facing, is_moving);
    }

    pub(super) fn stand(&mut self, facing: Facing) {
        self.rules().stand(self, facing);
    }

    pub fn advance(&mut self) -> Cues {
        let rules = self.rules();
        let mut cues = Cues::default();
        let Some(art) = &self.art else { return cues };
        for limb in self.limbs.iter_mut().filter(|limb| limb.window.is_some()) {
            let before = art.stream[limb.cursor];
            rules.advance(limb, art, &mut cues);
            cues.has_new_picture |= (art.stream[limb.cursor] ^ before) & 0x7F != 0;
        }
        self.counter = self.counter.wrapping_add(cues.count.into());
        cues
    }

    /// Each limb that draws, in order, with its picture's offset from the feet.
    pub fn pictures(&self) -> impl Iterator<Item = (usize, &Picture, Point)> {
        // Each picture shifts those after it.
        let mut shift = Point::default();
        (0..LIMBS).filter_map(move |limb| {
            let picture = self.picture(limb)?;
            let offset = shift + picture.offset;
            shift = shift + Point::new(picture.shift.x, -picture.shift.y);
            Some((limb, picture, offset))
        })
    }

    /// The art faces East. West is its mirror image, unless the costume has art for West too.
    pub fn is_mirrored(&self, facing: Facing) -> bool {
        facing == Facing::West && self.art.as_ref().is_some_and(|art| !art.has_west_art)
    }

    fn rules(&self) -> &'static dyn CostumeRules {
        match self.rules {
            Rules::GrogVm => &grogvm::GrogCostumes,
            Rules::ScummVm => &scummvm::ScummCostumes,
        }
    }

    fn picture(&self, limb: usize) -> Option<&Picture> {
        self.art.as_deref()?.picture(limb, self.picture_number(limb)?)
    }

    /// Which of its pictures a limb shows.
    pub fn picture_number(&self, limb: usize) -> Option<usize> {
        let art = self.art.as_deref()?;
        let state = &self.limbs[limb];
        if state.is_stopped || state.window.is_none() {
            return None;
        }
        let byte = self.rules().shown(state, art)?;
        Some(usize::from(byte & 0x7F))
    }

    /// Applies the record of a chore and facing to the limbs that it names, or only to `only_limb` among them.
    fn apply_record(&mut self, chore: u8, facing: Facing, only_limb: Option<usize>) {
        let Some(art) = &self.art else { return };
        for &(limb, action) in art.record(usize::from(chore) * 4 + facing as usize) {
            if only_limb.is_none_or(|only| only == limb) {
                self.limbs[limb].apply(action, (chore, facing));
            }
        }
    }
}
