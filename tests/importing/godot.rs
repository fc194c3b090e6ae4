//! Godot's scenes and resources.

use super::*;

const OUTLINES: &str =
    "[PackedVector2Array(0, 0, 100, 0, 100, 80, 0, 80), PackedVector2Array(40, 20, 60, 20, 60, 70, 40, 70)]";

#[test]
fn a_disabled_region_over_a_hole_can_be_switched_on() {
    let mut file = Import::parse(sample("godot3.tscn")).unwrap().polygons.unwrap();
    file.switch_on("plank").unwrap();
    assert_eq!(route_over(&file.to_scenario().unwrap(), [20, 60], [100, 60]).length(), 80.0);
    assert!(notes(sample("godot3.tscn")).contains("not baked"));
}

#[test]
fn a_resource_is_read_by_itself() {
    let resource = format!("[gd_resource type=\"NavigationPolygon\" format=3]\n[resource]\noutlines = {OUTLINES}");
    assert_eq!(route(resource, [10, 50], [90, 50]).points[1..3], [[40.0, 70.0], [60.0, 70.0]]);
}

#[test]
fn a_popochiu_room_has_its_walkable_areas_but_not_its_props() {
    let room = format!(
        "[gd_scene format=3]\n[node name=\"Room\" instance=ExtResource(\"1\")]\nposition = Vector2(4, 4)\n\
         [node name=\"Main\" parent=\"WalkableAreas\" index=\"0\" instance=ExtResource(\"2\")]\n\
         position = Vector2(5, 5)\ninteraction_polygon = {OUTLINES}\ninteraction_polygon_position = Vector2(1, 1)\n\
         [node name=\"Rug\" parent=\"Props\" groups=[\"a b\"] instance=ExtResource(\"3\")]\n\
         interaction_polygon = PackedVector2Array(0, 0, 200, 0, 200, 200, 0, 200)\n"
    );
    assert_eq!(across_the_hall(room), ROUND_THE_TABLE);
}

#[test]
fn a_plain_node_passes_no_transform_on() {
    let scene = text_sample("godot4.tscn").replace("type=\"NavigationRegion2D\" parent=\".\"", "parent=\"Group\"");
    let scene =
        scene.replace("[node name=\"Floor\"", "[node name=\"Group\" type=\"Node\" parent=\".\"]\n[node name=\"F\"");
    assert_eq!(route(scene, [0, 0], [900, 900]).points.last(), Some(&[52.0, 43.0]));
}

#[test]
fn a_scene_with_no_floor_says_where_to_look() {
    let scene = text_sample("godot4.tscn");
    let outside =
        scene.replace("SubResource", "ExtResource").replace("[sub_resource", "[ext_resource path=\"res://a.tres\"");
    assert_refused(outside, "is in res://a.tres");
    assert_refused(scene.replace("navigation_polygon", "other"), "no navigation polygon");
    assert_refused(scene.replace("(5, 6,", "(5, 60,"), "names vertex 60, but there are 8");
    assert_refused(scene.replace("(2, 3)", "(2e9, 3)"), "outside -32768 to 32767");
    assert_refused(scene.replace("(2, 3)", "(nan, 3)"), "outside -32768 to 32767");
}
