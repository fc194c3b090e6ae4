//! The costume player, read off the screen: each picture is one pixel, whose colour is its number.

use gamekit::{Bitmap, Costume, CostumeFormat, Picture, Play, Record, Version, WalkBox};
use walkbox::Rules::{self, GrogVm, ScummVm};
use walkbox::Screen;

use crate::scene::*;

const BODY: u8 = 0;
const HEAD: u8 = 1;
const FIRST_COLOUR: u8 = 100;

/// At rest, a limb's picture is the direction: W 0, E 1, S 2, N 3. In motion it is 4 and 5 for W, 6 and 7 for E, and so on.
/// Chore 6 is `custom`, whichever way the actor faces.
fn costume(custom: Record) -> Costume {
    let (still, moving) = (|way| Play::Once(vec![way]), |way: u8| Play::Loop(vec![4 + 2 * way, 5 + 2 * way]));
    let record = |chore, way| match chore {
        1 => vec![(BODY, still(way)), (HEAD, still(way))],
        2 => vec![(BODY, moving(way)), (HEAD, Play::Once(vec![Play::STOP]))],
        3 => vec![(BODY, still(way)), (HEAD, Play::Once(vec![Play::UNSTOP]))],
        4 => vec![(HEAD, moving(way))],
        5 => vec![(HEAD, still(way))],
        6 => custom.clone(),
        _ => Vec::new(),
    };
    let picture = |limb: i16, number: u8| Picture {
        pixels: Bitmap::filled(1, 1, 1 + number),
        offset: (0, -limb),
        ..Picture::default()
    };
    Costume {
        number: 1,
        format: CostumeFormat::Colours32,
        palette: (FIRST_COLOUR - 1..).take(32).collect(),
        limbs: (0..2).map(|limb| (0..12).map(|number| picture(limb, number)).collect()).collect(),
        records: (0..28).map(|number| record(number / 4, number % 4)).collect(),
        ..Costume::default()
    }
}

/// The pictures of the body, and then of the head, for the first `ticks`. `-` is none.
fn play(version: Version, rules: Rules, custom: Record, script: &str, ticks: usize) -> [String; 2] {
    let (rooms, costumes) = (vec![room(1, &[WalkBox::rect(0, 0, 319, 199)])], vec![costume(custom)]);
    let scene = Scene::game(&gamekit::Game { version, rooms, costumes, ..Default::default() });
    let (mut stage, mut screen) =
        (scene.stage(rules, &format!("0 costume 1; 0 put 100 100; {script}")), Screen::default());
    let mut limbs = [Vec::new(), Vec::new()];
    for _ in 0..ticks {
        let (feet, frame) = (stage.actors().next().unwrap().at, screen.draw(&stage).unwrap());
        for (limb, shown) in limbs.iter_mut().enumerate() {
            let colour = frame.pixels()[(feet.y as usize - limb) * 320 + feet.x as usize];
            shown.push(colour.checked_sub(FIRST_COLOUR).map_or("-".into(), |number| number.to_string()));
        }
        stage.step();
    }
    limbs.map(|shown| shown.join(" "))
}

fn usual(rules: Rules, script: &str, ticks: usize) -> [String; 2] {
    play(Version::V5, rules, Vec::new(), script, ticks)
}

/// The body's pictures when it plays `window` from tick 0.
fn body(version: Version, rules: Rules, window: Play, ticks: usize) -> String {
    play(version, rules, vec![(BODY, window)], "0 animate 6", ticks)[0].clone()
}

#[test]
fn a_chore_plays_the_record_of_the_facing() {
    for rules in BOTH {
        let heads =
            [248, 249, 250, 251].map(|turn| usual(rules, &format!("0 animate {turn}; 0 animate 4"), 2)[1].clone());
        assert_eq!(heads, ["4 5", "6 7", "8 9", "10 11"]);
    }
}

#[test]
fn a_window_loops_or_sticks_on_its_last_byte() {
    for rules in BOTH {
        assert_eq!(body(Version::V5, rules, Play::Loop(vec![5, 6, 7]), 5), "5 6 7 5 6");
        assert_eq!(body(Version::V5, rules, Play::Once(vec![5, 6, 7]), 5), "5 6 7 7 7");
    }
}

#[test]
fn a_disabled_limb_draws_nothing() {
    for rules in BOTH {
        assert_eq!(play(Version::V5, rules, vec![(HEAD, Play::Disable)], "1 animate 6", 3), ["2 2 2", "2 - -"]);
    }
}

#[test]
fn limbs_that_a_record_does_not_name_carry_on() {
    for rules in BOTH {
        let limbs = play(Version::V5, rules, vec![(BODY, Play::Loop(vec![5, 6, 7]))], "0 animate 6; 1 animate 4", 5);
        assert_eq!(limbs, ["5 6 7 5 6", "2 8 9 8 9"]);
    }
}

#[test]
fn a_chore_that_is_not_defined_changes_nothing() {
    for rules in BOTH {
        assert_eq!(usual(rules, "0 animate 4; 1 animate 6; 2 animate 40", 4), ["2 2 2 2", "8 9 8 9"]);
    }
}

#[test]
fn walking_hides_the_head_and_standing_shows_it_facing_the_new_way() {
    assert_eq!(usual(GrogVm, "1 walk 124 100", 5), ["2 6 7 1 1", "2 - - 1 1"]);
    assert_eq!(usual(ScummVm, "1 walk 123 100", 5), ["2 6 7 1 1", "2 - - 1 1"]);
}

#[test]
fn the_stopped_bit_outlasts_a_change_of_chore_and_the_limb_runs_on_unseen() {
    for rules in BOTH {
        assert_eq!(usual(rules, "0 animate 2; 1 animate 4; 4 animate 3", 6)[1], "- - - - 9 8");
    }
}

#[test]
fn a_turn_at_rest_points_the_head_the_new_way() {
    for rules in BOTH {
        assert_eq!(usual(rules, "0 animate 3; 1 animate 248; 2 animate 251", 3), ["2 0 3", "2 0 3"]);
    }
}

#[test]
fn a_turn_keeps_the_chore_that_is_playing() {
    for rules in BOTH {
        assert_eq!(usual(rules, "0 animate 4; 2 animate 249", 4), ["2 2 1 1", "8 9 6 7"]);
    }
}

#[test]
fn a_facing_that_is_set_before_init_is_there_for_the_new_costume() {
    for rules in BOTH {
        assert_eq!(usual(rules, "1 animate 249; 1 init; 1 costume 1", 2), ["2 1", "2 1"]);
    }
}

#[test]
fn init_takes_the_costume_off_under_grogvm_only() {
    assert_eq!(BOTH.map(|rules| usual(rules, "1 init", 2)[0].clone()), ["2 -", "2 2"]);
}

#[test]
fn chore_numbers_can_be_changed() {
    for rules in BOTH {
        let limbs =
            play(Version::V5, rules, vec![(BODY, Play::Loop(vec![11, 10]))], "0 chores walk=6; 1 walk 200 100", 4);
        assert_eq!(limbs[0], "2 11 10 11");
    }
}

#[test]
fn under_grogvm_a_command_takes_its_tick_and_shows_the_next_picture() {
    assert_eq!(body(Version::V5, GrogVm, Play::Loop(vec![5, 0x78, 6]), 5), "5 6 6 5 6");
    assert_eq!(body(Version::V5, GrogVm, Play::Once(vec![5, Play::STOP, 6, Play::UNSTOP, 7]), 5), "5 - - 7 7");
}

#[test]
fn under_scummvm_sounds_and_counters_take_no_time() {
    assert_eq!(body(Version::V5, ScummVm, Play::Loop(vec![5, 0x78, 0x7C, 6]), 4), "5 6 5 6");
    assert_eq!(body(Version::V6, ScummVm, Play::Loop(vec![5, 0x71, 0x77, 6]), 4), "5 6 5 6");
    assert_eq!(body(Version::V6, ScummVm, Play::Loop(vec![0x7C]), 3), "- - -");
}

#[test]
fn under_scummvm_the_picture_is_the_low_seven_bits_and_0x7b_is_none() {
    assert_eq!(body(Version::V5, ScummVm, Play::Loop(vec![0x85, 0x7B, 6]), 4), "5 - 6 5");
}

#[test]
fn under_scummvm_stop_acts_only_as_the_first_byte() {
    assert_eq!(body(Version::V5, ScummVm, Play::Once(vec![5, Play::STOP, 6]), 4), "5 - 6 6");
}

#[test]
fn under_scummvm_chores_56_to_60_stand_for_the_usual_five() {
    for (alias, chore) in (56..=60).zip(1..) {
        let script = |last| format!("0 animate 2; 0 animate 4; 1 animate 3; 2 animate {last}");
        assert_eq!(usual(ScummVm, &script(alias), 4), usual(ScummVm, &script(chore), 4));
    }
    assert_eq!(usual(ScummVm, "0 animate 59", 2)[1], "8 9");
    assert_eq!(usual(GrogVm, "0 animate 59", 2)[1], "2 2");
}

#[test]
fn under_scummvm_init_clears_the_stopped_bits() {
    assert_eq!(BOTH.map(|rules| usual(rules, "0 animate 2; 1 animate 1", 2)[1].clone()), ["- -", "- 2"]);
}

#[test]
fn under_scummvm_each_limb_turns_within_its_own_chore() {
    let script = "0 animate 4; 0 animate 3; 1 animate 249";
    assert_eq!(BOTH.map(|rules| usual(rules, script, 3)[1].clone()), ["8 1 1", "8 6 7"]);
}
