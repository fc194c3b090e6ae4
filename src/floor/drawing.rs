//! A floor as an editor draws it: areas with holes, and corners between pixels. Most readers give one of these.

use std::cell::Cell;

use kurbo::{BezPath, PathEl, Point, Rect, Size};

use super::polygons::{MAX_POINTS, PolygonKind};
use crate::error::{Error, Result};

/// The most outlines in one drawing.
pub(super) const MAX_RINGS: usize = 20_000;
/// How many pixels the straight edges that stand for a curve may stray from it.
pub(super) const CURVE_TOLERANCE: f64 = 0.25;
/// A curve is only flattened within this many pixels of the origin, since a larger one takes more edges.
const MAX_CURVE_REACH: f64 = 1e6;

pub(crate) type Ring = Vec<Point>;

#[derive(Default)]
pub(crate) struct Drawing {
    pub areas: Vec<Area>,
    /// The size of the picture or the map, if the file gives one.
    pub size: Option<Size>,
    /// A sentence for each thing that was skipped or guessed.
    pub notes: Vec<String>,
    points: usize,
    rings: usize,
}

pub(crate) struct Area {
    pub rings: Vec<Ring>,
    pub fill: Fill,
    pub kind: PolygonKind,
    pub name: String,
    pub off: bool,
}

/// What is inside an area's rings.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Fill {
    NonZero,
    EvenOdd,
    /// Whatever is inside any of them, whichever way each runs.
    Union,
}

impl Area {
    /// An area with no name, switched on.
    pub(super) fn new(kind: PolygonKind, fill: Fill, rings: Vec<Ring>) -> Self {
        Self { rings, fill, kind, name: String::new(), off: false }
    }

    pub(super) fn point_count(&self) -> usize {
        self.rings.iter().map(Vec::len).sum()
    }
}

impl Drawing {
    pub(super) fn add(&mut self, area: Area) -> Result<()> {
        self.points += area.point_count();
        self.rings += area.rings.len();
        check_points(self.points)?;
        check_rings(self.rings)?;
        self.areas.push(area);
        Ok(())
    }

    /// Notes that `count` things were left out, if any were. `what` is a plural.
    pub(super) fn note_skipped(&mut self, count: usize, what: &str) {
        if count > 0 {
            self.notes.push(format!("Skipped {what}: {count}."));
        }
    }
}

pub(super) fn check_points(count: usize) -> Result<()> {
    if count > MAX_POINTS {
        return Err(Error::too_large(format!("this makes more than {MAX_POINTS} points, which is a floor's limit.")));
    }
    Ok(())
}

pub(super) fn check_rings(count: usize) -> Result<()> {
    if count > MAX_RINGS {
        return Err(Error::too_large(format!("this makes more than {MAX_RINGS} outlines, which is a floor's limit.")));
    }
    Ok(())
}

/// A ring for each part of `path`, with straight edges for its curves.
pub(super) fn flattened(path: &BezPath) -> Result<Vec<Ring>> {
    let reach = Rect::ZERO.inflate(MAX_CURVE_REACH, MAX_CURVE_REACH);
    if !path.is_finite() || !reach.contains_rect(path.control_box()) {
        return Err(Error::too_large("a shape reaches far outside -32768 to 32767."));
    }
    let mut rings: Vec<Ring> = Vec::new();
    let count = Cell::new(0);
    let within_limit = path.iter().take_while(|_| count.get() <= MAX_POINTS);
    kurbo::flatten(within_limit, CURVE_TOLERANCE, |element| {
        count.set(count.get() + 1);
        match (element, rings.last_mut()) {
            (PathEl::MoveTo(point), _) => rings.push(vec![point]),
            (PathEl::LineTo(point), Some(ring)) => ring.push(point),
            _ => {}
        }
    });
    check_points(count.get())?;
    Ok(rings)
}
