//! Reads a Tiled map's XML into the form that its JSON has.

use std::str::FromStr;

use roxmltree::Node;
use serde::de::IgnoredAny;

use super::map::{Chunk, Corner, Layer, Map, Object, Properties, Tiles};
use crate::error::{Error, Result};
use crate::floor::xml;
use crate::text::shortened;

pub(super) fn parse(text: &str) -> Result<Map> {
    let document = xml::parse(text)?;
    let map = document.root_element();
    if !map.has_attribute("tilewidth") {
        return Err(Error::unsupported("this is XML, but not a Tiled map: it gives no `tilewidth`."));
    }
    Ok(Map {
        orientation: text_of(map, "orientation"),
        infinite: map.attribute("infinite") == Some("1"),
        width: number(map, "width")?,
        height: number(map, "height")?,
        tilewidth: number(map, "tilewidth")?,
        tileheight: number(map, "tileheight")?,
        layers: layers_in(map)?,
    })
}

fn layers_in(parent: Node<'_, '_>) -> Result<Vec<Layer>> {
    let mut layers = Vec::new();
    for node in parent.children() {
        let kind = match node.tag_name().name() {
            "layer" => "tilelayer",
            kind @ ("objectgroup" | "imagelayer" | "group") => kind,
            _ => continue,
        };
        let mut layer = Layer {
            kind: kind.into(),
            name: text_of(node, "name"),
            class: text_of(node, "class"),
            properties: properties_of(node),
            offsetx: number(node, "offsetx")?,
            offsety: number(node, "offsety")?,
            layers: layers_in(node)?,
            objects: children(node, "object").map(object).collect::<Result<_>>()?,
            width: number(node, "width")?,
            height: number(node, "height")?,
            ..Layer::default()
        };
        if let Some(data) = children(node, "data").next() {
            add_tiles(&mut layer, data)?;
        }
        layers.push(layer);
    }
    Ok(layers)
}

fn add_tiles(layer: &mut Layer, data: Node<'_, '_>) -> Result<()> {
    layer.compression = text_of(data, "compression");
    let tiles_in = |node: Node<'_, '_>| {
        let text = node.text().unwrap_or_default();
        let cells = text.split(',').map(str::trim).filter(|cell| !cell.is_empty());
        match data.attribute("encoding") {
            Some("base64") => Ok(Tiles::Base64(text.into())),
            Some(_) => cells.map(|cell| parse_in(node, cell)).collect::<Result<_>>().map(Tiles::Numbers),
            None => children(node, "tile").map(|tile| number(tile, "gid")).collect::<Result<_>>().map(Tiles::Numbers),
        }
    };
    for chunk in children(data, "chunk") {
        let (x, y) = (number(chunk, "x")?, number(chunk, "y")?);
        let (width, height) = (number(chunk, "width")?, number(chunk, "height")?);
        layer.chunks.push(Chunk { x, y, width, height, data: tiles_in(chunk)? });
    }
    // An infinite map's layer has no chunks while it is empty.
    let is_empty =
        data.children().all(|child| child.is_text() && child.text().is_some_and(|text| text.trim().is_empty()));
    if layer.chunks.is_empty() && !is_empty {
        layer.data = Some(tiles_in(data)?);
    }
    Ok(())
}

fn object(node: Node<'_, '_>) -> Result<Object> {
    let has = |tag: &'static str| children(node, tag).next().is_some();
    Ok(Object {
        name: text_of(node, "name"),
        kind: text_of(node, "type"),
        class: text_of(node, "class"),
        properties: properties_of(node),
        x: number(node, "x")?,
        y: number(node, "y")?,
        width: number(node, "width")?,
        height: number(node, "height")?,
        rotation: number(node, "rotation")?,
        polygon: corners(node, "polygon")?,
        polyline: corners(node, "polyline")?,
        ellipse: has("ellipse"),
        capsule: has("capsule"),
        point: has("point"),
        gid: node.has_attribute("gid").then_some(IgnoredAny),
        text: has("text").then_some(IgnoredAny),
        template: node.has_attribute("template").then_some(IgnoredAny),
    })
}

fn corners(object: Node<'_, '_>, tag: &'static str) -> Result<Vec<Corner>> {
    let points = children(object, tag).find_map(|shape| shape.attribute("points")).unwrap_or_default();
    let corner = |pair: &str| {
        let (x, y) = pair.split_once(',').unwrap_or((pair, ""));
        Ok(Corner { x: parse_in(object, x)?, y: parse_in(object, y)? })
    };
    points.split_whitespace().map(corner).collect()
}

/// Only those that are true or false.
fn properties_of(node: Node<'_, '_>) -> Properties {
    let properties = children(node, "properties").flat_map(|list| children(list, "property"));
    let as_json = |property: Node<'_, '_>| {
        let value: bool = property.attribute("value")?.parse().ok()?;
        Some(serde_json::json!({"name": property.attribute("name")?, "value": value}))
    };
    properties.filter_map(as_json).collect()
}

fn children<'a, 'input>(node: Node<'a, 'input>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'input>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn text_of(node: Node<'_, '_>, name: &str) -> String {
    node.attribute(name).unwrap_or_default().into()
}

/// An attribute that is left out is 0.
fn number<T: FromStr>(node: Node<'_, '_>, name: &str) -> Result<T> {
    parse_in(node, node.attribute(name).unwrap_or("0"))
}

fn parse_in<T: FromStr>(node: Node<'_, '_>, word: &str) -> Result<T> {
    word.trim().parse().map_err(|_| {
        let line = node.document().text_pos_at(node.range().start).row;
        Error::damaged(format!("line {line}: expected a number, but found `{}`.", shortened(word)))
    })
}
