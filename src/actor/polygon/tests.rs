use serde_json::{Value, json};

use crate::{Point, Scenario, Stage};

fn rectangle(kind: &str, [left, top, right, bottom]: [i32; 4]) -> Value {
    json!({"kind": kind, "points": [[left, top], [right, top], [right, bottom], [left, bottom]]})
}

fn with(mut polygon: Value, field: &str, value: Value) -> Value {
    polygon[field] = value;
    polygon
}

/// Two halls, joined by a near gap with a door in it and by a narrow gap at the far end.
fn halls() -> Vec<Value> {
    let door = with(rectangle("barred", [48, 9, 52, 31]), "name", json!("door"));
    vec![
        rectangle("allowed", [0, 0, 100, 100]),
        rectangle("barred", [45, -1, 55, 10]),
        rectangle("barred", [45, 30, 55, 96]),
        with(door, "off", json!(true)),
    ]
}

/// Commands are `[tick, op, fields]`, for actor 1, who starts at `start`.
fn try_stage(polygons: &[Value], start: [i32; 2], commands: Value) -> crate::error::Result<Stage> {
    let mut all = vec![json!({"tick": 0, "op": "put", "actor": 1, "x": start[0], "y": start[1]})];
    for row in commands.as_array().unwrap() {
        let command = with(with(row[2].clone(), "tick", row[0].clone()), "op", row[1].clone());
        all.push(if row[1] == "polygon" { command } else { with(command, "actor", json!(1)) });
    }
    let scenario = json!({"walkbox": 1, "ticks": 300, "floor": {"polygons": polygons}, "commands": all});
    Stage::new(&Scenario::parse(scenario.to_string())?, None)
}

/// The position at each tick.
fn walk(polygons: &[Value], start: [i32; 2], commands: Value) -> Vec<[i32; 2]> {
    let mut stage = try_stage(polygons, start, commands).unwrap();
    let at_tick = |tick| {
        stage.seek(tick);
        stage.actors().next().unwrap().at.into()
    };
    (0..300).map(at_tick).collect()
}

#[test]
fn a_walk_keeps_to_its_speed_and_turns_at_the_corners() {
    let path = walk(&halls(), [10, 40], json!([[1, "walk", {"x": 90, "y": 40}]]));
    assert_eq!(path[..8], [[10, 40], [17, 38], [24, 36], [31, 34], [38, 32], [45, 30], [53, 30], [55, 30]]);
    assert_eq!(path[12..14], [[90, 40]; 2]);
}

#[test]
fn a_door_that_shuts_and_opens_changes_a_walk_under_way() {
    let mut commands = json!([[1, "walk", {"x": 90, "y": 20}], [3, "polygon", {"name": "door", "on": true}]]);
    let round = walk(&halls(), [10, 20], commands.clone());
    assert!(round.contains(&[45, 96]) && round[299] == [90, 20]);
    commands.as_array_mut().unwrap().push(json!([9, "polygon", {"name": "door", "on": false}]));
    let through = walk(&halls(), [10, 20], commands);
    assert!(!through.contains(&[45, 96]) && through[20] == [90, 20]);
}

#[test]
fn a_door_that_shuts_on_an_actor_does_not_trap_it() {
    for order in [json!([2, "walk", {"x": 10, "y": 20}]), json!([2, "steer", {"x": -1, "y": 0}])] {
        let path = walk(&halls(), [49, 20], json!([[1, "polygon", {"name": "door", "on": true}], order]));
        assert_eq!(path[1..4], [[49, 20], [48, 20], [40, 20]]);
    }
}

#[test]
fn a_gap_passes_a_wide_footprint_but_not_a_deep_one() {
    let end = |width, depth| {
        let shut = json!([0, "polygon", {"name": "door", "on": true}]);
        let size = json!([0, "footprint", {"width": width, "depth": depth}]);
        walk(&halls(), [20, 90], json!([shut, size, [1, "walk", {"x": 80, "y": 90}]]))[299]
    };
    assert_eq!((end(30, 4), end(4, 6)), ([80, 90], [43, 90]));
}

#[test]
fn steering_slides_along_a_wall_crosses_avoid_polygons_and_waits_at_a_door() {
    let floor = [halls(), vec![rectangle("avoid", [15, 0, 30, 100])]].concat();
    let door = |tick, on| json!([tick, "polygon", {"name": "door", "on": on}]);
    let path = walk(&floor, [10, 70], json!([door(0, true), [1, "steer", {"x": 1, "y": -1}]]));
    assert_eq!((path[1], path[299]), ([18, 68], [48, 11]));
    let halt = json!([52, "steer", {"x": 0, "y": 0}]);
    let path = walk(&floor, [10, 20], json!([door(0, true), [1, "steer", {"x": 1, "y": 0}], door(50, false), halt]));
    assert_eq!((path[49], path[299]), ([48, 20], [64, 20]));
}

#[test]
fn stopping_where_two_corners_meet_is_no_way_through() {
    let floor = [rectangle("allowed", [0, 0, 16, 4]), rectangle("allowed", [16, 4, 32, 8])];
    let beyond = json!({"x": 24, "y": 6});
    assert_eq!(walk(&floor, [0, 0], json!([[1, "walk", beyond], [20, "walk", beyond]]))[299], [16, 4]);
    assert_eq!(walk(&floor, [0, 0], json!([[1, "steer", {"x": 1, "y": 1}]]))[299], [16, 4]);
}

#[test]
fn a_new_order_beside_an_avoid_polygon_does_not_cut_across_it() {
    let pond = json!({"kind": "avoid", "points": [[10, 10], [93, 47], [10, 90]]});
    for tick in 2..15 {
        let orders = json!([[1, "walk", {"x": 93, "y": 47}], [tick, "walk", {"x": 60, "y": 80}]]);
        assert!(walk(std::slice::from_ref(&pond), [10, 10], orders).contains(&[93, 47]), "at tick {tick}");
    }
}

#[test]
fn a_walk_to_a_named_obstacle_arrives_at_its_edge() {
    let floor = [with(rectangle("barred", [40, 10, 60, 16]), "name", json!("wrench"))];
    let stage = try_stage(&floor, [0, 0], json!([[0, "walk-to-polygon", {"name": "wrench"}]])).unwrap();
    let route = stage.world().walker.remaining(&stage.world().actors[0]).unwrap();
    assert_eq!((route.reached, route.points.last()), (true, Some(&Point::new(50, 16))));
}

#[test]
fn a_polygon_scales_those_on_it_and_slows_them() {
    let floor = [with(rectangle("allowed", [0, 0, 100, 100]), "scale", json!([51, 0, 255, 100]))];
    let mut stage = try_stage(&floor, [0, 25], json!([[1, "walk", {"x": 100, "y": 25}]])).unwrap();
    stage.seek(10);
    assert_eq!(stage.actors().map(|pose| (pose.at, pose.scale)).next(), Some((Point::new(32, 25), 102)));
}

#[test]
fn rewinding_and_links_replay_the_same_run() {
    let commands = json!([[0, "footprint", {"width": 9, "depth": 3}], [1, "walk", {"x": 90, "y": 20}],
        [3, "polygon", {"name": "door", "on": true}], [280, "steer", {"x": -1, "y": 1}]]);
    let mut stage = try_stage(&halls(), [10, 20], commands).unwrap();
    let trace = stage.trace();
    for tick in [299, 2, 270, 40] {
        stage.seek(tick);
        assert_eq!(trace.lines().nth(tick as usize + 1).unwrap(), stage.actors().next().unwrap().to_string());
    }
    #[cfg(feature = "inspector")]
    assert_eq!(
        Stage::new(&Scenario::parse(stage.scenario().to_link().unwrap()).unwrap(), None).unwrap().trace(),
        trace
    );
}

#[test]
fn a_command_that_cannot_run_is_refused_by_name() {
    let sizes: Vec<_> = (0..17).map(|width| json!([0, "footprint", {"width": width, "depth": 1}])).collect();
    let flaps: Vec<_> = (0..50_000).map(|n| json!([0, "polygon", {"name": "door", "on": n % 2 == 0}])).collect();
    for (commands, reason) in [
        (json!([[1, "polygon", {"name": "gate", "on": true}]]), "no polygon is named `gate`. Try door."),
        (json!([[1, "walk-to-polygon", {"name": ""}]]), "no polygon is named ``"),
        (json!([[1, "steer", {"x": 2, "y": 0}]]), "each -1, 0 or 1"),
        (json!([[1, "footprint", {"width": 2000, "depth": 0}]]), "limited to 1024"),
        (json!(sizes), "17 different footprints"),
        (json!(flaps), "as much work as"),
    ] {
        let error = try_stage(&halls(), [0, 0], commands).unwrap_err().to_string();
        assert!(error.contains(reason), "{error}");
    }
}

/// Where a walk to the nearest point of `target` ends, over the two halls.
fn end_of_walk_to(target: Value, start: [i32; 2], width: u16) -> [i32; 2] {
    let floor = [halls(), vec![with(target, "name", json!("it"))]].concat();
    let footprint = json!([0, "footprint", {"width": width, "depth": 0}]);
    walk(&floor, start, json!([footprint, [1, "walk-to-polygon", {"name": "it", "nearest": true}]]))[299]
}

#[test]
fn a_walk_to_the_nearest_point_goes_by_the_length_of_the_walk() {
    assert_eq!(end_of_walk_to(rectangle("barred", [10, 50, 30, 54]), [12, 40], 0), [12, 50]);
    assert_eq!(end_of_walk_to(rectangle("barred", [20, 50, 30, 90]), [5, 60], 8), [16, 60]);
    // Straight ahead is a wall, and the way round it comes to the top first.
    assert_eq!(end_of_walk_to(rectangle("avoid", [60, 35, 70, 90]), [40, 50], 0), [60, 35]);
    // Only the part that sticks out of the wall can be reached.
    assert_eq!(end_of_walk_to(rectangle("allowed", [50, 60, 58, 70]), [40, 40], 0), [55, 60]);
    assert_eq!(end_of_walk_to(rectangle("avoid", [0, 0, 40, 40]), [9, 9], 0), [9, 9]);
    assert_eq!(end_of_walk_to(rectangle("barred", [10, -30, 30, -10]), [25, 50], 0), [25, 0]);
}
