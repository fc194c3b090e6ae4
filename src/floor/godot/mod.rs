//! The navigation polygons of a Godot 3 or 4 scene (`.tscn`) or resource (`.tres`), as Escoria and Popochiu use them.

mod syntax;

use std::collections::BTreeMap;

use kurbo::{Affine, Point};
use syntax::Section;

use super::drawing::{self, Area, Drawing, Fill, Ring};
use super::polygons::PolygonKind;
use crate::error::{Error, Result, check_count};
use crate::text::shortened;

/// The most bytes of polygons that are read. Regions can share one, so the size of the file is no bound.
const MAX_POLYGON_BYTES: usize = 32 << 20;
/// Nodes that have no transform of their own, and pass none on to their children.
const NOT_ON_CANVAS: [&str; 2] = ["Node", "CanvasLayer"];

/// What a node passes on to its children.
#[derive(Clone, Copy, Default)]
struct Placement {
    transform: Affine,
    /// Whether it is a Popochiu walkable area that is disabled.
    is_disabled_area: bool,
}

#[derive(Default)]
struct Scene<'a> {
    drawing: Drawing,
    /// By their headings' tags and ids.
    resources: BTreeMap<(&'a str, &'a str), &'a Section<'a>>,
    /// By each node's path from the root, which is `.`.
    placements: BTreeMap<String, Placement>,
    /// The outlines of Popochiu's walkable areas, by path. A region under one of those nodes takes its place.
    popochiu_areas: BTreeMap<String, Area>,
    /// The files that hold the polygons of some regions.
    other_files: Vec<&'a str>,
    polygon_bytes: usize,
}

pub(crate) fn read(text: &str) -> Result<Drawing> {
    let sections = syntax::sections(text)?;
    let mut scene = Scene::default();
    let is_polygon_resource = sections.first().and_then(|first| first.attribute("type")) == Some("NavigationPolygon");
    for section in &sections {
        let added = match (section.tag, section.attribute("id")) {
            ("sub_resource" | "ext_resource", Some(id)) => {
                scene.resources.insert((section.tag, id), section);
                Ok(())
            }
            ("node", _) => scene.add_node(section),
            ("resource", _) if is_polygon_resource => scene.add_region(section, Affine::IDENTITY, None),
            _ => Ok(()),
        };
        added.map_err(|error| error.within(format_args!("line {}", section.line)))?;
    }
    scene.finish(&sections)
}

impl<'a> Scene<'a> {
    fn add_node(&mut self, node: &Section<'a>) -> Result<()> {
        let name = node.attribute("name").unwrap_or_default();
        let path = match node.attribute("parent") {
            None => ".".into(),
            Some(".") => name.into(),
            Some(parent) => format!("{parent}/{name}"),
        };
        let parent = self.placement_of(node.attribute("parent"));
        let is_off_canvas = node.attribute("type").is_some_and(|kind| NOT_ON_CANVAS.contains(&kind));
        let starts_afresh = is_off_canvas || node.property("top_level") == Some("true");
        let transform = if starts_afresh { Affine::IDENTITY } else { parent.transform } * transform_of(node)?;

        let is_disabled = node.property("enabled") == Some("false");
        let name_if_off = (is_disabled || parent.is_disabled_area).then_some(name);
        // Props and hotspots have one outline under this name, and only a walkable area has a list of them.
        let is_popochiu_area = node.property("interaction_polygon").is_some_and(|value| value.contains('['));
        if is_popochiu_area {
            let [x, y] = node.numbers("interaction_polygon_position")?.unwrap_or_default();
            let rings = rings_of(node, "interaction_polygon")?;
            let area = placed(Fill::EvenOdd, rings, transform * Affine::translate((x, y)), name_if_off);
            self.popochiu_areas.insert(path.clone(), area);
        }
        self.placements.insert(path, Placement { transform, is_disabled_area: is_popochiu_area && is_disabled });

        let Some(polygon) = node.property("navigation_polygon").or(node.property("navpoly")) else { return Ok(()) };
        if let Some(id) = syntax::reference(polygon, "SubResource") {
            let missing = || Error::damaged(format!("there is no resource `{}` above this node.", shortened(id)));
            let resource = *self.resources.get(&("sub_resource", id)).ok_or_else(missing)?;
            let areas_before = self.drawing.areas.len();
            self.add_region(resource, transform, name_if_off)?;
            if self.drawing.areas.len() > areas_before {
                self.popochiu_areas.remove(node.attribute("parent").unwrap_or_default());
            }
        } else if let Some(id) = syntax::reference(polygon, "ExtResource") {
            let file = self.resources.get(&("ext_resource", id)).and_then(|resource| resource.attribute("path"));
            self.other_files.push(file.unwrap_or("another file"));
        }
        Ok(())
    }

    /// A node inside an instanced scene is not listed unless it was changed, so its nearest listed ancestor stands in.
    fn placement_of(&self, path: Option<&str>) -> Placement {
        const MAX_UNLISTED: usize = 32;
        let ancestors = std::iter::successors(path, |path| Some(path.rsplit_once('/').map_or(".", |(above, _)| above)));
        ancestors.take(MAX_UNLISTED).find_map(|path| self.placements.get(path)).copied().unwrap_or_default()
    }

    /// Adds a `NavigationPolygon`: its baked mesh, which is what Godot routes over, or else its outlines.
    fn add_region(&mut self, polygon: &Section<'_>, transform: Affine, name_if_off: Option<&str>) -> Result<()> {
        self.polygon_bytes += polygon.size;
        check_count(self.polygon_bytes, MAX_POLYGON_BYTES, "bytes of navigation polygons")?;
        let mesh = mesh_of(polygon)?;
        if !mesh.is_empty() {
            return self.drawing.add(placed(Fill::Union, mesh, transform, name_if_off));
        }
        let outlines = rings_of(polygon, "outlines")?;
        if outlines.is_empty() {
            return Ok(());
        }
        let note = "A navigation polygon is not baked, so its outlines are used, with no agent radius.";
        if !self.drawing.notes.iter().any(|said| said == note) {
            self.drawing.notes.push(note.into());
        }
        self.drawing.add(placed(Fill::EvenOdd, outlines, transform, name_if_off))
    }

    fn finish(mut self, sections: &[Section<'_>]) -> Result<Drawing> {
        for area in self.popochiu_areas.into_values().filter(|area| !area.rings.is_empty()) {
            self.drawing.add(area)?;
        }
        let mut drawing = self.drawing;
        let count = |kind: &str| sections.iter().filter(|section| section.attribute("type") == Some(kind)).count();
        if drawing.areas.is_empty() {
            return Err(Error::invalid(match self.other_files.first() {
                Some(file) => format!("this scene's navigation polygon is in {file}. Open that file."),
                None if count("NavigationMesh") > 0 => "this navigation mesh is 3D. Walkbox reads 2D polygons.".into(),
                None => "there is no navigation polygon here. Open the scene that has the room's NavigationRegion2D \
                         or NavigationPolygonInstance. Tile maps and instanced scenes are not looked into."
                    .into(),
            }));
        }
        if drawing.areas.iter().all(|area| area.off) {
            drawing.areas[0].off = false;
            drawing.notes.push("Every navigation region is disabled, so the first is switched on.".into());
        }
        drawing.note_skipped(self.other_files.len(), "regions whose polygons are in other files");
        drawing
            .note_skipped(count("NavigationObstacle2D") + count("NavigationLink2D"), "navigation obstacles and links");
        Ok(drawing)
    }
}

/// Only an area that is off has a name, which is what it is switched on by.
fn placed(fill: Fill, mut rings: Vec<Ring>, transform: Affine, name_if_off: Option<&str>) -> Area {
    for point in rings.iter_mut().flatten() {
        *point = transform * *point;
    }
    let name = name_if_off.unwrap_or_default().into();
    Area { name, off: name_if_off.is_some(), ..Area::new(PolygonKind::Allowed, fill, rings) }
}

fn transform_of(node: &Section<'_>) -> Result<Affine> {
    // A 3D node has these properties too, with more numbers.
    let is_3d = |name: &str| node.property(name).is_some_and(|value| value.contains("Vector3"));
    if ["position", "scale", "rotation", "rotation_degrees"].into_iter().any(is_3d) {
        return Ok(Affine::IDENTITY);
    }
    if node.property("transform").is_some_and(|value| value.starts_with("Transform2D")) {
        return Ok(node.numbers("transform")?.map_or(Affine::IDENTITY, Affine::new));
    }
    let number = |name: &str| node.numbers(name).map(|found| found.map(|[number]| number));
    // A `Control` is placed by its margins.
    let left = number("offset_left")?.or(number("margin_left")?).unwrap_or(0.0);
    let top = number("offset_top")?.or(number("margin_top")?).unwrap_or(0.0);
    let [x, y] = node.numbers("position")?.unwrap_or([left, top]);
    let rotation = number("rotation")?.or(number("rotation_degrees")?.map(f64::to_radians)).unwrap_or(0.0);
    // A script may have a `scale` or a `skew` of its own, of any type.
    let [across, down] = node.numbers("scale").ok().flatten().unwrap_or([1.0, 1.0]);
    let skew = number("skew").ok().flatten().unwrap_or(0.0);
    let (sin, cos) = rotation.sin_cos();
    let (skewed_sin, skewed_cos) = (rotation + skew).sin_cos();
    Ok(Affine::new([cos * across, sin * across, -skewed_sin * down, skewed_cos * down, x, y]))
}

/// A ring for each list of `x, y` pairs in a property.
fn rings_of(section: &Section<'_>, name: &str) -> Result<Vec<Ring>> {
    let ring = |numbers: Vec<f64>| match numbers.as_chunks() {
        (pairs, []) => Ok(pairs.iter().map(|&[x, y]| Point::new(x, y)).collect()),
        _ => Err(Error::damaged(format!("`{name}` has an x with no y."))),
    };
    section.number_lists(name)?.into_iter().filter(|numbers| !numbers.is_empty()).map(ring).collect()
}

/// The convex pieces of a baked polygon.
fn mesh_of(polygon: &Section<'_>) -> Result<Vec<Ring>> {
    let vertices = rings_of(polygon, "vertices")?.concat();
    drawing::check_points(vertices.len())?;
    let vertex = |&index: &f64| {
        let missing = || Error::damaged(format!("`polygons` names vertex {index}, but there are {}.", vertices.len()));
        vertices.get(index as usize).copied().filter(|_| index >= 0.0).ok_or_else(missing)
    };
    let pieces = polygon.number_lists("polygons")?;
    pieces.iter().filter(|piece| !piece.is_empty()).map(|piece| piece.iter().map(vertex).collect()).collect()
}
