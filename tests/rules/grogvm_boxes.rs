//! What a box holds, and how the files say so.

use gamekit::{Matrix, ScaleSlot, WalkBox};
use walkbox::Rules::GrogVm;

use crate::scene::*;

/// For each row that a bare floor paints, its first and last column.
fn painted(walk_box: serde_json::Value) -> Vec<(usize, usize)> {
    let [empty, frame] = [&[][..], &[walk_box]].map(|list| Scene::boxes(list).frame(GrogVm, "", 0));
    let rows = frame.pixels().chunks(320).zip(empty.pixels().chunks(320));
    let span = |(row, empty): (&[u8], &[u8])| {
        let columns = Vec::from_iter((0..320).filter(|&x| row[x] != empty[x]));
        assert!(columns.windows(2).all(|pair| pair[1] == pair[0] + 1));
        Some((*columns.first()?, *columns.last()?))
    };
    rows.filter_map(span).collect()
}

#[test]
fn corners_are_pixels_so_a_four_by_two_box_covers_fifteen() {
    assert_eq!(painted(rect(0, 0, 4, 2)), [(0, 4); 3]);
    let scene = Scene::boxes(&[rect(0, 0, 4, 2)]);
    let points = (-2..8).flat_map(|x| (-2..6).map(move |y| (x, y)));
    assert_eq!(points.filter(|&point| scene.put(GrogVm, point).0 == point).count(), 15);
}

#[test]
fn each_row_is_filled_between_its_edges() {
    assert_eq!(painted(quad([(23, 0), (25, 0), (28, 3), (20, 3)])), [(23, 25), (22, 26), (21, 27), (20, 28)]);
    assert_eq!(painted(line((20, 1), (22, 3))), [(20, 20), (21, 21), (22, 22)]);
    assert_eq!(painted(line((20, 1), (30, 1))), [(20, 30)]);
    assert_eq!(painted(quad([(5, 5); 4])), [(5, 5)]);
}

#[test]
fn either_winding_holds_its_inside() {
    for corners in [[(0, 0), (50, 0), (50, 50), (0, 50)], [(0, 0), (0, 50), (50, 50), (50, 0)]] {
        assert_eq!(Scene::boxes(&[quad(corners)]).put(GrogVm, (20, 30)), ((20, 30), 1));
    }
}

#[test]
fn a_folded_box_holds_only_its_own_points() {
    let scene = Scene::boxes(&[quad([(5, 5); 4]), line((20, 20), (40, 20)), rect(100, 0, 200, 50)]);
    assert_eq!(scene.put(GrogVm, (5, 5)), ((5, 5), 1));
    assert_eq!(scene.put(GrogVm, (30, 20)), ((30, 20), 2));
    assert_eq!(scene.put(GrogVm, (150, 20)), ((150, 20), 3));
    assert_eq!(scene.put(GrogVm, (50, 20)), ((40, 20), 2));
}

#[test]
fn the_sentinel_holds_nothing_even_when_it_is_not_flagged() {
    let mut unflagged = room(1, &[WalkBox::rect(100, 100, 200, 150)]);
    unflagged.boxes[0].flags = 0;
    for rules in BOTH {
        assert_eq!(Scene::rooms([unflagged.clone()]).put(rules, (90, 90)), ((100, 100), 1));
    }
}

#[test]
fn the_lowest_number_wins_an_overlap_and_a_tie() {
    assert_eq!(Scene::boxes(&[rect(0, 0, 50, 50), rect(30, 0, 90, 50)]).put(GrogVm, (40, 9)), ((40, 9), 1));
    assert_eq!(Scene::boxes(&[rect(60, 0, 90, 50), rect(0, 0, 40, 50)]).put(GrogVm, (50, 9)), ((60, 9), 1));
}

#[test]
fn the_nearest_point_is_the_true_projection_with_halves_rounded_up() {
    assert_eq!(Scene::boxes(&[line((0, 0), (10, 10))]).put(GrogVm, (0, 5)).0, (3, 3));
    assert_eq!(Scene::boxes(&[line((10, 10), (50, 23))]).put(GrogVm, (30, 0)).0, (25, 15));
}

#[test]
fn an_invisible_box_is_no_place_to_stand() {
    let scene = Scene::boxes(&[with(rect(0, 0, 50, 50), "flags", 0x80), rect(50, 0, 90, 50)]);
    assert_eq!(scene.put(GrogVm, (10, 10)), ((50, 10), 2));
}

#[test]
fn a_room_without_boxes_is_walked_in_straight_lines() {
    let scene = Scene::rooms([gamekit::Room { boxes: Vec::new(), ..room(1, &[]) }]);
    let run = scene.grogvm("0 put 10 10; 1 walk 34 13");
    assert_eq!(run.path(), [(10, 10), (18, 11), (26, 12), (34, 13)]);
    assert_eq!((run.boxes(), run.last().scale), (vec![-1], 255));
    assert_eq!(scene.scummvm("0 put 10 10; 1 walk 34 13").end(), (34, 13));
}

#[test]
fn a_room_without_a_matrix_is_walked_in_straight_lines() {
    let islands = room(1, &[WalkBox::rect(0, 0, 20, 20), WalkBox::rect(100, 0, 120, 20)]);
    for rules in BOTH {
        let scene = Scene::rooms([gamekit::Room { matrix: Matrix::Absent, ..islands.clone() }]);
        let run = scene.run(rules, "0 put 10 10; 1 walk 110 10");
        assert_eq!(run.end(), (110, 10));
        assert!(run.path().iter().all(|&(_, y)| y == 10));
    }
}

#[test]
fn a_triple_in_the_file_covers_an_inclusive_range_of_boxes() {
    let strip = |place: i16| WalkBox::rect(place * 40, 0, place * 40 + 40, 20);
    let rows: [&[u8]; 6] = [
        &[0, 0, 0],
        &[1, 1, 1, 2, 5, 3],
        &[2, 2, 2, 4, 5, 4],
        &[2, 2, 2, 3, 3, 3, 4, 5, 2],
        &[4, 4, 4, 5, 5, 5],
        &[5, 5, 5],
    ];
    let matrix = Matrix::Given(rows.iter().flat_map(|row| [*row, &[0xFF]].concat()).collect());
    let scene = Scene::rooms([gamekit::Room { matrix, ..room(1, &[0, 2, 1, 3, 4].map(strip)) }]);
    for rules in BOTH {
        assert_eq!(scene.run(rules, "0 put 10 10; 1 walk 100 10").boxes(), [1, 3, 2]);
        assert_eq!(scene.run(rules, "0 put 10 10; 1 walk 190 10").boxes(), [1, 3, 2, 4, 5]);
    }
}

#[test]
fn the_scale_word_is_a_fixed_scale_unless_its_top_bit_names_a_slot() {
    let boxes = [WalkBox { scale: 1, ..WalkBox::rect(0, 0, 50, 199) }, WalkBox::rect(50, 0, 99, 199).scaled_by(1)];
    let scale_slots = vec![ScaleSlot { from: (9, 0), to: (9, 1) }, ScaleSlot { from: (100, 0), to: (200, 100) }];
    let scene = Scene::rooms([gamekit::Room { scale_slots, ..room(1, &boxes) }]);
    for rules in BOTH {
        assert_eq!(["0 put 10 50", "0 put 60 50"].map(|put| scene.run(rules, put).last().scale), [1, 150]);
    }
}

#[test]
fn a_slot_runs_on_past_its_rows_rounded_and_held_to_a_byte() {
    let scale = |slot, y| {
        let scene = Scene::boxes(&[with(rect(0, -200, 9, 400), "slot", 0)]).slot(slot);
        scene.grogvm(&format!("0 put 5 {y}")).last().scale
    };
    assert_eq!([101, 102, 140, 90, 300, -100].map(|y| scale([100, 100, 200, 130], y)), [103, 107, 233, 67, 255, 1]);
    assert_eq!(scale([100, 0, 101, 2], 1), 101);
    assert_eq!([[80, 50, 200, 50], [0, 50, 200, 50], [0; 4]].map(|slot| scale(slot, 9)), [80, 255, 255]);
}
