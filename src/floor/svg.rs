//! SVG drawings. `usvg` resolves the styles, units and `use`s, and every filled shape that shows becomes an area.

use std::collections::BTreeMap;

use kurbo::{Affine, BezPath, Point, Rect, Shape as _, Size};
use roxmltree::{Document, Node};
use usvg::tiny_skia_path::PathSegment;

use super::drawing::{self, Area, Drawing, Fill};
use super::polygons::PolygonKind;
use super::{roles, xml};
use crate::error::{Error, Result, check_count};

/// The most bytes of paths, with every `use` and pattern written out. An element counts as [`ELEMENT_BYTES`] more.
const MAX_UNFOLDED_BYTES: usize = 8 << 20;
const ELEMENT_BYTES: usize = 200;
/// The most times that a part of a selector may be tried on an element.
const MAX_STYLE_MATCHES: usize = 100_000_000;
const MAX_STYLE_BYTES: usize = 64 << 10;
/// None of these changes where a shape's outline is, and some would add shapes of their own.
const WITHOUT_EFFECTS: &str = "* { marker-start: none !important; marker-mid: none !important; \
    marker-end: none !important; filter: none !important; mask: none !important; clip-path: none !important }";

/// The elements that have an `id`.
type Elements<'a> = BTreeMap<&'a str, Node<'a, 'a>>;

struct Shape {
    area: Area,
    /// What its own name says that it is, or else the name of its nearest group.
    role: Option<PolygonKind>,
    is_filled: bool,
    covers_canvas: bool,
}

struct Collector<'a> {
    elements: Elements<'a>,
    canvas: Rect,
    shapes: Vec<Shape>,
    points: usize,
    /// The shapes that are only lines, or that are filled with a picture.
    skipped: usize,
}

pub(crate) fn read(text: &str) -> Result<Drawing> {
    let document = xml::parse(text)?;
    let elements: Elements<'_> =
        document.descendants().filter_map(|node| Some((node.attribute("id")?, node))).collect();
    let tree = resolve(&document, &elements)?;
    let size = Size::new(tree.size().width().into(), tree.size().height().into());
    let mut collector = Collector { elements, canvas: size.to_rect(), shapes: Vec::new(), points: 0, skipped: 0 };
    collector.add_group(tree.root(), Affine::IDENTITY, None)?;

    let mut drawing = Drawing::default();
    drawing.size = Some(size);
    drawing.note_skipped(collector.skipped, "lines, and shapes that are filled with a pattern");
    let is_picture_or_text = |node: &Node<'_, '_>| matches!(node.tag_name().name(), "image" | "text");
    drawing.note_skipped(document.descendants().filter(is_picture_or_text).count(), "pictures and texts");
    let is_clip = |node: &Node<'_, '_>| matches!(node.tag_name().name(), "clipPath" | "mask");
    drawing.note_skipped(document.descendants().filter(is_clip).count(), "clip paths and masks");
    add_shapes(&mut drawing, collector.shapes)?;
    Ok(drawing)
}

fn resolve(document: &Document<'_>, elements: &Elements<'_>) -> Result<usvg::Tree> {
    let mut bytes = 0;
    measure_unfolded(document.root_element(), elements, 0, &mut bytes)?;
    check_styles(document, bytes / ELEMENT_BYTES)?;
    // By default, the files that a drawing names would be opened.
    let image_href_resolver =
        usvg::ImageHrefResolver { resolve_data: Box::new(|_, _, _| None), resolve_string: Box::new(|_, _| None) };
    let options =
        usvg::Options { image_href_resolver, style_sheet: Some(WITHOUT_EFFECTS.into()), ..Default::default() };
    usvg::Tree::from_xmltree(document, &options).map_err(|error| Error::damaged(format!("{error}.")))
}

/// Refuses style sheets that would take too long to apply to so many elements.
fn check_styles(document: &Document<'_>, elements: usize) -> Result<()> {
    let styles = document.descendants().filter(|node| node.tag_name().name() == "style");
    let sheets: Vec<&str> = styles.filter_map(|node| node.text()).collect();
    // Most of a long sheet is an embedded font, which is one value and costs nothing.
    let words = sheets.iter().flat_map(|sheet| sheet.split(['{', ',', ';']));
    check_count(words.map(|word| word.len().min(100) + 1).sum(), MAX_STYLE_BYTES, "bytes of style rules")?;
    let depth = document.descendants().map(|node| node.ancestors().count()).max().unwrap_or(0);
    let mut matches: usize = 0;
    for rule in sheets.into_iter().flat_map(|sheet| simplecss::StyleSheet::parse(sheet).rules) {
        // Each further part of a selector may be tried on every ancestor.
        let further_parts = rule.selector.to_string().matches(' ').count();
        let for_an_element = depth.saturating_pow(further_parts as u32).saturating_add(rule.declarations.len());
        matches = matches.saturating_add(for_an_element.saturating_mul(elements));
    }
    if matches > MAX_STYLE_MATCHES {
        let why = format!("applying its style rules may take more than {MAX_STYLE_MATCHES} steps. Inline the styles.");
        return Err(Error::too_large(why));
    }
    Ok(())
}

/// Adds to `bytes` what an element comes to, with all that it holds and refers to.
fn measure_unfolded(element: Node<'_, '_>, elements: &Elements<'_>, depth: usize, bytes: &mut usize) -> Result<()> {
    if depth > xml::MAX_DEPTH {
        return Err(xml::too_deep());
    }
    let mut parts: Vec<Node<'_, '_>> = element.children().filter(Node::is_element).collect();
    *bytes += ELEMENT_BYTES;
    // A picture's data is never decoded.
    for attribute in element.attributes().filter(|attribute| !attribute.value().starts_with("data:")) {
        let value = attribute.value();
        *bytes += value.len();
        let linked = value.strip_prefix('#').filter(|_| attribute.name() == "href" && element.tag_name().name() != "a");
        let painted = value.split("url(#").skip(1).filter_map(|rest| rest.split(')').next());
        parts.extend(linked.into_iter().chain(painted).filter_map(|id| elements.get(id)));
    }
    if *bytes > MAX_UNFOLDED_BYTES {
        let limit = MAX_UNFOLDED_BYTES >> 20;
        return Err(Error::too_large(format!(
            "a drawing's shapes are limited to {limit} MiB, with every copy counted."
        )));
    }
    parts.into_iter().try_for_each(|part| measure_unfolded(part, elements, depth + 1, bytes))
}

impl Collector<'_> {
    fn add_group(&mut self, group: &usvg::Group, outer: Affine, role: Option<PolygonKind>) -> Result<()> {
        let own = group.transform();
        let transform = outer * Affine::new([own.sx, own.ky, own.kx, own.sy, own.tx, own.ty].map(f64::from));
        let role = self.role_of(group.id()).or(role);
        for child in group.children() {
            match child {
                usvg::Node::Group(inner) => self.add_group(inner, transform, role)?,
                usvg::Node::Path(path) if path.is_visible() => self.add_path(path, transform, role)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn add_path(&mut self, path: &usvg::Path, transform: Affine, role: Option<PolygonKind>) -> Result<()> {
        let outline = transform * outline_of(path);
        let rings = drawing::flattened(&outline)?;
        let is_closed = path.data().segments().any(|segment| segment == PathSegment::Close)
            || rings.iter().all(|ring| ring.first() == ring.last());
        let is_pattern = path.fill().is_some_and(|fill| matches!(fill.paint(), usvg::Paint::Pattern(_)));
        let role = self.role_of(path.id()).or(role);
        let is_line = rings.iter().all(|ring| ring.len() < 3) || !is_closed && path.fill().is_none();
        if is_line || is_pattern && role.is_none() {
            self.skipped += 1;
            return Ok(());
        }
        let is_non_zero = path.fill().is_some_and(|fill| fill.rule() == usvg::FillRule::NonZero);
        let fill = if is_non_zero { Fill::NonZero } else { Fill::EvenOdd };
        let covers_canvas = matches!(&rings[..], [ring] if ring.len() <= 5)
            && outline.area().abs() >= outline.bounding_box().area() - 1.0
            && outline.bounding_box().inflate(1.0, 1.0).contains_rect(self.canvas);
        let area = Area::new(role.unwrap_or(PolygonKind::Allowed), fill, rings);
        self.points += area.point_count();
        self.shapes.push(Shape { area, role, is_filled: path.fill().is_some(), covers_canvas });
        drawing::check_points(self.points)
    }

    /// Inkscape keeps the name that it shows in `label`, and Illustrator in `data-name`.
    fn role_of(&self, id: &str) -> Option<PolygonKind> {
        let attributes = self.elements.get(id)?.attributes();
        let names = attributes.filter(|attribute| matches!(attribute.name(), "label" | "data-name" | "class"));
        names.map(|name| name.value()).chain([id]).find_map(roles::of_shape)
    }
}

fn outline_of(path: &usvg::Path) -> BezPath {
    let point = |at: usvg::tiny_skia_path::Point| Point::new(at.x.into(), at.y.into());
    let mut outline = BezPath::new();
    for segment in path.data().segments() {
        match segment {
            PathSegment::MoveTo(to) => outline.move_to(point(to)),
            PathSegment::LineTo(to) => outline.line_to(point(to)),
            PathSegment::QuadTo(control, to) => outline.quad_to(point(control), point(to)),
            PathSegment::CubicTo(first, second, to) => outline.curve_to(point(first), point(second), point(to)),
            PathSegment::Close => outline.close_path(),
        }
    }
    outline
}

/// Adds the obstacles, and the shapes that have the best claim to be the floor.
fn add_shapes(drawing: &mut Drawing, shapes: Vec<Shape>) -> Result<()> {
    if shapes.is_empty() {
        return Err(Error::invalid("this drawing has no closed shape that shows, so it has no floor."));
    }
    let (floors, obstacles): (Vec<_>, Vec<_>) =
        shapes.into_iter().partition(|shape| shape.area.kind == PolygonKind::Allowed);
    let claim = |shape: &Shape| (shape.role.is_some(), !shape.covers_canvas, shape.is_filled);
    let (chosen, skipped): (Vec<_>, Vec<_>) = match floors.iter().map(claim).max() {
        Some((true, ..)) => floors.into_iter().partition(|shape| shape.role.is_some()),
        best => floors.into_iter().partition(|shape| Some(claim(shape)) == best),
    };
    let is_named = chosen.iter().any(|shape| shape.role.is_some());
    let what =
        if is_named { "shapes that are not named as floor or obstacle" } else { "backgrounds and bare outlines" };
    drawing.note_skipped(skipped.len(), what);
    if let Some(size) = drawing.size.filter(|_| chosen.is_empty()) {
        drawing.notes.push("Every shape is an obstacle, so the floor is the rest of the drawing.".into());
        drawing.add(Area::new(
            PolygonKind::Allowed,
            Fill::NonZero,
            drawing::flattened(&size.to_rect().to_path(0.0))?,
        ))?;
    }
    chosen.into_iter().chain(obstacles).try_for_each(|shape| drawing.add(shape.area))
}
