//! The instructions of SCUMM v5, whose operands follow the opcode. `reader.rs` explains the formats.
//!
//! An opcode's three high bits say which of its first `b` and `w` operands are variables. The tables give each opcode
//! with those bits clear.

use super::op::Op::*;
use super::op::*;
use super::reader::{Reader, unknown};
use super::{Operand, Outcome, Step, VariableRef};
use crate::error::{Error, Result};

/// An operation, and the format of its operands.
type Row = (Op, &'static str);

const END_OF_STEPS: u8 = 0xFF;
/// The verb that clears the sentences, and that no objects follow.
const NO_SENTENCE: u8 = 254;
/// How deep an expression can hold instructions that are expressions.
const MAX_NESTING: usize = 8;

/// `nesting` is how many expressions the instruction lies in.
pub(super) fn decode(reader: &mut Reader<'_>, nesting: usize) -> Result<()> {
    let opcode = reader.byte_with_bits()?;
    match opcode {
        0x19 | 0x39 | 0x59 | 0x79 if reader.peek()? == NO_SENTENCE => {
            reader.byte()?;
            reader.add(Script(ScriptOp::ClearSentences), "")
        }
        0x58 => {
            let op = if reader.byte()? == 0 { ScriptOp::EndOverride } else { ScriptOp::BeginOverride };
            reader.add(Script(op), "")
        }
        0x2E => delay(reader),
        0x26 => set_several(reader, "B"),
        0xA6 => set_several(reader, "W"),
        0xAC => expression(reader, nesting),
        0xCC => pseudo_rooms(reader),
        0x05 | 0x85 => draw_object(reader, opcode),
        0x13 | 0x53 | 0x93 | 0xD3 => {
            reader.add(Actor(ActorOp::Change), "b")?;
            steps(reader, opcode, actor)
        }
        0x7A | 0xFA => {
            reader.add(Verb(VerbOp::Choose), "b")?;
            steps(reader, opcode, verb)?;
            reader.add(Verb(VerbOp::Draw), "")
        }
        0x14 | 0x94 => print(reader, opcode, "b"),
        0xD8 => print(reader, opcode, "E"),
        0x27 => one_step(reader, opcode, string),
        0x2C => one_step(reader, opcode, cursor),
        0x98 => one_step(reader, opcode, system),
        0xAB => one_step(reader, opcode, verb_group),
        0xAE => one_step(reader, opcode, wait),
        0x0C | 0x8C => one_step(reader, opcode, resource),
        0x30 | 0xB0 => one_step(reader, opcode, boxes),
        0x33 | 0x73 | 0xB3 | 0xF3 => one_step(reader, opcode, room),
        _ => {
            let (op, format) = find_single(opcode).ok_or_else(|| unknown(opcode, None))?;
            reader.add(op, format)
        }
    }
}

/// The row that the opcode is, once the bits for that row's operands are cleared.
fn find_single(opcode: u8) -> Option<Row> {
    (0..=3).find_map(|bits| {
        let (op, format) = single(opcode & 0xFF >> bits)?;
        let before_more_bits = format.bytes().take_while(|&letter| letter != b'/');
        let operands = before_more_bits.filter(|letter| matches!(letter, b'b' | b'w')).count();
        (bits <= operands).then_some((op, format))
    })
}

/// A step is a byte whose low five bits choose what to do.
fn one_step(reader: &mut Reader<'_>, opcode: u8, table: fn(u8) -> Option<Row>) -> Result<()> {
    let step = reader.byte_with_bits()?;
    let (op, format) = table(step & 0x1F).ok_or_else(|| unknown(opcode, Some(step)))?;
    reader.add(op, format)
}

fn steps(reader: &mut Reader<'_>, opcode: u8, table: fn(u8) -> Option<Row>) -> Result<()> {
    while reader.peek()? != END_OF_STEPS {
        one_step(reader, opcode, table)?;
    }
    reader.byte().map(drop)
}

fn delay(reader: &mut Reader<'_>) -> Result<()> {
    let jiffies = i32::from_le_bytes([reader.byte()?, reader.byte()?, reader.byte()?, 0]);
    let step = reader.read(Script(ScriptOp::Delay), "")?;
    reader.push(Step { operands: vec![Operand::Literal(jiffies)], ..step })
}

fn set_several(reader: &mut Reader<'_>, format: &str) -> Result<()> {
    let first = reader.variable()?;
    for place in 0..reader.byte()? {
        let variable = VariableRef { number: first.number.wrapping_add(place.into()), ..first };
        let step = reader.read(Value(ValueOp::Copy), format)?;
        reader.push(Step { outcome: Outcome::Store(variable), ..step })?;
    }
    Ok(())
}

fn expression(reader: &mut Reader<'_>, nesting: usize) -> Result<()> {
    if nesting == MAX_NESTING {
        return Err(Error::too_large(format!("expressions lie more than {MAX_NESTING} deep.")));
    }
    let store = reader.read(Value(ValueOp::Copy), "Rp")?;
    loop {
        match reader.byte_with_bits()? {
            END_OF_STEPS => return reader.push(store),
            step => match step & 0x1F {
                1 => reader.add(Value(ValueOp::Copy), "w>")?,
                2 => reader.add(Binary(BinaryOp::Add), "pp>")?,
                3 => reader.add(Binary(BinaryOp::Subtract), "pp>")?,
                4 => reader.add(Binary(BinaryOp::Multiply), "pp>")?,
                5 => reader.add(Binary(BinaryOp::Divide), "pp>")?,
                // A whole instruction follows, which leaves its result in variable 0.
                6 => {
                    decode(reader, nesting + 1)?;
                    let push = reader.read(Value(ValueOp::Copy), ">")?;
                    reader.push(Step { operands: vec![Operand::Variable(VariableRef::plain(0))], ..push })?;
                }
                _ => return Err(unknown(0xAC, Some(step))),
            },
        }
    }
}

fn pseudo_rooms(reader: &mut Reader<'_>) -> Result<()> {
    let mut step = reader.read(Room(RoomOp::PseudoRooms), "B")?;
    let mut numbers = Vec::new();
    while let number @ 1.. = reader.byte()?
        && numbers.len() < 256
    {
        numbers.push(Operand::Literal(number.into()));
    }
    step.operands.push(Operand::List(numbers));
    reader.push(step)
}

fn draw_object(reader: &mut Reader<'_>, opcode: u8) -> Result<()> {
    let mut step = reader.read(Object(ObjectOp::DrawAlone), "w")?;
    let choice = reader.byte_with_bits()?;
    let format = match choice & 0x1F {
        1 => "ww1",
        2 => "**w",
        31 => "**1",
        _ => return Err(unknown(opcode, Some(choice))),
    };
    step.operands.extend(reader.read(Nothing, format)?.operands);
    reader.push(step)
}

/// The text ends the instruction. Without one, the settings are kept as the defaults.
fn print(reader: &mut Reader<'_>, opcode: u8, speaker: &str) -> Result<()> {
    reader.add(Print(Channel::Print, PrintOp::BeginOn), speaker)?;
    loop {
        let step = reader.byte_with_bits()?;
        let (op, format) = match step & 0x0F {
            _ if step == END_OF_STEPS => (PrintOp::Keep, ""),
            0 => (PrintOp::At, "ww"),
            1 => (PrintOp::Colour, "b"),
            2 => (PrintOp::RightEdge, "w"),
            4 => (PrintOp::Centred, ""),
            6 => (PrintOp::Left, ""),
            7 => (PrintOp::Overhead, ""),
            15 => (PrintOp::Show, "S"),
            _ => return Err(unknown(opcode, Some(step))),
        };
        reader.add(Print(Channel::Print, op), format)?;
        if matches!(op, PrintOp::Keep | PrintOp::Show) {
            return Ok(());
        }
    }
}

/// The opcodes that have no steps. A test jumps when it is false.
fn single(opcode: u8) -> Option<Row> {
    Some(match opcode {
        0x1A => (Value(ValueOp::Copy), "Rw"),
        0x5A => (Binary(BinaryOp::Add), "Uw"),
        0x3A => (Binary(BinaryOp::Subtract), "Uw"),
        0x1B => (Binary(BinaryOp::Multiply), "Uw"),
        0x5B => (Binary(BinaryOp::Divide), "Uw"),
        0x17 => (Binary(BinaryOp::BitAnd), "Uw"),
        0x57 => (Binary(BinaryOp::BitOr), "Uw"),
        0x46 => (Binary(BinaryOp::Add), "U1"),
        0xC6 => (Binary(BinaryOp::Subtract), "U1"),
        0x48 => (Binary16(BinaryOp::Equal), "VwF"),
        0x08 => (Binary16(BinaryOp::Unequal), "VwF"),
        0x78 => (Binary16(BinaryOp::Less), "VwF"),
        0x04 => (Binary16(BinaryOp::AtMost), "VwF"),
        0x44 => (Binary16(BinaryOp::Greater), "VwF"),
        0x38 => (Binary16(BinaryOp::AtLeast), "VwF"),
        0x28 => (Value(ValueOp::Copy), "VT"),
        0xA8 => (Value(ValueOp::Copy), "VF"),
        0x18 => (Nothing, "G"),
        0x16 => (Value(ValueOp::Random), "Rb"),
        0x67 => (String(StringOp::Width), "Rb"),
        0x6B => (Nothing, "w"),
        0xA7 => (Nothing, ""),

        0x0A => (Script(ScriptOp::Start), "0bL"),
        0x2A => (Script(ScriptOp::Start), "1bL"),
        0x4A => (Script(ScriptOp::Start), "2bL"),
        0x6A => (Script(ScriptOp::Start), "3bL"),
        0x42 => (Script(ScriptOp::ChainWithSameOptions), "bL"),
        0x37 => (Script(ScriptOp::StartObject), "0wbL"),
        0x00 | 0xA0 => (Script(ScriptOp::EndAll), ""),
        0x80 => (Script(ScriptOp::Yield), ""),
        0x62 => (Script(ScriptOp::Stop), "b"),
        0x60 => (Script(ScriptOp::Freeze), "b"),
        0x6E => (Script(ScriptOp::StopObject), "w"),
        0x68 => (Script(ScriptOp::IsRunning), "Rb"),
        0x2B => (Script(ScriptOp::Delay), "V"),
        0x40 => (Script(ScriptOp::BeginCutscene), "L"),
        0xC0 => (Script(ScriptOp::EndCutscene), ""),
        0x19 => (Script(ScriptOp::Sentence), "bww"),

        0x0F => (Object(ObjectOp::State), "Rw"),
        0x10 => (Object(ObjectOp::Owner), "Rw"),
        0x07 => (Object(ObjectOp::SetState), "wb"),
        0x29 => (Object(ObjectOp::SetOwner), "wb"),
        0x1D => (Object(ObjectOp::HasClasses), "wLF"),
        0x5D => (Object(ObjectOp::SetClasses), "wL"),
        0x25 => (Object(ObjectOp::PickUp), "wb"),
        0x3D => (Object(ObjectOp::Item), "Rbb"),
        0x31 => (Object(ObjectOp::ItemCount), "Rb"),
        0x54 => (Object(ObjectOp::Rename), "wS"),
        0x0B => (Object(ObjectOp::VerbEntry), "Rww"),
        0x35 => (Object(ObjectOp::At), "Rbb"),
        0x43 => (Object(ObjectOp::X), "Rw"),
        0x23 => (Object(ObjectOp::Y), "Rw"),
        0x34 => (Object(ObjectOp::Distance), "Rww"),
        0x66 => (Object(ObjectOp::Nearest), "Rw"),

        0x3F => (Room(RoomOp::Fill), "ww/wwb"),
        0x72 => (Room(RoomOp::Enter), "b"),
        0x24 => (Room(RoomOp::EnterWithEgo), "wbWW"),
        0x70 => (Room(RoomOp::Lights), "bBB"),
        0x32 => (Camera(CameraOp::JumpTo), "w"),
        0x12 => (Camera(CameraOp::PanTo), "w"),
        0x52 => (Camera(CameraOp::Follow), "b"),

        0x01 => (Actor(ActorOp::Put), "bww*"),
        0x0E => (Actor(ActorOp::PutAtObject), "bw*"),
        0x2D => (Actor(ActorOp::SetRoom), "bb"),
        0x1E => (Actor(ActorOp::Walk), "bww"),
        0x36 => (Actor(ActorOp::WalkToObject), "bw"),
        0x0D => (Actor(ActorOp::WalkToActor), "bbB"),
        0x09 => (Actor(ActorOp::Face), "bw"),
        0x11 => (Actor(ActorOp::Animate), "bb"),
        0x15 => (Actor(ActorOp::At), "Rww"),
        0x03 => (Actor(ActorOp::Room), "Rb"),
        0x56 => (Actor(ActorOp::Moving), "Rb"),
        0x7B => (Actor(ActorOp::StoredBox), "Rb"),
        0x71 => (Actor(ActorOp::Costume), "Rb"),
        0x06 => (Actor(ActorOp::Elevation), "Rb"),
        0x6C => (Actor(ActorOp::Width), "Rb"),
        0x3B => (Actor(ActorOp::Scale), "Rb"),
        0x22 => (Actor(ActorOp::AnimationCounter), "Rb"),
        0x63 => (Actor(ActorOp::Direction), "Rb"),
        0x1F => (Actor(ActorOp::IsInBox), "bbF"),

        0x02 => (Sound(SoundOp::Start), "b"),
        0x1C => (Sound(SoundOp::StartAndResetTimer), "b"),
        0x3C => (Sound(SoundOp::Stop), "b"),
        0x20 => (Sound(SoundOp::StopAll), ""),
        0x7C => (Sound(SoundOp::IsRunning), "Rb"),
        0x4C => (Sound(SoundOp::Command), "L"),
        _ => return None,
    })
}

fn string(step: u8) -> Option<Row> {
    Some(match step {
        1 => (String(StringOp::Store), "bS"),
        2 => (String(StringOp::Copy), "bb"),
        3 => (String(StringOp::SetByte), "bbb"),
        4 => (String(StringOp::Byte), "Rbb"),
        5 => (String(StringOp::Make), "bb"),
        _ => return None,
    })
}

fn wait(step: u8) -> Option<Row> {
    Some(match step {
        1 => (WaitFor(WaitOp::ActorIfAny), "by"),
        2 => (WaitFor(WaitOp::Message), "y"),
        3 => (WaitFor(WaitOp::Camera), "y"),
        4 => (WaitFor(WaitOp::Sentence), "y"),
        _ => return None,
    })
}

fn system(step: u8) -> Option<Row> {
    Some(match step {
        1 => (Game(GameOp::Restart), ""),
        2 => (Game(GameOp::Pause), ""),
        3 => (Game(GameOp::Quit), ""),
        _ => return None,
    })
}

fn boxes(step: u8) -> Option<Row> {
    Some(match step {
        1 => (Boxes(BoxOp::SetFlags), "bb"),
        2 => (Boxes(BoxOp::SetScale), "bb"),
        3 => (Boxes(BoxOp::UseScaleSlot), "bb"),
        4 => (Boxes(BoxOp::RebuildMatrix), ""),
        _ => return None,
    })
}

fn resource(step: u8) -> Option<Row> {
    Some(match step {
        4 => (Room(RoomOp::Load), "b"),
        1..=16 | 19 => (Game(GameOp::Resource), "b"),
        17 => (Game(GameOp::Resource), ""),
        18 => (Cursor(CursorOp::LoadCharset), "b"),
        20 => (Object(ObjectOp::Float), "bw~"),
        _ => return None,
    })
}

fn actor(step: u8) -> Option<Row> {
    Some(match step {
        0 => (Chosen(SettingOp::Unused), "b"),
        1 => (Chosen(SettingOp::Costume), "b"),
        2 => (Chosen(SettingOp::Speed), "bb"),
        3 => (Chosen(SettingOp::Sound), "b"),
        4 => (Chosen(SettingOp::WalkChore), "b"),
        5 => (Chosen(SettingOp::TalkChores), "bb"),
        6 => (Chosen(SettingOp::StandChore), "b"),
        7 => (Chosen(SettingOp::Unused), "bbb"),
        8 => (Chosen(SettingOp::Reset), ""),
        9 => (Chosen(SettingOp::Elevation), "w"),
        10 => (Chosen(SettingOp::UsualChores), ""),
        11 => (Chosen(SettingOp::Remap), "bb"),
        12 => (Chosen(SettingOp::TalkColour), "b"),
        13 => (Chosen(SettingOp::Name), "S"),
        14 => (Chosen(SettingOp::InitChore), "b"),
        16 => (Chosen(SettingOp::Width), "b"),
        17 => (Chosen(SettingOp::Scales), "bb"),
        18 => (Chosen(SettingOp::ZClip), "0"),
        19 => (Chosen(SettingOp::ZClip), "b"),
        20 => (Chosen(SettingOp::IgnoreBoxes), ""),
        21 => (Chosen(SettingOp::FollowBoxes), ""),
        22 => (Chosen(SettingOp::AnimationSpeed), "b"),
        23 => (Chosen(SettingOp::ShadowMode), "b"),
        _ => return None,
    })
}

fn verb(step: u8) -> Option<Row> {
    Some(match step {
        1 => (Verb(VerbOp::Image), "w"),
        2 => (Verb(VerbOp::Name), "S"),
        3 => (Verb(VerbOp::Colour), "b"),
        4 => (Verb(VerbOp::LitColour), "b"),
        5 => (Verb(VerbOp::Position), "ww"),
        6 => (Verb(VerbOp::On), ""),
        7 => (Verb(VerbOp::Off), ""),
        8 => (Verb(VerbOp::Delete), ""),
        9 => (Verb(VerbOp::New), ""),
        16 => (Verb(VerbOp::DimColour), "b"),
        17 => (Verb(VerbOp::Dim), ""),
        18 => (Verb(VerbOp::Key), "b"),
        19 => (Verb(VerbOp::Centre), ""),
        20 => (Verb(VerbOp::NameFrom), "w"),
        22 => (Verb(VerbOp::ImageFrom), "wb"),
        23 => (Verb(VerbOp::Background), "b"),
        _ => return None,
    })
}

fn verb_group(step: u8) -> Option<Row> {
    Some(match step {
        1 => (Verb(VerbOp::PutAway), "bbb"),
        2 => (Verb(VerbOp::BringBack), "bbb"),
        3 => (Verb(VerbOp::DeleteGroup), "bbb"),
        _ => return None,
    })
}

fn cursor(step: u8) -> Option<Row> {
    Some(match step {
        1 => (Cursor(CursorOp::On), ""),
        2 => (Cursor(CursorOp::Off), ""),
        3 => (Cursor(CursorOp::InputOn), ""),
        4 => (Cursor(CursorOp::InputOff), ""),
        5 => (Cursor(CursorOp::CountUp), ""),
        6 => (Cursor(CursorOp::CountDown), ""),
        7 => (Cursor(CursorOp::InputCountUp), ""),
        8 => (Cursor(CursorOp::InputCountDown), ""),
        10 => (Cursor(CursorOp::Unused), "bb"),
        11 => (Cursor(CursorOp::Unused), "bbb"),
        12 => (Cursor(CursorOp::Shape), "b"),
        13 => (Cursor(CursorOp::Charset), "b"),
        14 => (Cursor(CursorOp::CharsetColours), "L"),
        _ => return None,
    })
}

fn room(step: u8) -> Option<Row> {
    Some(match step {
        1 => (Camera(CameraOp::Limits), "ww"),
        3 => (Room(RoomOp::Band), "ww"),
        4 => (Palette(PaletteOp::SetColour), "www/b"),
        5 => (Room(RoomOp::Shake), "1"),
        6 => (Room(RoomOp::Shake), "0"),
        7 => (Boxes(BoxOp::SetScaleSlot), "bb/bb/.b"),
        8 => (Palette(PaletteOp::Brightness), "bbb"),
        9 => (Game(GameOp::SaveOrLoad), "bb"),
        10 => (Room(RoomOp::Transitions), "w"),
        11 => (Palette(PaletteOp::Tint), "www/bb"),
        12 => (Palette(PaletteOp::Shadows), "www/bb"),
        13 => (String(StringOp::WriteFile), "bS"),
        14 => (String(StringOp::ReadFile), "bS"),
        15 => (Palette(PaletteOp::FadeToStrings), "b/bb/b"),
        16 => (Palette(PaletteOp::CycleSpeed), "bb"),
        _ => return None,
    })
}
