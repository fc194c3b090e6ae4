//! A frame enlarged without blur, with overlays painted on it.

use tiny_skia::{
    ColorU8, FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Rect, Stroke, StrokeDash, Transform,
};

use super::label;
use super::style::{DASHES, HALO_OPACITY, HALO_WIDTH, LABEL_HEIGHT, LABEL_OPACITY, Projection, SHADE, label_width};
use crate::error::{Error, Result};
use crate::render::Frame;
use crate::render::overlay::{Colour, Kind, Shape};

const MAX_PIXELS: u64 = 32 << 20;

pub(super) fn draw(frame: &Frame, shapes: &[Shape], zoom: u8) -> Result<Pixmap> {
    let mut picture = enlarge(frame, zoom.into())?;
    let projection = Projection { corner: frame.corner, zoom: zoom.into() };
    for shape in shapes {
        let Some(path) = outline(shape, projection) else { continue };
        match shape.kind {
            Kind::Label => {
                fill(&mut picture, &path, SHADE, LABEL_OPACITY);
                let text = shape.text.as_deref().unwrap_or_default();
                label::write(&mut picture, text, projection.centre(shape.points[0]), shape.colour);
            }
            Kind::Pixels => fill(&mut picture, &path, shape.colour, shape.fill),
            Kind::Dot => {
                stroke(&mut picture, &path, &paint_of(SHADE, HALO_OPACITY), HALO_WIDTH, false);
                fill(&mut picture, &path, shape.colour, shape.fill);
            }
            Kind::Polygon | Kind::Line => {
                if shape.kind == Kind::Polygon {
                    fill(&mut picture, &path, shape.colour, shape.fill);
                }
                if shape.width > 0.0 {
                    stroke(&mut picture, &path, &paint_of(SHADE, HALO_OPACITY), shape.width + HALO_WIDTH, shape.dashed);
                    stroke(&mut picture, &path, &paint_of(shape.colour, 1.0), shape.width, shape.dashed);
                }
            }
        }
    }
    Ok(picture)
}

fn enlarge(frame: &Frame, zoom: usize) -> Result<Pixmap> {
    let width = frame.width * zoom;
    let height = frame.height * zoom;
    let fits = width as u64 * height as u64 <= MAX_PIXELS;
    let picture = if fits { Pixmap::new(width as u32, height as u32) } else { None };
    let Some(mut picture) = picture else {
        let why = format!("a picture is limited to {MAX_PIXELS} pixels, and this is {width} × {height}.");
        return Err(Error::too_large(why));
    };
    let colours = frame.palette.map(|[red, green, blue]| ColorU8::from_rgba(red, green, blue, u8::MAX).premultiply());
    for (rows, source) in picture.pixels_mut().chunks_mut(width * zoom).zip(frame.pixels.chunks(frame.width)) {
        for (run, &index) in rows.chunks_mut(zoom).zip(source) {
            run.fill(colours[usize::from(index)]);
        }
        for row in 1..zoom {
            rows.copy_within(..width, row * width);
        }
    }
    Ok(picture)
}

fn outline(shape: &Shape, projection: Projection) -> Option<Path> {
    let mut path = PathBuilder::new();
    let mut points = shape.points.iter().map(|&point| projection.centre(point));
    match shape.kind {
        Kind::Dot => {
            for (x, y) in points {
                path.push_circle(x, y, shape.width / 2.0);
            }
        }
        Kind::Pixels => {
            for [left, top, right, bottom] in projection.rectangles(&shape.points) {
                if let Some(rectangle) = Rect::from_ltrb(left, top, right, bottom) {
                    path.push_rect(rectangle);
                }
            }
        }
        Kind::Label => {
            let (x, y) = points.next()?;
            let width = label_width(shape.text.as_ref()?);
            path.push_rect(Rect::from_xywh(x - width / 2.0, y - LABEL_HEIGHT / 2.0, width, LABEL_HEIGHT)?);
        }
        Kind::Polygon | Kind::Line => {
            let (x, y) = points.next()?;
            path.move_to(x, y);
            for (x, y) in points {
                path.line_to(x, y);
            }
            if shape.kind == Kind::Polygon {
                path.close();
            }
        }
    }
    path.finish()
}

fn paint_of(colour: Colour, opacity: f32) -> Paint<'static> {
    let [_, red, green, blue] = colour.0.to_be_bytes();
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, (opacity * 255.0) as u8);
    paint
}

fn fill(picture: &mut Pixmap, path: &Path, colour: Colour, opacity: f32) {
    picture.fill_path(path, &paint_of(colour, opacity), FillRule::Winding, Transform::identity(), None);
}

fn stroke(picture: &mut Pixmap, path: &Path, paint: &Paint<'_>, width: f32, is_dashed: bool) {
    let dash = if is_dashed { StrokeDash::new(DASHES.into(), 0.0) } else { None };
    let stroke = Stroke { width, dash, line_cap: LineCap::Round, line_join: LineJoin::Round, ..Stroke::default() };
    picture.stroke_path(path, paint, &stroke, Transform::identity(), None);
}
