use proptest::prelude::*;

use super::{fragment, packing};
use crate::checksum::crc32;
use crate::floor::Matrix;
use crate::{ErrorKind, Scenario, Stage};

/// Gives a number below its argument.
type Random<'a> = &'a mut dyn FnMut(u32) -> u32;

/// Four actors on a dozen walks, over 13 boxes with no two corners, and no two hops in a row, alike.
fn crowded() -> Scenario {
    let mut seed = 7_u32;
    let mut random = |limit: u32| {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (seed >> 8) % limit
    };
    let mut list = |count: u32, item: &dyn Fn(u32, Random<'_>) -> String| {
        Vec::from_iter((0..count).map(|index| item(index, &mut random))).join(",")
    };
    let boxes = list(13, &|_, random| {
        let corners = [(); 4].map(|()| [random(640), random(200)]);
        format!(r#"{{"corners": {corners:?}, "mask": {}, "slot": {}}}"#, random(3), random(2))
    });
    let cast = list(4, &|actor, random| {
        let (head, actor) = (r#"{"tick": 0, "actor":"#, actor + 1);
        let (costume, x, y) = (random(400), random(640), random(200));
        format!(
            r#"{head} {actor}, "op": "costume", "costume": {costume}}}, {head} {actor}, "op": "put", "x": {x}, "y": {y}}}"#
        )
    });
    let walks = list(12, &|walk, random| {
        let (tick, actor, x, y) = (walk * 30 + random(30), 1 + random(4), random(640), random(200));
        format!(r#"{{"tick": {tick}, "op": "walk", "actor": {actor}, "x": {x}, "y": {y}}}"#)
    });
    let matrix = serde_json::to_string(&Matrix::from_fn(13, |from, to| Some((from + to % 3) % 13 + 1))).unwrap();
    Scenario::parse(format!(
        r#"{{"walkbox": 1, "room": 38, "ticks": 400, "commands": [{cast}, {walks}], "note": "He sticks on the stairs.",
        "view": {{"tick": 211, "overlays": ["boxes", "route"], "actor": 2}},
        "game": {{"name": "ATLANTIS", "version": 5, "fingerprint": "9c4e71ba"}},
        "rooms": [{{"room": 38, "size": [640, 200],
            "boxes": {{"list": [{boxes}], "matrix": {matrix}, "slots": [[40, 90, 255, 190], [130, 20, 200, 144]]}}}}]}}"#
    ))
    .unwrap()
}

fn refusal(text: &str) -> String {
    Scenario::parse(text).unwrap_err().to_string()
}

#[test]
fn four_actors_on_a_dozen_walks_in_thirteen_boxes_fit_in_a_thousand_characters() {
    let link = format!("https://example.org/tools/walkbox/index.html{}", crowded().to_link().unwrap());
    assert!(link.len() <= 1000, "{}", link.len());
    assert_eq!(Scenario::parse(link).unwrap(), crowded());
}

#[test]
fn a_link_survives_what_chat_programs_do_to_it() {
    let fragment = crowded().to_link().unwrap();
    let link = format!("https://example.org/w1-x/?a=1{fragment}");
    let wrapped = |width, gap| Vec::from_iter(link.as_bytes().chunks(width).map(String::from_utf8_lossy)).join(gap);
    let encoded = |text: &str| String::from_iter(text.bytes().map(|byte| format!("%{byte:02X}")));
    for text in [
        fragment[1..].to_owned(),
        format!("{link}."),
        format!("See #12 and [this](<{link}>), which sticks."),
        wrapped(31, "\r\n> "),
        wrapped(1, " "),
        wrapped(72, "%0A"),
        wrapped(40, "%E2%80%8B"),
        wrapped(40, "\u{AD}"),
        link.replace('_', "\\_"),
        link.replace('#', "%23"),
        encoded(&encoded(&link)),
    ] {
        assert_eq!(Scenario::parse(&text).unwrap(), crowded(), "{text}");
    }
}

#[test]
fn a_link_cut_anywhere_says_so() {
    let link = crowded().to_link().unwrap();
    for end in 1..link.len() {
        for text in [link[..end].to_owned(), format!("{}… and so on", &link[..end])] {
            assert!(refusal(&text).contains("cut short"), "{text}");
        }
    }
}

#[test]
fn a_change_to_any_character_is_noticed() {
    let link = crowded().to_link().unwrap();
    for place in "#w1-".len()..link.len() {
        let other = if link[place..].starts_with('A') { "B" } else { "A" };
        let changed = [&link[..place], other, &link[place + 1..]].concat();
        assert_eq!(Scenario::parse(changed).unwrap_err().kind(), ErrorKind::Damaged);
    }
}

#[test]
fn a_later_version_is_named() {
    assert!(refusal(&crowded().to_link().unwrap().replace("#w1-", "#w2-")).contains("newer Walkbox"));
}

#[test]
fn a_link_that_would_inflate_or_run_without_end_is_refused() {
    let link = |payload| fragment::write(payload).unwrap();
    assert!(refusal(&link(packing::deflate(&vec![b' '; 16 << 20]))).contains("unpacks to more"));
    let short_numbers_with_long_text = [vec![1; 300_000], vec![0], [0xFF, 0xFF, 0xFF, 0x7F].repeat(300_000)].concat();
    assert!(refusal(&link(packing::deflate(&short_numbers_with_long_text))).contains("unpacks to more"));
    assert!(refusal(&link(packing::pack(r#"{"walkbox": 1, "ticks": 4000000000}"#).unwrap())).contains("the limit is"));
}

#[test]
fn a_scenario_too_long_for_a_link_is_sent_to_a_file() {
    let noise = Vec::from_iter((0..20_000_u32).flat_map(|number| crc32(&[&number.to_le_bytes()]).to_le_bytes()));
    for error in [fragment::write(noise).unwrap_err(), packing::pack(&" ".repeat(3 << 20)).unwrap_err()] {
        assert!(error.to_string().ends_with("Save it as a file instead."));
    }
}

/// Each row is a link that a released version made, and the checksum of its trace. Rows are added, never changed.
#[test]
fn every_kept_link_gives_the_trace_that_it_always_has() {
    let kept = include_str!("../../../tests/links.tsv");
    assert!(kept.lines().count() > 1);
    for row in kept.lines().skip(1) {
        let [name, checksum, link] = Vec::from_iter(row.split('\t'))[..] else { panic!("{row}") };
        let trace = Stage::new(&Scenario::parse(link).unwrap(), None).unwrap().trace();
        assert_eq!(format!("{:08x}", crc32(&[trace.as_bytes()])), checksum, "{name}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(5), ..ProptestConfig::default() })]

    #[test]
    fn any_text_comes_back_from_a_link_that_ends_in_a_letter_or_digit(text in "([0-9]{0,24}[-~é\"a \\]]){0,12}") {
        let link = fragment::write(packing::pack(&text).unwrap()).unwrap();
        prop_assert!(link.ends_with(|last: char| last.is_ascii_alphanumeric()));
        prop_assert_eq!(packing::unpack(&fragment::read(&link).unwrap().unwrap()).unwrap(), text.as_bytes());
    }

    #[test]
    fn a_good_checksum_on_nonsense_is_still_refused(bytes: Vec<u8>) {
        for payload in [packing::deflate(&bytes), bytes] {
            prop_assert!(Scenario::parse(fragment::write(payload).unwrap()).is_err());
        }
    }
}
