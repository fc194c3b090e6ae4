//! The `grogvm` walker: legs, facing, and when the box and the scale are looked up.

use walkbox::Facing;

use crate::scene::*;

fn field_at(scale: u32) -> Scene {
    Scene::boxes(&[with(rect(0, 0, 2000, 199), "scale", scale)])
}

/// The scale is 100 at the top row, and one more for each row down.
fn slope() -> Scene {
    Scene::boxes(&[with(rect(0, 0, 319, 150), "slot", 0)]).slot([100, 0, 200, 100])
}

#[test]
fn a_new_actor_faces_south_and_walks_eight_across_or_two_down() {
    let run = Scene::field().grogvm("0 put 10 100; 1 walk 42 100");
    assert_eq!((run.xs(), run.facings().as_str()), (vec![10, 18, 26, 34, 42], "SEEEE"));
    assert_eq!(Scene::field().grogvm("0 put 10 100; 1 walk 10 94").path(), [(10, 100), (10, 98), (10, 96), (10, 94)]);
}

#[test]
fn a_walk_to_where_the_actor_stands_never_counts_as_moving() {
    assert!(Scene::field().grogvm("0 put 10 10; 1 walk 10 10").0.iter().all(|pose| !pose.is_moving));
}

#[test]
fn the_early_out_cancels_a_running_walk() {
    assert_eq!(Scene::field().grogvm("0 put 10 10; 1 walk 200 10; 3 walk 26 10").xs(), [10, 18, 26, 26]);
}

#[test]
fn fractions_add_up_and_positions_round_down() {
    assert_eq!(Scene::field().grogvm("0 put 100 10; 1 walk 165 30").xs()[..5], [100, 106, 113, 119, 126]);
    assert_eq!(Scene::field().grogvm("0 put 100 10; 1 walk 35 30").xs()[..5], [100, 93, 87, 80, 74]);
}

#[test]
fn x_leads_as_soon_as_its_factor_is_over_its_speed() {
    assert_eq!(Scene::field().grogvm("0 put 0 0; 1 walk 85 20").path()[1..4], [(8, 1), (16, 3), (24, 5)]);
}

#[test]
fn a_short_level_leg_is_slow() {
    assert_eq!(field_at(51).grogvm("0 put 10 10; 1 walk 13 10").xs(), [10, 11, 12, 13]);
}

#[test]
fn a_step_past_the_waypoint_is_pinned_to_it() {
    assert_eq!(Scene::field().grogvm("0 put 10 10; 1 walk 29 10").xs(), [10, 18, 26, 29]);
}

#[test]
fn every_walk_starts_a_fresh_leg() {
    let run = Scene::field().grogvm("0 put 100 10; 1 walk 165 30; 2 walk 171 32");
    assert_eq!(run.xs()[..4], [100, 106, 112, 119]);
}

#[test]
fn a_teleport_discards_the_leg() {
    let run = Scene::field().grogvm("0 put 100 10; 1 walk 165 30; 2 put 50 50; 3 walk 115 70");
    assert_eq!(run.xs()[..5], [100, 106, 50, 56, 63]);
    assert!(!run.0[2].is_moving);
}

#[test]
fn speed_sets_the_pace_of_the_next_leg() {
    assert_eq!(Scene::field().grogvm("0 put 0 0; 0 speed 3 1; 1 walk 12 0; 2 speed 9 9").xs(), [0, 3, 6, 9, 12]);
}

#[test]
fn scale_slows_each_step() {
    assert_eq!(field_at(51).grogvm("0 put 0 0; 1 walk 100 0").xs()[..7], [0, 1, 3, 4, 6, 7, 9]);
    // A far street: 13% and 29% of the 800 pixels that a full-size actor covers.
    assert_eq!([33, 75].map(|scale| field_at(scale).grogvm("0 put 0 0; 1 walk 2000 0").0[100].at.x), [103, 235]);
}

#[test]
fn an_actor_slows_as_it_recedes() {
    let run = slope().grogvm("0 put 10 150; 1 walk 10 0");
    assert!(run.0.iter().all(|pose| i32::from(pose.scale) == 100 + pose.at.y));
    let covered = |from: usize| run.0[from].at.y - run.0[from + 10].at.y;
    assert!(covered(0) > covered(40) && covered(40) > covered(80));
}

#[test]
fn arriving_at_a_waypoint_takes_the_rest_of_the_tick() {
    assert_eq!(Scene::ring().grogvm("0 put 90 10; 1 walk 116 10").xs(), [90, 98, 100, 108, 116]);
}

#[test]
fn a_waypoint_that_the_actor_stands_on_takes_no_time() {
    assert_eq!(Scene::ring().grogvm("0 put 100 10; 1 walk 116 10").xs(), [100, 108, 116]);
}

#[test]
fn facing_looks_sixteen_pixels_ahead_rather_than_at_the_target() {
    let scene = Scene::boxes(&[line((20, 0), (20, 30)), line((20, 30), (60, 30))]);
    // From y = 16 on, the foot of the cliff is under 16 pixels away.
    assert_eq!(scene.grogvm("0 put 20 0; 1 walk 60 30").facings(), format!("{}{}", "S".repeat(9), "E".repeat(12)));
}

#[test]
fn a_tie_faces_sideways() {
    let facing = |target| Scene::field().grogvm(&format!("0 put 100 100; 1 walk {target}")).0[1].facing;
    assert_eq!(["70 70", "71 70", "130 130"].map(facing), [Facing::West, Facing::North, Facing::East]);
}

#[test]
fn an_actor_keeps_to_a_thin_diagonal_bridge_and_to_its_scale() {
    let bridge = with(line((40, 20), (143, 57)), "scale", 200);
    let run = Scene::boxes(&[rect(0, 0, 40, 20), bridge, rect(143, 57, 200, 80)]).grogvm("0 put 40 20; 1 walk 143 57");
    let crossing = &run.active()[1..run.active().len() - 1];
    assert!(crossing.len() > 15 && crossing.iter().all(|pose| (pose.walk_box, pose.scale) == (Some(2), 200)));
    assert!(crossing.iter().all(|pose| ((pose.at.x - 40) * 37 - (pose.at.y - 20) * 103).abs() <= 103));
}

#[test]
fn a_scale_that_is_set_lasts_until_the_next_step_or_placement() {
    let run = slope().grogvm("0 put 10 50; 0 scale 30; 5 walk 11 50; 20 scale 40; 25 put 10 60");
    assert_eq!([4, 5, 24, 25].map(|tick| run.0[tick].scale), [30, 150, 40, 160]);
}

#[test]
fn an_actor_that_ignores_boxes_flies_straight_at_its_own_scale() {
    let run = slope().grogvm("0 put 10 100; 1 ignore-boxes; 1 scale 255; 1 put 10 0; 2 walk 10 -6");
    assert_eq!(run.path(), [(10, 100), (10, 0), (10, -2), (10, -4), (10, -6)]);
    assert!(run.0[1..].iter().all(|pose| (pose.walk_box, pose.scale) == (None, 255)));
}

#[test]
fn the_box_is_stored_so_it_outlasts_a_flight() {
    let run = Scene::ring().grogvm("0 put 20 10; 1 ignore-boxes; 1 put 200 10; 2 follow-boxes");
    assert_eq!((run.end(), run.last().walk_box), ((200, 10), Some(1)));
}

#[test]
fn leaving_the_boxes_leaves_a_running_walk_as_it_is() {
    let walk = "0 put 20 50; 1 walk 220 50";
    assert_eq!(Scene::ring().grogvm(&format!("{walk}; 3 ignore-boxes")).path(), Scene::ring().grogvm(walk).path());
}

#[test]
fn init_stops_and_resets_all_but_the_facing() {
    let script = "0 put 10 50; 0 speed 1 1; 0 ignore-boxes; 1 walk 99 50; 2 init; 4 walk 99 50";
    let run = slope().grogvm(script);
    assert_eq!(run.0[2].to_string(), "2\t1\t10\t50\t-1\t255\tE\t0");
    assert_eq!((run.0[4].at.x, run.0[4].scale), (18, 150));
}

#[test]
fn what_comes_after_init_in_the_same_tick_wins() {
    let pose = slope().grogvm("0 put 10 50; 1 init; 1 ignore-boxes; 1 scale 99").last();
    assert_eq!((pose.walk_box, pose.scale), (None, 99));
}

#[test]
fn pseudo_chores_face_at_once_and_only_the_last_four_stop() {
    for chore in 244..=255 {
        let facing = [Facing::West, Facing::East, Facing::South, Facing::North][chore & 3];
        let pose = Scene::field().grogvm(&format!("0 put 10 10; 1 animate {chore}")).0[1];
        assert_eq!((pose.facing, pose.is_moving), (facing, false));
        let pose = Scene::field().grogvm(&format!("0 put 10 10; 1 walk 200 10; 2 animate {chore}")).0[2];
        assert_eq!((pose.facing, pose.is_moving), if chore < 252 { (Facing::East, true) } else { (facing, false) });
    }
}
