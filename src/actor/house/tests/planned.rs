//! A planned crowd, case by case.

use serde_json::json;

use super::*;
use crate::route::house::Parameter;

const ARRIVED: Option<TaskOutcome> = Some(TaskOutcome::Arrived);

fn planned(mut house: Value, places: &[Point]) -> Crowd {
    house["crowd"] = json!("planned");
    crowd(house, places)
}

/// Two rooms of 4 by 5 tiles, joined along row 2 by a corridor with a door at each end.
fn corridor() -> Value {
    let doors = json!([{"from": [3, 2], "to": [4, 2]}, {"from": [9, 2], "to": [10, 2]}]);
    json!({"size": [14, 5], "walls": [[4, 0, 10, 2], [4, 3, 10, 5]], "portals": doors})
}

fn has_waited(history: &[Crowd], index: usize, waiting: Waiting) -> bool {
    history.iter().any(|crowd| crowd.people[index].waiting == Some(waiting))
}

#[test]
fn alone_in_a_room_a_person_walks_as_in_a_local_crowd() {
    let house = json!({"size": [12, 8], "objects": [{"kind": "table", "at": [4, 1], "size": [3, 5]}]});
    let [local, planned] = [crowd(house.clone(), &[tile(0, 3)]), planned(house, &[tile(0, 3)])].map(|mut crowd| {
        send(&mut crowd, 0, tile(11, 2));
        crowd.tick();
        crowd.people[0].path.as_ref().unwrap().points_ahead()
    });
    assert!(local.len() > 2 && local == planned, "{local:?} {planned:?}");
}

#[test]
fn two_who_change_places_in_a_hall_pass_without_stopping() {
    let mut crowd = planned(json!({"size": [24, 3]}), &[tile(2, 1), tile(21, 1)]);
    send(&mut crowd, 0, tile(21, 1));
    send(&mut crowd, 1, tile(2, 1));
    let history = settle(&mut crowd, 100);
    assert_eq!(outcomes(&crowd), [ARRIVED; 2]);
    assert!(history.iter().flat_map(|crowd| &crowd.people).all(|person| person.waiting.is_none()));
}

#[test]
fn a_corridor_is_used_one_way_at_a_time_and_the_wait_is_told() {
    let mut crowd = planned(corridor(), &[tile(2, 2), tile(12, 2)]);
    send(&mut crowd, 0, tile(13, 0));
    send(&mut crowd, 1, tile(0, 0));
    let history = settle(&mut crowd, 150);
    assert_eq!(outcomes(&crowd), [ARRIVED; 2]);
    let is_inside = |person: &Person| (4 * TILE..10 * TILE).contains(&person.at.x);
    assert!(!history.iter().any(|crowd| crowd.people.iter().all(is_inside)));
    assert!(has_waited(&history, 1, Waiting::on(0, WaitCause::Door { portal: 1 })));
}

#[test]
fn someone_in_a_corridor_steps_out_and_goes_back_while_a_bystander_walks_on() {
    let mut crowd = planned(corridor(), &[tile(0, 2), tile(7, 2), tile(0, 4)]);
    crowd.people[2].speed = 1;
    send(&mut crowd, 0, tile(13, 4));
    send(&mut crowd, 2, tile(3, 4));
    let history = settle(&mut crowd, 300);
    assert_eq!([crowd.people[0].at, crowd.people[1].at], [tile(13, 4), tile(7, 2)]);
    assert!(has_waited(&history, 1, Waiting::on(0, WaitCause::MakingWay)));
    assert!(history.iter().all(|crowd| crowd.people[2].waiting.is_none()));
    assert_eq!(crowd.people[1].tally.total(), 0);
}

#[test]
fn two_change_places_in_a_dead_end_with_one_niche() {
    let house = json!({"size": [5, 2], "walls": [[0, 1, 2, 2], [3, 1, 5, 2]]});
    let mut crowd = planned(house, &[tile(0, 0), tile(4, 0)]);
    send(&mut crowd, 0, tile(4, 0));
    send(&mut crowd, 1, tile(0, 0));
    settle(&mut crowd, 200);
    assert_eq!([crowd.people[0].at, crowd.people[1].at], [tile(4, 0), tile(0, 0)]);
}

#[test]
fn someone_who_cannot_get_by_says_so_when_its_patience_ends() {
    for (goal, cause) in [(tile(5, 0), WaitCause::NoRoom), (tile(3, 0), WaitCause::GoalTaken)] {
        let mut crowd = planned(json!({"size": [6, 1]}), &[tile(0, 0), tile(3, 0)]);
        crowd.tuning.set(Parameter::Patience, 40).unwrap();
        send(&mut crowd, 0, goal);
        let history = settle(&mut crowd, 80);
        assert!(has_waited(&history, 0, Waiting::on(1, cause)));
        assert_eq!((crowd.people[0].outcome, crowd.people[1].at), (Some(TaskOutcome::Blocked), tile(3, 0)));
    }
}

#[test]
fn a_door_locked_on_the_way_leaves_no_way_and_the_rest_carry_on() {
    let mut crowd = planned(corridor(), &[tile(2, 2), tile(0, 2)]);
    send(&mut crowd, 0, tile(13, 2));
    send(&mut crowd, 1, tile(4, 2));
    for _ in 0..15 {
        crowd.tick();
    }
    crowd.set_locked(1, true);
    settle(&mut crowd, 100);
    assert_eq!(outcomes(&crowd), [Some(TaskOutcome::NoWay), ARRIVED]);
}

#[test]
fn someone_put_down_in_a_booked_path_is_walked_round() {
    let mut crowd = planned(json!({"size": [14, 5]}), &[tile(0, 2)]);
    send(&mut crowd, 0, tile(13, 2));
    crowd.tick();
    crowd.place(1, tile(7, 2));
    settle(&mut crowd, 100);
    assert_eq!([crowd.people[0].at, crowd.people[1].at], [tile(13, 2), tile(7, 2)]);
}

#[test]
fn doors_that_lead_back_into_one_room_do_not_keep_someone_from_giving_up() {
    let doors = json!([{"from": [4, 3], "to": [5, 3]}, {"from": [4, 6], "to": [5, 6], "width": 2}]);
    let objects = json!([{"kind": "crate", "at": [5, 4], "size": [2, 2]}]);
    let house = json!({"size": [12, 10], "walls": [[6, 0, 6, 4], [1, 7, 5, 7]], "portals": doors, "objects": objects});
    let mut crowd = planned(house, &[Point::new(60, 24), Point::new(99, 107), Point::new(47, 79)]);
    crowd.tuning.set(Parameter::Patience, 60).unwrap();
    crowd.people[0].speed = 1;
    crowd.people[1].speed = 1;
    send(&mut crowd, 0, Point::new(69, 76));
    send(&mut crowd, 1, Point::new(76, 83));
    settle(&mut crowd, 400);
    assert_eq!(outcomes(&crowd), [Some(TaskOutcome::Blocked), ARRIVED, None]);
}

#[test]
fn someone_who_is_pushed_just_after_going_back_is_not_left_away() {
    let places = [tile(0, 0), Point::new(131, 46), Point::new(115, 47), Point::new(134, 38)];
    let mut crowd = planned(json!({"size": [12, 5]}), &places);
    crowd.tuning.set(Parameter::Patience, 60).unwrap();
    send(&mut crowd, 0, tile(10, 4));
    settle(&mut crowd, 400);
    assert_eq!(Vec::from_iter(crowd.people[1..].iter().map(|person| person.at)), places[1..]);
}

#[test]
fn someone_in_a_row_that_stands_shoulder_to_shoulder_steps_out_and_back() {
    let places = [78, 70, 86, 62, 94, 54, 102].map(|x| Point::new(x, 18));
    let mut crowd = planned(json!({"size": [12, 10]}), &places);
    for goal in [tile(6, 8), places[0]] {
        send(&mut crowd, 0, goal);
        settle(&mut crowd, 60);
        assert_eq!((crowd.people[0].outcome, crowd.people[0].at), (ARRIVED, goal));
    }
}

#[test]
fn people_who_were_put_down_on_one_spot_let_the_middle_one_out() {
    let mut crowd = planned(json!({"size": [12, 10]}), &[Point::new(60, 60); 9]);
    let others = |crowd: &Crowd| Vec::from_iter(crowd.people[1..].iter().map(|person| person.at));
    let before = others(&crowd);
    send(&mut crowd, 0, tile(0, 9));
    settle(&mut crowd, 300);
    assert_eq!((crowd.people[0].outcome, others(&crowd)), (ARRIVED, before));
}

#[test]
fn someone_who_is_hemmed_in_beside_its_object_has_arrived() {
    let house = json!({"size": [7, 2], "objects": [{"kind": "crate", "at": [0, 0], "size": [7, 1]}]});
    // The neighbours touch it on both sides, which leaves no floor for a route to start on.
    let mut crowd = planned(house, &[42, 34, 50].map(|x| Point::new(x, 18)));
    crowd.order(0, Some(crowd.goto_object(0, None, DEFAULT_TRIES)));
    settle(&mut crowd, 5);
    assert_eq!((crowd.people[0].outcome, crowd.people[0].at), (ARRIVED, Point::new(42, 18)));
}

#[test]
fn someone_who_walks_up_to_a_taken_goal_does_not_pace_between_two_doors() {
    let walls = json!([[8, 4, 10, 6], [7, 5, 12, 5], [0, 6, 2, 6], [2, 0, 2, 10]]);
    let portals = json!([
        {"kind": "stairs", "from": [5, 4], "to": [1, 4], "cost": 2},
        {"from": [5, 4], "to": [6, 4]},
        {"from": [6, 3], "to": [6, 4]},
        {"from": [5, 4], "to": [5, 5], "locked": true},
        {"from": [1, 6], "to": [2, 6]},
    ]);
    let objects = json!([{"kind": "crate", "at": [7, 4], "size": [1, 2]}]);
    let house = json!({"size": [12, 10], "walls": walls, "portals": portals, "objects": objects});
    let places = [(0, 73), (58, 51), (11, 59), (86, 0), (0, 0)].map(|(x, y)| Point::new(x, y));
    let mut crowd = planned(house, &places);
    crowd.tuning.set(Parameter::Patience, 60).unwrap();
    send(&mut crowd, 0, tile(0, 4));
    settle(&mut crowd, 400);
    assert_eq!(crowd.people[0].outcome, Some(TaskOutcome::Blocked));
}

#[test]
fn two_whose_places_are_in_one_tile_both_get_back() {
    let portals = json!([
        {"from": [1, 7], "to": [2, 7], "width": 2},
        {"from": [2, 4], "to": [2, 5]},
        {"from": [11, 6], "to": [11, 7]},
        {"from": [4, 9], "to": [5, 9]},
    ]);
    let objects =
        json!([{"kind": "crate", "at": [9, 7], "size": [1, 2]}, {"kind": "crate", "at": [8, 7], "size": [3, 1]}]);
    let house =
        json!({"size": [12, 10], "walls": [[0, 4, 12, 4], [2, 4, 8, 9]], "portals": portals, "objects": objects});
    let places = [(5, 53), (108, 112), (116, 112), (134, 107)].map(|(x, y)| Point::new(x, y));
    let mut crowd = planned(house, &places);
    for person in &mut crowd.people {
        person.speed = 2;
    }
    crowd.tuning.set(Parameter::Patience, 60).unwrap();
    send(&mut crowd, 0, tile(8, 4));
    settle(&mut crowd, 400);
    assert_eq!(crowd.people[0].outcome, ARRIVED);
    assert_eq!(Vec::from_iter(crowd.people[1..].iter().map(|person| person.at)), places[1..]);
}
