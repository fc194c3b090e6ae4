//! An SVG diagram of a floor and the ways walked over it. It has none of a game's art.

use std::collections::BTreeMap;

use super::style::{DASHES, LABEL_HEIGHT, LABEL_OPACITY, Lens, SHADE, label_width};
use super::{Look, Studio};
use crate::actor::ActorId;
use crate::error::Result;
use crate::geometry::Point;
use crate::render::overlay::{self, Colour, Kind, Shape};
use crate::stage::Stage;

const ZOOM: u8 = 3;
const PAPER: Colour = Colour(0x14161F);
/// A diagram always has these.
const LAYERS: [&str; 3] = ["boxes", "route", "actors"];
/// Walks are shown for this many ticks to either side of the stage's.
const REACH: u32 = 1500;

impl Stage {
    /// The whole room at this tick as an SVG file, with the way that each actor goes during this visit to it.
    pub fn to_svg(&self, look: &Look) -> Result<String> {
        let (zoom, mut studio) = (look.zoom_or(ZOOM)?, Studio::new(look));
        let mut shapes = studio.shapes(self, &LAYERS)?;
        let ghost = studio.ghost.beside(self, look.ghost)?;
        let ghosts =
            ghost.into_iter().flat_map(walks).map(|walk| Shape { colour: Colour::WHITE, ..walk.dashed_if(true) });
        let first_label = shapes.partition_point(|shape| shape.kind != Kind::Label);
        shapes.splice(first_label..first_label, ghosts.chain(walks(self)));

        let (set, scenario) = (&self.state.set, self.scenario());
        let [width, height] = [set.size.x, set.size.y].map(|side| side.max(1) * i32::from(zoom));
        let place = if set.room == 0 { "A floor".into() } else { format!("Room {}", set.room) };
        let lens = Lens { corner: Point::default(), zoom: zoom.into() };
        Ok(format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">
<title>{place} at tick {tick}, under the {rules} rules</title>
<desc>{note}</desc>
<rect width="{width}" height="{height}" fill="{PAPER}"/>
<g stroke-linecap="round" stroke-linejoin="round" font-family="sans-serif" font-size="11" font-weight="600" text-anchor="middle">
{elements}</g>
</svg>
"#,
            tick = self.tick(),
            rules = scenario.rules,
            note = escape(scenario.note.as_deref().unwrap_or_default()),
            elements = String::from_iter(shapes.iter().filter_map(|shape| element(shape, lens))),
        ))
    }
}

/// A line through the places where an actor stands, for each time that it is put in the room.
fn walks(stage: &Stage) -> Vec<Shape> {
    let (mut run, mut ways) = (stage.clone(), BTreeMap::<ActorId, Vec<Vec<Point>>>::new());
    run.seek(stage.tick().saturating_sub(REACH));
    loop {
        if run.state.set.room == stage.state.set.room {
            for actor in run.state.present() {
                let lines = ways.entry(actor.id).or_default();
                // Putting an actor clears its trail, so a trail that has the line's end is the same walk going on.
                match lines.last_mut().filter(|line| actor.trail.points().any(|point| line.last() == Some(&point))) {
                    Some(line) if line.last() == Some(&actor.at) => {}
                    Some(line) => line.push(actor.at),
                    None => lines.push(Vec::from_iter(actor.trail.points().chain([actor.at]))),
                }
            }
        } else if run.tick() < stage.tick() {
            ways.clear();
        } else {
            break;
        }
        if run.tick() >= stage.tick() + REACH || !run.step() {
            break;
        }
    }
    let shapes =
        |(id, lines): (_, Vec<_>)| lines.into_iter().map(move |line| Shape::line(line, overlay::colour_of(id), 1.5));
    ways.into_iter().flat_map(shapes).collect()
}

fn element(shape: &Shape, lens: Lens) -> Option<String> {
    let &Shape { colour, fill, width, .. } = shape;
    let points = || shape.points.iter().map(|&point| lens.centre(point));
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
            format!(r#"<path d="{}" {fill}/>"#, String::from_iter(lens.rectangles(&shape.points).map(rectangle)))
        }
        Kind::Label => {
            let text = shape.text.as_ref()?;
            let (width, text) = (label_width(text), escape(text));
            let (left, top) = (x - width / 2.0, y - LABEL_HEIGHT / 2.0);
            let size = format!(r#"x="{left}" y="{top}" width="{width}" height="{LABEL_HEIGHT}" rx="4""#);
            let plate = format!(r#"<rect {size} fill="{SHADE}" fill-opacity="{LABEL_OPACITY}"/>"#);
            format!(r#"{plate}<text x="{x}" y="{y}" dy="4" fill="{colour}">{text}</text>"#)
        }
    };
    Some(element + "\n")
}

/// XML has no way to write most control characters, so they become U+FFFD.
fn escape(text: &str) -> String {
    let is_forbidden = |it: char| (it.is_control() && !"\n\t".contains(it)) || "\u{FFFE}\u{FFFF}".contains(it);
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(is_forbidden, "\u{FFFD}")
}
