//! Seeded random floors on a lattice so small that collinear points, slivers and touching corners are the rule.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

use super::brute_force::{BruteForce, Place, along, distance};
use super::*;
use crate::{Scenario, Stage};

const SIDE: i32 = 8;

fn pixels() -> impl Iterator<Item = Point> + Clone {
    (-1..=SIDE + 1).flat_map(|y| (-1..=SIDE + 1).map(move |x| Point::new(x, y)))
}

fn pixel() -> impl Strategy<Value = Point> {
    (0..=SIDE, 0..=SIDE).prop_map(|(x, y)| Point::new(x, y))
}

fn any_polygon() -> impl Strategy<Value = Polygon> {
    let small = (pixel(), prop::collection::vec((-2..=2, -2..=2), 3..5));
    let points = prop_oneof![
        prop::collection::vec(pixel(), 3..7),
        small.prop_map(|(centre, offsets)| offsets.into_iter().map(|(x, y)| centre + Point::new(x, y)).collect()),
        (pixel(), 1..4, 1..4)
            .prop_map(|(p, width, depth)| rectangle(Barred, p.x, p.y, p.x + width, p.y + depth).points),
    ];
    (prop_oneof![Just(Allowed), Just(Barred), Just(Barred)], points)
        .prop_map(|(kind, points)| Polygon::new(kind, points))
}

fn any_floor() -> impl Strategy<Value = Vec<Polygon>> {
    (prop::collection::vec(any_polygon(), 1..7), any::<bool>()).prop_map(|(mut polygons, is_in_a_room)| {
        if is_in_a_room {
            polygons.push(rectangle(Allowed, 0, 0, SIDE, SIDE));
        } else {
            polygons[0].kind = Allowed;
        }
        polygons
    })
}

fn place(point: impl Into<FinePoint>) -> Place {
    let point = point.into();
    [point.x, point.y]
}

fn seeded() -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").map_or(100, |cases| cases.parse().unwrap());
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..ProptestConfig::default() }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn no_pixel_of_a_polygon_is_a_shorter_walk_than_its_nearest_goal(
        floor in any_floor(), target in any_polygon(), start in pixel()
    ) {
        let mut router = point_router(&floor);
        let goal = router.nearest_goal(start.into(), &target);
        let to_goal = router.route(start.into(), goal);
        let is_pinch = router.floor_for(&[]).is_pinch(start.into());
        for pixel in pixels().filter(|&pixel| target.gap_squared(pixel) == 0.0) {
            let route = router.route(start.into(), pixel.into());
            if route.reached && !route.starts_off_floor && !is_pinch {
                prop_assert!(to_goal.reached && length(&to_goal) < length(&route) + 0.01, "{to_goal:?}, {route:?}");
            }
        }
    }

    #[test]
    fn routes_agree_with_brute_force(floor in any_floor(), queries in prop::collection::vec((pixel(), pixel()), 24)) {
        let (mut router, brute) = (point_router(&floor), BruteForce::new(&floor));
        for (start, goal) in queries {
            let route = router.route(start.into(), goal.into());
            let shortest = brute.shortest(place(start), place(goal));
            prop_assert_eq!(route.starts_off_floor, brute.beside(place(start)).is_empty(), "from {}", start);
            if !route.starts_off_floor {
                prop_assert_eq!(route.reached, shortest.is_finite(), "{} to {}: {:?}", start, goal, route);
                let error = (length(&route) - shortest).abs();
                prop_assert!(!route.reached || error < 0.002, "{start} to {goal}: {route:?}, not {shortest}");
            }
        }
    }

    #[test]
    fn from_every_pixel_a_walk_starts_and_ends_as_near_as_it_can(floor in any_floor(), goal in pixel()) {
        let mut router = point_router(&floor);
        let has_floor = router.floor_for(&[]).nearest(goal.into()).is_some();
        for start in pixels() {
            let route = router.route(start.into(), goal.into());
            let end = route.points[route.points.len() - 1];
            prop_assert_eq!(route.points[0], start.into());
            prop_assert_eq!(router.floor_for(&[]).holds(end), has_floor);
            prop_assert_eq!(route.reached, has_floor && end == goal.into());
            let gap = distance(place(end), place(goal));
            let landing = route.points[usize::from(route.starts_off_floor && has_floor)];
            for nearer in pixels().filter(|&other| distance(place(other), place(goal)) < gap - 0.002).take(6) {
                prop_assert!(!router.route(landing, nearer.into()).reached, "{start} to {goal} could end at {nearer}");
            }
        }
    }

    #[test]
    fn an_avoid_polygon_is_barred_unless_it_holds_an_end(floor in any_floor(), pond in any_polygon(), ends in (pixel(), pixel())) {
        let with = |kind| [&floor[..], &[Polygon::new(kind, pond.points.clone())]].concat();
        let ends = [ends.0, ends.1];
        prop_assume!(ends.iter().all(|&end| pond.edges().all(|edge| !edge.holds(end))));
        let plain = if ends.iter().any(|&end| pond.gap_squared(end) == 0.0) { floor.clone() } else { with(Barred) };
        let [avoiding, plain] = [with(Avoid), plain].map(|floor| point_router(&floor).route(ends[0].into(), ends[1].into()));
        prop_assert_eq!(avoiding, plain);
    }

    #[test]
    fn on_the_stage_an_actor_from_every_pixel_ends_its_walks_in_its_own_region(floor in any_floor(), goals in (pixel(), pixel())) {
        let mut commands = Vec::new();
        for (actor, start) in pixels().enumerate() {
            let order = |tick, op, at: Point| json!({"tick": tick, "op": op, "actor": actor, "x": at.x, "y": at.y});
            commands.extend([order(0, "put", start), order(0, "speed", Point::new(1, 1))]);
            commands.extend([order(1, "walk", goals.0), order(4, "walk", goals.1), order(50, "walk", goals.1)]);
        }
        let scenario = json!({"walkbox": 1, "ticks": 60, "floor": {"polygons": floor}, "commands": commands});
        let mut stage = Stage::new(&Scenario::parse(scenario.to_string()).unwrap(), None).unwrap();
        stage.seek(59);
        let mut router = point_router(&floor);
        for (pose, start) in stage.actors().zip(pixels()) {
            prop_assert!(!pose.is_moving, "from {start}");
            // From a pinch or from off the floor, the first goal may decide which region it enters.
            if router.floor_for(&[]).holds(start.into()) && !router.floor_for(&[]).is_pinch(start.into()) {
                let route = router.route(start.into(), goals.1.into());
                let gaps = [pose.at.into(), route.points[route.points.len() - 1]].map(|end| distance(place(end), place(goals.1)));
                let slack = if route.reached { 0.0 } else { 1.42 };
                prop_assert!((gaps[0] - gaps[1]).abs() <= slack, "from {start}: {pose:?}, not {route:?}");
            }
        }
    }

    #[test]
    fn landmarks_change_no_length(floor in any_floor(), queries in prop::collection::vec((pixel(), pixel()), 24)) {
        let (mut plain, mut guided) = (point_router(&floor), point_router(&floor));
        guided.measure_landmarks();
        for (start, goal) in queries {
            let [plain, guided] = [&mut plain, &mut guided].map(|router| length(&router.route(start.into(), goal.into())));
            prop_assert!((plain - guided).abs() < 1e-6, "{start} to {goal}: {guided}, not {plain}");
        }
    }

    #[test]
    fn a_footprint_never_overhangs(floor in any_floor(), width in 0..3_u16, depth in 0..3_u16, ends in (pixel(), pixel())) {
        let route = PolygonRouter::new(&floor, Footprint { width, depth }).unwrap().route(ends.0.into(), ends.1.into());
        let mut router = point_router(&floor);
        let half = |side: u16| (f64::from(side) / 2.0 - 0.002).max(0.0);
        for leg in route.points.windows(2).skip(route.starts_off_floor.into()) {
            for step in 0..=8 {
                let [x, y] = along([place(leg[0]), place(leg[1])], f64::from(step) / 8.0);
                for part in 0..25 {
                    let (across, down) = (f64::from(part % 5 - 2) / 2.0, f64::from(part / 5 - 2) / 2.0);
                    let point = FinePoint { x: x + across * half(width), y: y + down * half(depth) };
                    prop_assert!(router.floor_for(&[]).holds(point), "{route:?} covers {point:?}");
                }
            }
        }
    }
}
