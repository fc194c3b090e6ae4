//! A frame enlarged without blur, with overlays painted on it.

use tiny_skia::{
    ColorU8, FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Rect, Stroke, StrokeDash, Transform,
};

use super::label;
use super::style::{DASHES, HALO_OPACITY, HALO_WIDTH, LABEL_HEIGHT, LABEL_OPACITY, Lens, SHADE, label_width};
use crate::error::{Error, Result};
use crate::render::Frame;
use crate::render::overlay::{Colour, Kind, Shape};

const MAX_PIXELS: u64 = 32 << 20;

pub(super) fn paint(frame: &Frame, shapes: &[Shape], zoom: u8) -> Result<Pixmap> {
    let mut picture = enlarge(frame, zoom.into())?;
    let lens = Lens { corner: frame.corner, zoom: zoom.into() };
    for shape in shapes {
        let Some(path) = outline(shape, lens) else { continue };
        match shape.kind {
            Kind::Label => {
                fill(&mut picture, &path, SHADE, LABEL_OPACITY);
                let text = shape.text.as_deref().unwrap_or_default();
                label::write(&mut picture, text, lens.centre(shape.points[0]), shape.colour);
            }
            Kind::Pixels => fill(&mut picture, &path, shape.colour, shape.fill),
            Kind::Dot => {
                stroke(&mut picture, &path, &ink(SHADE, HALO_OPACITY), HALO_WIDTH, false);
                fill(&mut picture, &path, shape.colour, shape.fill);
            }
            Kind::Polygon | Kind::Line => {
                if shape.kind == Kind::Polygon {
                    fill(&mut picture, &path, shape.colour, shape.fill);
                }
                if shape.width > 0.0 {
                    stroke(&mut picture, &path, &ink(SHADE, HALO_OPACITY), shape.width + HALO_WIDTH, shape.dashed);
                    stroke(&mut picture, &path, &ink(shape.colour, 1.0), shape.width, shape.dashed);
                }
            }
        }
    }
    Ok(picture)
}

fn enlarge(frame: &Frame, zoom: usize) -> Result<Pixmap> {
    let (width, height) = (frame.width * zoom, frame.height * zoom);
    let fits = width as u64 * height as u64 <= MAX_PIXELS;
    let mut picture = fits.then(|| Pixmap::new(width as u32, height as u32)).flatten().ok_or_else(|| {
        Error::too_large(format!("a picture is limited to {MAX_PIXELS} pixels, and this is {width} × {height}."))
    })?;
    let colours = frame.palette.map(|[red, green, blue]| ColorU8::from_rgba(red, green, blue, u8::MAX).premultiply());
    for (rows, source) in picture.pixels_mut().chunks_mut(width * zoom).zip(frame.pixels.chunks(frame.width)) {
        for (run, &index) in rows.chunks_mut(zoom).zip(source) {
            run.fill(colours[usize::from(index)]);
        }
        (1..zoom).for_each(|row| rows.copy_within(..width, row * width));
    }
    Ok(picture)
}

fn outline(shape: &Shape, lens: Lens) -> Option<Path> {
    let (mut path, mut points) = (PathBuilder::new(), shape.points.iter().map(|&point| lens.centre(point)));
    match shape.kind {
        Kind::Dot => points.for_each(|(x, y)| path.push_circle(x, y, shape.width / 2.0)),
        Kind::Pixels => (lens.rectangles(&shape.points))
            .filter_map(|[left, top, right, bottom]| Rect::from_ltrb(left, top, right, bottom))
            .for_each(|rectangle| path.push_rect(rectangle)),
        Kind::Label => {
            let ((x, y), width) = (points.next()?, label_width(shape.text.as_ref()?));
            path.push_rect(Rect::from_xywh(x - width / 2.0, y - LABEL_HEIGHT / 2.0, width, LABEL_HEIGHT)?);
        }
        Kind::Polygon | Kind::Line => {
            let (x, y) = points.next()?;
            path.move_to(x, y);
            points.for_each(|(x, y)| path.line_to(x, y));
            if shape.kind == Kind::Polygon {
                path.close();
            }
        }
    }
    path.finish()
}

fn ink(colour: Colour, opacity: f32) -> Paint<'static> {
    let ([_, red, green, blue], mut paint) = (colour.0.to_be_bytes(), Paint::default());
    paint.set_color_rgba8(red, green, blue, (opacity * 255.0) as u8);
    paint
}

fn fill(picture: &mut Pixmap, path: &Path, colour: Colour, opacity: f32) {
    picture.fill_path(path, &ink(colour, opacity), FillRule::Winding, Transform::identity(), None);
}

fn stroke(picture: &mut Pixmap, path: &Path, ink: &Paint<'_>, width: f32, is_dashed: bool) {
    let dash = is_dashed.then(|| StrokeDash::new(DASHES.into(), 0.0)).flatten();
    let stroke = Stroke { width, dash, line_cap: LineCap::Round, line_join: LineJoin::Round, ..Stroke::default() };
    picture.stroke_path(path, ink, &stroke, Transform::identity(), None);
}
