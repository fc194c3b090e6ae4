//! The floors of `.shp` files whose default array has no containing polygon.

use walkbox::{PolygonFile, ShpSyntax};

use super::*;

const WALL: &str = "[P_Default1 11] = [1 PBarredAccess 4 100 0 120 0 120 150 100 150]";
const AREAS: &str =
    "[Sign 9] = [1 PContainedAccess 3 0 0 20 0 20 20] [Yard 11] = [1 PContainedAccess 4 9 9 9 99 99 99 99 9]";

fn shp(arrays: &str) -> String {
    format!("(local {arrays})")
}

fn farthest(file: &PolygonFile) -> [f64; 2] {
    *route_over(&file.to_scenario().unwrap(), [15, 10], [2000, 2000]).points.last().unwrap()
}

fn parse(arrays: &str) -> PolygonFile {
    PolygonFile::parse(shp(arrays)).unwrap().unwrap()
}

#[test]
fn nobody_walks_round_a_wall_by_leaving_the_screen() {
    assert_eq!(route(shp(WALL), [90, 5], [130, 5]).points[1..3], [[100.0, 150.0], [120.0, 150.0]]);
    for bottom in ["189", "195", "199"] {
        assert!(!route(shp(&WALL.replace("150", bottom)), [90, 5], [130, 5]).reached, "{bottom}");
    }
    assert_eq!(farthest(&parse(WALL)), [319.0, 189.0]);
    assert_eq!(farthest(&parse(&WALL.replace("150", "400"))), [639.0, 479.0]);
    assert!(notes(shp(WALL)).contains("the floor is the screen"));
}

#[test]
fn the_screens_edge_is_not_written_back() {
    assert!(parse(WALL).to_shp(ShpSyntax::Sierra).ends_with(&format!("(local\n\t{WALL}\n)\n")));
}

#[test]
fn the_largest_named_container_is_the_floor_until_another_is_chosen() {
    let mut file = parse(&format!("P_Default1 = 0 {AREAS}"));
    assert_eq!(farthest(&file), [99.0, 99.0]);
    file.switch_on("Sign").unwrap();
    assert_eq!(farthest(&file), [20.0, 20.0]);
}

#[test]
fn a_small_named_container_among_obstacles_is_a_click_area() {
    let mut file = parse(&format!("{WALL} {}", AREAS.split(" [Yard").next().unwrap()));
    assert_eq!(farthest(&file), [319.0, 189.0]);
    file.switch_on("Sign").unwrap();
    assert_eq!((farthest(&file), file.polygons.len()), ([20.0, 20.0], 2));
}
