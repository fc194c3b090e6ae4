//! What holds of a planned crowd in any cramped house.

use gamekit::tight_houses::TightHouse;
use proptest::prelude::*;
use serde_json::json;

use super::properties::{flood, pixel, tuning};
use super::*;
use crate::floor::house::samples::{random_house, seeded};
use crate::floor::house::{CrowdKind, House, tile_at};
use crate::route::house::Parameter;
use crate::{Scenario, Stage};

fn planned_house() -> impl Strategy<Value = House> {
    random_house().prop_map(|house| House { crowd: CrowdKind::Planned, ..house })
}

fn any_tile() -> impl Strategy<Value = Point> {
    (0..12, 0..10).prop_map(|(x, y)| Point::new(x, y))
}

/// As many of these walks between tiles as can each be made without touching another's start or goal.
fn solvable(layout: &HouseLayout, walks: Vec<[Point; 2]>) -> Vec<[Point; 2]> {
    let mut kept: Vec<[Point; 2]> = vec![];
    for walk in walks.into_iter().filter(|walk| walk.iter().all(|&end| layout.tile(end).zone.is_some())) {
        kept.push(walk);
        let is_open = |index: usize| {
            let others = [&kept[..index], &kept[index + 1..]].concat();
            flood(&layout.house, kept[index][0], others.as_flattened()).contains(&kept[index][1])
        };
        if !(0..kept.len()).rev().all(is_open) {
            kept.pop();
        }
    }
    kept
}

/// Someone with a booking waits only for people who are booked to go first, so following the waits never leads back.
fn assert_no_circle_of_waits(crowd: &Crowd) {
    let awaited = |person: &&Person| {
        let waiting = person.waiting.filter(|_| person.path.is_some() && !person.is_stepping())?;
        crowd.person(waiting.other.filter(|_| waiting.cause != WaitCause::MakingWay)?)
    };
    for person in crowd.people.iter().filter(|person| person.delays.ticks_stalled > 1) {
        let chain = std::iter::successors(Some(person), awaited).take_while(|it| it.delays.ticks_stalled > 1);
        assert!(chain.take(100).count() < 100, "{} waits in a circle", person.number);
    }
}

/// A scenario of people on errands at mixed speeds, with doors that are locked and unlocked and people who are moved.
fn busy_scenario(ticks: u32) -> impl Strategy<Value = Value> {
    let people = prop::collection::vec((pixel(), 1..=6), 3..12);
    let events = prop::collection::vec((0..ticks, 0..4u8, 0..1000usize, pixel()), 0..20);
    (planned_house(), people, events).prop_map(move |(house, people, events)| {
        let mut commands = vec![];
        for (actor, (at, speed)) in (1..).zip(&people) {
            commands.push(json!({"tick": 0, "op": "put", "actor": actor, "x": at.x, "y": at.y}));
            commands.push(json!({"tick": 0, "op": "speed", "actor": actor, "x": speed, "y": speed}));
            commands.push(json!({"tick": 0, "op": "errands", "actor": actor}));
        }
        for (tick, kind, pick, at) in events {
            let actor = 1 + pick % people.len();
            commands.push(match (kind, pick.checked_rem(house.portals.len())) {
                (0 | 1, Some(portal)) => json!({"tick": tick, "op": "portal", "portal": portal, "locked": kind == 0}),
                (2, _) => json!({"tick": tick, "op": "put", "actor": actor, "x": at.x, "y": at.y}),
                _ => json!({"tick": tick, "op": "walk", "actor": actor, "x": at.x, "y": at.y}),
            });
        }
        commands.sort_by_key(|command| command["tick"].as_u64());
        json!({"walkbox": 1, "ticks": ticks, "floor": {"house": house}, "commands": commands})
    })
}

fn stage_of(json: String) -> Stage {
    Stage::new(&Scenario::parse(json).unwrap(), None).unwrap()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn all_arrive_if_they_could_by_walking_one_at_a_time(
        house in planned_house(),
        walks in prop::collection::vec([any_tile(), any_tile()], 30),
        speeds in prop::collection::vec(1..=MAX_SPEED, 30),
        tuning in tuning(),
    ) {
        let mut crowd = Crowd::new(HouseLayout::new(house).unwrap());
        crowd.tuning = tuning;
        let walks = solvable(crowd.layout(), walks);
        for (number, &[start, goal]) in (0..).zip(&walks) {
            crowd.place(number, tile_centre(start));
            crowd.people[usize::from(number)].speed = speeds[usize::from(number)];
            send(&mut crowd, number, tile_centre(goal));
        }
        for moment in settle(&mut crowd, 4000) {
            assert_no_circle_of_waits(&moment);
        }
        for (person, [_, goal]) in crowd.people.iter().zip(walks) {
            prop_assert_eq!((person.outcome, person.at), (Some(TaskOutcome::Arrived), tile_centre(goal)));
        }
    }

    #[test]
    fn whoever_makes_way_goes_back(
        house in planned_house(), idlers in prop::collection::vec(pixel(), 4..25), start in pixel(), goal in any_tile(),
    ) {
        let mut crowd = Crowd::new(HouseLayout::new(house).unwrap());
        crowd.tuning.set(Parameter::Patience, 60).unwrap();
        for (number, &at) in (0..).zip([start].iter().chain(&idlers)) {
            crowd.place(number, at);
        }
        let places = |crowd: &Crowd| crowd.people[1..].iter().map(|person| person.at).collect::<Vec<_>>();
        let before = places(&crowd);
        send(&mut crowd, 0, tile_centre(goal));
        let goal = crowd.people[0].goto().unwrap().goal.rect.centre();
        let can_arrive = flood(&crowd.layout().house, tile_at(crowd.people[0].at), &[]).contains(&tile_at(goal));
        settle(&mut crowd, 3000);
        prop_assert_eq!(places(&crowd), before);
        prop_assert_eq!(crowd.people[0].outcome == Some(TaskOutcome::NoWay), !can_arrive);
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn errands_with_changing_locks_never_overlap_or_deadlock(scenario in busy_scenario(600)) {
        let mut stage = stage_of(scenario.to_string());
        while stage.step() {
            let crowd = stage.world().walker.crowd().unwrap();
            assert_nobody_is_inside_anything(crowd);
            assert_no_circle_of_waits(crowd);
        }
        let mut crowd = stage.world().walker.crowd().unwrap().clone();
        crowd.tuning.set(Parameter::Patience, 60).unwrap();
        for person in &mut crowd.people {
            person.errands = None;
        }
        settle(&mut crowd, 3000);
    }

    #[test]
    fn the_trace_is_the_same_from_any_snapshot(
        scenario in busy_scenario(600), starts in prop::collection::vec(0..600u32, 3),
    ) {
        let rest_of = |stage: &mut Stage| {
            let mut poses: Vec<_> = stage.actors().collect();
            while stage.step() {
                poses.extend(stage.actors());
            }
            poses
        };
        let whole = rest_of(&mut stage_of(scenario.to_string()));
        let mut stage = stage_of(scenario.to_string());
        stage.seek(u32::MAX);
        for start in starts {
            stage.seek(start);
            let snapshot = stage.snapshot();
            let expected = &whole[whole.partition_point(|pose| pose.tick < start)..];
            prop_assert!(rest_of(&mut stage) == expected);
            prop_assert!(rest_of(&mut snapshot.resume()) == expected);
        }
    }
}

#[test]
fn everyone_arrives_in_the_tight_houses() {
    for house in (1..=9).map(TightHouse::new) {
        let mut stage = stage_of(house.scenario(&house.walks, "planned", 1500));
        stage.seek(u32::MAX);
        let ends = stage.actors().map(|pose| [pose.at.x as u32, pose.at.y as u32]);
        assert!(ends.eq(house.walks.iter().map(|walk| walk.to)));
    }
}
