//! The assembler against bytes worked out by hand.

use super::{Assembler, forms};
use crate::{Game, Room, Version};

fn assemble(version: Version, text: &str) -> Result<Game, String> {
    let mut game = Game { version, rooms: vec![Room { number: 1, ..Room::default() }], ..Game::default() };
    Assembler::default().assemble(&mut game, &[("a.scumm", text)]).map_err(|error| error.to_string())?;
    Ok(game)
}

/// Script 1 with this body, in hexadecimal and without its end. `a` is variable 0x90, and `far` 0x190.
fn code(version: Version, body: &str) -> String {
    let game = assemble(version, &format!("var a = 0x90, far = 0x190 script boot(first) {{ {body} }}")).unwrap();
    let (_end, bytes) = game.scripts[&1].split_last().unwrap();
    Vec::from_iter(bytes.iter().map(|byte| format!("{byte:02X}"))).join(" ")
}

#[test]
fn v5_marks_which_operands_are_variables() {
    let v5 = |body| code(Version::V5, body);
    assert_eq!(v5("walk(1, a, -2)"), "5E 01 90 00 FE FF");
    assert_eq!(v5("a[first] = state(300)"), "0F 90 20 00 60 2C 01");
    assert_eq!(v5("fill(1, 2, a, 4, 5)"), "3F 01 00 02 00 80 90 00 04 00 05");
    assert_eq!(v5("start(2, [3, first])"), "0A 02 01 03 00 81 00 40 FF");
    assert_eq!(v5("actor(a) { costume(2) speed(8, a) }"), "93 90 00 01 02 42 08 90 00 FF");
    assert_eq!(v5("a = a * 2 + random(9)"), "AC 90 00 81 90 00 01 02 00 04 06 16 00 00 09 02 FF");
}

#[test]
fn v5_tests_jump_when_they_fail() {
    let v5 = |body| code(Version::V5, body);
    assert_eq!(v5("while a < 3 { yield }"), "78 90 00 03 00 04 00 80 18 F5 FF");
    assert_eq!(v5("if a == 1 || !far { yield }"), "08 90 00 01 00 05 00 28 90 01 01 00 80");
    assert_eq!(v5("skippable { yield }"), "58 01 18 01 00 80 58 00");
}

#[test]
fn v6_pushes_operands_in_order() {
    let v6 = |body| code(Version::V6, body);
    assert_eq!(v6("far = a + 300"), "02 90 01 2C 01 14 43 90 01");
    assert_eq!(v6("a[1][2] = far[3]"), "00 01 00 02 00 03 07 90 01 4A 90");
    assert_eq!(v6("start(2, [7])"), "00 02 00 07 00 01 5F");
    assert_eq!(v6("wait_for_actor(1)"), "00 01 A9 A8 FA FF");
    assert_eq!(v6("print { centred text(\"a\\n{number a}\") }"), "B5 FE B5 45 B5 4B 61 FF 01 FF 04 90 00 00");
}

#[test]
fn a_room_gets_its_scripts_and_objects() {
    let text = "macro twice(what) { what what }
        room 1 { entry { twice(yield) } script inner {} object lamp = 20 { name(\"lamp\") on 1, 2 { start(inner) } } }";
    let room = assemble(Version::V5, text).unwrap().rooms.remove(0);
    assert_eq!(room.entry.unwrap(), [0x80, 0x80, 0xA0]);
    assert_eq!(room.scripts[&200], [0xA0]);
    assert_eq!((room.objects[0].id, room.objects[0].name.as_str()), (20, "lamp"));
    assert_eq!(room.objects[0].verbs[0].verbs, [1, 2]);
    assert_eq!(room.objects[0].verbs[0].code, [0x0A, 200, 0xFF, 0x00]);
}

#[test]
fn a_mistake_names_its_file_and_line() {
    for (line, message) in [
        ("wlak(1, 2, 3)", "V5 has no instruction `wlak`"),
        ("walk(1, 2)", "write this as `walk(actor, x, y)`"),
        ("walk(256, 2, 3)", "256 is outside 0 to 255"),
        ("walk(1, left, 3)", "`left` is not declared"),
        ("walk(1, EGO + 1, 3)", "v5 takes no expression here: put it in a variable first"),
        ("jump(away)", "there is no label `away`"),
        ("print { centred }", "end this block with one `text` or `keep`"),
        ("ego_says(\"{pause}\")", "cannot read the escape at `{pause}`"),
        ("if EGO yield", "expected `{`, but found `yield`"),
    ] {
        let error = assemble(Version::V5, &format!("script boot {{\n{line}\n}}")).unwrap_err();
        assert_eq!(error, format!("a.scumm:2: {message}"));
    }
}

#[test]
fn no_two_forms_share_a_name_or_an_encoding() {
    for forms in [Version::V5, Version::V6].map(forms) {
        for (at, form) in forms.iter().enumerate() {
            let group = |name: &'static str| name.split_once('.').map(|it| it.0);
            for other in &forms[..at] {
                assert_ne!(form.name, other.name);
                assert!(form.parts != other.parts || group(form.name) != group(other.name), "{}", form.name);
            }
        }
    }
}
