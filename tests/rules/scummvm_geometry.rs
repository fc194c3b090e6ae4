//! The `scummvm` rules' whole-number geometry, and their use of the matrix.

use serde_json::json;
use walkbox::Rules::ScummVm;

use crate::scene::*;

const ACROSS: &str = "0 put 20 50; 1 walk 220 50";

#[test]
fn a_projection_truncates_at_each_division() {
    assert_eq!(Scene::boxes(&[line((10, 10), (50, 23))]).put(ScummVm, (30, 0)).0, (24, 14));
    assert_eq!(Scene::boxes(&[line((10, 10), (23, 50))]).put(ScummVm, (0, 30)).0, (14, 24));
}

#[test]
fn a_projection_past_an_end_becomes_that_end() {
    let scene = Scene::boxes(&[line((10, 10), (50, 23))]);
    assert_eq!([(0, 0), (70, 20)].map(|point| scene.put(ScummVm, point).0), [(10, 10), (50, 23)]);
}

#[test]
fn only_a_clockwise_box_has_an_inside() {
    assert_eq!(Scene::boxes(&[rect(0, 0, 50, 50)]).put(ScummVm, (20, 25)).0, (20, 25));
    assert_eq!(Scene::boxes(&[quad([(0, 0), (0, 50), (50, 50), (50, 0)])]).put(ScummVm, (20, 25)).0, (0, 25));
}

#[test]
fn a_line_box_holds_what_is_within_two_pixels_and_within_its_bounds() {
    let diagonal = Scene::boxes(&[line((10, 10), (50, 50))]);
    assert_eq!([(30, 32), (30, 34)].map(|point| diagonal.put(ScummVm, point).0), [(30, 32), (32, 32)]);
    assert_eq!(Scene::boxes(&[line((10, 10), (50, 10))]).put(ScummVm, (30, 11)).0, (30, 10));
}

#[test]
fn the_highest_number_wins_an_overlap_and_a_tie() {
    assert_eq!(Scene::boxes(&[rect(0, 0, 50, 50), rect(30, 0, 90, 50)]).put(ScummVm, (40, 9)), ((40, 9), 2));
    assert_eq!(Scene::boxes(&[rect(60, 0, 90, 50), rect(0, 0, 40, 50)]).put(ScummVm, (50, 9)), ((40, 9), 2));
}

#[test]
fn a_snap_reaches_255_pixels_and_no_further() {
    let scene = Scene::boxes(&[rect(0, 0, 50, 50)]);
    for gap in [30, 31, 80, 81, 255] {
        assert_eq!(scene.put(ScummVm, (50 + gap, 9)), ((50, 9), 1));
    }
    assert_eq!(scene.put(ScummVm, (306, 9)), ((306, 9), 0));
}

#[test]
fn flag_0x20_keeps_an_invisible_box_in_snapping() {
    let put =
        |flags| Scene::boxes(&[with(rect(0, 0, 50, 50), "flags", flags), rect(50, 0, 90, 50)]).put(ScummVm, (9, 9));
    assert_eq!([0x80, 0xA0].map(put), [((50, 9), 2), ((9, 9), 1)]);
}

#[test]
fn a_slot_truncates_and_treats_rows_above_the_screen_as_the_top() {
    let scale = |slot, y| {
        let scene = Scene::boxes(&[with(rect(0, -200, 9, 400), "slot", 0)]).slot(slot);
        scene.scummvm(&format!("0 put 5 {y}")).last().scale
    };
    assert_eq!([102, 98, 300, 10].map(|y| scale([100, 100, 200, 130], y)), [106, 94, 255, 1]);
    assert_eq!(scale([100, 0, 200, 100], -20), 100);
}

#[test]
fn the_scale_is_looked_up_every_tick_unless_the_actor_ignores_boxes() {
    let scene = Scene::boxes(&[with(rect(0, 0, 50, 50), "scale", 90)]);
    assert_eq!(scene.scummvm("0 put 5 5; 1 scale 30").0[1].scale, 90);
    assert_eq!(scene.scummvm("0 put 5 5; 1 ignore-boxes; 1 scale 30").last().scale, 30);
}

#[test]
fn a_single_shared_point_is_a_doorway_only_at_a_folded_edge() {
    let arrives = |second, (x, y): At| {
        let run = Scene::boxes(&[rect(0, 0, 50, 20), second]).scummvm(&format!("0 put 5 5; 1 walk {x} {y}"));
        run.end() == (x, y)
    };
    assert!(arrives(line((50, 20), (90, 60)), (90, 60)));
    assert!(!arrives(rect(50, 20, 100, 40), (90, 30)));
}

#[test]
fn the_first_doorway_counts_rather_than_the_widest() {
    // The triangle's top comes first among the edges of box 1, though its side shares more.
    let scene = Scene::boxes(&[rect(0, 0, 100, 60), quad([(90, 0), (100, 0), (100, 40), (100, 40)])]);
    assert!(scene.scummvm("0 put 98 6; 1 walk 10 9").path().iter().any(|&(_, y)| y <= 1));
}

#[test]
fn the_last_triple_that_fits_counts() {
    let scene = Scene::ring().matrix(json!([[[2, 4, 2], [4, 4, 3]], [[4, 4, 4]], [[4, 4, 4]], []]));
    assert_eq!(scene.scummvm(ACROSS).boxes(), [1, 3, 4]);
}

#[test]
fn walking_ignores_a_lock_until_the_matrix_is_rebuilt() {
    assert_eq!(Scene::ring().scummvm(&format!("0 box-flags 2 128; {ACROSS}")).boxes(), [1, 2, 4]);
    assert_eq!(Scene::ring().scummvm(&format!("0 box-flags 2 128; 0 rebuild-matrix; {ACROSS}")).boxes(), [1, 3, 4]);
    assert_eq!(Scene::ring().scummvm(&format!("0 box-flags 2 160; 0 rebuild-matrix; {ACROSS}")).boxes(), [1, 3, 4]);
}

#[test]
fn a_rebuild_breaks_ties_by_the_highest_box_on_the_way_rather_than_by_the_first() {
    let (top, bottom) = (|x| rect(x, 0, x + 20, 20), |x| rect(x, 40, x + 20, 60));
    // From 1 to 6, the top way is 2 then 5, and the bottom way is 3 then 4.
    let scene =
        Scene::boxes(&[rect(0, 0, 100, 60), top(100), bottom(100), bottom(120), top(120), rect(140, 0, 240, 60)]);
    assert_eq!(scene.scummvm(ACROSS).boxes(), [1, 3, 4, 6]);
    assert_eq!(scene.grogvm(ACROSS).boxes(), [1, 2, 5, 6]);
}
