mod brute_force;
mod properties;

use super::router::PolygonRoute;
use super::{Footprint, PolygonRouter};
use crate::ErrorKind;
use crate::floor::polygons::Polygon;
use crate::floor::polygons::PolygonKind::{self, Allowed, Avoid, Barred};
use crate::geometry::{FinePoint, Point};

fn polygon(kind: PolygonKind, points: &[(i32, i32)]) -> Polygon {
    Polygon::new(kind, points.iter().map(|&(x, y)| Point::new(x, y)).collect())
}

fn rectangle(kind: PolygonKind, left: i32, top: i32, right: i32, bottom: i32) -> Polygon {
    polygon(kind, &[(left, top), (right, top), (right, bottom), (left, bottom)])
}

fn room() -> Polygon {
    rectangle(Allowed, 0, 0, 100, 100)
}

fn point_router(floor: &[Polygon]) -> PolygonRouter {
    PolygonRouter::new(floor, Footprint::default()).unwrap()
}

fn length(route: &PolygonRoute) -> f64 {
    route.points.windows(2).map(|leg| leg[0].distance_squared(leg[1]).sqrt()).sum()
}

/// The route's pixels, with `!` after them when it falls short.
fn walk(router: &mut PolygonRouter, start: (i32, i32), goal: (i32, i32)) -> String {
    let route = router.route(Point::new(start.0, start.1).into(), Point::new(goal.0, goal.1).into());
    let pixels: Vec<_> = route.points.iter().map(|point| point.round()).map(|p| format!("{},{}", p.x, p.y)).collect();
    pixels.join(" ") + if route.reached { "" } else { "!" }
}

#[test]
fn a_route_bends_only_at_corners() {
    let mut router = point_router(&[room(), rectangle(Barred, 40, 10, 60, 60), rectangle(Barred, 40, 60, 50, 70)]);
    assert_eq!(walk(&mut router, (30, 20), (70, 20)), "30,20 40,10 60,10 70,20");
    assert_eq!(walk(&mut router, (40, 0), (40, 90)), "40,0 40,90");
    assert_eq!(walk(&mut router, (5, 5), (5, 5)), "5,5");
}

#[test]
fn nothing_passes_where_two_obstacles_meet() {
    let mut router = point_router(&[room(), rectangle(Barred, 0, 40, 50, 50), rectangle(Barred, 50, 50, 90, 60)]);
    assert_eq!(walk(&mut router, (55, 45), (45, 55)), "55,45 90,50 90,60 50,60 45,55");
    let floor = router.floor_for(&[]);
    let diagonal = [(51, 49), (50, 50), (49, 51)].map(|(x, y)| FinePoint::from(Point::new(x, y)));
    assert_eq!(diagonal.map(|point| floor.sees(Point::new(55, 45).into(), point)), [true, true, false]);
    assert_eq!(diagonal.map(|point| floor.is_pinch(point)), [false, true, false]);
}

#[test]
fn ends_off_the_floor_or_cut_off_give_the_nearest_point() {
    let mut router = point_router(&[room(), rectangle(Barred, 40, -5, 60, 105)]);
    assert_eq!(walk(&mut router, (-9, 20), (10, 30)), "-9,20 0,20 10,30");
    assert_eq!(walk(&mut router, (10, 30), (58, 70)), "10,30 40,70!");
    assert_eq!(walk(&mut router, (10, 30), (90, 70)), "10,30 40,70!");
    assert_eq!(walk(&mut router, (50, 30), (90, 30)), "50,30 60,30 90,30");
    assert_eq!(walk(&mut router, (50, 30), (10, 30)), "50,30 40,30 10,30");
}

#[test]
fn an_avoid_polygon_bars_the_way_unless_an_end_is_in_it() {
    let mut router = point_router(&[room(), rectangle(Avoid, 20, 0, 40, 60), rectangle(Avoid, 60, 40, 80, 100)]);
    assert_eq!(walk(&mut router, (10, 50), (50, 50)), "10,50 20,60 40,60 50,50");
    assert_eq!(walk(&mut router, (30, 50), (90, 50)), "30,50 60,40 80,40 90,50");
    assert_eq!(walk(&mut router, (30, 50), (70, 50)), "30,50 70,50");
    assert_eq!(walk(&mut router, (20, 50), (50, 50)), "20,50 20,60 40,60 50,50");
    assert_eq!(walk(&mut router, (10, 0), (30, 0)), "10,0 30,0");
}

#[test]
fn a_wide_shallow_walker_fits_low_gaps_but_not_narrow_ones() {
    let across = [room(), rectangle(Barred, 0, 45, 45, 55), rectangle(Barred, 55, 45, 100, 55)];
    let down = [room(), rectangle(Barred, 45, 0, 55, 45), rectangle(Barred, 45, 55, 55, 100)];
    let sized = |floor: &[Polygon], width| PolygonRouter::new(floor, Footprint { width, depth: 2 }).unwrap();
    assert_eq!(walk(&mut sized(&across, 12), (20, 20), (20, 80)), "20,20 20,44!");
    assert_eq!(walk(&mut sized(&across, 10), (20, 20), (20, 80)), "20,20 50,44 50,56 20,80");
    assert_eq!(walk(&mut sized(&down, 12), (20, 20), (80, 20)), "20,20 39,46 61,46 80,20");
}

#[test]
fn a_floor_may_be_open_everywhere_or_nowhere() {
    let mut open = point_router(&[rectangle(Barred, -10, -10, 10, 20)]);
    assert_eq!(walk(&mut open, (-32768, 0), (32767, 0)), "-32768,0 -10,-10 10,-10 32767,0");
    assert_eq!(walk(&mut point_router(&[polygon(Allowed, &[(0, 0), (1, 1), (2, 2)])]), (3, 4), (5, 6)), "3,4!");
}

#[test]
fn the_largest_coordinates_and_footprint_do_not_overflow() {
    let floor = [
        rectangle(Allowed, -32768, -32768, 32767, 32767),
        polygon(Barred, &[(-32768, -32768), (32767, 20001), (32767, -32768), (-32768, 19999)]),
    ];
    for floor in [&floor[..], &floor[1..]] {
        let mut router = PolygonRouter::new(floor, Footprint { width: 1024, depth: 1024 }).unwrap();
        assert_eq!(walk(&mut router, (-30000, 30000), (30000, 30000)), "-30000,30000 30000,30000");
    }
}

#[test]
fn a_floor_past_the_limits_is_refused() {
    let refusal = |floor: &[Polygon], width| PolygonRouter::new(floor, Footprint { width, depth: 0 }).err().unwrap();
    let star = (0..3000).map(|index| Point::new(index * 7919 % 3001, index % 2 * 3000)).collect();
    assert!(refusal(&[Polygon::new(Allowed, star)], 0).to_string().contains("too tangled"));
    assert_eq!(refusal(&[rectangle(Allowed, 0, 0, 40_000, 9)], 0).kind(), ErrorKind::TooLarge);
    assert_eq!(refusal(&[room()], 1025).kind(), ErrorKind::TooLarge);
    assert!(refusal(&[room(), polygon(Barred, &[(0, 0), (1, 1)])], 0).to_string().starts_with("polygon 1: "));
}

/// One-pixel obstacles, scattered over an open floor of 30,000 pixels a side.
fn specks(count: i32) -> Vec<Polygon> {
    let speck = |n: i32| {
        let (x, y) = (n * 7919 % 30_011, n * n % 29_989);
        polygon(Barred, &[(x, y), (x + 1, y), (x, y + 1)])
    };
    (0..count).map(speck).collect()
}

/// Why a scenario that walks so many times over `floor` is refused, if it is.
fn refusal_of_walks(floor: &[Polygon], walks: usize) -> Option<String> {
    let walk = serde_json::json!({"tick": 1, "op": "walk", "actor": 1, "x": 9, "y": 9});
    let scenario = serde_json::json!({"walkbox": 1, "floor": {"polygons": floor}, "commands": vec![walk; walks]});
    let scenario = crate::Scenario::parse(scenario.to_string()).unwrap();
    crate::Stage::new(&scenario, None).err().map(|error| error.to_string())
}

#[test]
fn a_wide_field_of_specks_opens_but_is_not_routed_over() {
    let floor = specks(3000);
    assert_eq!(refusal_of_walks(&floor, 0), None);
    let router = crate::Router::over_polygons(&floor, crate::RouterKind::Polygon, Footprint::default());
    for refusal in [refusal_of_walks(&floor, 1).unwrap(), router.err().unwrap().to_string()] {
        assert!(refusal.contains("limit of 300000000 triangles"), "{refusal}");
    }
}

#[test]
fn walks_among_specks_count_for_what_they_can_cost() {
    // Among 1,500 there are too many tangents to keep, so every walk could take seconds.
    for (count, taken, refused) in [(500, 1000, 5000), (1500, 1, 4)] {
        assert_eq!(refusal_of_walks(&specks(count), taken), None);
        assert!(refusal_of_walks(&specks(count), refused).unwrap().contains("as much work as"));
    }
}

#[test]
fn slivers_that_are_slow_to_triangulate_are_refused() {
    // Each row is a fine zigzag, and a long edge runs back from its end to the start of the next.
    let rows = |count: i32| Vec::from_iter((0..count * 1000).map(|n| Point::new(n % 1000 * 30, n / 1000 * 60 + n % 2)));
    let build = |count| PolygonRouter::new(&[Polygon::new(Allowed, rows(count))], Footprint::default());
    assert!(build(2).is_ok());
    assert!(build(20).err().unwrap().to_string().contains("too tangled"));
}

#[test]
fn a_footprint_fits_a_floor_of_many_walls_as_it_does_one_of_few() {
    let post = |n: i32| rectangle(Barred, n / 20 * 10, n % 20 * 10, n / 20 * 10 + 4, n % 20 * 10 + 4);
    let floor = Vec::from_iter((0..400).map(post));
    let across = |width, depth| {
        let mut router = PolygonRouter::new(&floor, Footprint { width, depth }).unwrap();
        router.route(Point::new(-20, 97).into(), Point::new(220, 97).into()).points.len()
    };
    assert_eq!((across(30, 6), across(6, 6), across(7, 7)), (2, 2, 4));
}
