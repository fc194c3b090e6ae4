//! On any boxes and any matrix, however malformed: every tick ends, nothing overflows, and a run repeats.
//! Tests build with overflow checks, so an overflow is a panic here.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use walkbox::{Rules, Scenario, Screen, Stage};

use crate::scene::*;

const BOXES: u8 = 6;

/// Mostly a coarse grid, so that edges meet, fold and cross; sometimes the ends of the range.
fn coordinate() -> impl Strategy<Value = i32> {
    prop_oneof![12 => (0..6).prop_map(|step| step * 40), 2 => -50..400, 1 => prop::sample::select(vec![-32768, -32000, 32767])]
}

fn point() -> impl Strategy<Value = At> {
    (coordinate(), coordinate())
}

fn walk_box() -> impl Strategy<Value = Value> {
    let shape = prop_oneof![
        (point(), point()).prop_map(|(low, high)| rect(low.0, low.1, high.0, high.1)),
        (point(), point()).prop_map(|(from, to)| line(from, to)),
        prop::array::uniform4(point()).prop_map(quad),
    ];
    let scale = prop_oneof![(Just("slot"), 0..2u32), (Just("scale"), prop_oneof![0..300u32, Just(32767)])];
    let flags = prop_oneof![3 => Just(0), 1 => 0..256u32];
    (shape, flags, scale).prop_map(|(shape, flags, (field, scale))| with(with(shape, "flags", flags), field, scale))
}

type Rows = Vec<Vec<[u8; 3]>>;

fn scene() -> impl Strategy<Value = (Vec<Value>, Option<Rows>, [u16; 4])> {
    let id = || prop_oneof![9 => 0..=BOXES + 1, 1 => any::<u8>()];
    let matrix = prop::collection::vec(prop::collection::vec([id(), id(), id()], 0..6), 0..=usize::from(BOXES) + 1);
    let slot = prop::array::uniform4(prop_oneof![4 => 0..300u16, 1 => any::<u16>()]);
    (prop::collection::vec(walk_box(), usize::from(BOXES)), prop::option::weighted(0.7, matrix), slot)
}

fn script() -> impl Strategy<Value = Vec<String>> {
    let bare = prop::sample::select(vec!["init", "ignore-boxes", "follow-boxes", "camera-follow", "remove"]);
    let of_actor = prop_oneof![
        6 => point().prop_map(|(x, y)| format!("walk {x} {y}")),
        2 => point().prop_map(|(x, y)| format!("put {x} {y}")),
        1 => (1..=255, 1..=255).prop_map(|(x, y)| format!("speed {x} {y}")),
        1 => (1..=255).prop_map(|scale| format!("scale {scale}")),
        1 => (240..=255).prop_map(|chore| format!("animate {chore}")),
        1 => (1..=2).prop_map(|target| format!("walk-to-actor target={target}")),
        2 => bare.prop_map(String::from),
    ];
    let command = prop_oneof![
        8 => (of_actor, 1..=2).prop_map(|(command, actor)| format!("{command} actor={actor}")),
        1 => (1..=BOXES, any::<u8>()).prop_map(|(id, flags)| format!("box-flags {id} {flags}")),
        1 => Just("rebuild-matrix".to_owned()),
    ];
    prop::collection::vec((0..60, command).prop_map(|(tick, command)| format!("{tick} {command}")), 1..16)
}

fn rest_of(mut stage: Stage) -> Vec<walkbox::Pose> {
    let mut poses = Vec::from_iter(stage.actors());
    while stage.step() {
        poses.extend(stage.actors());
    }
    poses
}

fn seeded() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_floor_runs_and_resumes((list, matrix, slot) in scene(), script in script(), start in point(), tick in 0..100u32) {
        let scene = Scene::boxes(&list).matrix(json!(matrix)).slot(slot);
        let text = |commands: &[String]| format!("0 put {} {}; 0 put 9 9 actor=2; {}", start.0, start.1, commands.join(";"));
        for rules in [Rules::GrogVm, Rules::ScummVm] {
            let mut stage = scene.stage(rules, &text(&script));
            let mut later = rest_of(stage.clone());
            prop_assert!(later.iter().all(|pose| (pose.scale >= 1 || rules == Rules::ScummVm) && i16::try_from(pose.at.x).and(i16::try_from(pose.at.y)).is_ok()));
            later.retain(|pose| pose.tick >= tick);

            stage.seek(tick);
            prop_assert_eq!(&rest_of(stage.snapshot().resume()), &later);
            let stored = Scenario::parse(stage.snapshot().to_scenario().to_json()).unwrap();
            prop_assert_eq!(&rest_of(walkbox::Snapshot::from_scenario(&stored, None).unwrap().resume()), &later);

            let mut revised = scene.stage(rules, &text(&script[1..]));
            revised.seek(tick);
            revised.revise(stage.scenario()).unwrap();
            prop_assert_eq!(&rest_of(revised), &later);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 32, ..seeded() })]

    #[test]
    fn any_floor_can_be_drawn((list, matrix, slot) in scene(), script in script()) {
        let scene = Scene::boxes(&list[..2]).matrix(json!(matrix)).slot(slot);
        let script = Vec::from_iter(script.into_iter().filter(|command| !command.contains("box-flags")));
        let mut stage = scene.stage(Rules::ScummVm, &format!("0 put 9 9; 0 put 9 9 actor=2; {}", script.join(";")));
        stage.seek(60);
        prop_assert_eq!(Screen::default().draw(&stage).unwrap().pixels().len(), 64_000);
    }
}
