//! Writes either syntax.

use std::collections::{BTreeMap, BTreeSet};

use super::{ACCESS_TYPES, DEFAULT_ARRAY, SCREEN_EDGE};
use crate::floor::polygons::{Polygon, PolygonKind};

/// SCI Companion's two script languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShpSyntax {
    /// `[Name N] = […]`
    Sierra,
    /// `Name[N] = (…)`
    Studio,
}

/// SCI Companion tells a file's syntax by this first line. Without it, the file is read as SCI Studio's.
const SIERRA_MARKER: &str = ";;; Sierra Script 1.0 - (do not remove this comment)";

/// Polygons with no name go in the default array, or in `P_Off` when off; the rest in an array for each name.
pub(crate) fn write(polygons: &[Polygon], picture: u16, syntax: ShpSyntax) -> String {
    let mut text = match syntax {
        ShpSyntax::Sierra => format!("{SIERRA_MARKER}\n;;;"),
        ShpSyntax::Studio => "//".into(),
    };
    text += &format!(" {picture}.shp -- written by Walkbox\n\n(local\n");
    for (name, members) in arrays(polygons, picture) {
        let mut items = vec![members.len().to_string()];
        items.extend(members.iter().flat_map(|polygon| items_of(polygon)));
        let (length, items) = (items.len(), items.join(" "));
        text += &match syntax {
            _ if members.is_empty() => format!("\t{name} = 0\n"),
            ShpSyntax::Sierra => format!("\t[{name} {length}] = [{items}]\n"),
            ShpSyntax::Studio => format!("\t{name}[{length}] = ({items})\n"),
        };
    }
    text + ")\n"
}

/// Each array's name and members, the default array first.
fn arrays(polygons: &[Polygon], picture: u16) -> Vec<(String, Vec<&Polygon>)> {
    let mut arrays = vec![(format!("{DEFAULT_ARRAY}{picture}"), Vec::new())];
    let mut index_by_name = BTreeMap::new();
    let mut identifiers = BTreeSet::new();
    // SCI has the screen's edge already.
    for polygon in polygons.iter().filter(|polygon| polygon.name != SCREEN_EDGE) {
        if polygon.name.is_empty() && !polygon.off {
            arrays[0].1.push(polygon);
            continue;
        }
        let index = *index_by_name.entry(&polygon.name).or_insert(arrays.len());
        if index == arrays.len() {
            let mut name = if polygon.name.is_empty() { "P_Off".into() } else { identifier(&polygon.name) };
            // Two names may be spelt alike in SCI's letters, and any that looks like the default array is read as it.
            let is_default = name.strip_prefix(DEFAULT_ARRAY).is_some_and(|rest| rest.chars().all(char::is_numeric));
            if is_default || identifiers.contains(&name) {
                name = format!("{name}_{index}");
            }
            while !identifiers.insert(name.clone()) {
                name.push('_');
            }
            arrays.push((name, Vec::new()));
        }
        arrays[index].1.push(polygon);
    }
    arrays
}

fn items_of(polygon: &Polygon) -> Vec<String> {
    let nearest = polygon.nearest && polygon.kind == PolygonKind::Avoid;
    let access = ACCESS_TYPES.iter().filter(|access| (access.1, access.2) == (polygon.kind, nearest));
    let mut points = polygon.points.clone();
    // SCI tells inside from outside by winding: obstacles run clockwise on screen, and containers the other way.
    let area: i64 = points.iter().zip(points.iter().cycle().skip(1)).map(|(from, &to)| from.cross(to)).sum();
    if area != 0 && (area > 0) == (polygon.kind == PolygonKind::Allowed) {
        points.reverse();
    }
    let numbers = [points.len() as i32].into_iter().chain(points.iter().flat_map(|point| [point.x, point.y]));
    access.map(|access| access.0.into()).chain(numbers.map(|number| number.to_string())).collect()
}

fn identifier(name: &str) -> String {
    let prefix = if name.starts_with(|first: char| first.is_ascii_alphabetic()) { "" } else { "P_" };
    prefix.chars().chain(name.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' })).collect()
}
