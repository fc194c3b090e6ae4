//! A floor of polygons: the allowed ones, less the barred ones.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::{FinePoint, Point, Segment};

/// The most points in one floor, over all its polygons.
pub(crate) const MAX_POINTS: usize = 250_000;
pub(crate) const MAX_NAME_CHARS: usize = 100;
/// The most names that an error suggests.
const MAX_NAMES_LISTED: usize = 20;

/// What a polygon does to the floor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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
#[cfg_attr(all(feature = "inspector", target_arch = "wasm32"), derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Polygon {
    /// What the polygon does to the floor.
    pub kind: PolygonKind,
    /// The corners, at least three. The last joins the first.
    pub points: Vec<Point>,
    /// What commands call the polygon, or empty.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// Whether the polygon has no effect until a command switches it on, like the barrier in an open door.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub off: bool,
    /// Whether a `.shp` file gives this avoid polygon nearest access rather than total access. Both route alike.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub nearest: bool,
    /// The size of actors who stand in the polygon, as `[scale, y, scale, y]`: a straight line through two stops.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scale: Option<[u16; 4]>,
}

impl Polygon {
    /// A polygon with no name, switched on.
    pub fn new(kind: PolygonKind, points: Vec<Point>) -> Self {
        Self { kind, points, name: String::new(), off: false, nearest: false, scale: None }
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = Segment> {
        self.points.iter().zip(self.points.iter().cycle().skip(1)).map(|(&from, &to)| Segment::new(from, to))
    }

    /// The square of the distance from `point` to the polygon, which is 0 inside it.
    pub(crate) fn gap_squared(&self, point: Point) -> f64 {
        self.closest_point(point).distance_squared(point.into())
    }

    /// The closest point of the polygon in a straight line, which is `point` itself inside it.
    pub(crate) fn closest_point(&self, point: Point) -> FinePoint {
        let winding: i32 = self.edges().map(|edge| edge.winding_round(point)).sum();
        if winding != 0 {
            return point.into();
        }
        // Positive floats are ordered as their bits are.
        let gap = |other: &FinePoint| other.distance_squared(point.into()).to_bits();
        self.edges().map(|edge| edge.project(point)).min_by_key(gap).unwrap_or_default()
    }

    /// The middle of the polygon's bounds.
    pub(crate) fn middle(&self) -> Point {
        let (low, high) = Point::bounds(self.points.iter().copied()).unwrap_or_default();
        Point::new(low.x.midpoint(high.x), low.y.midpoint(high.y))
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

/// Whether the floor has no edge of its own, and runs on in every direction.
pub(crate) fn is_open(polygons: &[Polygon]) -> bool {
    polygons.iter().all(|polygon| polygon.kind != PolygonKind::Allowed)
}

/// The polygons that say how large the floor is: the allowed ones, or all of them on an open floor.
pub(crate) fn bounding(polygons: &[Polygon]) -> impl Iterator<Item = &Polygon> {
    let is_open = is_open(polygons);
    polygons.iter().filter(move |polygon| is_open || polygon.kind == PolygonKind::Allowed)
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

/// The first polygon with this name.
pub(crate) fn find<'a>(polygons: &'a [Polygon], name: &str) -> Result<&'a Polygon> {
    let named = || polygons.iter().filter(|polygon| !polygon.name.is_empty());
    named().find(|polygon| polygon.name == name).ok_or_else(|| {
        let mut names: Vec<&str> = named().map(|polygon| &*polygon.name).take(MAX_NAMES_LISTED).collect();
        names.dedup();
        let known = if names.is_empty() { "None has a name".into() } else { format!("Try {}", names.join(", ")) };
        Error::invalid(format!("no polygon is named `{name}`. {known}."))
    })
}
