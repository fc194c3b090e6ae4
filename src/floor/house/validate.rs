//! What a house must obey, and its limits.

use super::{House, HouseObject, Portal, Rect};
use crate::error::{Error, Result};
use crate::geometry::Point;

const MAX_SIDE: usize = 160;
const MAX_WALLS: usize = 4096;
const MAX_PORTALS: usize = 512;
const MAX_OBJECTS: usize = 4096;
const MAX_FLOORS: usize = 1024;
const MAX_LANES: u8 = 4;
const MAX_OBJECT_SIDE: i32 = 32;
/// The most tiles under all objects together. This bounds the time that stacks of objects take to list and to paint.
const MAX_OBJECT_TILES: i32 = 50_000;
const MAX_PENALTY: u8 = 100;
const OFF_THE_LOT: &str = "it lies outside the house's size";

impl House {
    pub fn validate(&self) -> Result<()> {
        if self.size.x < 1 || self.size.y < 1 {
            return Err(Error::invalid("a house's size is at least one tile each way"));
        }
        for (what, count, limit) in [
            ("tiles a side", self.size.x.max(self.size.y) as usize, MAX_SIDE),
            ("walls", self.walls.len(), MAX_WALLS),
            ("portals", self.portals.len(), MAX_PORTALS),
            ("objects", self.objects.len(), MAX_OBJECTS),
            ("floors", self.floors.len(), MAX_FLOORS),
        ] {
            if count > limit {
                return Err(Error::too_large(format!("the house has {count} {what}; the limit is {limit}")));
            }
        }
        for (number, &wall) in self.walls.iter().enumerate() {
            let rules = [(self.lot().contains(wall), OFF_THE_LOT), (wall.low != wall.high, "it has no length")];
            require("wall", number, &rules)?;
        }
        for (number, portal) in self.portals.iter().enumerate() {
            self.validate_portal(number, portal)?;
        }
        for (number, object) in self.objects.iter().enumerate() {
            self.validate_object(number, object)?;
        }
        let covered: i32 = self.objects.iter().map(|object| object.size.x * object.size.y).sum();
        if covered > MAX_OBJECT_TILES {
            let why =
                format!("the house's objects cover {covered} tiles between them; the limit is {MAX_OBJECT_TILES}");
            return Err(Error::too_large(why));
        }
        for (number, floor) in self.floors.iter().enumerate() {
            let tile = Rect::unit(floor.at);
            require("floor", number, &[(self.lot().contains(tile), OFF_THE_LOT)])?;
        }
        Ok(())
    }

    /// The rectangle of all the house's tiles.
    pub fn lot(&self) -> Rect {
        Rect::between(Point::default(), self.size)
    }

    fn validate_portal(&self, number: usize, portal: &Portal) -> Result<()> {
        let in_line = (portal.from.x == portal.to.x) != (portal.from.y == portal.to.y);
        // Two doors may share an end tile, as in a corner; nothing may share a passage.
        let clashes =
            |other: &Portal| other.passage().overlaps(portal.tiles()) || portal.passage().overlaps(other.tiles());
        let rules = [
            (in_line, "`from` and `to` must be different tiles of one row or column"),
            ((1..=MAX_LANES).contains(&portal.width), "its width must be 1 to 4"),
            (self.lot().contains(portal.tiles()), OFF_THE_LOT),
            (!self.portals[..number].iter().any(clashes), "it overlaps an earlier portal"),
        ];
        require("portal", number, &rules)
    }

    fn validate_object(&self, number: usize, object: &HouseObject) -> Result<()> {
        let sides = 1..=MAX_OBJECT_SIDE;
        let container = object.container.map(|index| self.objects[..number].get(usize::from(index)));
        let is_inside_container = container.flatten().is_none_or(|it| it.tiles().contains(object.tiles()));
        let rules = [
            (sides.contains(&object.size.x) && sides.contains(&object.size.y), "its size must be 1 to 32 each way"),
            (self.lot().contains(object.tiles()), OFF_THE_LOT),
            (object.penalty <= MAX_PENALTY, "its penalty must be 0 to 100"),
            (object.penalty == 0 || object.walkable, "it has a penalty but is not walkable"),
            (container != Some(None), "`in` must be the number of an earlier object"),
            (is_inside_container, "it sticks out of its container"),
        ];
        require("object", number, &rules)
    }
}

/// Fails with the message of the first rule that does not hold.
fn require(what: &str, number: usize, rules: &[(bool, &str)]) -> Result<()> {
    match rules.iter().find(|(holds, _)| !holds) {
        Some((_, fault)) => Err(Error::invalid(format!("{what} {number}: {fault}"))),
        None => Ok(()),
    }
}
