//! Houses for tests.

use proptest::prelude::*;
use serde_json::{Value, json};

use super::{CrowdKind, House, HouseLayout};

pub(crate) fn layout(house: Value) -> HouseLayout {
    HouseLayout::new(serde_json::from_value(house).unwrap()).unwrap()
}

/// The worked example of the Jefferson design document: the goal's room on top, the start's at the bottom, and two
/// between them. Doors A to E are portals 0 to 4.
pub(crate) fn five_doors() -> Value {
    json!({
        "size": [10, 24],
        "walls": [[0, 11, 10, 11], [0, 19, 10, 19], [5, 11, 5, 19]],
        "portals": [
            {"from": [3, 10], "to": [3, 11]}, {"from": [6, 10], "to": [6, 11]},
            {"from": [3, 18], "to": [3, 19]}, {"from": [6, 18], "to": [6, 19]},
            {"from": [4, 14], "to": [5, 14], "width": 2},
        ],
    })
}

/// Small and cramped, with stray walls, closets, stairs, locks and furniture in front of doors.
pub(crate) fn random_house() -> impl Strategy<Value = House> {
    let part = (0..12u8, 0..12i32, 0..10i32, 0..7i32, 0..7i32);
    prop::collection::vec(part, 5..45).prop_map(|parts| {
        let mut house = json!({"size": [12, 10], "walls": [], "portals": [], "objects": []});
        for (choice, x, y, a, b) in parts {
            let along = |length: i32| if b % 2 == 0 { [x + length, y] } else { [x, y + length] };
            let small = [1 + a % 3, 1 + b % 2];
            let (list, part) = match choice {
                0 => ("walls", json!([x, y, x + a, y + b])),
                1 => ("walls", json!([x, y, along(a)[0], along(a)[1]])),
                2 => ("walls", if b % 2 == 0 { json!([0, y, 12, y]) } else { json!([x, 0, x, 10]) }),
                3..=6 => ("portals", json!({"from": [x, y], "to": along(1), "width": 1 + a / 5, "locked": a == 0})),
                7 => ("portals", json!({"kind": "stairs", "from": along(2 + a % 3), "to": [x, y], "cost": a})),
                8 => ("objects", json!({"kind": "water", "at": [x, y], "size": small, "walkable": true, "penalty": a})),
                _ => ("objects", json!({"kind": "crate", "at": [x, y], "size": small})),
            };
            house[list].as_array_mut().unwrap().push(part);
            if serde_json::from_value::<House>(house.clone()).unwrap().validate().is_err() {
                house[list].as_array_mut().unwrap().pop();
            }
        }
        serde_json::from_value(house).unwrap()
    })
}

/// The same, with either kind of crowd.
pub(crate) fn random_house_and_crowd() -> impl Strategy<Value = House> {
    let crowd = prop::sample::select(&[CrowdKind::Local, CrowdKind::Planned]);
    (random_house(), crowd).prop_map(|(house, crowd)| House { crowd, ..house })
}

/// The same cases on every run.
pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = prop::test_runner::RngSeed::Fixed(1997);
    ProptestConfig { cases, rng_seed, failure_persistence: None, max_shrink_iters: 200, ..ProptestConfig::default() }
}
