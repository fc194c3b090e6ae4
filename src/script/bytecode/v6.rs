//! The instructions of SCUMM v6, which take their operands from a stack. `reader.rs` explains the formats.

use super::op::Op::*;
use super::op::*;
use super::reader::{Reader, unknown};
use crate::error::Result;

/// An operation, and the format of its operands.
type Row = (Op, &'static str);

const EGO_PRINTS: u8 = 0xB9;
const BEGIN: u8 = 0xFE;

pub(super) fn decode(reader: &mut Reader<'_>) -> Result<()> {
    let opcode = reader.byte()?;
    if let Some((op, format)) = single(opcode) {
        return reader.add(op, format);
    }
    let group: fn(u8) -> Option<Row> = match opcode {
        0x6B => cursor,
        0x9B => resource,
        0x9C => room,
        0x9D => actor,
        0x9E => verb,
        0xA4 => fill_array,
        0xA5 => verb_group,
        0xA9 => wait,
        0xAE => system,
        0xB4 => |step| print(Channel::Narrate, step),
        0xB5 => |step| print(Channel::Text, step),
        0xB6 => |step| print(Channel::Log, step),
        0xB7 => |step| print(Channel::System, step),
        0xB8 | EGO_PRINTS => |step| print(Channel::Talk, step),
        0xBC => make_array,
        0xC0 => make_table,
        _ => return Err(unknown(opcode, None)),
    };
    let step = reader.byte()?;
    let (op, format) = group(step).ok_or_else(|| unknown(opcode, Some(step)))?;
    match (opcode, step) {
        (0xB8, BEGIN) => reader.add(Print(Channel::Talk, PrintOp::BeginAs), "p"),
        (EGO_PRINTS, BEGIN) => reader.add(Print(Channel::Talk, PrintOp::BeginAs), "E"),
        // This opcode pushes the ego whether or not the step takes a speaker.
        (EGO_PRINTS, _) => {
            reader.add(Value(ValueOp::Copy), "E>")?;
            reader.add(op, format)
        }
        _ => reader.add(op, format),
    }
}

/// The opcodes that no second byte follows.
fn single(opcode: u8) -> Option<Row> {
    Some(match opcode {
        0x00 => (Value(ValueOp::Copy), "B>"),
        0x01 => (Value(ValueOp::Copy), "W>"),
        0x02 => (Value(ValueOp::Copy), "v>"),
        0x03 => (Value(ValueOp::Copy), "V>"),
        0x42 => (Value(ValueOp::Copy), "pr"),
        0x43 => (Value(ValueOp::Copy), "pR"),
        0x4E => (Binary(BinaryOp::Add), "u1"),
        0x4F => (Binary(BinaryOp::Add), "U1"),
        0x56 => (Binary(BinaryOp::Subtract), "u1"),
        0x57 => (Binary(BinaryOp::Subtract), "U1"),
        0x0C => (Value(ValueOp::Duplicate), "p>"),
        0x1A | 0xA7 => (Nothing, "p"),
        0xBD => (Nothing, ""),
        0x0D => (Value(ValueOp::Not), "p>"),
        0xC4 => (Value(ValueOp::Absolute), "p>"),
        0x0E => (Binary(BinaryOp::Equal), "pp>"),
        0x0F => (Binary(BinaryOp::Unequal), "pp>"),
        0x10 => (Binary(BinaryOp::Greater), "pp>"),
        0x11 => (Binary(BinaryOp::Less), "pp>"),
        0x12 => (Binary(BinaryOp::AtMost), "pp>"),
        0x13 => (Binary(BinaryOp::AtLeast), "pp>"),
        0x14 => (Binary(BinaryOp::Add), "pp>"),
        0x15 => (Binary(BinaryOp::Subtract), "pp>"),
        0x16 => (Binary(BinaryOp::Multiply), "pp>"),
        0x17 => (Binary(BinaryOp::Divide), "pp>"),
        0x18 => (Binary(BinaryOp::And), "pp>"),
        0x19 => (Binary(BinaryOp::Or), "pp>"),
        0xD6 => (Binary(BinaryOp::BitAnd), "pp>"),
        0xD7 => (Binary(BinaryOp::BitOr), "pp>"),
        0xAD => (Value(ValueOp::IsOneOf), "pl>"),
        0xCB => (Value(ValueOp::Choose), "pl>"),
        0xCC => (Value(ValueOp::ChooseOr), "plp>"),
        0x87 => (Value(ValueOp::RandomIn), "0p>"),
        0x88 => (Value(ValueOp::RandomIn), "pp>"),
        0x73 => (Nothing, "G"),
        0x5C => (Value(ValueOp::Copy), "pT"),
        0x5D => (Value(ValueOp::Copy), "pF"),

        0x06 => (Array(ArrayOp::Read), "a0p>"),
        0x07 => (Array(ArrayOp::Read), "A0p>"),
        0x0A => (Array(ArrayOp::Read), "app>"),
        0x0B => (Array(ArrayOp::Read), "App>"),
        0x46 => (Array(ArrayOp::Write), "a0pp"),
        0x47 => (Array(ArrayOp::Write), "A0pp"),
        0x4A => (Array(ArrayOp::Write), "appp"),
        0x4B => (Array(ArrayOp::Write), "Appp"),
        0x52 => (Array(ArrayOp::Increment), "ap"),
        0x53 => (Array(ArrayOp::Increment), "Ap"),
        0x5A => (Array(ArrayOp::Decrement), "ap"),
        0x5B => (Array(ArrayOp::Decrement), "Ap"),
        0xD4 => (Array(ArrayOp::Shuffle), "App"),
        0xE3 => (Array(ArrayOp::Deal), "Al>"),
        0xDD => (Array(ArrayOp::ListObjects), "p>"),

        0x5E => (Script(ScriptOp::Start), "ppl"),
        0x5F => (Script(ScriptOp::Start), "0pl"),
        0xBF => (Script(ScriptOp::Start), "2pl"),
        0xD5 => (Script(ScriptOp::Chain), "ppl"),
        0x60 => (Script(ScriptOp::StartObject), "pppl"),
        0xBE => (Script(ScriptOp::StartObject), "2ppl"),
        0x65 | 0x66 => (Script(ScriptOp::End), ""),
        0x7C => (Script(ScriptOp::Stop), "p"),
        0x77 => (Script(ScriptOp::StopObject), "p"),
        0x8B => (Script(ScriptOp::IsRunning), "p>"),
        0xD8 => (Script(ScriptOp::IsRoomCodeRunning), "p>"),
        0x6C => (Script(ScriptOp::Yield), ""),
        0xCA => (Script(ScriptOp::YieldFor), "p"),
        0xB0 => (Script(ScriptOp::DelayJiffies), "p"),
        0xB1 => (Script(ScriptOp::DelaySeconds), "p"),
        0xB2 => (Script(ScriptOp::DelayMinutes), "p"),
        0x6A => (Script(ScriptOp::Freeze), "p"),
        0x68 => (Script(ScriptOp::BeginCutscene), "l"),
        0x67 => (Script(ScriptOp::EndCutscene), ""),
        0x95 => (Script(ScriptOp::BeginOverride), ""),
        0x96 => (Script(ScriptOp::EndOverride), ""),
        0x83 => (Script(ScriptOp::SentenceWithPreposition), "pppp"),
        0xB3 => (Script(ScriptOp::ClearSentences), ""),

        0x6F => (Object(ObjectOp::State), "p>"),
        0x72 => (Object(ObjectOp::Owner), "p>"),
        0x70 => (Object(ObjectOp::SetState), "pp"),
        0x71 => (Object(ObjectOp::SetOwner), "pp"),
        0x6D => (Object(ObjectOp::HasClasses), "pl>"),
        0x6E => (Object(ObjectOp::SetClassesLastFirst), "pl"),
        0x84 => (Object(ObjectOp::PickUpUnlessCarried), "pp"),
        0x92 => (Object(ObjectOp::Item), "pp>"),
        0x93 => (Object(ObjectOp::ItemCount), "p>"),
        0x97 => (Object(ObjectOp::Rename), "pS"),
        0xA3 => (Object(ObjectOp::VerbEntry), "pp>"),
        0xA0 => (Object(ObjectOp::At), "pp>"),
        0x8D => (Object(ObjectOp::X), "p>"),
        0x8E => (Object(ObjectOp::Y), "p>"),
        0x8F => (Object(ObjectOp::Direction), "p>"),
        0xED => (Object(ObjectOp::Angle), "p>"),
        0xC5 => (Object(ObjectOp::ScaledDistance), "pp>"),
        0xC6 => (Object(ObjectOp::DistanceToPoint), "ppp>"),
        0xC7 => (Object(ObjectOp::DistanceOfPoints), "pppp>"),
        0x61 => (Object(ObjectOp::Draw), "pp"),
        0x62 => (Object(ObjectOp::DrawAt), "ppp"),
        0xCD => (Object(ObjectOp::Stamp), "pppp"),
        0x63 => (Object(ObjectOp::Overlay), "pppppl"),
        0x64 => (Nothing, "pppp"),

        0xA6 => (Room(RoomOp::Fill), "ppppp"),
        0xE1 => (Room(RoomOp::Pixel), "pp>"),
        0x7B => (Room(RoomOp::Enter), "p"),
        0x85 => (Room(RoomOp::EnterWithEgo), "pppp"),
        0xA1 => (Room(RoomOp::PseudoRooms), "pl"),
        0x99 => (Boxes(BoxOp::SetFlagsOfAll), "lp"),
        0x9A => (Boxes(BoxOp::RebuildMatrix), ""),
        0xE4 => (Boxes(BoxOp::UseSet), "p"),
        0x7A => (Camera(CameraOp::JumpTo), "p"),
        0x78 => (Camera(CameraOp::PanTo), "p"),
        0x79 => (Camera(CameraOp::Follow), "p"),

        0x7F => (Actor(ActorOp::Put), "pppp"),
        0x80 => (Actor(ActorOp::PutAtObject), "ppp"),
        0x7E => (Actor(ActorOp::Walk), "ppp"),
        0x7D => (Actor(ActorOp::WalkTo), "ppp"),
        0x81 => (Actor(ActorOp::Face), "pp"),
        0x82 => (Actor(ActorOp::Animate), "pp"),
        0x9F => (Actor(ActorOp::At), "pp>"),
        0x8C => (Actor(ActorOp::Room), "p>"),
        0x8A => (Actor(ActorOp::Moving), "p>"),
        0x90 => (Actor(ActorOp::Box), "p>"),
        0x91 => (Actor(ActorOp::Costume), "p>"),
        0xA2 => (Actor(ActorOp::Elevation), "p>"),
        0xA8 => (Actor(ActorOp::Width), "p>"),
        0xAA => (Actor(ActorOp::Scale), "p>"),
        0xAB => (Actor(ActorOp::AnimationCounter), "p>"),
        0xEC => (Actor(ActorOp::Layer), "p>"),
        0xAF => (Actor(ActorOp::IsInBox), "pp>"),
        0xD2 => (Actor(ActorOp::Variable), "pp>"),
        0xBA => (Actor(ActorOp::Say), "pS"),
        0xBB => (Actor(ActorOp::Say), "ES"),
        0xD1 => (Actor(ActorOp::StopTalking), ""),
        0x94 => (Verb(VerbOp::At), "pp>"),

        0x74 | 0x76 => (Sound(SoundOp::Start), "p"),
        0x75 => (Sound(SoundOp::Stop), "p"),
        0x69 => (Sound(SoundOp::StopAll), ""),
        0x98 => (Sound(SoundOp::IsRunning), "p>"),
        0xAC => (Sound(SoundOp::Command), "l"),
        0xD0 => (Game(GameOp::Date), ""),
        0xC9 => (Game(GameOp::Do), "l"),
        0xC8 => (Game(GameOp::Ask), "l>"),
        _ => return None,
    })
}

/// Arrays of bits, nibbles and bytes all hold words.
fn make_array(step: u8) -> Option<Row> {
    Some(match step {
        0xC7..=0xCA => (Array(ArrayOp::MakeWords), "A0p"),
        0xCB => (Array(ArrayOp::MakeString), "A0p"),
        0xCC => (Array(ArrayOp::Free), "A"),
        _ => return None,
    })
}

fn make_table(step: u8) -> Option<Row> {
    Some(match step {
        0xC7..=0xCA => (Array(ArrayOp::MakeWords), "App"),
        0xCB => (Array(ArrayOp::MakeString), "App"),
        _ => return None,
    })
}

fn fill_array(step: u8) -> Option<Row> {
    Some(match step {
        0xCD => (Array(ArrayOp::SetString), "ApS"),
        0xD0 => (Array(ArrayOp::SetCells), "Alp"),
        0xD4 => (Array(ArrayOp::SetRow), "Aplp"),
        _ => return None,
    })
}

fn wait(step: u8) -> Option<Row> {
    Some(match step {
        0xA8 => (WaitFor(WaitOp::Actor), "pY"),
        0xE2 => (WaitFor(WaitOp::Drawing), "pY"),
        0xE8 => (WaitFor(WaitOp::Turn), "pY"),
        0xA9 => (WaitFor(WaitOp::Message), "y"),
        0xAA => (WaitFor(WaitOp::Camera), "y"),
        0xAB => (WaitFor(WaitOp::Sentence), "y"),
        _ => return None,
    })
}

fn system(step: u8) -> Option<Row> {
    Some(match step {
        0x9E => (Game(GameOp::Restart), ""),
        0x9F => (Game(GameOp::Pause), ""),
        0xA0 => (Game(GameOp::Quit), ""),
        _ => return None,
    })
}

fn room(step: u8) -> Option<Row> {
    Some(match step {
        0xAC => (Camera(CameraOp::Limits), "pp"),
        0xAE => (Room(RoomOp::Band), "pp"),
        0xAF => (Palette(PaletteOp::SetColour), "pppp"),
        0xB0 => (Room(RoomOp::Shake), "1"),
        0xB1 => (Room(RoomOp::Shake), "0"),
        0xB3 => (Palette(PaletteOp::Brightness), "ppp"),
        0xB4 => (Game(GameOp::SaveOrLoad), "pp"),
        0xB5 => (Room(RoomOp::Transitions), "p"),
        0xB6 => (Palette(PaletteOp::Tint), "ppppp"),
        0xB7 => (Palette(PaletteOp::Shadows), "ppppp"),
        0xBA => (Palette(PaletteOp::FadeToPalette), "pppp"),
        0xBB => (Palette(PaletteOp::CycleSpeed), "pp"),
        0xD5 => (Palette(PaletteOp::Use), "p"),
        _ => return None,
    })
}

fn resource(step: u8) -> Option<Row> {
    Some(match step {
        0x67 => (Room(RoomOp::Load), "p"),
        0x64..=0x73 | 0x76 => (Game(GameOp::Resource), "p"),
        0x75 => (Cursor(CursorOp::LoadCharset), "p"),
        0x77 => (Object(ObjectOp::Float), "pp"),
        _ => return None,
    })
}

fn actor(step: u8) -> Option<Row> {
    Some(match step {
        0xC5 => (Actor(ActorOp::Choose), "p"),
        0x53 => (Chosen(SettingOp::Reset), ""),
        0xD9 => (Chosen(SettingOp::New), ""),
        0x4C => (Chosen(SettingOp::Costume), "p"),
        0x54 => (Chosen(SettingOp::Elevation), "p"),
        0x5B => (Chosen(SettingOp::Width), "p"),
        0x5C => (Chosen(SettingOp::Scale), "p"),
        0x4D => (Chosen(SettingOp::Speed), "pp"),
        0x4E => (Chosen(SettingOp::Sounds), "l"),
        0x59 => (Chosen(SettingOp::InitChore), "p"),
        0x4F => (Chosen(SettingOp::WalkChore), "p"),
        0x51 => (Chosen(SettingOp::StandChore), "p"),
        0x50 => (Chosen(SettingOp::TalkChores), "pp"),
        0x55 => (Chosen(SettingOp::UsualChores), ""),
        0x52 => (Chosen(SettingOp::Unused), "ppp"),
        0x56 => (Chosen(SettingOp::Remap), "pp"),
        0x57 => (Chosen(SettingOp::TalkColour), "p"),
        0x61 => (Chosen(SettingOp::AnimationSpeed), "p"),
        0x62 => (Chosen(SettingOp::ShadowMode), "p"),
        0x58 => (Chosen(SettingOp::Name), "S"),
        0x5D => (Chosen(SettingOp::ZClip), "0"),
        0x5E | 0xE1 => (Chosen(SettingOp::ZClip), "p"),
        0x5F => (Chosen(SettingOp::IgnoreBoxes), ""),
        0x60 => (Chosen(SettingOp::FollowBoxes), ""),
        0x63 => (Chosen(SettingOp::TextOffset), "pp"),
        0xC6 => (Chosen(SettingOp::Variable), "pp"),
        0xD7 => (Chosen(SettingOp::IgnoreTurns), "1"),
        0xD8 => (Chosen(SettingOp::IgnoreTurns), "0"),
        0xE3 => (Chosen(SettingOp::Layer), "p"),
        0xE4 => (Chosen(SettingOp::Unused), "p"),
        0xE5 => (Chosen(SettingOp::Stop), ""),
        0xE6 => (Chosen(SettingOp::FaceNow), "p"),
        0xE7 => (Chosen(SettingOp::TurnTo), "p"),
        0xE9 => (Chosen(SettingOp::PauseWalk), "1"),
        0xEA => (Chosen(SettingOp::PauseWalk), "0"),
        0xEB => (Chosen(SettingOp::TalkScript), "p"),
        _ => return None,
    })
}

fn verb(step: u8) -> Option<Row> {
    Some(match step {
        0xC4 => (Verb(VerbOp::Choose), "p"),
        0x84 => (Verb(VerbOp::New), ""),
        0x83 => (Verb(VerbOp::Delete), ""),
        0x81 => (Verb(VerbOp::On), ""),
        0x82 => (Verb(VerbOp::Off), ""),
        0x86 => (Verb(VerbOp::Dim), ""),
        0x88 => (Verb(VerbOp::Centre), ""),
        0x7D => (Verb(VerbOp::Name), "S"),
        0x89 => (Verb(VerbOp::NameFrom), "p"),
        0x7C => (Verb(VerbOp::Image), "p"),
        0x8B => (Verb(VerbOp::ImageFrom), "pp"),
        0x7E => (Verb(VerbOp::Colour), "p"),
        0x7F => (Verb(VerbOp::LitColour), "p"),
        0x85 => (Verb(VerbOp::DimColour), "p"),
        0x8C => (Verb(VerbOp::Background), "p"),
        0x87 => (Verb(VerbOp::Key), "p"),
        0x80 => (Verb(VerbOp::Position), "pp"),
        0xFF => (Verb(VerbOp::Draw), ""),
        _ => return None,
    })
}

fn verb_group(step: u8) -> Option<Row> {
    Some(match step {
        0x8D => (Verb(VerbOp::PutAway), "ppp"),
        0x8E => (Verb(VerbOp::BringBack), "ppp"),
        0x8F => (Verb(VerbOp::DeleteGroup), "ppp"),
        _ => return None,
    })
}

fn cursor(step: u8) -> Option<Row> {
    Some(match step {
        0x90 => (Cursor(CursorOp::On), ""),
        0x91 => (Cursor(CursorOp::Off), ""),
        0x92 => (Cursor(CursorOp::InputOn), ""),
        0x93 => (Cursor(CursorOp::InputOff), ""),
        0x94 => (Cursor(CursorOp::CountUp), ""),
        0x95 => (Cursor(CursorOp::CountDown), ""),
        0x96 => (Cursor(CursorOp::InputCountUp), ""),
        0x97 => (Cursor(CursorOp::InputCountDown), ""),
        0x99 => (Cursor(CursorOp::Image), "pp"),
        0x9A => (Cursor(CursorOp::Hotspot), "pp"),
        0x9C => (Cursor(CursorOp::Charset), "p"),
        0x9D => (Cursor(CursorOp::CharsetColours), "l"),
        0xD6 => (Cursor(CursorOp::ClearColour), "p"),
        _ => return None,
    })
}

fn print(channel: Channel, step: u8) -> Option<Row> {
    Some(match step {
        BEGIN => (Print(channel, PrintOp::Begin), ""),
        0xFF => (Print(channel, PrintOp::Keep), ""),
        0x41 => (Print(channel, PrintOp::At), "pp"),
        0x42 => (Print(channel, PrintOp::Colour), "p"),
        0x43 => (Print(channel, PrintOp::RightEdge), "p"),
        0x45 => (Print(channel, PrintOp::Centred), ""),
        0x47 => (Print(channel, PrintOp::Left), ""),
        0x48 => (Print(channel, PrintOp::Overhead), ""),
        0x4A => (Print(channel, PrintOp::NoTalkChore), ""),
        0x4B => (Print(channel, PrintOp::Show), "S"),
        _ => return None,
    })
}
