//! A walk that is cut out of a play needs no game, and has the play's trace.

use walkbox::{Game, Rules, Scenario, Stage};

use crate::{demo, probes};

fn rows(stage: &Stage) -> Vec<String> {
    stage.actors().map(|pose| pose.to_string().split_once('\t').unwrap().1.to_owned()).collect()
}

/// How many of the cuts have someone walking at their tick.
fn check_cuts(scenario: &Scenario, files: Vec<gamekit::File>, ticks: impl Iterator<Item = u32>) -> usize {
    let mut play = Stage::new(scenario, Some(&Game::from_files(files).unwrap())).unwrap();
    let mut walks = 0;
    for tick in ticks {
        play.seek(tick);
        walks += usize::from(play.actors().any(|pose| pose.is_moving));
        let cut = Scenario::parse(play.cut().unwrap().to_link().unwrap()).unwrap();
        let json: serde_json::Value = serde_json::from_str(&cut.to_json()).unwrap();
        let first_tick = tick - json["view"]["tick"].as_u64().unwrap_or(0) as u32;
        let mut alone = Stage::new(&cut, None).unwrap();
        loop {
            play.seek(first_tick + alone.tick());
            assert_eq!(rows(&alone), rows(&play), "cut at tick {tick}, in its tick {}", alone.tick());
            if !alone.step() {
                break;
            }
        }
    }
    walks
}

#[test]
fn a_cut_has_the_trace_of_the_play_under_either_rules() {
    for scenario in [demo::WALKTHROUGH.into(), demo::random_play(3).to_string()] {
        for rules in [Rules::ScummVm, Rules::GrogVm] {
            let scenario = Scenario::parse(&scenario).unwrap().with_rules(rules);
            assert!(check_cuts(&scenario, gamekit::demo::files(), (40..scenario.ticks()).step_by(149)) > 0);
        }
    }
}

#[test]
fn a_cut_repeats_a_step_toward_the_end_of_a_leg_from_an_earlier_visit() {
    let probe = probes::probes().into_iter().find(|probe| probe.name == "speed-changes-both.v5").unwrap();
    assert!(check_cuts(&Scenario::parse(probe.scenario()).unwrap(), probe.files(0), 1..23) > 15);
}

#[test]
fn only_a_play_can_be_cut() {
    let scene = Scenario::parse(r#"{"walkbox": 1, "floor": {"boxes": {"list": []}}}"#).unwrap();
    assert!(Stage::new(&scene, None).unwrap().cut().unwrap_err().to_string().contains("only a play"));
}
