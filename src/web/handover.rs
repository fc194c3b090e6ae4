//! Preparing a polygon floor in a worker's wasm, and receiving it in the page's.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::{Outcome, RawSession};
use crate::route::polygon::{Footprint, handover};

#[wasm_bindgen]
impl RawSession {
    /// Builds the routers that a point and each actor would use at this tick.
    #[wasm_bindgen(js_name = prepareRouters)]
    pub fn prepare_routers(&self) -> Outcome<()> {
        let world = self.stage.world();
        let Some(walker) = world.walker.polygons() else { return Ok(()) };
        for footprint in world.actors.iter().map(|actor| actor.footprint).chain([Footprint::default()]) {
            handover::prepare(&walker.floor, footprint)?;
        }
        Ok(())
    }

    /// For `receiveFloor` and then `receiveRouter`.
    #[wasm_bindgen(js_name = floorParts)]
    pub fn floor_parts(&self) -> Outcome<Vec<Uint8Array>> {
        let Some(walker) = self.stage.world().room.walker.polygons() else { return Ok(Vec::new()) };
        Ok(handover::parts(&walker.floor)?.iter().map(|part| part.as_slice().into()).collect())
    }
}

#[wasm_bindgen(js_name = receiveFloor)]
pub fn receive_floor(bytes: &[u8]) -> Outcome<()> {
    Ok(handover::receive_floor(bytes)?)
}

#[wasm_bindgen(js_name = receiveRouter)]
pub fn receive_router(bytes: &[u8]) -> Outcome<()> {
    Ok(handover::receive_router(bytes)?)
}
