//! Door scores, obstacle lists and the cover.

use proptest::prelude::*;
use serde_json::{Value, json};

use super::cost::MAX_WORK;
use super::*;
use crate::floor::house::samples::{five_doors, layout, random_house, seeded};
use crate::floor::house::{ExitId, HouseLayout, Rect, tile_centre};
use crate::geometry::Point;

const GOAL: Point = Point::new(60, 12);
const START: Point = Point::new(60, 276);

/// The scores of doors A to E counted down from 100, and the door that is chosen.
fn scores(house: Value, closed: &[usize]) -> (Vec<i32>, Option<usize>) {
    let layout = layout(house);
    let scores = DoorScores::new(&layout, Rect::at(GOAL), &[0], |exit| {
        (!closed.contains(&layout.exit(exit).portal)).then_some(0)
    });
    let from_100 = scores.of_portals(&layout).iter().map(|score| (score - DoorScores::BEST + 100).max(0)).collect();
    (from_100, scores.best_exit(&layout, START, 0).map(|exit| layout.exit(exit).portal))
}

#[test]
fn the_worked_example_chooses_door_c() {
    assert_eq!(scores(five_doors(), &[]), (vec![90, 90, 81, 81, 85], Some(2)));
}

#[test]
fn a_closed_door_scores_nothing_and_the_next_is_chosen() {
    assert_eq!(scores(five_doors(), &[2]), (vec![90, 90, 0, 81, 85], Some(3)));
    assert_eq!(scores(five_doors(), &[0, 3]), (vec![0, 90, 80, 0, 85], Some(2)));
    assert_eq!(scores(five_doors(), &[0, 1]), (vec![0; 5], None));
}

#[test]
fn a_cost_turns_people_to_another_door() {
    let mut house = five_doors();
    house["portals"][2]["cost"] = json!(3);
    assert_eq!(scores(house, &[]), (vec![90, 90, 78, 81, 85], Some(3)));
}

#[test]
fn scores_last_through_more_than_200_tiles() {
    let doors: Vec<_> = (0..159).map(|x| json!({"from": [x, 0], "to": [x + 1, 0], "cost": 255})).collect();
    let layout = layout(json!({"size": [160, 1], "portals": doors}));
    let scores = DoorScores::new(&layout, Rect::at(Point::new(6, 6)), &[0], |_| Some(0));
    assert_eq!(scores.best_exit(&layout, tile_centre(Point::new(159, 0)), 0), Some(ExitId::new(158, 1)));
}

fn planner(house: Value) -> RoomPlanner {
    RoomPlanner::new(layout(house))
}

#[test]
fn the_list_holds_the_frame_other_rooms_stray_walls_and_the_objects_that_count() {
    let planner = planner(json!({
        "size": [8, 6],
        "walls": [[5, 0, 8, 2], [2, 2, 2, 5]],
        "objects": [
            {"kind": "table", "at": [3, 3]},
            {"kind": "lamp", "at": [3, 3], "in": 0},
            {"kind": "rug", "at": [0, 0], "walkable": true},
            {"kind": "water", "at": [6, 4], "walkable": true, "penalty": 2},
            {"kind": "bed", "at": [6, 0]},
        ],
    }));
    let expected =
        json!([[[59, -1, 97, 25], 255], [[23, 23, 25, 61], 255], [[36, 36, 48, 48], 255], [[72, 48, 84, 60], 2]]);
    assert_eq!(json!(planner.obstacles(0)[4..]), expected);
}

fn route(planner: &RoomPlanner, start: Point, goal: GoalArea) -> Option<Vec<Point>> {
    let mut search = planner.search(&PlannerCall { start, goal, obstacles: vec![] }, Tuning::default());
    search.finish();
    search.has_reached().then(|| search.smoothing().finish())
}

#[test]
fn a_route_is_taut_round_an_inflated_obstacle() {
    let planner = planner(json!({"size": [9, 5], "objects": [{"kind": "table", "at": [4, 0], "size": [1, 3]}]}));
    let points = route(&planner, Point::new(6, 6), GoalArea::point(Point::new(102, 6)));
    assert_eq!(json!(points), json!([[6, 6], [44, 40], [64, 40], [102, 6]]));
    let near = GoalArea { rect: Rect::from([48, 0, 60, 36]).inflated(6), near: true };
    assert_eq!(json!(route(&planner, Point::new(6, 20), near)), json!([[6, 20], [42, 20]]));
}

#[test]
fn terrain_is_crossed_only_when_that_is_cheaper() {
    for (penalty, goes_round) in [(1, false), (20, true)] {
        let pond = json!({"kind": "water", "at": [4, 0], "size": [1, 6], "walkable": true, "penalty": penalty});
        let planner = planner(json!({"size": [9, 8], "objects": [pond]}));
        let points = route(&planner, Point::new(6, 6), GoalArea::point(Point::new(102, 6))).unwrap();
        assert_eq!(points.iter().any(|point| point.y > 72), goes_round, "{points:?}");
    }
}

/// A wall in every second column, open at alternate ends.
fn serpentine() -> RoomPlanner {
    let walls = Vec::from_iter((1..160).map(|x| [x, x % 2, x, 159 + x % 2]));
    planner(json!({"size": [160, 160], "walls": walls}))
}

#[test]
fn the_longest_route_of_the_largest_house_is_within_the_limit_on_work() {
    let (start, goal) = (tile_centre(Point::new(0, 159)), GoalArea::point(tile_centre(Point::new(159, 159))));
    let mut tuning = Tuning::default();
    tuning.set(Parameter::MaxSide, 12).unwrap();
    let mut search = serpentine().search(&PlannerCall { start, goal, obstacles: vec![] }, tuning);
    search.finish();
    assert!(search.has_reached() && search.cover.work() < MAX_WORK / 2, "{}", search.cover.work());
}

#[test]
fn a_search_stops_at_its_limit_on_work() {
    let everywhere = Obstacle { rect: [-30000, -30000, 30000, 30000].into(), penalty: 1 };
    let call = PlannerCall {
        start: Point::new(6, 6),
        goal: GoalArea::point(Point::new(1900, 6)),
        obstacles: vec![everywhere; 50],
    };
    let mut search = serpentine().search(&call, Tuning::default());
    search.max_work = 500_000;
    search.finish();
    assert!(!search.has_reached() && search.is_exhausted() && search.cover.work() < 600_000);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_cover_reaches_exactly_its_zone_and_never_overlaps(
        house in random_house(), from in 0..120usize, to in 0..120usize, max_side in 12..200u16, greed in 0..400u16,
    ) {
        let planner = RoomPlanner::new(HouseLayout::new(house).unwrap());
        let [start, goal] = [from, to].map(|index| tile_centre(planner.layout.house.lot().cells().nth(index).unwrap()));
        let mut tuning = Tuning::default();
        tuning.set(Parameter::MaxSide, max_side).and(tuning.set(Parameter::Greed, greed)).unwrap();
        let mut search = planner.search(&PlannerCall { start, goal: GoalArea::point(goal), obstacles: vec![] }, tuning);
        search.finish();
        let zone = planner.layout.zone_at(start);
        prop_assert_eq!(search.has_reached(), zone.is_some() && zone == planner.layout.zone_at(goal));
        let nodes = search.cover.nodes();
        for (index, node) in nodes.iter().enumerate() {
            prop_assert!(node.rect.extent(0).max(node.rect.extent(1)) <= max_side.into());
            let mut others = nodes[..index].iter().chain(search.cover.obstacles().iter().filter(|it| it.penalty > node.penalty));
            prop_assert!(!others.any(|other| other.rect.overlaps(node.rect)));
        }
        for leg in search.smoothing().finish().windows(2) {
            prop_assert!(search.cover.is_clear(leg[0], leg[1], Obstacle::SOLID - 1));
        }
    }
}
