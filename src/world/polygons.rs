//! What the commands that address a polygon floor do.

use super::{PolygonCommand, World};
use crate::error::Result;
use crate::geometry::Point;
use crate::route::polygon::Footprint;

pub(super) fn apply(world: &mut World, command: &PolygonCommand) -> Result<()> {
    match *command {
        PolygonCommand::Footprint { actor, width, depth } => {
            let index = world.index_of(actor)?;
            if let Some(walker) = world.walker.polygons_mut() {
                walker.set_footprint(&mut world.actors[index], Footprint { width, depth });
            }
        }
        PolygonCommand::Steer { actor, x, y } => {
            let index = world.index_of(actor)?;
            if let Some(walker) = world.walker.polygons_mut().filter(|_| world.actors[index].is_here) {
                walker.steer(&mut world.actors[index], Point::from([x, y]));
            }
        }
        PolygonCommand::WalkTo { actor, ref name, nearest } => {
            let index = world.index_of(actor)?;
            if let Some(walker) = world.walker.polygons_mut().filter(|_| world.actors[index].is_here) {
                walker.walk_to_polygon(&mut world.actors[index], name, nearest == Some(true));
            }
        }
        PolygonCommand::Switch { ref name, on } => {
            if let Some(walker) = world.walker.polygons_mut() {
                walker.switch(name, on);
            }
            world.note_new_scenery();
        }
    }
    Ok(())
}
