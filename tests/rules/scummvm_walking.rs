//! The `scummvm` walker: legs chosen one at a time, turning, and what commands do in mid-walk.

use serde_json::json;
use walkbox::Facing;

use crate::scene::*;

fn flagged(flags: u32) -> Scene {
    Scene::boxes(&[with(rect(0, 0, 319, 199), "flags", flags)])
}

/// How an actor faces halfway along a walk to the west, the east, the south and the north.
fn facings_under(flags: u32) -> String {
    let facing = |target| flagged(flags).scummvm(&format!("0 put 100 100; 5 walk {target}")).facings().remove(9);
    ["0 101", "200 99", "99 190", "101 0"].map(facing).iter().collect()
}

#[test]
fn a_full_size_step_is_255_256ths_of_the_speed() {
    assert_eq!(Scene::field().scummvm("0 put 10 10; 1 walk 50 10").xs(), [10, 17, 25, 33, 41, 49, 50]);
    assert_eq!(Scene::field().scummvm("0 put 50 10; 1 walk 20 10").xs(), [50, 42, 34, 26, 20]);
}

#[test]
fn x_leads_only_when_the_whole_pixels_of_its_factor_are_over_its_speed() {
    assert_eq!(Scene::field().scummvm("0 put 0 0; 1 walk 85 20").path()[1..4], [(8, 1), (16, 3), (25, 5)]);
    assert_eq!(Scene::field().scummvm("0 put 0 0; 1 walk 90 20").path()[1..4], [(7, 1), (15, 3), (23, 5)]);
}

#[test]
fn a_leg_faces_up_or_down_unless_it_is_three_times_as_wide() {
    let facing = |target| Scene::field().scummvm(&format!("0 put 100 100; 1 walk {target}")).0[2].facing;
    assert_eq!(["160 120", "159 120", "41 80"].map(facing), [Facing::East, Facing::South, Facing::North]);
}

#[test]
fn a_walk_to_where_it_stands_or_is_already_going_does_nothing() {
    assert!(Scene::field().scummvm("0 put 10 10; 1 walk 10 10").0.iter().all(|pose| !pose.is_moving));
    let walk = "0 put 10 10; 1 walk 50 10";
    assert_eq!(Scene::field().scummvm(&format!("{walk}; 2 walk 50 10")).xs(), Scene::field().scummvm(walk).xs());
    assert_eq!(Scene::field().scummvm(&format!("{walk}; 2 walk 17 10")).end(), (50, 10));
}

#[test]
fn the_previous_destination_box_is_kept_if_it_holds_the_target() {
    let scene = Scene::boxes(&[rect(0, 0, 50, 50), rect(30, 0, 90, 50)]);
    assert_eq!(scene.scummvm("0 put 5 5; 1 walk 40 5").boxes(), [1]);
    assert_eq!(scene.scummvm("0 put 80 5; 1 walk 40 5").boxes(), [2]);
}

#[test]
fn a_doorway_on_the_way_is_aimed_at_level_with_the_actor() {
    let run = Scene::ring().scummvm("0 put 20 10; 1 walk 220 50");
    assert!(run.path().iter().all(|&(x, y)| x > 100 || y == 10));
    assert_eq!(run.end(), (220, 50));
}

#[test]
fn the_last_doorway_is_aimed_at_in_line_with_the_destination() {
    // The line meets x = 140 at y = 26, so the aim is the doorway's low end.
    let run = Scene::ring().scummvm("0 put 120 2; 1 walk 160 50");
    assert!(run.path().iter().all(|&(x, y)| x > 140 || y <= 22));
    let in_sight = "0 put 120 2; 1 walk 200 42";
    assert_eq!(Scene::ring().scummvm(in_sight).path(), Scene::field().scummvm(in_sight).path());
}

#[test]
fn the_next_leg_takes_its_first_step_in_the_tick_that_ends_the_last() {
    assert_eq!(Scene::ring().scummvm("0 put 90 10; 1 walk 220 10").xs()[..4], [90, 97, 107, 115]);
}

#[test]
fn a_level_line_meets_an_upright_doorway_one_pixel_too_high() {
    let xs = |y| Scene::ring().scummvm(&format!("0 put 120 {y}; 1 walk 220 {y}")).xs()[3];
    // Along the top edge that misses the doorway, so the actor takes a leg to it first.
    assert_eq!([1, 0].map(xs), [143, 147]);
}

#[test]
fn with_no_next_hop_it_moves_on_the_spot_for_a_tick() {
    let run = Scene::ring().matrix(json!([[], [], [], []])).scummvm("0 put 20 50; 1 walk 220 50");
    assert_eq!((run.path(), run.boxes()), (vec![(20, 50); 3], vec![1]));
}

#[test]
fn an_actor_in_no_box_takes_the_destination_box_and_goes_straight() {
    let run = Scene::boxes(&[rect(0, 0, 50, 50)]).scummvm("0 put 400 10; 1 walk 10 10");
    assert_eq!((run.boxes(), run.end()), (vec![0, 1], (10, 10)));
}

#[test]
fn an_about_turn_passes_through_a_side() {
    let turn = |from: u8, to: u8| {
        Scene::field().scummvm(&format!("0 put 9 9; 0 animate {}; 1 animate {}", 248 + from, 244 + to)).facings()
    };
    assert_eq!([turn(0, 1), turn(1, 0), turn(2, 3), turn(3, 2), turn(2, 0)], ["WSEE", "ESWW", "SENN", "NWSS", "SWW"]);
    assert_eq!(Scene::field().scummvm("0 put 50 10; 0 animate 249; 1 walk 20 10").facings(), "ESWWW");
}

#[test]
fn box_flags_swap_and_force_the_facing() {
    assert_eq!([0, 0x08, 0x10, 0x18].map(facings_under), ["WESN", "EWSN", "WENS", "EWNS"]);
    assert_eq!([1, 2, 3, 4, 5, 6].map(facings_under), ["WEWE", "SNSN", "WWWW", "EEEE", "NNNN", "SSSS"]);
    assert_eq!([0x09, 0x12].map(facings_under), ["EWEW", "NSNS"]);
}

#[test]
fn a_standing_actor_turns_as_far_as_its_box_allows() {
    let turned = |flags| -> String {
        let script = |chore| format!("0 put 9 9; 1 animate {chore}");
        (244..248).map(|chore| flagged(flags).scummvm(&script(chore)).facings().pop().unwrap()).collect()
    };
    assert_eq!([1, 2].map(turned), ["WEWW", "SSSN"]);
}

#[test]
fn put_turns_an_actor_to_suit_its_box_only_if_it_was_already_in_the_room() {
    assert_eq!(flagged(5).scummvm("0 put 9 9").facings(), "S");
    assert_eq!(flagged(5).scummvm("0 put 9 9; 1 put 9 9").facings(), "SNN");
}

#[test]
fn ignoring_boxes_ignores_their_flags_and_their_edges() {
    let run = flagged(3).scummvm("0 put 9 9; 1 ignore-boxes; 2 walk 400 9");
    assert_eq!((run.end(), run.last().facing, run.last().walk_box), ((400, 9), Facing::East, None));
}

#[test]
fn put_and_both_box_commands_stop_a_walk_and_snap() {
    let walk = "0 put 10 10; 1 walk 200 10";
    assert_eq!(Scene::field().scummvm(&format!("{walk}; 2 put 50 -9")).path(), [(10, 10), (17, 10), (50, 0)]);
    assert_eq!(Scene::field().scummvm(&format!("{walk}; 2 ignore-boxes")).xs(), [10, 17, 17]);
    let run = Scene::ring().scummvm("0 ignore-boxes; 0 put 200 90; 1 walk 0 90; 2 follow-boxes");
    assert_eq!((run.end(), run.last().walk_box), ((192, 60), Some(4)));
}

#[test]
fn a_change_of_speed_begins_the_leg_again_with_a_step_of_its_own() {
    let run = Scene::field().scummvm("0 put 10 10; 1 walk 200 10; 2 speed 4 2");
    assert_eq!(run.xs()[..4], [10, 17, 24, 28]);
}

#[test]
fn each_group_of_pseudo_chores_treats_a_walk_in_its_own_way() {
    let pose = |chore: u8| {
        let pose = Scene::field().scummvm(&format!("0 put 10 10; 1 walk 200 10; 2 animate {chore}")).0[3];
        (pose.at.x, pose.facing, pose.is_moving)
    };
    assert_eq!(pose(247), (17, Facing::North, false));
    assert_eq!(pose(251), (33, Facing::East, true));
    assert_eq!(pose(255), (17, Facing::East, false));
}

#[test]
fn init_stops_and_resets_but_keeps_the_box() {
    let run = Scene::ring().scummvm("0 put 150 10; 0 speed 2 2; 1 walk 230 10; 2 init; 3 walk 230 10");
    assert_eq!(run.0[2].to_string(), "2\t1\t151\t10\t4\t255\tE\t0");
    assert_eq!(run.0[3].at.x, 158);
}
