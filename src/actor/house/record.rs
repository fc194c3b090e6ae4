//! What is kept of a planner call, so that overlays and the route tester can make it again.

use std::sync::Arc;

use serde::Serialize;

use crate::floor::house::{ExitId, Rect};
use crate::route::house::{DoorScores, PlannerCall, Tuning};

#[derive(Debug)]
#[cfg_attr(not(feature = "inspector"), allow(dead_code, reason = "only the inspector reads most of it"))]
pub(crate) struct PlanRecord {
    pub call: PlannerCall,
    pub tuning: Tuning,
    /// The number of the person for whom the call was made.
    pub person: u16,
    /// The tick of the call, by the crowd's clock.
    pub tick: u32,
    pub reached: bool,
    pub reason: PlanReason,
    pub door: Option<DoorChoice>,
}

/// Why the planner was called.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum PlanReason {
    Route,
    Reroute,
    /// To step out of someone's way.
    Aside,
}

/// The exit that a call leads to, and the scores by which it was chosen.
#[derive(Debug)]
#[cfg_attr(not(feature = "inspector"), allow(dead_code, reason = "only the inspector reads it"))]
pub(crate) struct DoorChoice {
    pub exit: ExitId,
    pub scores: Arc<DoorScores>,
    /// The goal from which the scores spread.
    pub destination: Rect,
}
