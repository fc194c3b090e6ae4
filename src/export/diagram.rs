//! An SVG diagram of a floor and the paths walked over it. It has none of a game's art.

use std::collections::BTreeMap;

use super::style::{DASHES, LABEL_HEIGHT, LABEL_OPACITY, Projection, SHADE, label_width};
use super::{Exporter, Look};
use crate::actor::{Actor, ActorId};
use crate::error::Result;
use crate::geometry::Point;
use crate::render::overlay::{self, Colour, Kind, Shape};
use crate::stage::Stage;

const DEFAULT_ZOOM: u8 = 3;
const BACKGROUND: Colour = Colour(0x14161F);
/// The layers that every diagram has.
const LAYERS: [&str; 3] = ["boxes", "route", "actors"];
/// How many ticks of walking are shown to either side of the stage's tick.
const TICKS_SHOWN: u32 = 1500;
const PATH_WIDTH: f32 = 1.5;

impl Stage {
    /// The whole room at this tick as an SVG file, with the way that each actor goes during this visit to it.
    pub fn to_svg(&self, look: &Look) -> Result<String> {
        let zoom = look.zoom_or(DEFAULT_ZOOM)?;
        let mut exporter = Exporter::new(look);
        let mut shapes = exporter.shapes(self, &LAYERS)?;
        let mut paths = Vec::new();
        if let Some(ghost) = exporter.ghost.beside(self, look.ghost)? {
            let as_ghost = |path: Shape| Shape { colour: Colour::WHITE, ..path.dashed_if(true) };
            paths.extend(walked_paths(ghost).into_iter().map(as_ghost));
        }
        paths.extend(walked_paths(self));
        // Labels come last, so that nothing is drawn over them.
        let first_label = shapes.partition_point(|shape| shape.kind != Kind::Label);
        shapes.splice(first_label..first_label, paths);

        let room = &self.world().room;
        let scenario = self.scenario();
        let [width, height] = [room.size.x, room.size.y].map(|side| side.max(1) * i32::from(zoom));
        let place = if room.id == 0 { "A floor".into() } else { format!("Room {}", room.id) };
        let projection = Projection { corner: Point::default(), zoom: zoom.into() };
        Ok(format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">
<title>{place} at tick {tick}, under the {rules} rules</title>
<desc>{note}</desc>
<rect width="{width}" height="{height}" fill="{BACKGROUND}"/>
<g stroke-linecap="round" stroke-linejoin="round" font-family="sans-serif" font-size="11" font-weight="600" text-anchor="middle">
{elements}</g>
</svg>
"#,
            tick = self.tick(),
            rules = scenario.rules,
            note = escape(scenario.note.as_deref().unwrap_or_default()),
            elements = String::from_iter(shapes.iter().filter_map(|shape| element(shape, projection))),
        ))
    }
}

/// A line through the places where an actor stands during this visit to the room, for each time that it is put there.
fn walked_paths(stage: &Stage) -> Vec<Shape> {
    let mut paths = BTreeMap::<ActorId, Vec<Vec<Point>>>::new();
    let mut run = stage.clone();
    run.seek(stage.tick().saturating_sub(TICKS_SHOWN));
    loop {
        if run.world().room.id == stage.world().room.id {
            for actor in run.world().present() {
                add_position(paths.entry(actor.id).or_default(), actor);
            }
        } else if run.tick() < stage.tick() {
            // What came before was an earlier visit.
            paths.clear();
        } else {
            break;
        }
        if run.tick() >= stage.tick() + TICKS_SHOWN || !run.step() {
            break;
        }
    }
    let mut shapes = Vec::new();
    for (id, lines) in paths {
        shapes.extend(lines.into_iter().map(|line| Shape::line(line, overlay::colour_of(id), PATH_WIDTH)));
    }
    shapes
}

/// Carries the last of an actor's `lines` on to where it stands, or starts a new line if it was put there.
fn add_position(lines: &mut Vec<Vec<Point>>, actor: &Actor) {
    // Putting an actor clears its trail, so a trail that has the line's end is the same walk going on.
    if let Some(line) = lines.last_mut()
        && let Some(&end) = line.last()
        && actor.trail.points().any(|point| point == end)
    {
        if end != actor.at {
            line.push(actor.at);
        }
    } else {
        lines.push(actor.trail.points().chain([actor.at]).collect());
    }
}

/// A shape as a line of SVG. One with no points has none.
fn element(shape: &Shape, projection: Projection) -> Option<String> {
    let &Shape { colour, fill, width, .. } = shape;
    let points = || shape.points.iter().map(|&point| projection.centre(point));
    let list = || Vec::from_iter(points().map(|(x, y)| format!("{x},{y}"))).join(" ");
    let dashes =
        if shape.dashed { format!(r#" stroke-dasharray="{} {}""#, DASHES[0], DASHES[1]) } else { String::new() };
    let stroke = format!(r#"stroke="{colour}" stroke-width="{width}"{dashes}"#);
    let fill = format!(r#"fill="{colour}" fill-opacity="{fill}""#);
    let (x, y) = points().next()?;
    let element = match shape.kind {
        Kind::Polygon => format!(r#"<polygon points="{}" {fill} {stroke}/>"#, list()),
        Kind::Line => format!(r#"<polyline points="{}" fill="none" {stroke}/>"#, list()),
        Kind::Dot => {
            let circle = |(x, y)| format!(r#"<circle cx="{x}" cy="{y}" r="{}"/>"#, width / 2.0);
            format!("<g {fill}>{}</g>", String::from_iter(points().map(circle)))
        }
        Kind::Pixels => {
            let rectangle = |[left, top, right, bottom]: [f32; 4]| format!("M{left} {top}H{right}V{bottom}H{left}z");
            format!(r#"<path d="{}" {fill}/>"#, String::from_iter(projection.rectangles(&shape.points).map(rectangle)))
        }
        Kind::Label => {
            let text = shape.text.as_ref()?;
            let width = label_width(text);
            let text = escape(text);
            let left = x - width / 2.0;
            let top = y - LABEL_HEIGHT / 2.0;
            let size = format!(r#"x="{left}" y="{top}" width="{width}" height="{LABEL_HEIGHT}" rx="4""#);
            let plate = format!(r#"<rect {size} fill="{SHADE}" fill-opacity="{LABEL_OPACITY}"/>"#);
            format!(r#"{plate}<text x="{x}" y="{y}" dy="4" fill="{colour}">{text}</text>"#)
        }
    };
    Some(element + "\n")
}

/// Text as XML. Most control characters cannot be written in XML at all, so they become U+FFFD.
fn escape(text: &str) -> String {
    let is_forbidden = |letter: char| match letter {
        '\n' | '\t' => false,
        '\u{FFFE}' | '\u{FFFF}' => true,
        _ => letter.is_control(),
    };
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(is_forbidden, "\u{FFFD}")
}
