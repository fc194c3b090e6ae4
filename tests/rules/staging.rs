//! Rooms, objects and snapshots, which work alike under both rule sets.

use gamekit::{Object, Room, WalkBox};
use walkbox::{Scenario, Snapshot};

use crate::scene::*;

const DETOUR: &str = "0 box-flags 2 128; 0 rebuild-matrix; 0 put 20 10; 1 walk 220 13";

/// Room 1 is the ring, with object 30 in its far hall. Room 2 is a far view.
fn two_rooms() -> Scene {
    let ring = [(0, 0, 100, 60), (100, 0, 140, 20), (100, 40, 140, 60), (140, 0, 240, 60)];
    let ring = room(1, &ring.map(|(left, top, right, bottom)| WalkBox::rect(left, top, right, bottom)));
    let objects = vec![Object { id: 30, walk_to: (200, 30), ..Object::default() }];
    Scene::rooms([Room { objects, ..ring }, room(2, &[WalkBox { scale: 60, ..WalkBox::rect(0, 0, 319, 199) }])])
}

#[test]
fn an_ego_takes_the_scale_of_each_room_as_it_enters() {
    for rules in BOTH {
        let run = two_rooms().run(rules, "0 put 20 10; 1 room 2 ego=1 x=50 y=50; 2 room 1 ego=1 object=30");
        assert_eq!(
            [0, 1, 2].map(|tick| (at(&run.0[tick]), run.0[tick].scale)),
            [((20, 10), 255), ((50, 50), 60), ((200, 30), 255)]
        );
    }
}

#[test]
fn an_actor_parked_in_another_room_is_scaled_when_that_room_loads() {
    for rules in BOTH {
        assert_eq!(
            two_rooms().run(rules, "0 put 50 50 room=2; 3 room 2").0[0].to_string(),
            "3\t1\t50\t50\t1\t60\tS\t0"
        );
    }
}

#[test]
fn a_room_change_clears_locks_and_the_rebuilt_matrix() {
    for rules in BOTH {
        assert_eq!(two_rooms().run(rules, DETOUR).boxes(), [1, 3, 4]);
        let script = DETOUR.replace("0 put", "0 room 2; 0 room 1; 0 put");
        assert_eq!(two_rooms().run(rules, &script).boxes(), [1, 2, 4]);
    }
}

#[test]
fn objects_and_actors_can_be_walked_to() {
    for rules in BOTH {
        assert_eq!(two_rooms().run(rules, "0 put-at-object object=30").end(), (200, 30));
        assert_eq!(two_rooms().run(rules, "0 put 20 10; 1 walk-to-object object=30").end(), (200, 30));
        assert_eq!(
            two_rooms().run(rules, "0 put 20 10; 0 put 220 9 actor=2; 1 walk-to-actor target=2").end(),
            (196, 9)
        );
    }
}

#[test]
fn a_removed_actor_leaves_the_trace() {
    assert_eq!(Scene::field().grogvm("0 put 9 9; 3 remove").0.len(), 3);
}

#[test]
fn a_snapshot_in_mid_leg_resumes_on_the_same_line_with_its_locks_and_its_matrix() {
    for rules in BOTH {
        let script = format!("{DETOUR}; 70 walk 20 10");
        let (whole, mut stage) = (Scene::ring().run(rules, &script), Scene::ring().stage(rules, &script));
        assert_eq!(whole.boxes(), [1, 3, 4, 3, 1]);
        stage.seek(5);
        let snapshot = stage.snapshot();
        stage.seek(90);
        assert_eq!(Run::of(snapshot.resume()).0, whole.0[5..]);
        let stored = Scenario::parse(snapshot.to_scenario().to_json()).unwrap();
        assert_eq!(Run::of(Snapshot::from_scenario(&stored, None).unwrap().resume()).0, whole.0[5..]);
    }
}

#[test]
fn a_seek_through_checkpoints_lands_where_playing_does() {
    let walks = (0..60).map(|turn| format!("{} walk {} {}", turn * 23, turn % 2 * 230, turn));
    let script = format!("0 put 9 9; {}", Vec::from_iter(walks).join(";"));
    for rules in BOTH {
        let (played, mut stage) = (Scene::ring().run(rules, &script), Scene::ring().stage(rules, &script));
        for tick in [1300, 255, 256, 257, 0, 1023, 700, 1400] {
            stage.seek(tick);
            assert_eq!(stage.actors().next(), Some(played.0[tick as usize]));
        }
        let revised = format!("{script}; 600 speed 3 1");
        stage.revise(&Scene::ring().scenario(rules, &revised)).unwrap();
        stage.seek(780);
        assert_eq!(Run::of(stage).0, Scene::ring().run(rules, &revised).0[780..]);
    }
}
