//! A floor of polygons: the allowed ones, less the barred ones.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::Point;

/// The most points in one floor, over all its polygons.
pub(crate) const MAX_POINTS: usize = 250_000;
const MAX_NAME_CHARS: usize = 100;

/// What a polygon does to the floor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum PolygonKind {
    /// Actors may stand here. A floor with no allowed polygon is open everywhere.
    Allowed,
    /// Actors may not stand here, whatever allows it.
    Barred,
    /// Barred, except to a walk that starts or ends inside it.
    Avoid,
}

/// One polygon of a floor. It may be concave, cross itself and run either way round; its inside is wherever it winds
/// a non-zero number of times.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Polygon {
    /// What it does to the floor.
    pub kind: PolygonKind,
    /// Its corners, at least three. The last joins the first.
    pub points: Vec<Point>,
    /// What commands call it, or empty.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// It has no effect until a command switches it on, like the barrier in an open door.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub off: bool,
    /// An avoid polygon that a `.shp` file calls nearest access, not total access. It routes the same.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub nearest: bool,
}

impl Polygon {
    /// A polygon with no name, switched on.
    pub fn new(kind: PolygonKind, points: Vec<Point>) -> Self {
        Self { kind, points, name: String::new(), off: false, nearest: false }
    }

    pub(crate) fn validate(&self) -> Result<()> {
        if self.points.len() < 3 {
            return Err(Error::invalid(format!("a polygon needs 3 points, but this has {}.", self.points.len())));
        }
        if self.name.chars().count() > MAX_NAME_CHARS {
            return Err(Error::too_large(format!("a polygon's name is limited to {MAX_NAME_CHARS} characters.")));
        }
        let fits = |value| i16::try_from(value).is_ok();
        match self.points.iter().find(|point| !fits(point.x) || !fits(point.y)) {
            Some(point) => Err(Error::too_large(format!("{point} is outside -32768 to 32767."))),
            None => Ok(()),
        }
    }
}

/// Refuses a floor that is past the limits, naming the polygon at fault.
pub(crate) fn validate(polygons: &[Polygon]) -> Result<()> {
    let points: usize = polygons.iter().map(|polygon| polygon.points.len()).sum();
    if points > MAX_POINTS {
        return Err(Error::too_large(format!("the floor has {points} points, and the limit is {MAX_POINTS}.")));
    }
    for (index, polygon) in polygons.iter().enumerate() {
        polygon.validate().map_err(|error| error.within(format_args!("polygon {index}")))?;
    }
    Ok(())
}
