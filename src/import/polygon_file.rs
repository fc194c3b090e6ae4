//! Polygon floors on their way from one format to another.

use std::sync::Arc;

use super::Import;
use crate::error::{Error, Result};
use crate::file_type::FileType;
use crate::floor::Floor;
use crate::floor::polygons::{self, Polygon, PolygonKind};
use crate::floor::shp::{self, SCREEN_EDGE, ShpSyntax};
use crate::geometry::Point;
use crate::route::polygon::from_boxes;
use crate::scenario::Scenario;
use crate::scumm::Game;

/// The polygons of a floor from another program, or of a scenario's floor.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct PolygonFile {
    /// The number of the picture or room that they belong to.
    pub picture: Option<u16>,
    /// Those of a named `.shp` array have its name and are off, since it may be a click area and no obstacle.
    pub polygons: Vec<Polygon>,
    /// The size of the mask, drawing or map.
    #[serde(skip)]
    pub(super) size: Option<Point>,
    /// The name of the polygons that are on only because the file had no floor without them.
    #[serde(skip)]
    pub(super) guessed_floor: Option<String>,
}

impl PolygonFile {
    pub(super) fn new(polygons: Vec<Polygon>) -> Self {
        Self { picture: None, polygons, size: None, guessed_floor: None }
    }

    /// Reads a `.shp` or `.map` file. It is `None` for any other. [`Import`] reads every kind of floor.
    pub fn parse(bytes: impl AsRef<[u8]>) -> Result<Option<Self>> {
        match FileType::of(bytes.as_ref()) {
            FileType::Shp | FileType::MovingAiMap => Ok(Import::parse(bytes)?.polygons),
            _ => Ok(None),
        }
    }

    /// The floor that a scenario starts on. Boxes become polygons, joined where they give actors the same scale.
    pub fn of(scenario: &Scenario, game: Option<&Game>) -> Result<Self> {
        let polygons = match &*scenario.first_floor(game)? {
            Floor::Polygons(polygons) => polygons.to_vec(),
            Floor::Boxes(boxes) => from_boxes::joined(from_boxes::polygons(boxes)),
            Floor::House(_) => return Err(Error::unsupported("a house cannot be turned into polygons.")),
        };
        Ok(Self { picture: scenario.room.map(u16::from), ..Self::new(polygons) })
    }

    /// Switches on the polygons with this name. If one is allowed, it takes the place of a floor that was guessed.
    pub fn switch_on(&mut self, name: &str) -> Result<()> {
        polygons::find(&self.polygons, name)?;
        let is_floor = self.polygons.iter().any(|polygon| polygon.name == name && polygon.kind == PolygonKind::Allowed);
        let replaced = self.guessed_floor.take_if(|_| is_floor);
        for polygon in &mut self.polygons {
            if polygon.name == name {
                polygon.off = false;
            } else if Some(&polygon.name) == replaced.as_ref() {
                polygon.off = true;
            }
        }
        self.polygons.retain(|polygon| !(polygon.off && polygon.name == SCREEN_EDGE));
        Ok(())
    }

    /// A scenario with this floor and nothing else.
    pub fn to_scenario(&self) -> Result<Scenario> {
        let floor = Floor::Polygons(self.polygons.as_slice().into());
        floor.validate()?;
        Ok(Scenario { ticks: 1, floor: Some(Arc::new(floor)), size: self.size, ..Scenario::default() })
    }

    /// The text of a `.shp` file. Polygons with no name go in the default array, and the rest in one for each name.
    pub fn to_shp(&self, syntax: ShpSyntax) -> String {
        shp::write(&self.polygons, self.picture.unwrap_or(0), syntax)
    }
}
