//! `Game::scripts`: every script as text.

use gamekit::Version::{self, V5, V6};
use gamekit::asm::Assembler;
use walkbox::{Game, Listing};

use crate::{fixture, probes};

fn listing(version: Version, body: &str) -> Listing {
    let game = fixture::game(&mut Assembler::default(), version, "listed", &format!("script probe {{ {body} }}"));
    Game::from_files(fixture::files(&game)).unwrap().scripts().unwrap()
}

fn lines(version: Version, body: &str) -> Vec<String> {
    let text = listing(version, body).to_string();
    let script = text.split("== script 2\n").nth(1).unwrap().split("\n\n").next().unwrap();
    script.lines().map(|line| line.trim().to_owned()).collect()
}

#[test]
fn every_probe_is_listed_to_its_end() {
    for probe in probes::probes() {
        let listing = Game::from_files(probe.files(0xE0)).unwrap().scripts().unwrap();
        assert_eq!(listing.faults().next(), None, "{}", probe.name);
    }
}

#[test]
fn variables_labels_and_texts_are_named() {
    let body = r#"while a < 3 { walk(EGO, 10, a) } ego_says("Hi {number a}")"#;
    let listed = [
        "L0000:",
        "0000  unless var136 < 3 goto L0011",
        "0007  actor.walk(VAR_EGO, 10, var136)",
        "000e  goto L0000",
        "L0011:",
        "0011  print.begin_on(VAR_EGO); print.show(\"Hi {var136}\")",
        "001b  script.end_all()",
    ];
    assert_eq!(lines(V5, body), listed);
}

#[test]
fn the_stack_is_folded_into_expressions() {
    let listed = ["0000  var136 = (var137 + 2) * random_in(0, var138 - 1)", "000e  script.start(0, 2, [var136, 7])"];
    assert_eq!(lines(V6, "a = (b + 2) * random(c - 1) start(probe, [a, 7])")[..2], listed);
}

#[test]
fn a_run_of_variables_is_set_on_one_short_line() {
    assert_eq!(lines(V5, "set_bytes(far, [4, 5, 6])")[0], "0000  var300..var302 = [4, 5, 6]");
}

#[test]
fn a_script_that_cannot_be_decoded_is_listed_up_to_its_fault() {
    let listing = listing(V5, "a = 1 bytes(0x2F)");
    let faults = Vec::from_iter(listing.faults().map(ToString::to_string));
    assert_eq!(faults, ["script 2, offset 0x0005: 0x2F is no opcode."]);
    assert!(listing.to_string().contains("var136 = 1\n!! script 2"));
}
