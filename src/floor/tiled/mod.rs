//! Tiled maps, in XML (`.tmx`) or JSON (`.tmj`). Names say which objects and tiles are floor, and which are obstacles.

mod map;
mod tiles;
mod tmx;

use kurbo::{Affine, BezPath, Ellipse, Rect, Shape, Vec2};
use map::{Layer, Map, Object};

use super::drawing::{self, Area, CURVE_TOLERANCE, Drawing, Fill, Ring};
use super::polygons::PolygonKind;
use super::roles;
use crate::error::{Error, Result};
use crate::text::shortened;

/// The most pixels across an ellipse or a capsule.
const MAX_CURVED_SIDE: f64 = 65536.0;

pub(crate) fn read_xml(text: &str) -> Result<Drawing> {
    read(&tmx::parse(text)?)
}

pub(crate) fn read_json(text: &str) -> Result<Drawing> {
    read(&serde_json::from_str(text).map_err(|error| Error::damaged(format!("this Tiled map is damaged: {error}.")))?)
}

struct Reader<'a> {
    map: &'a Map,
    /// From the map's own pixels to those on screen.
    projection: Affine,
    drawing: Drawing,
    /// The shapes that nothing names as floor or as obstacle.
    unnamed: Drawing,
    /// How many objects have no inside, or have their shape in a template's file.
    shapeless: usize,
    art_layers: usize,
    cells_read: usize,
}

fn read(map: &Map) -> Result<Drawing> {
    let projection = map.projection();
    let [drawing, unnamed] = Default::default();
    let mut reader = Reader { map, projection, drawing, unnamed, shapeless: 0, art_layers: 0, cells_read: 0 };
    for layer in &map.layers {
        reader.add_layer(layer, Vec2::ZERO, None)?;
    }
    let Reader { mut drawing, unnamed, shapeless, art_layers, .. } = reader;
    if !drawing.areas.is_empty() {
        drawing.note_skipped(unnamed.areas.len(), "objects that are not named as floor or obstacle");
    } else if !unnamed.areas.is_empty() {
        drawing = unnamed;
        let note = "No layer is named `Walkable` or `Collision`, so every shape is taken to be floor.";
        drawing.notes.push(note.into());
    } else {
        return Err(Error::invalid(
            "this map has no floor. Name a layer of objects or of tiles `Walkable`, or `Collision` for its obstacles.",
        ));
    }
    drawing.note_skipped(shapeless, "points, lines, texts and objects from templates");
    drawing.note_skipped(art_layers, "layers of pictures, and of tiles that are not named as floor or obstacle");

    let Some(bounds) = map.bounds() else { return Ok(drawing) };
    let outline = projection * bounds.to_path(0.0);
    drawing.size = Some(outline.bounding_box().size());
    if drawing.areas.iter().all(|area| area.kind != PolygonKind::Allowed) {
        drawing.add(Area::new(PolygonKind::Allowed, Fill::NonZero, drawing::flattened(&outline)?))?;
        drawing.areas.rotate_right(1);
    }
    Ok(drawing)
}

impl Reader<'_> {
    /// `offset` and `group_role` come from the groups that the layer is in. A hidden layer counts: collisions often are.
    fn add_layer(&mut self, layer: &Layer, offset: Vec2, group_role: Option<PolygonKind>) -> Result<()> {
        let offset = offset + Vec2::new(layer.offsetx, layer.offsety);
        let role_by = |rule: fn(&str) -> Option<PolygonKind>| {
            map::role_by_properties(&layer.properties).or(rule(&layer.class)).or(rule(&layer.name)).or(group_role)
        };
        let added = match (layer.kind.as_str(), role_by(roles::if_plainly_named)) {
            ("group", role) => return layer.layers.iter().try_for_each(|inner| self.add_layer(inner, offset, role)),
            ("objectgroup", _) => {
                let role = role_by(roles::of_shape);
                layer.objects.iter().try_for_each(|object| self.add_object(object, offset, role))
            }
            ("tilelayer", Some(kind)) => self.add_tiles(layer, offset, kind),
            _ => {
                self.art_layers += 1;
                Ok(())
            }
        };
        added.map_err(|error| error.within(format_args!("layer `{}`", shortened(&layer.name))))
    }

    fn add_object(&mut self, object: &Object, offset: Vec2, layer_role: Option<PolygonKind>) -> Result<()> {
        let Some(outline) = outline_of(object) else {
            self.shapeless += 1;
            return Ok(());
        };
        // Tiled turns an object on screen, about its own position.
        let position = (self.projection * kurbo::Point::new(object.x, object.y)).to_vec2() + offset;
        let placement = Affine::translate(position) * Affine::rotate(object.rotation.to_radians());
        let rings = drawing::flattened(&(placement * self.projection.with_translation(Vec2::ZERO) * outline))?;
        let by_class = roles::of_shape(&object.class).or(roles::of_shape(&object.kind));
        let by_name = roles::of_shape(&object.name);
        match map::role_by_properties(&object.properties).or(by_class).or(layer_role).or(by_name) {
            Some(kind) => {
                let name = if kind == PolygonKind::Allowed { String::new() } else { object.name.clone() };
                self.drawing.add(Area { name, ..Area::new(kind, Fill::NonZero, rings) })
            }
            // A tile that stands as an object is art.
            None if object.gid.is_some() => {
                self.shapeless += 1;
                Ok(())
            }
            None => self.unnamed.add(Area::new(PolygonKind::Allowed, Fill::NonZero, rings)),
        }
    }

    /// Every cell of the layer that has a tile in it.
    fn add_tiles(&mut self, layer: &Layer, offset: Vec2, kind: PolygonKind) -> Result<()> {
        let unsupported = || Error::unsupported("tiles are read only from orthogonal and isometric maps.");
        let cell = self.map.cell_size().ok_or_else(unsupported)?;
        let to_screen =
            Affine::translate(offset) * self.projection * Affine::scale_non_uniform(cell.width, cell.height);
        let ring = |run: Rect| -> Ring {
            let corners = [(run.x0, run.y0), (run.x1, run.y0), (run.x1, run.y1), (run.x0, run.y1)];
            corners.map(|corner| to_screen * kurbo::Point::from(corner)).into()
        };
        let rings: Vec<Ring> = tiles::filled_runs(layer, &mut self.cells_read)?.into_iter().map(ring).collect();
        self.drawing.add(Area::new(kind, Fill::Union, rings))
    }
}

/// An object's shape, from its position. It is `None` for one that has no inside.
fn outline_of(object: &Object) -> Option<BezPath> {
    let is_closed = object.polyline.len() > 3 && object.polyline.first() == object.polyline.last();
    let corners = if is_closed { &object.polyline } else { &object.polygon };
    if let [first, rest @ ..] = &corners[..] {
        let mut outline = BezPath::new();
        outline.move_to((first.x, first.y));
        for corner in rest {
            outline.line_to((corner.x, corner.y));
        }
        return Some(outline);
    }
    let is_shapeless =
        object.point || object.text.is_some() || object.template.is_some() || !object.polyline.is_empty();
    if is_shapeless || !(object.width > 0.0 && object.height > 0.0) {
        return None;
    }
    // A tile stands on its position, and every other shape hangs from it.
    let top = if object.gid.is_some() { -object.height } else { 0.0 };
    let bounds = Rect::new(0.0, top, object.width, top + object.height);
    // One that is too large is refused later, for where its corners are.
    let may_curve = object.width.max(object.height) <= MAX_CURVED_SIDE;
    Some(if object.ellipse && may_curve {
        Ellipse::from_rect(bounds).to_path(CURVE_TOLERANCE)
    } else if object.capsule && may_curve {
        bounds.to_rounded_rect(object.width.min(object.height) / 2.0).to_path(CURVE_TOLERANCE)
    } else {
        bounds.to_path(CURVE_TOLERANCE)
    })
}
