//! A polygon floor as it is now: which polygons are on, and a router for each footprint that walks it.

#[cfg(all(feature = "inspector", target_arch = "wasm32"))]
pub(crate) mod handover;

use std::sync::{Arc, Mutex, PoisonError};

use super::cost::Cost;
use super::{Footprint, PolygonRouter, tangles};
use crate::error::Result;
use crate::floor::polygons::Polygon;

/// The most footprints in one run. Each has a floor of its own.
pub(crate) const MAX_FOOTPRINTS: usize = 16;
/// How many routers are kept: one for each footprint, one for a point, and a few for doors that go back and forth.
const MAX_ROUTERS: usize = MAX_FOOTPRINTS + 4;

#[derive(Clone)]
pub(crate) struct LivePolygons {
    /// The polygons, with `off` as commands have left it. Snapshots share the list until a polygon is switched.
    pub list: Arc<[Polygon]>,
    /// What [`tangles::clipping_cost`] gives for the list.
    clipping_cost: Cost,
    /// A cache that every snapshot of a run shares, with the most recently used router last.
    routers: Arc<Mutex<Vec<CachedRouter>>>,
}

#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
struct CachedRouter {
    list: Arc<[Polygon]>,
    footprint: Footprint,
    router: PolygonRouter,
}

impl LivePolygons {
    /// Builds the router for a point, so that a floor past the limits is refused now.
    pub fn new(list: Arc<[Polygon]>) -> Result<Self> {
        #[cfg(all(feature = "inspector", target_arch = "wasm32"))]
        if let Some(floor) = handover::received(&list) {
            return Ok(floor);
        }
        let floor = Self { clipping_cost: tangles::clipping_cost(&list)?, list, routers: Arc::default() };
        floor.cost(Footprint::default())?;
        Ok(floor)
    }

    /// Switches the polygons with this name on or off. Returns whether that changed any.
    pub fn switch(&mut self, name: &str, on: bool) -> bool {
        let will_change = self.list.iter().any(|polygon| polygon.name == name && polygon.off == on);
        if will_change {
            for polygon in Arc::make_mut(&mut self.list).iter_mut().filter(|polygon| polygon.name == name) {
                polygon.off = !on;
            }
        }
        will_change
    }

    /// What the router for this footprint can cost. A footprint past the limits is refused.
    pub fn cost(&self, footprint: Footprint) -> Result<Cost> {
        let mut cost = self.with_router(footprint, |router| router.cost)?;
        cost.edges += self.clipping_cost.edges;
        cost.crowded_pairs += self.clipping_cost.crowded_pairs;
        Ok(cost)
    }

    /// Calls `ask` with the router for this footprint and the polygons that are on now.
    pub fn with_router<T>(&self, footprint: Footprint, ask: impl FnOnce(&mut PolygonRouter) -> T) -> Result<T> {
        let mut routers = self.routers.lock().unwrap_or_else(PoisonError::into_inner);
        let fits = |cached: &CachedRouter| cached.footprint == footprint && self.has_same_switches(&cached.list);
        let mut router = match routers.iter().rposition(fits) {
            Some(index) => routers.remove(index).router,
            None => PolygonRouter::new(&self.list, footprint)?,
        };
        let answer = ask(&mut router);
        if routers.len() == MAX_ROUTERS {
            routers.remove(0);
        }
        routers.push(CachedRouter { list: self.list.clone(), footprint, router });
        Ok(answer)
    }

    /// As [`Self::with_router`], for a question that needs a route. A floor that is too slow to search is refused.
    pub fn search<T>(&self, footprint: Footprint, ask: impl FnOnce(&mut PolygonRouter) -> T) -> Result<T> {
        self.with_router(footprint, |router| router.check_searchable().map(|()| ask(router)))?
    }

    /// Whether the same polygons are on in `other`, which is this floor's list at another time.
    fn has_same_switches(&self, other: &Arc<[Polygon]>) -> bool {
        Arc::ptr_eq(other, &self.list) || other.iter().zip(&*self.list).all(|(then, now)| then.off == now.off)
    }
}
