//! The values that tune planning and following, each with its default and its range.

use std::ops::{Index, RangeInclusive};

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Parameter {
    /// The longest side of a cover rectangle, in pixels.
    MaxSide,
    /// The weight of A*'s estimate, in percent: 0 searches all round, and more than 100 hurries.
    Greed,
    /// Smoothing's first perturbation, in pixels; 0 leaves the route rough.
    Perturbation,
    /// People within this many pixels of the goal are left out of a second attempt: the 1997 text's "width of
    /// ignorance".
    Ignorance,
    /// Pixels along its route in which a walker looks for people.
    LookAhead,
    /// Pixels before and after a corner over which it is rounded.
    Corner,
    /// Ticks from standing to full speed.
    Ramp,
    /// Sixteenths of a circle turned in a tick.
    Turn,
    /// Ticks spent waiting for someone who is moving, before going round.
    Wait,
    /// Ticks that a walker may be held up in one room before it gives that door or goal up.
    Patience,
}

impl Parameter {
    pub const ALL: [Self; 10] = [
        Self::MaxSide,
        Self::Greed,
        Self::Perturbation,
        Self::Ignorance,
        Self::LookAhead,
        Self::Corner,
        Self::Ramp,
        Self::Turn,
        Self::Wait,
        Self::Patience,
    ];

    /// The parameter's default and its range.
    pub fn settings(self) -> (u16, RangeInclusive<u16>) {
        match self {
            Self::MaxSide => (96, 12..=2048),
            Self::Greed => (100, 0..=400),
            Self::Perturbation => (16, 0..=64),
            Self::Ignorance => (16, 0..=96),
            Self::LookAhead => (12, 0..=48),
            Self::Corner => (6, 0..=24),
            Self::Ramp => (3, 1..=20),
            Self::Turn => (3, 1..=8),
            Self::Wait => (3, 0..=50),
            Self::Patience => (600, 1..=3000),
        }
    }
}

/// A value for each parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Tuning([i32; Parameter::ALL.len()]);

impl Tuning {
    pub fn set(&mut self, parameter: Parameter, value: u16) -> Result<()> {
        let (_, range) = parameter.settings();
        if !range.contains(&value) {
            let (least, most) = range.into_inner();
            return Err(Error::invalid(format!("that tuning value runs from {least} to {most}, not {value}")));
        }
        self.set_nearest(parameter, value.into());
        Ok(())
    }

    /// Sets a parameter to the nearest value in its range.
    pub fn set_nearest(&mut self, parameter: Parameter, value: i32) {
        let (_, range) = parameter.settings();
        self.0[parameter as usize] = value.clamp(i32::from(*range.start()), i32::from(*range.end()));
    }
}

impl Default for Tuning {
    fn default() -> Self {
        Self(Parameter::ALL.map(|parameter| parameter.settings().0.into()))
    }
}

impl Index<Parameter> for Tuning {
    type Output = i32;

    fn index(&self, parameter: Parameter) -> &i32 {
        &self.0[parameter as usize]
    }
}
