//! Overlays: named layers of plain shapes in room pixels, for a canvas, an SVG or a PNG to draw alike.

mod actors;
mod boxes;
pub(crate) mod house;
mod polygons;
mod scenery;
mod shape;

pub(crate) use actors::colour_of;
pub(crate) use shape::{Colour, Kind, Shape};

use super::Screen;
use super::backdrop::Backdrop;
use crate::actor::ActorId;
use crate::error::{Error, Result};
use crate::stage::{Stage, State};

/// What a layer draws from.
pub(crate) struct Scene<'a> {
    pub state: &'a State,
    /// The same tick under the other rules.
    pub ghost: Option<&'a State>,
    /// The actor whose route and trail stand out.
    pub selected: Option<ActorId>,
    backdrop: &'a Backdrop,
}

type Layer = fn(&Scene<'_>, &mut Vec<Shape>);

/// In drawing order. A layer that does not suit the floor draws nothing.
const LAYERS: &[(&str, Layer)] = &[
    ("planes", |scene, out| (1..=8).for_each(|number| scenery::plane(scene, number, out))),
    ("plane-1", |scene, out| scenery::plane(scene, 1, out)),
    ("plane-2", |scene, out| scenery::plane(scene, 2, out)),
    ("plane-3", |scene, out| scenery::plane(scene, 3, out)),
    ("plane-4", |scene, out| scenery::plane(scene, 4, out)),
    ("plane-5", |scene, out| scenery::plane(scene, 5, out)),
    ("plane-6", |scene, out| scenery::plane(scene, 6, out)),
    ("plane-7", |scene, out| scenery::plane(scene, 7, out)),
    ("plane-8", |scene, out| scenery::plane(scene, 8, out)),
    ("scale", boxes::gradients),
    ("boxes", boxes::by_lock),
    ("box-masks", boxes::by_mask),
    ("box-scales", boxes::by_scale),
    ("neighbours", boxes::neighbours),
    ("polygons", polygons::as_drawn),
    ("graph", polygons::graph),
    ("walls", polygons::walls),
    ("footprints", polygons::footprints),
    ("objects", scenery::objects),
    ("rooms", house::rooms),
    ("cover", house::cover),
    ("door-scores", house::door_scores),
    ("trail", actors::trails),
    ("route", actors::routes),
    ("actors", actors::markers),
];

pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    LAYERS.iter().map(|(name, _)| *name)
}

impl Screen {
    /// The shapes of the named layers, with labels last so that nothing covers them.
    pub(crate) fn shapes(
        &mut self,
        stage: &Stage,
        ghost: Option<&Stage>,
        selected: Option<ActorId>,
        layers: &[&str],
    ) -> Result<Vec<Shape>> {
        if let Some(unknown) = layers.iter().find(|&name| LAYERS.iter().all(|(known, _)| known != name)) {
            let known: Vec<_> = names().collect();
            return Err(Error::invalid(format!(
                "unknown overlay `{unknown}`. The overlays are: {}.",
                known.join(", ")
            )));
        }
        let ghost = ghost.map(|ghost| &ghost.state);
        let (scene, mut shapes) =
            (Scene { state: &stage.state, ghost, selected, backdrop: self.backdrop(stage)? }, Vec::new());
        LAYERS.iter().filter(|(name, _)| layers.contains(name)).for_each(|(_, layer)| layer(&scene, &mut shapes));
        let labels: Vec<_> = shapes.extract_if(.., |shape| shape.kind == Kind::Label).collect();
        shapes.extend(labels);
        Ok(shapes)
    }
}
