//! People who are in each other's way.

use serde_json::json;

use super::*;
use crate::floor::house::tile_at;
use crate::route::house::Parameter;

const ARRIVED: Option<TaskOutcome> = Some(TaskOutcome::Arrived);

fn swap(house: Value, a: Point, b: Point) -> Vec<Crowd> {
    let mut crowd = crowd(house, &[a, b]);
    send(&mut crowd, 0, b);
    send(&mut crowd, 1, a);
    let history = settle(&mut crowd, 300);
    assert_eq!(outcomes(&crowd), [ARRIVED; 2]);
    history
}

#[test]
fn two_who_meet_head_on_each_keep_right() {
    let history = swap(json!({"size": [14, 5]}), tile(0, 2), tile(13, 2));
    let abreast = history.iter().find(|crowd| crowd.people[0].at.x >= crowd.people[1].at.x).unwrap();
    assert!(abreast.people[0].at.y > tile(0, 2).y && abreast.people[1].at.y < tile(0, 2).y);
}

#[test]
fn one_backs_out_of_a_passage_too_narrow_for_two() {
    let walls = json!([[3, 0, 9, 1], [3, 2, 9, 3]]);
    let history = swap(json!({"size": [12, 3], "walls": walls}), tile(0, 1), tile(11, 1));
    assert!(history.iter().any(|crowd| crowd.people[1].activity() == Activity::MakingWay));
}

#[test]
fn two_take_turns_at_a_door_and_pass_in_a_double_one() {
    for (width, together) in [(1, false), (2, true)] {
        let door = json!({"from": [3, 2], "to": [4, 2], "width": width});
        let history = swap(json!({"size": [8, 6], "walls": [[4, 0, 4, 6]], "portals": [door]}), tile(0, 3), tile(7, 2));
        assert_eq!(history.iter().any(|crowd| crowd.people.iter().all(Person::is_crossing)), together);
    }
}

#[test]
fn someone_idle_is_walked_round_if_possible_and_nudged_if_not() {
    for (goal, is_nudged) in [(tile(8, 1), false), (tile(4, 1), true)] {
        let mut crowd = crowd(json!({"size": [9, 3]}), &[tile(0, 1), tile(4, 1)]);
        send(&mut crowd, 0, goal);
        settle(&mut crowd, 100);
        assert_eq!((crowd.people[0].at, crowd.people[1].at != tile(4, 1)), (goal, is_nudged));
    }
}

#[test]
fn someone_nudged_out_of_an_aisle_stops_at_its_end() {
    let shelves = [1, 3].map(|y| json!({"kind": "shelf", "at": [3, y], "size": [6, 1]}));
    let mut crowd = crowd(
        json!({"size": [13, 5], "walls": [[4, 0, 4, 1], [4, 4, 4, 5]], "objects": shelves}),
        &[tile(0, 2), tile(6, 2)],
    );
    send(&mut crowd, 0, tile(12, 2));
    settle(&mut crowd, 200);
    assert!(crowd.people[0].at == tile(12, 2) && tile_at(crowd.people[1].at).x == 9, "{}", crowd.people[1].at);
}

#[test]
fn people_in_a_closet_stop_making_way_once_nobody_has_anywhere_to_go() {
    let doors = json!([{"from": [3, 2], "to": [3, 3]}, {"from": [0, 0], "to": [1, 0], "locked": true}]);
    let house = json!({"size": [12, 10], "walls": [[2, 3, 4, 5]], "portals": doors});
    let mut crowd = crowd(house, &[Point::new(0, 0), Point::new(0, 0), Point::new(0, 49)]);
    use Parameter::*;
    for (parameter, value) in
        [(MaxSide, 29), (Perturbation, 6), (LookAhead, 40), (Corner, 11), (Ramp, 7), (Turn, 6), (Patience, 60)]
    {
        crowd.tuning.set(parameter, value).unwrap();
    }
    for (number, goal) in (0..).zip([[25, 49], [38, 48], [36, 59]]) {
        crowd.people[usize::from(number)].speed = 1;
        crowd.people[usize::from(number)].wanted_heading =
            Heading::along(Point::from(goal) - Point::new(0, 49 * (i32::from(number) / 2)));
        send(&mut crowd, number, goal.into());
    }
    settle(&mut crowd, 600);
    assert!(crowd.people.iter().all(|person| person.tally.total() == 1));
}

#[test]
fn being_nudged_is_no_task_and_cannot_fail() {
    let mut crowd = crowd(json!({"size": [2, 2]}), &[tile(0, 0)]);
    crowd.people[0].delays.ticks_lost = 10_000;
    crowd.tick();
    assert_eq!(outcomes(&crowd), [None]);
}

#[test]
fn a_walker_waits_for_someone_crossing_its_path() {
    let mut crowd = crowd(json!({"size": [9, 9]}), &[tile(0, 4), tile(4, 3)]);
    crowd.people[1].speed = 1;
    send(&mut crowd, 0, tile(8, 4));
    send(&mut crowd, 1, tile(4, 8));
    let history = settle(&mut crowd, 200);
    assert!(history.iter().any(|crowd| crowd.people[0].activity() == Activity::Waiting));
    assert_eq!(outcomes(&crowd), [ARRIVED; 2]);
}

#[test]
fn re_routing_stops_when_the_tries_are_used_up() {
    for (tries, outcome) in [(0, TaskOutcome::Blocked), (1, TaskOutcome::Arrived)] {
        let mut crowd = crowd(json!({"size": [14, 5]}), &[tile(0, 2), tile(13, 2)]);
        crowd.order(0, Some(crowd.goto_point(tile(13, 2), tries)));
        send(&mut crowd, 1, tile(0, 2));
        settle(&mut crowd, 200);
        assert_eq!(crowd.people[0].outcome, Some(outcome));
    }
}

#[test]
fn a_door_that_stays_blocked_fails_and_the_next_is_tried() {
    let house = json!({
        "size": [5, 4],
        "walls": [[2, 0, 3, 1], [2, 0, 2, 4]],
        "portals": [{"from": [1, 0], "to": [2, 0]}, {"from": [2, 0], "to": [3, 0]}, {"from": [1, 3], "to": [2, 3]}],
    });
    let mut crowd = crowd(house, &[tile(0, 0), tile(2, 0)]);
    crowd.tuning.set(Parameter::Patience, 20).unwrap();
    send(&mut crowd, 0, tile(4, 0));
    settle(&mut crowd, 200);
    assert_eq!((crowd.people[0].failed_portal, crowd.people[0].outcome), (Some(0), ARRIVED));
}

#[test]
fn fifty_people_in_twenty_rooms_finish_99_errands_in_100() {
    let scenario: Value = serde_json::from_str(&gamekit::mansion::scenario([5, 4, 50], "local", 1, 3)).unwrap();
    let puts = scenario["commands"].as_array().unwrap().iter().step_by(2);
    let places: Vec<Point> = puts.map(|put| serde_json::from_value(json!([put["x"], put["y"]])).unwrap()).collect();
    let mut crowd = crowd(scenario["floor"]["house"].clone(), &places);
    (0..50).for_each(|number| crowd.start_errands(number, 1));
    for _ in 0..1500 {
        crowd.tick();
        assert_nobody_is_inside_anything(&crowd);
    }
    let sum = |count: fn(Tally) -> u32| crowd.people.iter().map(|person| count(person.tally)).sum::<u32>();
    let (arrived, no_way, blocked) = (sum(|it| it.arrived), sum(|it| it.no_way), sum(|it| it.blocked));
    assert!(arrived > 150 && no_way == 0 && blocked * 99 <= arrived, "{arrived} {no_way} {blocked}");
}
