//! What holds in any house, under either kind of crowd.

use proptest::prelude::*;

use super::*;
use crate::floor::house::samples::{random_house_and_crowd, seeded};
use crate::floor::house::{DIRECTIONS, House, tile_at};
use crate::route::house::{GoalArea, Parameter};

/// The tiles that can be reached from `start` without stepping on one that is `taken`, worked out from the stored house alone.
pub(super) fn flood(house: &House, start: Point, taken: &[Point]) -> Vec<Point> {
    let holds = |tiles: Rect, at: Point| tiles.contains(Rect::unit(at));
    let is_free = |at| holds(house.lot(), at) && !house.objects.iter().any(|it| it.is_solid() && holds(it.tiles(), at));
    let outlines: Vec<_> = house.walls.iter().copied().chain(house.portals.iter().map(|it| it.passage())).collect();
    let is_walled = |a, b| {
        let edge = Rect::at(Rect::between(tile_centre(a), tile_centre(b)).centre());
        outlines.iter().map(|it| it.scaled(TILE)).any(|it| it.contains(edge) && !it.overlaps(edge))
    };
    let (mut reached, mut open) = (vec![], vec![start]);
    while let Some(at) = open.pop() {
        if reached.contains(&at) || taken.contains(&at) {
            continue;
        }
        reached.push(at);
        open.extend(DIRECTIONS.map(|step| at + step).into_iter().filter(|&next| is_free(next) && !is_walled(at, next)));
        for portal in house.portals.iter().filter(|portal| !portal.locked && holds(portal.tiles(), at)) {
            for run in [portal.to - portal.from, portal.from - portal.to] {
                let lane = Rect::between(at.min(at + run), at.max(at + run) + Point::new(1, 1));
                if holds(portal.tiles(), at + run) && lane.cells().all(is_free) {
                    open.push(at + run);
                }
            }
        }
    }
    reached
}

pub(super) fn pixel() -> impl Strategy<Value = Point> {
    (-5..150, -5..125).prop_map(|(x, y)| Point::new(x, y))
}

pub(super) fn tuning() -> impl Strategy<Value = Tuning> {
    (12..200u16, 0..64u16, 0..48u16, 0..24u16, 1..8u16, 1..8u16).prop_map(|values| {
        let parameters = [
            Parameter::MaxSide,
            Parameter::Perturbation,
            Parameter::LookAhead,
            Parameter::Corner,
            Parameter::Ramp,
            Parameter::Turn,
        ];
        let mut tuning = Tuning::default();
        for (parameter, value) in parameters.into_iter().zip(<[u16; 6]>::from(values)) {
            tuning.set(parameter, value).unwrap();
        }
        tuning
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_lone_walker_arrives_whenever_a_flood_fill_says_it_can(
        house in random_house_and_crowd(), start in pixel(), goal in pixel(), speed in 1..=MAX_SPEED, tuning in tuning(),
    ) {
        let mut crowd = Crowd::new(HouseLayout::new(house.clone()).unwrap());
        crowd.tuning = tuning;
        crowd.place(0, start);
        crowd.people[0].speed = speed;
        let reachable = flood(&house, tile_at(crowd.people[0].at), &[]);
        send(&mut crowd, 0, goal);
        let goal = crowd.people[0].goto().unwrap().goal.rect.centre();
        settle(&mut crowd, 2000);
        let can_arrive = reachable.contains(&tile_at(goal));
        prop_assert_eq!(crowd.people[0].outcome, Some(if can_arrive { TaskOutcome::Arrived } else { TaskOutcome::NoWay }));
        prop_assert_eq!(crowd.people[0].at == goal, can_arrive);
    }

    #[test]
    fn a_lone_walker_reaches_any_object_that_it_can_stand_beside(house in random_house_and_crowd(), start in pixel()) {
        let mut crowd = Crowd::new(HouseLayout::new(house.clone()).unwrap());
        crowd.place(0, start);
        let reachable = flood(&house, tile_at(crowd.people[0].at), &[]);
        for (number, object) in house.objects.iter().enumerate().take(3) {
            let room = |tile| crowd.layout().tile(tile).room;
            let is_in_its_room = |tile| object.tiles().cells().any(|own| room(own) == room(tile));
            let can_arrive = object.tiles().inflated(1).cells().any(|tile| reachable.contains(&tile) && is_in_its_room(tile));
            crowd.order(0, Some(crowd.goto_object(number, None, 0)));
            settle(&mut crowd, 2000);
            prop_assert_eq!(crowd.people[0].outcome == Some(TaskOutcome::Arrived), can_arrive);
        }
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn someone_put_down_gets_the_position_that_trying_them_all_would_give(
        house in random_house_and_crowd(), spots in prop::collection::vec(pixel(), 1..4),
    ) {
        let mut crowd = Crowd::new(HouseLayout::new(house.clone()).unwrap());
        for (number, &wanted) in (0..40).zip(spots.iter().cycle()) {
            let is_free = |at: &Point| {
                let body = Rect::around(*at, PERSON_RADIUS);
                crowd.layout().can_stand_at(*at) && !crowd.people.iter().any(|other| other.body().overlaps(body))
            };
            let distance = |at: &Point| at.distance_squared(wanted);
            let pixels = Rect::around(house.lot().scaled(TILE).nearest(wanted), TILE).cells();
            let pixel = pixels.filter(is_free).min_by_key(distance);
            let anywhere = pixel.into_iter().chain(house.lot().cells().map(tile_centre).filter(is_free));
            let expected = pixel.filter(|it| distance(it) <= i64::from(TILE * TILE)).or(anywhere.min_by_key(distance));
            crowd.place(number, wanted);
            prop_assert_eq!(crowd.person(number).map(|person| person.at), expected);
        }
    }

    #[test]
    fn in_a_crush_nobody_overlaps_and_everybody_arrives_or_reports_failure(
        house in random_house_and_crowd(),
        people in prop::collection::vec((pixel(), pixel(), 1..=MAX_SPEED, 0..8u8), 2..14),
        tuning in tuning(),
    ) {
        let mut crowd = Crowd::new(HouseLayout::new(house).unwrap());
        crowd.tuning = tuning;
        crowd.tuning.set(Parameter::Patience, 60).unwrap();
        for (number, &(start, goal, speed, kind)) in (0..).zip(&people) {
            crowd.place(number, start);
            crowd.person_mut(number).unwrap().speed = speed;
            crowd.person_mut(number).unwrap().wanted_heading = Heading::along(goal - start);
            let task = match kind {
                0 => Task::DeltaMove(50),
                1 => crowd.goto_person(goal, TILE),
                _ => crowd.goto_point(goal, DEFAULT_TRIES),
            };
            crowd.order(number, Some(task));
        }
        settle(&mut crowd, 2000);
        prop_assert!(crowd.people.iter().all(|person| person.tally.total() == 1));
    }

    #[test]
    fn the_same_holds_when_orders_locks_and_tuning_change_in_mid_walk(
        house in random_house_and_crowd(),
        events in prop::collection::vec((0..12u8, 0..8u16, pixel(), 0..1000usize, tuning(), 0..12), 10..80),
    ) {
        let mut crowd = Crowd::new(HouseLayout::new(house.clone()).unwrap());
        for (kind, number, point, pick, tuning, pause) in events {
            match kind {
                0 => crowd.place(number, point),
                1 => crowd.remove(number),
                2 => crowd.tuning = tuning,
                3 if !house.portals.is_empty() => {
                    let portal = pick % house.portals.len();
                    crowd.set_locked(portal, !crowd.locked()[portal]);
                }
                _ if crowd.person(number).is_none() => crowd.place(number, point),
                4 => crowd.person_mut(number).unwrap().speed = 1 + pick as i32 % MAX_SPEED,
                5 => crowd.order(number, (pick % 2 == 0).then_some(Task::DeltaMove(pick as u8))),
                6 => crowd.order(number, Some(Task::Plan(GoalArea::point(point), [].into()))),
                7 | 8 if !house.objects.is_empty() => {
                    let side = [None, Some(ObjectSide::Front), Some(ObjectSide::Left)][pick % 3];
                    crowd.order(number, Some(crowd.goto_object(pick % house.objects.len(), side, 3)));
                }
                _ => send(&mut crowd, number, point),
            }
            for _ in 0..pause {
                crowd.tick();
                assert_nobody_is_inside_anything(&crowd);
            }
        }
        crowd.tuning.set(Parameter::Patience, 60).unwrap();
        settle(&mut crowd, 2000);
    }
}
