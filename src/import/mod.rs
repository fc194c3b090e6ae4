//! The one way in for a scenario, a link, or a floor from another program. The embeds leave it out.

mod decimals;
mod polygon_file;

use std::sync::Arc;

pub use polygon_file::PolygonFile;

use crate::error::{Error, Result};
use crate::file_type::FileType;
use crate::floor::drawing::Drawing;
use crate::floor::polygons::{PolygonKind, is_open};
use crate::floor::{Floor, godot, mask, moving_ai, shp, svg, tiled};
use crate::geometry::Point;
use crate::route::polygon::from_drawing;
use crate::scenario::{Scenario, link};
use crate::scumm::box_file;
use crate::text;
use crate::world::MAX_ROOM_SIDE;

const WANTED: &str = "a scenario, a link or a floor";

/// A file of any kind that Walkbox can run, as a scenario.
///
/// ```
/// let svg = r#"<svg viewBox="0 0 320 200"><rect x="10.4" y="100" width="300" height="90"/></svg>"#;
/// let import = walkbox::Import::parse(svg)?;
/// assert!(import.scenario.to_json().contains("[10,100]"));
/// assert_eq!(import.notes, ["Corners are rounded to whole pixels."]);
/// # Ok::<(), walkbox::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Import {
    /// For a floor, this has no commands and lasts one tick.
    pub scenario: Scenario,
    /// A sentence for each thing that was skipped, rounded or guessed.
    pub notes: Vec<String>,
    /// The polygons, if the file is a polygon floor from another program.
    pub polygons: Option<PolygonFile>,
    /// The JSON that the scenario was read from, if it was. Unlike `to_json`, it leaves out what the file left out.
    pub(crate) json: Option<String>,
}

impl Import {
    /// Reads a scenario, text with a link in it, an SCI Companion `.shp` file, a Moving AI `.map`, a Godot scene or
    /// resource, a mask in PNG or BMP, an SVG drawing, a Tiled map or a ScummC `.box` file. The contents say which.
    pub fn parse(bytes: impl AsRef<[u8]>) -> Result<Self> {
        let bytes = bytes.as_ref();
        let text = || text::decode_any(bytes);
        let file_type = FileType::of(bytes);
        match file_type {
            FileType::Json | FileType::OtherText(_) => {
                let json = link::json_in(&text()?).ok_or_else(|| file_type.instead_of(WANTED))?;
                let mut import = Self::of_json(&json?, file_type)?;
                if text::decode(bytes).is_err() {
                    import.notes.push("This is not UTF-8, so it is read as Windows-1252.".into());
                }
                Ok(import)
            }
            FileType::Shp => Self::of_shp(&text()?),
            FileType::MovingAiMap => Self::of_polygons(PolygonFile::new(moving_ai::read(&text()?)?), Vec::new()),
            FileType::Godot => Self::of_drawing(godot::read(&text()?)?),
            FileType::Svg => Self::of_drawing(svg::read(&text()?)?),
            FileType::TiledXml => Self::of_drawing(tiled::read_xml(&text()?)?),
            FileType::TiledJson => {
                let json = link::json_in(&text()?).ok_or_else(|| file_type.instead_of(WANTED))?;
                Self::of_drawing(tiled::read_json(&json?)?)
            }
            FileType::Png => Self::of_drawing(mask::read_png(bytes)?),
            FileType::Bmp => Self::of_drawing(mask::read_bmp(bytes)?),
            FileType::BoxFile => Self::of_boxes(bytes),
            FileType::OtherPicture(_) => Err(file_type.instead_of("a mask in PNG or BMP, or another kind of floor,")),
            FileType::Empty | FileType::OtherBinary(_) => Err(file_type.instead_of(WANTED)),
        }
    }

    fn of_json(json: &str, file_type: FileType) -> Result<Self> {
        if file_type != FileType::Json && !json.contains("\"walkbox\"") {
            return Err(file_type.instead_of(WANTED));
        }
        let (json, rounded) = decimals::rounded(json);
        let note = format!("Coordinates with a fraction are rounded to whole pixels: {rounded} here.");
        let notes = Vec::from_iter((rounded > 0).then_some(note));
        Ok(Self { scenario: Scenario::from_json(&json)?, notes, polygons: None, json: Some(json) })
    }

    fn of_shp(text: &str) -> Result<Self> {
        let shp::ShpFile { picture, mut polygons, skipped } = shp::read(text)?;
        let (guessed_floor, floor_note) = shp::add_missing_floor(&mut polygons).unzip();
        let skipped_note = (skipped > 0).then(|| format!("Skipped polygons with fewer than three points: {skipped}."));
        let file = PolygonFile { picture, guessed_floor, ..PolygonFile::new(polygons) };
        Self::of_polygons(file, floor_note.into_iter().chain(skipped_note).collect())
    }

    fn of_drawing(drawing: Drawing) -> Result<Self> {
        let polygons = from_drawing::polygons(&drawing.areas)?;
        let was_drawn = drawing.areas.iter().any(|area| area.kind == PolygonKind::Allowed);
        if was_drawn && is_open(&polygons) {
            return Err(Error::invalid("the floor has no area once it is on whole pixels. Draw it larger."));
        }
        let mut notes = drawing.notes;
        // Units and transforms leave a whole number a hair away from itself.
        let is_whole = |value: f64| (value - value.round()).abs() < 0.01;
        let mut corners = drawing.areas.iter().flat_map(|area| &area.rings).flatten();
        if corners.any(|corner| !is_whole(corner.x) || !is_whole(corner.y)) {
            notes.push("Corners are rounded to whole pixels.".into());
        }
        let floors = polygons.iter().filter(|polygon| polygon.kind == PolygonKind::Allowed);
        if floors.flat_map(|polygon| &polygon.points).any(|point| point.x < 0 || point.y < 0) {
            notes.push(
                "Some of the floor is left of or above (0, 0). Routes use that part, but it is not drawn.".into(),
            );
        }
        let side = |pixels: f64| (pixels.round() as i32).clamp(1, MAX_ROOM_SIDE);
        let size = drawing.size.map(|size| Point::new(side(size.width), side(size.height)));
        Self::of_polygons(PolygonFile { size, ..PolygonFile::new(polygons) }, notes)
    }

    fn of_polygons(file: PolygonFile, notes: Vec<String>) -> Result<Self> {
        Ok(Self { scenario: file.to_scenario()?, notes, polygons: Some(file), json: None })
    }

    fn of_boxes(bytes: &[u8]) -> Result<Self> {
        let (boxes, notes) = box_file::read(bytes)?;
        let floor = Floor::Boxes(Arc::new(boxes));
        floor.validate()?;
        let scenario = Scenario { ticks: 1, floor: Some(Arc::new(floor)), ..Scenario::default() };
        Ok(Self { scenario, notes, polygons: None, json: None })
    }
}
