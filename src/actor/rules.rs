//! The choice of rule set.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::Error;

/// Whose account of SCUMM to follow, in walking over boxes and in playing costumes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Rules {
    /// GrogVM's published model: simple, and close to the original.
    #[default]
    GrogVm,
    /// What ScummVM 2.9 does, to the tick and the pixel.
    ScummVm,
}

impl Rules {
    #[cfg(any(feature = "inspector", target_arch = "wasm32"))]
    pub(crate) fn other(self) -> Self {
        match self {
            Self::GrogVm => Self::ScummVm,
            Self::ScummVm => Self::GrogVm,
        }
    }
}

impl fmt::Display for Rules {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::GrogVm => "grogvm",
            Self::ScummVm => "scummvm",
        })
    }
}

impl FromStr for Rules {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = [Self::GrogVm, Self::ScummVm].into_iter().find(|rules| rules.to_string() == name);
        found.ok_or_else(|| Error::invalid(format!("the rules are `grogvm` or `scummvm`, not `{name}`.")))
    }
}
