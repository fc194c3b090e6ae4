//! Every instruction, given operands that no game should give it. It may halt the run, but not panic or hang.

use std::panic::{self, AssertUnwindSafe};

use gamekit::Version::{self, V5, V6};
use gamekit::asm::{self, Assembler, Form};
use walkbox::{Game, Scenario, Screen, Stage};

use crate::fixture;

const SEEDS: u32 = 40;
const TICKS: u32 = 7;

/// Sets the operands to extremes, or to numbers that mean something, so that the instruction gets past its first check.
const SETUP: &str = "
    var operand_0, operand_1, operand_2, operand_3, operand_4, operand_5, operand_6, operand_7
    macro pick(operand) {
        i = random(19)
        operand = i / 4
        if i < 6 { operand = 1 }
        if i == 6 { operand = CRATE }
        if i == 7 { operand = 255 }
        if i == 16 { operand = -1 }
        if i == 17 { operand = 32767 }
        if i == 18 { operand = -32768 }
        if i == 19 { operand = -32768 operand *= 256 operand *= 256 i = random(1) operand -= i }
    }
    script probe {
        dress(1, 50, 100)
        walk(1, 300, 130)
        verb(1) { new name(\"One\") on }
        make_one_string
        loop {
            pick(operand_0) pick(operand_1) pick(operand_2) pick(operand_3)
            pick(operand_4) pick(operand_5) pick(operand_6) pick(operand_7)
            start(wild)
            yield
        }
    }";

/// The ways that `form` might be written with these operands. The first that assembles is the one.
fn spellings(form: &Form, call: &str) -> Vec<String> {
    let operand = |(at, name): (usize, &&str)| match *name {
        "text" | "name" | "file" => "\"a{number operand_0}{name operand_1}\"".into(),
        "array" => "b".into(),
        "label" => "here".into(),
        "arguments" | "values" | "classes" | "numbers" | "colours" | "boxes" | "sounds" | "call_and_operands" => {
            format!("[{call} operand_1, operand_2, operand_3, operand_4, operand_5, operand_6, operand_7]")
        }
        _ => format!("operand_{at}"),
    };
    let operands = Vec::from_iter(form.operands.iter().enumerate().map(operand)).join(", ");
    let name = form.name;
    match name.split_once('.') {
        Some(("print", step)) => {
            ["print", "talk(1)"].map(|it| format!("{it} {{ {step}({operands}) text(\"a b\") }}")).into()
        }
        Some((group, step)) => vec![format!("{group}(1) {{ {step}({operands}) }}")],
        None => ["@", "a = @", "if @ { }", "@ { text(\"a\") }", "@ { }"]
            .map(|around| around.replace('@', &format!("{name}({operands})")))
            .into(),
    }
}

fn statements(version: Version) -> Vec<Vec<String>> {
    let named = asm::forms(version).iter().filter(|form| form.name.starts_with(char::is_alphabetic));
    let mut statements = Vec::new();
    for form in named.filter(|form| !form.operands.is_empty()) {
        let calls: &[u16] = match form.name {
            "special" => &[4, 5, 6, 104, 107, 108, 111, 112, 119, 120, 122, 123],
            "ask" => &[113, 115, 116, 206, 207, 211, 212, 213, 215],
            "sound_command" => &[6, 8, 256, 263, 264, 269, 270, 271],
            _ => &[],
        };
        statements.push(spellings(form, ""));
        statements.extend(calls.iter().map(|call| spellings(form, &format!("{call},"))));
    }
    let operators = ["+=", "-=", "*=", "/="].map(|operator| vec![format!("operand_0 {operator} operand_1")]);
    statements.extend(operators);
    statements.extend(
        ["a = b[operand_0]", "b[operand_0] = operand_1", "b[operand_0][operand_1]++"].map(|it| vec![it.into()]),
    );
    statements
}

fn panicking_statements(version: Version) -> Vec<String> {
    let string = if version == V5 { "store_string(1, \"abc\")" } else { "make_word_table(3, 3, b)" };
    let setup = SETUP.replace("make_one_string", string);
    let (mut tried, mut panicking) = (0, Vec::new());
    for spellings in statements(version) {
        let assembled = |statement: &String| {
            let source = format!("{setup} script wild {{ {statement} here: }}");
            Some((fixture::try_game(&mut Assembler::default(), version, "wild", &source).ok()?, statement.clone()))
        };
        // An operand that can only be a constant does not assemble.
        let Some((game, statement)) = spellings.iter().find_map(assembled) else { continue };
        tried += 1;
        let game = Game::from_files(fixture::files(&game)).unwrap();
        if (1..=SEEDS).any(|seed| panic::catch_unwind(AssertUnwindSafe(|| play(&game, seed))).is_err()) {
            panicking.push(statement);
        }
    }
    assert!(tried > 140, "only {tried} statements assembled");
    panicking
}

fn play(game: &Game, seed: u32) {
    let scenario = format!(r#"{{"walkbox": 1, "play": {{"seed": {seed}}}, "ticks": {TICKS}}}"#);
    let mut stage = Stage::new(&Scenario::parse(scenario).unwrap(), Some(game)).unwrap();
    while stage.step() {}
    Screen::default().draw(&stage).unwrap();
}

#[test]
fn no_operand_makes_v5_panic() {
    assert_eq!(panicking_statements(V5), [""; 0]);
}

#[test]
fn no_operand_makes_v6_panic() {
    assert_eq!(panicking_statements(V6), [""; 0]);
}
