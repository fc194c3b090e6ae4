//! Hands a floor's routers from one wasm instance to another, so that a worker can build what the page then walks on.
//!
//! The bytes pass between two copies of one build and are never stored, so their format is free to change.

use std::cell::RefCell;
use std::io;
use std::sync::{Arc, PoisonError};

use super::{CachedRouter, LivePolygons, MAX_ROUTERS};
use crate::error::Result;
use crate::floor::polygons::Polygon;
use crate::route::polygon::{Footprint, PolygonRouter};

/// The floor on the stage, and the one that Undo would bring back. `www/app/background/floors.ts` keeps the same count.
const MAX_RECEIVED: usize = 2;

thread_local! {
    /// The most recent is last.
    static RECEIVED: RefCell<Vec<LivePolygons>> = const { RefCell::new(Vec::new()) };
}

/// The floor of these polygons, if it has been received.
pub(super) fn received(list: &Arc<[Polygon]>) -> Option<LivePolygons> {
    let floor = RECEIVED.with_borrow(|floors| floors.iter().rfind(|floor| floor.list == *list).cloned())?;
    Some(LivePolygons { list: list.clone(), ..floor })
}

/// Builds in full the router for `footprint` and the polygons that are on now.
pub(crate) fn prepare(floor: &LivePolygons, footprint: Footprint) -> Result<()> {
    floor.with_router(footprint, PolygonRouter::fill_caches)
}

/// The floor, and then each router that it has built. They are apart so that each can be received in a task of its own.
pub(crate) fn parts(floor: &LivePolygons) -> io::Result<Vec<Vec<u8>>> {
    let routers = floor.routers.lock().unwrap_or_else(PoisonError::into_inner);
    let first = borsh::to_vec(&(&floor.list, floor.clipping_cost));
    std::iter::once(first).chain(routers.iter().map(borsh::to_vec)).collect()
}

/// Takes the first of [`parts`].
pub(crate) fn receive_floor(bytes: &[u8]) -> io::Result<()> {
    let (list, clipping_cost) = borsh::from_slice(bytes)?;
    RECEIVED.with_borrow_mut(|floors| {
        if floors.len() == MAX_RECEIVED {
            floors.remove(0);
        }
        floors.push(LivePolygons { list, clipping_cost, routers: Arc::default() });
    });
    Ok(())
}

/// Takes one of the later [`parts`].
pub(crate) fn receive_router(bytes: &[u8]) -> io::Result<()> {
    let cached: CachedRouter = borsh::from_slice(bytes)?;
    RECEIVED.with_borrow(|floors| {
        let Some(floor) = floors.iter().rfind(|floor| differ_only_in_switches(&floor.list, &cached.list)) else {
            return;
        };
        let mut routers = floor.routers.lock().unwrap_or_else(PoisonError::into_inner);
        if routers.len() < MAX_ROUTERS {
            routers.push(cached);
        }
    });
    Ok(())
}

fn differ_only_in_switches(ours: &[Polygon], theirs: &[Polygon]) -> bool {
    ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| a.kind == b.kind && a.points == b.points)
}
