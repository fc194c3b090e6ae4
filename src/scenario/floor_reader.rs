//! Reading a scenario's `floor`, for the kinds of floor that a program takes.

use std::sync::Arc;

use super::json::Json;
use crate::error::Result;
use crate::floor::Floor;

/// The document's counterpart of [`FloorKinds`](crate::world::FloorKinds): a program that names only `BOXES` links none
/// of the code that reads and validates the other two.
pub(crate) struct FloorReader {
    pub(super) read: fn(Json<'_>) -> Result<Arc<Floor>>,
}

impl FloorReader {
    pub const ALL: Self = Self { read: read_any };

    #[cfg(walkbox_boxes_only)]
    pub const BOXES: Self = Self { read: read_boxes };
}

/// The name of the floor's kind, and its value.
fn only_field(floor: Json<'_>) -> Result<(String, Json<'_>)> {
    let mut fields = floor.members()?;
    fields.pop().filter(|_| fields.is_empty()).ok_or_else(|| floor.is_not("an object with just one field"))
}

fn read_any(json: Json<'_>) -> Result<Arc<Floor>> {
    only_field(json)?;
    let floor: Arc<Floor> = json.read()?;
    floor.validate()?;
    Ok(floor)
}

#[cfg(walkbox_boxes_only)]
fn read_boxes(json: Json<'_>) -> Result<Arc<Floor>> {
    let (kind, value) = only_field(json)?;
    let what = match kind.as_str() {
        "boxes" => {
            let boxes: Arc<crate::floor::BoxFloor> = value.read().map_err(|error| error.within("`boxes`"))?;
            boxes.validate()?;
            return Ok(Arc::new(Floor::Boxes(boxes)));
        }
        "polygons" => "a polygon floor",
        "house" => "a house",
        _ => return Err(json.is_not("an object with `boxes`, `polygons` or `house`")),
    };
    let why = format!("this is {what}, and this build plays only boxes. Load walkbox-player.js instead.");
    Err(crate::error::Error::unsupported(why))
}
