//! The chores that an actor plays by itself.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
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

/// New numbers for some of an actor's [`Chores`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct GivenChores {
    pub init: Option<u8>,
    pub walk: Option<u8>,
    pub stand: Option<u8>,
    pub talk: Option<u8>,
    pub stop_talking: Option<u8>,
}

impl Chores {
    pub fn override_with(&mut self, given: GivenChores) {
        self.init = given.init.unwrap_or(self.init);
        self.walk = given.walk.unwrap_or(self.walk);
        self.stand = given.stand.unwrap_or(self.stand);
        self.talk = given.talk.unwrap_or(self.talk);
        self.stop_talking = given.stop_talking.unwrap_or(self.stop_talking);
    }
}

impl From<Chores> for GivenChores {
    fn from(Chores { init, walk, stand, talk, stop_talking }: Chores) -> Self {
        let [init, walk, stand, talk, stop_talking] = [init, walk, stand, talk, stop_talking].map(Some);
        Self { init, walk, stand, talk, stop_talking }
    }
}
