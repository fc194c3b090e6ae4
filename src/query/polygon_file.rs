//! Polygon floors on their way from one format to another.

use std::sync::Arc;

use crate::error::{Error, Result};
use crate::floor::polygons::Polygon;
use crate::floor::shp::{self, ShpSyntax};
use crate::floor::{Floor, moving_ai};
use crate::route::polygon::from_boxes;
use crate::scenario::Scenario;
use crate::scumm::Game;
use crate::text;

/// The polygons of an SCI Companion `.shp` file, a Moving AI `.map` grid or a scenario's floor.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PolygonFile {
    /// The number of the picture or room that they belong to.
    pub picture: Option<u16>,
    /// Those of a named `.shp` array have its name and are off, since it may be a click area and no obstacle.
    pub polygons: Vec<Polygon>,
}

impl PolygonFile {
    /// Reads a `.shp` or `.map` file, telling them apart by what they hold. It is `None` for any other text.
    pub fn parse(bytes: impl AsRef<[u8]>) -> Result<Option<Self>> {
        let text = text::decode(bytes.as_ref())?;
        Ok(if moving_ai::is_map(&text) {
            Some(Self { picture: None, polygons: moving_ai::read(&text)? })
        } else if shp::is_shp(&text) {
            let file = shp::read(&text)?;
            Some(Self { picture: file.picture, polygons: file.polygons })
        } else {
            None
        })
    }

    /// The floor that a scenario starts on. Boxes become polygons, joined where they give actors the same scale.
    pub fn of(scenario: &Scenario, game: Option<&Game>) -> Result<Self> {
        let polygons = match &*scenario.first_floor(game)? {
            Floor::Polygons(polygons) => polygons.to_vec(),
            Floor::Boxes(boxes) => from_boxes::joined(from_boxes::polygons(boxes)),
            Floor::House(_) => return Err(Error::unsupported("a house cannot be turned into polygons.")),
        };
        Ok(Self { picture: scenario.room.map(u16::from), polygons })
    }

    /// Switches on the polygons with this name.
    pub fn switch_on(&mut self, name: &str) -> Result<()> {
        crate::floor::polygons::find(&self.polygons, name)?;
        self.polygons.iter_mut().filter(|polygon| polygon.name == name).for_each(|polygon| polygon.off = false);
        Ok(())
    }

    /// A scenario with this floor and nothing else.
    pub fn to_scenario(&self) -> Result<Scenario> {
        let floor = Floor::Polygons(self.polygons.as_slice().into());
        floor.validate()?;
        Ok(Scenario { ticks: 1, floor: Some(Arc::new(floor)), ..Scenario::default() })
    }

    /// The text of a `.shp` file. Polygons with no name go in the default array, and the rest in one for each name.
    pub fn to_shp(&self, syntax: ShpSyntax) -> String {
        shp::write(&self.polygons, self.picture.unwrap_or(0), syntax)
    }
}
