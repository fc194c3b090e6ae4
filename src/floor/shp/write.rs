//! Writes either syntax.

use super::{ACCESS_TYPES, DEFAULT_ARRAY};
use crate::floor::polygons::{Polygon, PolygonKind};

/// SCI Companion's two script languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShpSyntax {
    /// `[Name N] = […]`
    Sierra,
    /// `Name[N] = (…)`
    Studio,
}

/// Polygons with no name go in the default array, or in `P_Off` when off; the rest in an array for each name.
pub(crate) fn write(polygons: &[Polygon], picture: u16, syntax: ShpSyntax) -> String {
    let mut arrays = vec![(format!("{DEFAULT_ARRAY}{picture}"), Vec::new())];
    for polygon in polygons {
        let name = match &*polygon.name {
            "" if polygon.off => "P_Off".into(),
            "" => arrays[0].0.clone(),
            name => identifier(name),
        };
        match arrays.iter_mut().find(|(known, _)| *known == name) {
            Some((_, members)) => members.push(polygon),
            None => arrays.push((name, vec![polygon])),
        }
    }
    let comment = if syntax == ShpSyntax::Sierra { ";;;" } else { "//" };
    let mut text = format!("{comment} {picture}.shp -- written by Walkbox\n\n(local\n");
    for (name, members) in arrays {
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
