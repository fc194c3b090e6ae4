//! What the route tester shows of a planner call.

use serde_json::json;

use super::*;
use crate::actor::house::replay::{Replay, door_ranks};
use crate::floor::house::samples::five_doors;

fn after_one_tick(house: Value, start: Point, goal: Point) -> Crowd {
    let mut crowd = crowd(house, &[start]);
    send(&mut crowd, 0, goal);
    crowd.tick();
    crowd
}

#[test]
fn a_replay_grows_then_shortens_and_ends_on_the_route_that_is_walked() {
    let objects = json!([{"kind": "bed", "at": [3, 0], "size": [1, 5]}, {"kind": "bed", "at": [7, 3], "size": [1, 5]}]);
    let crowd = after_one_tick(json!({"size": [12, 8], "objects": objects}), tile(0, 0), tile(11, 7));
    let at = |step| Replay::new(&crowd.planner, &crowd.log[0].call, crowd.tuning, step);
    let (expansions, passes) = (at(0).expansions, at(0).passes.unwrap());
    let nodes = Vec::from_iter((0..=expansions).map(|step| at(step).search.cover.nodes().len()));
    assert!(nodes.is_sorted() && nodes[0] < nodes[expansions] && at(expansions).points.is_empty(), "{nodes:?}");
    let length = |step| at(step).points.windows(2).map(|leg| leg[0].distance(leg[1])).sum::<f64>();
    let lengths = Vec::from_iter((0..=passes).rev().map(|pass| length(expansions + 1 + pass)));
    assert!(lengths.is_sorted() && lengths[0] < lengths[passes], "{lengths:?}");
    assert_eq!([expansions + 2, expansions + 1 + passes].map(|step| at(step).perturbation), [Some(16), Some(1)]);
    assert_eq!(at(usize::MAX).points[1..], crowd.people[0].path.as_ref().unwrap().points_ahead());
    assert_eq!(at(usize::MAX).expansions, expansions);
}

#[test]
fn doors_are_listed_as_the_scores_reached_them() {
    let crowd = after_one_tick(five_doors(), Point::new(60, 276), Point::new(60, 12));
    let record = &crowd.log[0];
    let ranks = door_ranks(crowd.layout(), &record.door.as_ref().unwrap().scores, record.call.start);
    let rows = Vec::from_iter(ranks.iter().map(|rank| (rank.portal, rank.score.unwrap(), rank.distance)));
    assert_eq!(rows, [(0, -10, None), (1, -10, None), (4, -15, None), (2, -19, Some(4)), (3, -19, Some(4))]);
}
