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
