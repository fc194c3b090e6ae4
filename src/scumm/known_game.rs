//! The games that the engines treat in ways of their own.

use super::Version;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KnownGame {
    MonkeyIsland1,
    MonkeyIsland2,
    FateOfAtlantis,
    DayOfTheTentacle,
    SamAndMax,
}

impl KnownGame {
    /// Tells the game from the name that its releases and demos give their files, less the extension.
    ///
    /// Nothing inside the files says which game they are. A fan game that takes one of these names is treated as that
    /// game by ScummVM too.
    pub(super) fn identify(name: &str, version: Version) -> Option<Self> {
        match (version, name.to_ascii_lowercase().as_str()) {
            (Version::V5, "monkey" | "monkey1" | "monkeyk") => Some(Self::MonkeyIsland1),
            (Version::V5, "monkey2" | "mi2demo") => Some(Self::MonkeyIsland2),
            (Version::V5, "atlantis" | "fate" | "playfate" | "indy4" | "indydemo") => Some(Self::FateOfAtlantis),
            (Version::V6, "tentacle" | "dottdemo") => Some(Self::DayOfTheTentacle),
            (Version::V6, "samnmax" | "ramnmax" | "samdemo" | "snmdemo" | "snmidemo") => Some(Self::SamAndMax),
            _ => None,
        }
    }
}
