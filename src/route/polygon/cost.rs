//! What a polygon floor can cost at worst, so that a scenario which would take too long is refused before it runs.
//!
//! Costs are in the unit of a scenario's work: one tick of one actor in an ordinary room.

use crate::error::{Error, Result};

/// The most triangles that finding every tangent may cross, which is a few seconds' work. One search can need them all.
const MAX_TRIANGLES: u64 = 300_000_000;

/// What clipping and triangulating one edge of an ordinary floor costs.
const TICKS_PER_EDGE: u64 = 10;
/// How many routes over an ordinary floor cost a tick for each of its edges.
const ROUTES_PER_TICK: u64 = 16;
/// How many of each small step take as long as a tick.
const CROWDED_PAIRS_PER_TICK: u64 = 8;
const MESH_STEPS_PER_TICK: u64 = 16;
const TRIANGLES_PER_TICK: u64 = 40;
const TANGENTS_PER_TICK: u64 = 200;
const NEAREST_STEPS_PER_TICK: u64 = 64;

/// The steps that building a router takes, and that searching its graph could take.
#[derive(Clone, Copy, Default)]
#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub(crate) struct Cost {
    /// The edges that were clipped, and the contacts between them.
    pub(super) edges: u64,
    /// The pairs of clipped edges whose bounding boxes overlap.
    pub(super) crowded_pairs: u64,
    /// The edges that were looked at in triangulating.
    pub(super) mesh_steps: u64,
    /// About how many triangles must be crossed to find every tangent.
    pub(super) triangles: u64,
    /// About how many tangents there are.
    pub(super) tangents: u64,
    /// Whether there are too many tangents to keep, so that every search may have to find them again.
    pub(super) forgets_tangents: bool,
}

impl Cost {
    pub(super) fn is_searchable(&self) -> bool {
        self.triangles <= MAX_TRIANGLES
    }

    /// Refuses to route over a floor on which one search could take too long. Such a floor can still be shown and edited.
    pub fn check_searchable(&self) -> Result<()> {
        if self.is_searchable() {
            return Ok(());
        }
        Err(Error::too_large(format!(
            "too many of the floor's corners see one another to route over it: their lines of sight would cross \
             more than the limit of {MAX_TRIANGLES} triangles. Use fewer obstacles."
        )))
    }

    /// The most that it can cost to build the router `builds` times, and to find `routes` routes.
    ///
    /// On an ordinary floor that follows from the number of edges. On a contrived one, the small steps can cost more.
    pub fn of(&self, builds: u64, routes: u64) -> u64 {
        let by_edges = self.edges * (builds * TICKS_PER_EDGE + routes.div_ceil(ROUTES_PER_TICK));

        let building = self.crowded_pairs / CROWDED_PAIRS_PER_TICK + self.mesh_steps / MESH_STEPS_PER_TICK;
        // Tangents are found only for a search. Even a scenario that has none may get one from whoever inspects it.
        let times_found = if self.forgets_tangents { routes } else { routes.min(builds) }.max(1);
        let searching =
            times_found * (self.triangles / TRIANGLES_PER_TICK) + routes * (self.tangents / TANGENTS_PER_TICK);
        by_edges.max(builds * building + if self.is_searchable() { searching } else { 0 })
    }

    /// What it adds to a route to find the nearest point of a polygon. Each corner may be tried with each edge.
    pub fn of_nearest(&self) -> u64 {
        let steps = self.edges.saturating_mul(self.edges).saturating_mul(4);
        steps.min(super::nearest::MAX_STEPS as u64) / NEAREST_STEPS_PER_TICK
    }
}
