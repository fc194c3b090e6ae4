//! SCI Companion's `.shp` files: script variables that each hold a polygon count, then for each polygon its access
//! type, its point count and its `x y` pairs.

mod read;
mod screen;
mod write;

pub(crate) use read::read;
pub(crate) use screen::{SCREEN_EDGE, add_missing_floor};
pub use write::ShpSyntax;
pub(crate) use write::write;

use super::polygons::{Polygon, PolygonKind};

/// The array that a room's script adds by default. The picture's number follows.
const DEFAULT_ARRAY: &str = "P_Default";

/// In the order of their numbers: the constant, its kind, and whether it is nearest access.
const ACCESS_TYPES: [(&str, PolygonKind, bool); 4] = [
    ("PTotalAccess", PolygonKind::Avoid, false),
    ("PNearestAccess", PolygonKind::Avoid, true),
    ("PBarredAccess", PolygonKind::Barred, false),
    ("PContainedAccess", PolygonKind::Allowed, false),
];

#[derive(Debug, PartialEq)]
pub(crate) struct ShpFile {
    /// The number after `P_Default`.
    pub picture: Option<u16>,
    /// Those of a named array carry its name and are off, since it may be a click area and no obstacle.
    pub polygons: Vec<Polygon>,
    /// How many polygons were left out for having fewer than three points.
    pub skipped: usize,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Point;

    const SIERRA: &str = ";;; 7.shp, a (comment) with [brackets] = 1\n(local\n\
        \t[P_Default7 17] = [2 PContainedAccess 3 0 0 0 90 90 90 PTotalAccess 3 -4 1 9 1 9 9] ; two\n\
        \t[Pond 9] = [1 PNearestAccess 3 20 20 30 20 30 30]\n\t[Door 9] = [1 PBarredAccess 3 1 1 2 1 2 2]\n)\n";
    const STUDIO: &str = "// 7.shp\n(local\n\
        P_Default7[17] = (2 3 3 0 0 0 90 90 90 // wrapped\n 0 3 65532 1 9 1 9 9 )\n\
        Pond[9] = (1 PNearestAccess 3 $14 20 30 20 30 30) /* (x) */ Door[9]=(1 PBarredAccess 3 1 1 2 1 2 2))";

    #[test]
    fn both_syntaxes_read_the_same() {
        let file = read(SIERRA).unwrap();
        assert_eq!(read(STUDIO).unwrap(), file);
        let facts: Vec<_> = file.polygons.iter().map(|p| (p.kind, &*p.name, p.off, p.nearest)).collect();
        use PolygonKind::*;
        let named = [(Avoid, "Pond", true, true), (Barred, "Door", true, false)];
        assert_eq!(facts, [[(Allowed, "", false, false), (Avoid, "", false, false)], named].concat());
        assert_eq!((file.picture, file.polygons[1].points[0]), (Some(7), Point::new(-4, 1)));
    }

    #[test]
    fn what_is_written_reads_back() {
        for file in [read(SIERRA).unwrap(), read("(local P_Default7 = 0)").unwrap()] {
            for syntax in [ShpSyntax::Sierra, ShpSyntax::Studio] {
                assert_eq!(read(&write(&file.polygons, 7, syntax)).unwrap(), file);
            }
        }
        let door = &read(SIERRA).unwrap().polygons[3..];
        assert!(
            write(door, 7, ShpSyntax::Sierra).contains("P_Default7 = 0\n\t[Door 9] = [1 PBarredAccess 3 1 1 2 1 2 2]")
        );
        assert!(write(door, 7, ShpSyntax::Studio).contains("Door[9] = (1 PBarredAccess 3 1 1 2 1 2 2)"));
    }

    #[test]
    fn names_and_windings_are_written_as_sci_needs_them() {
        let mut door = read(SIERRA).unwrap().polygons.remove(3);
        door.points.reverse();
        door.name = "2nd door) ;".into();
        let text = write(&[door], 7, ShpSyntax::Sierra);
        assert!(text.contains("[P_2nd_door___ 9] = [1 PBarredAccess 3 1 1 2 1 2 2]"), "{text}");
    }

    #[test]
    fn names_that_are_spelt_alike_keep_their_own_arrays() {
        let door = read(SIERRA).unwrap().polygons.remove(3);
        let names = ["a b", "a-b", "a_b_2", "a b", "P_Default7", "P_Default8", "P_Off", ""];
        let text = write(&names.map(|name| Polygon { name: name.into(), ..door.clone() }), 7, ShpSyntax::Sierra);
        let names: Vec<String> = read(&text).unwrap().polygons.into_iter().map(|polygon| polygon.name).collect();
        assert_eq!(names, ["a_b", "a_b", "a_b_2", "a_b_2_3", "P_Default7_4", "P_Default8_5", "P_Off", "P_Off_7"]);
        assert!(text.starts_with(";;; Sierra Script 1.0"), "{text}");
    }

    #[test]
    fn a_line_is_skipped_and_a_lone_polygon_needs_no_count() {
        let file = read("(local [Rope 7] = [1 2 2 0 0 9 9] [Rock 8] = [PBarredAccess 3 0 0 9 0 9 9])").unwrap();
        assert_eq!((file.skipped, file.polygons.len(), &*file.polygons[0].name), (1, 1, "Rock"));
    }

    #[test]
    fn a_fault_is_named_with_its_line() {
        for (good, bad, reason) in [
            ("PTotalAccess", "PTotal", "line 3: P_Default7: expected an access type, but found `PTotal`"),
            ("3 20 20", "4 20 20", "line 4: Pond: expected a coordinate, but found `]`"),
            ("30 30]", "30 30 31]", "line 4: Pond: expected `]`"),
            ("2 2]\n)\n", "2", "cut short"),
            ("2 2]\n)\n", "2 2]", "cut short"),
            ("90 90 90", "90 90 70000", "found `70000`"),
        ] {
            let error = read(&SIERRA.replace(good, bad)).unwrap_err().to_string();
            assert!(error.contains(reason), "{error}");
        }
    }
}
