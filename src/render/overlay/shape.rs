//! The few shapes that every overlay is made of.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::geometry::Point;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Kind {
    Polygon,
    /// Through all of its points in turn.
    Line,
    /// One at each of its points; `width` is their diameter.
    Dot,
    Label,
    /// Whole pixels, filled: each two points are the first and last pixel of a rectangle.
    Pixels,
}

/// `0xRRGGBB`, written `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(type = "string"))]
pub(crate) struct Colour(pub u32);

impl Colour {
    pub const WHITE: Self = Self(0xFFFFFF);
    pub const OPEN: Self = Self(0x5EEAD4);
    pub const SHUT: Self = Self(0xFF5D6C);

    /// Colours that are easy to tell apart, for things that are numbered.
    pub fn numbered(number: u8) -> Self {
        Self([0xCBD5E1, 0xF472B6, 0x60A5FA, 0xFBBF24, 0x4ADE80, 0xC084FC, 0xFB923C, 0x22D3EE][usize::from(number % 8)])
    }

    /// From violet at 0 to yellow at 255.
    pub fn graded(share: u8) -> Self {
        let channel = |low: i32, high: i32| (low + (high - low) * i32::from(share) / 255) as u8;
        Self(u32::from_be_bytes([0, channel(0x8B, 0xFD), channel(0x5C, 0xE0), channel(0xF6, 0x47)]))
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "#{:06x}", self.0)
    }
}

impl Serialize for Colour {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(self)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Shape {
    pub kind: Kind,
    pub points: Vec<Point>,
    pub colour: Colour,
    /// The opacity of the inside, 0 to 1.
    pub fill: f32,
    /// In screen pixels, at any zoom.
    pub width: f32,
    pub dashed: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
}

impl Shape {
    fn new(kind: Kind, points: Vec<Point>, colour: Colour, fill: f32, width: f32) -> Self {
        Self { kind, points, colour, fill, width, dashed: false, text: None }
    }

    pub fn polygon(points: impl Into<Vec<Point>>, colour: Colour, fill: f32) -> Self {
        Self::new(Kind::Polygon, points.into(), colour, fill, 1.0)
    }

    pub fn line(points: impl Into<Vec<Point>>, colour: Colour, width: f32) -> Self {
        Self::new(Kind::Line, points.into(), colour, 0.0, width)
    }

    pub fn dots(points: impl Into<Vec<Point>>, colour: Colour, diameter: f32) -> Self {
        Self::new(Kind::Dot, points.into(), colour, 1.0, diameter)
    }

    pub fn pixels(corners: Vec<Point>, colour: Colour, fill: f32) -> Self {
        Self::new(Kind::Pixels, corners, colour, fill, 0.0)
    }

    pub fn label(at: Point, colour: Colour, text: String) -> Self {
        Self { text: Some(text), ..Self::new(Kind::Label, vec![at], colour, 1.0, 0.0) }
    }

    pub fn dashed_if(self, dashed: bool) -> Self {
        Self { dashed, ..self }
    }
}
