//! A polygon floor as it is now: which polygons are on, and a router for each footprint that walks it.

use std::sync::{Arc, Mutex, PoisonError};

use super::{Footprint, PolygonRouter};
use crate::error::Result;
use crate::floor::polygons::Polygon;

/// The most footprints in one run. Each has a floor of its own.
pub(crate) const MAX_FOOTPRINTS: usize = 16;
/// One for each footprint, one for a point, and a few for doors that go back and forth.
const MAX_ROUTERS: usize = MAX_FOOTPRINTS + 4;

#[derive(Clone)]
pub(crate) struct LivePolygons {
    /// With `off` as commands have left it. Snapshots share it until one is switched.
    pub list: Arc<[Polygon]>,
    /// What [`super::intricacy`] says.
    intricacy: u64,
    /// Shared by every snapshot of a run, and last used last. No answer depends on what is in it.
    routers: Arc<Mutex<Vec<Kept>>>,
}

struct Kept {
    list: Arc<[Polygon]>,
    footprint: Footprint,
    router: PolygonRouter,
}

impl LivePolygons {
    pub fn new(list: Arc<[Polygon]>) -> Result<Self> {
        let floor = Self { intricacy: super::intricacy(&list)?, list, routers: Arc::default() };
        floor.cost(Footprint::default()).map(|_| floor)
    }

    /// Says whether that changed anything.
    pub fn switch(&mut self, name: &str, on: bool) -> bool {
        let changes = |polygon: &Polygon| polygon.name == name && polygon.off == on;
        let switched = |polygon: &Polygon| Polygon { off: polygon.off != changes(polygon), ..polygon.clone() };
        let has_changed = self.list.iter().any(changes);
        if has_changed {
            self.list = self.list.iter().map(switched).collect();
        }
        has_changed
    }

    /// About how much work it is to build a router, in edges. It refuses a footprint that is past the limits.
    pub fn cost(&self, footprint: Footprint) -> Result<u64> {
        self.with_router(footprint, |router| self.intricacy + router.crowding)
    }

    pub fn with_router<T>(&self, footprint: Footprint, ask: impl FnOnce(&mut PolygonRouter) -> T) -> Result<T> {
        let mut routers = self.routers.lock().unwrap_or_else(PoisonError::into_inner);
        self.bring_to_end(&mut routers, footprint).map(ask)
    }

    fn bring_to_end<'a>(&self, routers: &'a mut Vec<Kept>, footprint: Footprint) -> Result<&'a mut PolygonRouter> {
        let is_same = |list: &Arc<[Polygon]>| {
            Arc::ptr_eq(list, &self.list) || list.iter().zip(&*self.list).all(|(then, now)| then.off == now.off)
        };
        let router = match routers.iter().rposition(|kept| kept.footprint == footprint && is_same(&kept.list)) {
            Some(index) => routers.remove(index).router,
            None => PolygonRouter::new(&self.list, footprint)?,
        };
        if routers.len() == MAX_ROUTERS {
            routers.remove(0);
        }
        let last = routers.len();
        routers.push(Kept { list: self.list.clone(), footprint, router });
        Ok(&mut routers[last].router)
    }
}
