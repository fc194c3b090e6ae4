//! One person: goto, portals, delta move, and the manner of walking.

use serde_json::json;

use super::*;
use crate::floor::house::samples::five_doors;
use crate::geometry::Facing;
use crate::route::house::Parameter;

fn portals_crossed(history: &[Crowd]) -> Vec<usize> {
    let crossing = history.iter().filter(|crowd| crowd.people[0].is_crossing());
    let mut portals: Vec<_> =
        crossing.map(|crowd| crowd.layout().exit(crowd.people[0].exit().unwrap()).portal).collect();
    portals.dedup();
    portals
}

fn in_the_example() -> Crowd {
    let mut crowd = crowd(five_doors(), &[Point::new(60, 276)]);
    send(&mut crowd, 0, Point::new(60, 12));
    crowd
}

#[test]
fn the_worked_example_is_walked_through_c_and_a() {
    let mut crowd = in_the_example();
    assert_eq!(portals_crossed(&settle(&mut crowd, 200)), [2, 0]);
    assert_eq!((crowd.people[0].at, crowd.people[0].outcome), (Point::new(60, 12), Some(TaskOutcome::Arrived)));
}

#[test]
fn a_door_locked_on_the_way_fails_and_the_next_is_tried() {
    let mut crowd = in_the_example();
    crowd.tick();
    crowd.set_locked(2, true);
    assert_eq!(portals_crossed(&settle(&mut crowd, 300)), [3, 1]);
    assert_eq!((crowd.people[0].failed_portal, crowd.people[0].outcome), (Some(2), Some(TaskOutcome::Arrived)));
}

#[test]
fn the_goto_fails_when_its_last_door_does() {
    let mut crowd = in_the_example();
    crowd.tick();
    crowd.set_locked(0, true);
    crowd.set_locked(1, true);
    settle(&mut crowd, 300);
    assert_eq!(outcomes(&crowd), [Some(TaskOutcome::NoWay)]);
}

#[test]
fn a_snapshot_keeps_the_scores_and_goes_on_alike() {
    let mut crowd = in_the_example();
    let history = settle(&mut crowd, 200);
    let mut snapshot = history[30].clone();
    assert!(snapshot.people[0].goto().unwrap().door_route.is_some());
    assert_eq!(track(&settle(&mut snapshot, 200), 0), track(&history[31..], 0));
}

#[test]
fn a_route_takes_the_lowest_free_id() {
    let places: Vec<_> = (0..10).map(|x| tile(x, 22)).collect();
    let mut crowd = crowd(five_doors(), &places);
    let id = |crowd: &Crowd, index: usize| crowd.people[index].goto().unwrap().door_route.as_ref().unwrap().id;
    (0..9).for_each(|number| send(&mut crowd, number, tile(1, 1)));
    crowd.tick();
    crowd.order(3, None);
    send(&mut crowd, 9, tile(1, 1));
    crowd.tick();
    assert_eq!((id(&crowd, 8), id(&crowd, 9)), (8, 3));
}

#[test]
fn a_room_split_by_furniture_is_crossed_by_way_of_another() {
    let house = json!({
        "size": [7, 4],
        "walls": [[0, 2, 7, 2]],
        "portals": [{"from": [1, 1], "to": [1, 2]}, {"from": [5, 1], "to": [5, 2]}],
        "objects": [{"kind": "sofa", "at": [3, 0], "size": [1, 2]}],
    });
    let mut crowd = crowd(house, &[tile(2, 0)]);
    send(&mut crowd, 0, tile(4, 0));
    assert_eq!(portals_crossed(&settle(&mut crowd, 100)), [0, 1]);
    assert_eq!(crowd.people[0].at, tile(4, 0));
}

#[test]
fn an_order_given_on_the_stairs_waits_for_their_end() {
    let house = json!({"size": [9, 1], "portals": [{"kind": "stairs", "from": [1, 0], "to": [7, 0]}]});
    let mut crowd = crowd(house, &[tile(0, 0)]);
    send(&mut crowd, 0, tile(8, 0));
    (0..15).for_each(|_| crowd.tick());
    crowd.order(0, None);
    settle(&mut crowd, 100);
    assert_eq!(crowd.people[0].at, tile(7, 0));
}

#[test]
fn goto_relative_ends_at_the_side_asked_for_and_faces_the_object() {
    let objects = json!([{"kind": "stove", "at": [3, 3], "facing": "E"}, {"kind": "lamp", "at": [3, 3], "in": 0}]);
    for (object, side, end, facing) in [
        (0, Some(ObjectSide::Front), tile(4, 3), Facing::West),
        (0, Some(ObjectSide::Right), tile(3, 4), Facing::North),
        (1, Some(ObjectSide::Back), tile(2, 3), Facing::East),
        (0, Some(ObjectSide::Left), tile(3, 2), Facing::South),
        (1, None, tile(2, 3), Facing::East),
    ] {
        let mut crowd = crowd(json!({"size": [7, 7], "objects": objects}), &[tile(0, 3)]);
        crowd.order(0, Some(crowd.goto_object(object, side, 0)));
        settle(&mut crowd, 100);
        assert_eq!((crowd.people[0].at, crowd.people[0].wanted_heading.facing()), (end, facing));
    }
}

#[test]
fn an_object_is_not_reached_through_a_wall() {
    let house = json!({"size": [4, 2], "walls": [[2, 0, 2, 2]], "objects": [{"kind": "stove", "at": [2, 0]}]});
    let mut crowd = crowd(house, &[tile(0, 0)]);
    crowd.order(0, Some(crowd.goto_object(0, None, 0)));
    settle(&mut crowd, 10);
    assert_eq!(outcomes(&crowd), [Some(TaskOutcome::NoWay)]);
}

#[test]
fn a_delta_move_goes_straight_ahead_until_something_stops_it() {
    for (distance, y, outcome) in [(10, 16, TaskOutcome::Arrived), (255, 43, TaskOutcome::NoWay)] {
        let mut crowd = crowd(json!({"size": [2, 4]}), &[tile(0, 0)]);
        crowd.order(0, Some(Task::DeltaMove(distance)));
        settle(&mut crowd, 100);
        assert_eq!((crowd.people[0].at, crowd.people[0].outcome), (Point::new(6, y), Some(outcome)));
    }
}

#[test]
fn a_walk_turns_first_then_speeds_up_and_slows_down() {
    let mut crowd = crowd(json!({"size": [1, 9]}), &[tile(0, 8)]);
    crowd.tuning.set(Parameter::Turn, 1).unwrap();
    crowd.people[0].speed = 6;
    send(&mut crowd, 0, tile(0, 0));
    let track = track(&settle(&mut crowd, 100), 0);
    let steps: Vec<_> = track.windows(2).map(|pair| pair[0].y - pair[1].y).collect();
    assert_eq!(steps[..7], [0, 0, 0, 2, 4, 6, 6]);
    assert!(steps[steps.len() - 2..].iter().all(|&step| step < 6), "{steps:?}");
}

#[test]
fn a_corner_is_rounded_into_gentler_turns() {
    let sharpest_turn = |corner| {
        let house = json!({"size": [9, 9], "objects": [{"kind": "bed", "at": [0, 2], "size": [7, 7]}]});
        let mut crowd = crowd(house, &[tile(0, 1)]);
        crowd.tuning.set(Parameter::Corner, corner).and(crowd.tuning.set(Parameter::Turn, 8)).unwrap();
        send(&mut crowd, 0, tile(7, 8));
        let headings: Vec<_> = settle(&mut crowd, 100).iter().map(|crowd| crowd.people[0].heading).collect();
        headings.windows(2).map(|pair| pair[0].turn_to(pair[1]).abs()).max()
    };
    assert_eq!((sharpest_turn(0), sharpest_turn(8)), (Some(4), Some(2)));
}

/// A hall along the top, and under it one room that a partition nearly cuts in two. Each half has a door to the hall.
fn partitioned() -> Value {
    json!({
        "size": [8, 14],
        "walls": [[0, 2, 8, 2], [4, 2, 4, 13]],
        "portals": [{"from": [3, 1], "to": [3, 2]}, {"from": [4, 1], "to": [4, 2]}],
    })
}

fn portals_on_walk(house: Value, start: Point, goal: Point) -> Vec<usize> {
    let mut crowd = crowd(house, &[start]);
    send(&mut crowd, 0, goal);
    let portals = portals_crossed(&settle(&mut crowd, 300));
    assert_eq!(crowd.people[0].at, goal);
    portals
}

#[test]
fn doors_are_used_within_one_room_when_that_is_much_shorter() {
    assert_eq!(portals_on_walk(partitioned(), tile(2, 3), tile(5, 3)), [0, 1]);
    assert!(portals_on_walk(partitioned(), tile(3, 7), tile(4, 7)).is_empty());
}

#[test]
fn a_shortcut_respects_locks_and_costs() {
    for (field, value) in [("locked", json!(true)), ("cost", json!(40))] {
        let mut house = partitioned();
        house["portals"][1][field] = value;
        assert!(portals_on_walk(house, tile(2, 3), tile(5, 3)).is_empty(), "{field}");
    }
}

#[test]
fn a_door_that_is_near_only_in_a_straight_line_is_passed_over() {
    let mut house = partitioned();
    house["portals"][1] = json!({"from": [7, 1], "to": [7, 2]});
    assert_eq!(portals_on_walk(house.clone(), tile(3, 0), tile(4, 2)), [1]);
    assert_eq!(portals_on_walk(house, tile(4, 2), tile(3, 0)), [1]);
}

#[test]
fn a_walk_into_furniture_ends_on_that_side_of_the_wall_behind_it() {
    // The first wall parts two rooms, and the second can be walked round.
    for wall in [[0, 5, 9, 5], [1, 5, 8, 5]] {
        let sofa = json!({"kind": "sofa", "at": [2, 3], "size": [5, 2]});
        let mut crowd = crowd(json!({"size": [9, 8], "walls": [wall], "objects": [sofa]}), &[tile(4, 0)]);
        send(&mut crowd, 0, Point::new(52, 57));
        settle(&mut crowd, 100);
        assert_eq!(crowd.people[0].at, Point::new(52, 32));
    }
}

#[test]
fn the_view_follows_the_selected_person_until_the_camera_is_given_a_command() {
    let corner = |size: [i32; 2], selected: Option<u16>, tick: u32| {
        let commands = json!([
            {"tick": 0, "op": "put", "actor": 1, "x": 301, "y": 190},
            {"tick": 0, "op": "put", "actor": 2, "x": 700, "y": 500},
            {"tick": 1, "op": "camera", "x": 160},
        ]);
        let scenario = json!({
            "walkbox": 1, "ticks": 2, "floor": {"house": {"size": size}}, "commands": commands, "view": {"actor": selected},
        });
        let mut stage = crate::Stage::new(&crate::Scenario::parse(scenario.to_string()).unwrap(), None).unwrap();
        stage.seek(tick);
        crate::Screen::default().draw(&stage).unwrap().corner
    };
    assert_eq!(corner([80, 60], None, 0), Point::new(141, 90));
    assert_eq!(corner([80, 60], Some(2), 0), Point::new(540, 400));
    assert_eq!(corner([80, 60], Some(2), 1), Point::new(0, 0));
    assert_eq!(corner([27, 17], None, 0), Point::new(0, 0));
}
