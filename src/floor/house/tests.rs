//! Rooms, zones and refusals.

use std::cell::Cell;

use serde_json::json;

use super::samples::{five_doors, layout};
use super::*;

#[test]
fn walls_make_rooms_and_a_stray_wall_makes_none() {
    let layout = layout(json!({"size": [8, 6], "walls": [[1, 1, 4, 4], [6, 1, 6, 5]]}));
    assert_eq!(layout.rooms, [[0, 0, 8, 6].into(), [1, 1, 4, 4].into()]);
    assert!(layout.is_walled(Point::new(5, 2), Point::new(6, 2)));
    assert!(!layout.is_walled(Point::new(5, 5), Point::new(6, 5)));
}

#[test]
fn furniture_splits_a_room_into_zones() {
    let layout = layout(json!({"size": [5, 2], "objects": [{"kind": "sofa", "at": [2, 0], "size": [1, 2]}]}));
    assert_eq!((layout.rooms.len(), layout.zone_count()), (1, 2));
}

#[test]
fn stairs_belong_to_no_room_and_a_blocked_lane_has_no_exit() {
    let layout = layout(json!({
        "size": [6, 2],
        "portals": [{"kind": "stairs", "from": [1, 0], "to": [4, 0], "width": 2}],
        "objects": [{"kind": "crate", "at": [2, 1]}],
    }));
    assert_eq!((layout.rooms.len(), layout.tile(Point::new(2, 0)).room), (2, None));
    let ends: Vec<_> = layout.exits.iter().map(|exit| [exit.start, exit.end]).collect();
    assert_eq!(ends, [[Point::new(18, 6), Point::new(54, 6)], [Point::new(54, 6), Point::new(18, 6)]]);
}

#[test]
fn the_nearest_free_tile_is_found_without_trying_those_beyond_it() {
    let layout = layout(json!({"size": [160, 160]}));
    let wanted = Point::new(1900, 1900);
    let tried = Cell::new(0);
    let is_allowed = |position: Point| {
        tried.set(tried.get() + 1);
        position.x < 1850
    };
    assert_eq!(layout.nearest_standing_position(wanted, is_allowed), Some(Point::new(1842, 1902)));
    assert!(tried.get() < 700, "{} positions were tried", tried.get());
}

#[test]
fn a_house_is_written_as_it_was_read() {
    assert_eq!(serde_json::to_value(layout(five_doors()).house).unwrap(), five_doors());
}

#[test]
fn a_refusal_names_the_part_and_the_cause() {
    let door = json!({"from": [0, 0], "to": [1, 0]});
    for (field, value, expected) in [
        ("size", json!([0, 4]), "at least one tile"),
        ("size", json!([4, 9000]), "9000 tiles a side; the limit is 160"),
        ("walls", json!([[0, 0, 5, 0]]), "wall 0: it lies outside"),
        ("walls", json!([[1, 1, 1, 1]]), "wall 0: it has no length"),
        ("portals", json!([{"from": [0, 0], "to": [1, 1]}]), "portal 0: `from` and `to`"),
        ("portals", json!([{"from": [0, 0], "to": [1, 0], "width": 0}]), "portal 0: its width"),
        ("portals", json!([door, door]), "portal 1: it overlaps"),
        ("objects", json!([{"kind": "bed", "at": [2, 2], "size": [-1, 1]}]), "object 0: its size"),
        ("objects", json!([{"kind": "bed", "at": [0, 0], "in": 0}]), "object 0: `in`"),
        ("objects", json!([{"kind": "bed", "at": [0, 0], "penalty": 1}]), "not walkable"),
        ("objects", json!([{"kind": "bed", "at": [0, 0]}, {"kind": "lamp", "at": [1, 0], "in": 0}]), "sticks out"),
        ("objects", json!(vec![json!({"kind": "rug", "at": [0, 0], "size": [4, 4]}); 4000]), "cover 64000 tiles"),
        ("floors", json!([{"kind": "wood", "at": [4, 0]}]), "floor 0: it lies outside"),
    ] {
        let mut house = json!({"size": [4, 4]});
        house[field] = value;
        let message = HouseLayout::new(serde_json::from_value(house).unwrap()).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}
