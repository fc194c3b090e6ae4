//! Overlays: named layers of plain shapes in room pixels, for a canvas, an SVG or a PNG to draw alike.

mod actors;
mod boxes;
pub(crate) mod house;
mod polygons;
mod scenery;
mod shape;
mod waits;

pub(crate) use actors::colour_of;
pub(crate) use shape::{Colour, Kind, Shape};

use super::backdrop::Backdrop;
use super::{Scene, Screen};
use crate::actor::ActorId;
use crate::error::{Error, Result};
use crate::world::World;

/// What a layer draws from.
pub(crate) struct LayerInput<'a> {
    pub world: &'a World,
    /// The same moment under the other rule set.
    pub ghost: Option<&'a World>,
    /// The actor whose route and trail stand out.
    pub selected: Option<ActorId>,
    backdrop: &'a Backdrop,
    #[cfg(feature = "scripts")]
    scene: Scene<'a>,
}

/// A name, and what draws the layer. A layer that does not suit the floor draws nothing.
type Layer = (&'static str, fn(&LayerInput<'_>, &mut Vec<Shape>));

const BOX_LAYERS: &[Layer] = &[
    ("planes", scenery::planes),
    ("plane-1", scenery::plane::<1>),
    ("plane-2", scenery::plane::<2>),
    ("plane-3", scenery::plane::<3>),
    ("plane-4", scenery::plane::<4>),
    ("plane-5", scenery::plane::<5>),
    ("plane-6", scenery::plane::<6>),
    ("plane-7", scenery::plane::<7>),
    ("plane-8", scenery::plane::<8>),
    ("scale", boxes::gradients),
    ("boxes", boxes::by_lock),
    ("box-masks", boxes::by_mask),
    ("box-scales", boxes::by_scale),
    ("neighbours", boxes::neighbours),
];

const POLYGON_LAYERS: &[Layer] = &[
    ("polygons", polygons::as_drawn),
    ("graph", polygons::graph),
    ("walls", polygons::walls),
    ("footprints", polygons::footprints),
];

const OBJECT_LAYERS: &[Layer] = &[("objects", scenery::objects)];

const HOUSE_LAYERS: &[Layer] =
    &[("rooms", house::rooms), ("cover", house::cover), ("door-scores", house::door_scores), ("waits", waits::waits)];

const ACTOR_LAYERS: &[Layer] = &[("trail", actors::trails), ("route", actors::routes), ("actors", actors::markers)];

/// The layers that only a program with polygons and houses can draw.
pub(super) struct FloorLayers {
    polygons: [Layer; POLYGON_LAYERS.len()],
    house: [Layer; HOUSE_LAYERS.len()],
}

impl FloorLayers {
    pub const ALL: Self =
        Self { polygons: *POLYGON_LAYERS.first_chunk().unwrap(), house: *HOUSE_LAYERS.first_chunk().unwrap() };

    /// Layers of the same names that draw nothing, as these do on a floor of boxes.
    #[cfg(walkbox_boxes_only)]
    pub const fn names_only(self) -> Self {
        const fn blank<const N: usize>(mut layers: [Layer; N]) -> [Layer; N] {
            let mut index = 0;
            while index < N {
                layers[index].1 = |_, _| {};
                index += 1;
            }
            layers
        }
        Self { polygons: blank(self.polygons), house: blank(self.house) }
    }

    /// Every layer, in drawing order.
    fn with_the_rest(&self) -> impl Iterator<Item = &Layer> {
        [BOX_LAYERS, &self.polygons, OBJECT_LAYERS, &self.house, ACTOR_LAYERS].into_iter().flatten()
    }
}

impl Screen {
    pub(crate) fn overlay_names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.painters.layers.with_the_rest().map(|&(name, _)| name)
    }

    /// The shapes of the named layers, with labels last so that nothing covers them.
    pub(crate) fn shapes(&mut self, scene: Scene<'_>, selected: Option<ActorId>, names: &[&str]) -> Result<Vec<Shape>> {
        if let Some(unknown) = names.iter().find(|&&name| self.overlay_names().all(|known| known != name)) {
            let known = Vec::from_iter(self.overlay_names()).join(", ");
            return Err(Error::invalid(format!("unknown overlay `{unknown}`. The overlays are: {known}.")));
        }
        let layers = self.painters.layers.with_the_rest();
        let input = LayerInput {
            world: scene.world,
            ghost: scene.ghost,
            selected,
            backdrop: self.backdrop(scene.world)?,
            #[cfg(feature = "scripts")]
            scene,
        };
        let mut shapes = Vec::new();
        for (_, draw) in layers.filter(|(name, _)| names.contains(name)) {
            draw(&input, &mut shapes);
        }
        let labels = Vec::from_iter(shapes.extract_if(.., |shape| shape.kind == Kind::Label));
        shapes.extend(labels);
        Ok(shapes)
    }
}
