//! The `grogvm` router: the hop chain, gates, locks, rebuilds and distances.

use serde_json::json;
use walkbox::Point;
use walkbox::Rules::GrogVm;

use crate::scene::*;

const ACROSS: &str = "0 put 20 50; 1 walk 220 50";

#[test]
fn a_click_off_the_floor_ends_at_the_nearest_point_of_it() {
    assert_eq!(Scene::ring().grogvm("0 put 20 50; 1 walk 200 150").end(), (200, 60));
}

#[test]
fn a_target_off_the_screen_but_in_a_box_is_reached_exactly() {
    assert_eq!(Scene::boxes(&[rect(-40, 0, 100, 50)]).grogvm("0 put 20 20; 1 walk -25 20").end(), (-25, 20));
}

#[test]
fn the_matrix_decides_the_chain_even_where_another_is_shorter() {
    let scene = Scene::ring().matrix(json!([[[4, 4, 3]], [[4, 4, 4]], [[4, 4, 4]], []]));
    assert_eq!(scene.grogvm("0 put 20 10; 1 walk 220 10").boxes(), [1, 3, 4]);
}

#[test]
fn the_first_triple_that_fits_counts() {
    let scene = Scene::ring().matrix(json!([[[2, 4, 2], [4, 4, 3]], [[4, 4, 4]], [[4, 4, 4]], []]));
    assert_eq!(scene.grogvm(ACROSS).boxes(), [1, 2, 4]);
}

#[test]
fn a_loop_in_the_matrix_ends_the_walk_short() {
    let run = Scene::ring().matrix(json!([[[4, 4, 2]], [[4, 4, 1]], [], []])).grogvm(ACROSS);
    assert_eq!(run.end(), (100, 50));
}

#[test]
fn a_gate_is_the_point_of_the_shared_edge_nearest_the_end_of_the_route() {
    let run = Scene::ring().grogvm("0 put 20 5; 1 walk 220 50");
    assert!(run.stands_on((100, 20)) && run.stands_on((140, 20)));
    let run = Scene::ring().grogvm("0 put 20 50; 1 walk 220 7");
    assert!(run.stands_on((100, 7)) && run.stands_on((140, 7)));
}

#[test]
fn the_widest_shared_edge_is_the_gate() {
    // The triangle lies in the corner of the rectangle, and shares 10 pixels of its top and 40 of its side.
    let scene = Scene::boxes(&[quad([(90, 0), (100, 0), (100, 40), (100, 40)]), rect(0, 0, 100, 60)]);
    assert!(scene.grogvm("0 put 98 2; 1 walk 10 30").stands_on((100, 30)));
}

#[test]
fn boxes_that_share_only_a_corner_are_crossed_there() {
    let scene = Scene::boxes(&[rect(0, 0, 50, 20), rect(50, 20, 100, 40)]).matrix(json!([[[2, 2, 2]], []]));
    let run = scene.grogvm("0 put 5 5; 1 walk 55 38");
    assert!(run.stands_on((50, 20)) && run.end() == (55, 38));
}

#[test]
fn with_no_shared_edge_the_gate_is_midway_between_the_closest_points() {
    let scene = Scene::boxes(&[line((0, 40), (40, 20)), line((50, 20), (90, 40))]).matrix(json!([[[2, 2, 2]], []]));
    assert!(scene.grogvm("0 put 0 40; 1 walk 90 40").stands_on((45, 20)));
}

#[test]
fn a_stair_of_line_boxes_is_walked_tread_by_tread() {
    let corners = Vec::from_iter((0..14).map(|turn| (20 + turn % 2 * 12, 20 + turn * 6)));
    let scene = Scene::boxes(&Vec::from_iter(corners.windows(2).map(|pair| line(pair[0], pair[1]))));
    let run = scene.grogvm("0 put 20 20; 1 walk 32 98");
    assert_eq!(run.boxes(), Vec::from_iter(1..=13));
    assert!(corners.iter().all(|&corner| run.stands_on(corner)));
}

#[test]
fn a_lock_alone_seals_the_route_at_its_seam() {
    let run = Scene::ring().grogvm(&format!("0 box-flags 2 128; {ACROSS}"));
    assert_eq!((run.end(), run.boxes()), ((100, 50), vec![1]));
}

#[test]
fn a_sealed_route_ends_nearest_the_target_as_given() {
    let scene = Scene::boxes(&[rect(0, 0, 100, 100), rect(100, 0, 140, 20), rect(140, 0, 240, 20)]);
    assert_eq!(scene.grogvm("0 box-flags 2 128; 0 put 20 50; 1 walk 230 70").end(), (100, 70));
}

#[test]
fn a_locked_box_drops_out_of_snapping_until_it_is_unlocked() {
    let locked = "0 box-flags 2 128; 0 put 20 10";
    assert_eq!(Scene::ring().grogvm(&format!("{locked}; 1 walk 110 10")).end(), (100, 10));
    assert_eq!(Scene::ring().grogvm(&format!("{locked}; 1 box-flags 2 0; 1 walk 110 10")).end(), (110, 10));
}

#[test]
fn a_lock_does_not_change_the_box_of_an_actor_in_it() {
    let run = Scene::ring().grogvm("0 put 135 10; 1 box-flags 2 128; 1 speed 1 1; 1 walk 200 10");
    assert_eq!((at(&run.0[1]), run.0[1].walk_box), ((136, 10), Some(2)));
}

#[test]
fn a_rebuild_detours_round_a_lock() {
    assert_eq!(Scene::ring().grogvm(ACROSS).boxes(), [1, 2, 4]);
    let run = Scene::ring().grogvm(&format!("0 box-flags 2 128; 0 rebuild-matrix; {ACROSS}"));
    assert_eq!((run.boxes(), run.end()), (vec![1, 3, 4], (220, 50)));
}

#[test]
fn a_rebuild_respects_flags_that_the_matrix_in_the_file_ignores() {
    let boxes = [rect(0, 0, 100, 60), with(rect(100, 0, 140, 20), "flags", 0x80), rect(100, 40, 140, 60)];
    let scene = Scene::boxes(&[&boxes[..], &[rect(140, 0, 240, 60)]].concat());
    let scene = scene.matrix(json!([[[2, 4, 2]], [[4, 4, 4]], [], []]));
    assert_eq!(scene.grogvm(ACROSS).end(), (100, 50));
    assert_eq!(scene.grogvm(&format!("0 rebuild-matrix; {ACROSS}")).end(), (220, 50));
}

#[test]
fn a_rebuild_joins_shared_edges_and_the_ends_of_lines_but_not_corners_or_crossings() {
    let arrives = |first, second, (x, y): At| {
        let run = Scene::boxes(&[first, second]).grogvm(&format!("0 put 0 0; 0 rebuild-matrix; 1 walk {x} {y}"));
        run.end() == (x, y)
    };
    assert!(arrives(rect(0, 0, 50, 20), rect(50, 19, 100, 40), (90, 30)));
    assert!(arrives(rect(0, 0, 50, 20), line((25, 20), (65, 60)), (65, 60)));
    assert!(arrives(line((0, 0), (40, 40)), quad([(20, 20), (20, 20), (60, 10), (60, 20)]), (55, 15)));
    assert!(!arrives(rect(0, 0, 50, 20), rect(50, 20, 100, 40), (90, 30)));
    assert!(!arrives(line((0, 0), (80, 0)), line((40, -30), (40, 30)), (40, 30)));
}

#[test]
fn a_distance_is_measured_to_the_nearest_place_that_is_open() {
    let distance = |script: &str| Scene::ring().stage(GrogVm, script).distance(1, Point::new(220, 10));
    assert_eq!(distance("0 put 140 10"), Some(80));
    assert_eq!(distance("0 put 140 10; 0 box-flags 4 128"), Some(0));
    assert_eq!(distance("0 put 140 10 actor=2"), None);
}
