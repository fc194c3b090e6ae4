//! The JSON document that says everything about a run.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::fields::{Fields, write_field, write_optional};
use super::floor_reader::FloorReader;
use super::json::{self, Json};
use super::play::PlayOptions;
use super::release::Release;
use super::rooms::RoomGeometry;
use super::{Timed, limits, link};
use crate::actor::{ActorId, Rules};
use crate::error::{Error, Result, check_count};
use crate::floor::Floor;
use crate::geometry::Point;
use crate::scumm::RoomId;

const FORMAT: u32 = 1;
const FIELDS: [&str; 12] =
    ["walkbox", "room", "rules", "ticks", "commands", "floor", "size", "rooms", "game", "view", "note", "play"];
/// How long a scenario that gives no `ticks` runs on after its last command.
const DEFAULT_TAIL: u32 = 100;

/// A room, a floor or a game to play, a rule set, and commands by tick.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scenario {
    pub(crate) room: Option<RoomId>,
    /// With this, the game's scripts run, and they choose the rooms.
    pub(crate) play: Option<PlayOptions>,
    pub(crate) rules: Rules,
    pub(crate) ticks: u32,
    /// In the order written.
    pub(crate) commands: Vec<Timed>,
    /// The geometry of the room that it starts in.
    pub(crate) floor: Option<Arc<Floor>>,
    /// The size of that room where it has no art, instead of what the floor needs.
    pub(crate) size: Option<Point>,
    /// Geometry copied from a game, so that it runs without one.
    pub(crate) rooms: Vec<RoomGeometry>,
    pub(crate) game: Option<Release>,
    pub(crate) view: Option<View>,
    pub(crate) note: Option<String>,
}

/// How a scenario opens. None of it affects the run.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct View {
    pub tick: u32,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub overlays: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub actor: Option<ActorId>,
    /// The whole room instead of the 320 × 200 view.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub whole: bool,
    /// The other rule set's actors too.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub ghost: bool,
}

impl Scenario {
    /// Reads a scenario from the bytes of its file, in UTF-8 or UTF-16, or from text that has its link.
    pub fn parse(bytes: impl AsRef<[u8]>) -> Result<Self> {
        Self::from_json(&link::scenario_json(bytes.as_ref())?)
    }

    pub(crate) fn from_json(text: &str) -> Result<Self> {
        Self::from_json_with(text, &FloorReader::ALL)
    }

    pub(crate) fn from_json_with(text: &str, floors: &FloorReader) -> Result<Self> {
        if text.trim().is_empty() {
            return Err(Error::invalid("this is empty, but a scenario was expected."));
        }
        let text = json::normalised(text);
        let fields = Fields::of(Json::of(&text)?)?;
        check_format(fields.optional("walkbox")?)?;
        fields.allow_only(&FIELDS)?;
        let commands = read_commands(&fields)?;
        let default_ticks = commands.iter().map(|timed| timed.tick.saturating_add(DEFAULT_TAIL)).max().unwrap_or(1);
        let play = fields.optional("play")?;
        let default_rules = if play.is_some() { Rules::ScummVm } else { Rules::default() };
        let scenario = Self {
            play,
            room: fields.optional("room")?,
            rules: fields.optional("rules")?.unwrap_or(default_rules),
            ticks: fields.optional("ticks")?.unwrap_or(default_ticks),
            commands,
            floor: fields.read_with("floor", floors.read)?,
            size: fields.optional("size")?,
            rooms: fields.optional("rooms")?.unwrap_or_default(),
            game: fields.optional("game")?,
            view: fields.optional("view")?,
            note: fields.optional("note")?,
        };
        limits::check(&scenario)?;
        Ok(scenario)
    }

    /// The scenario as a file, with one command a line.
    pub fn to_json(&self) -> String {
        let mut out = format!("{{\"walkbox\": {FORMAT}");
        write_optional(&mut out, "room", &self.room);
        write_optional(&mut out, "play", &self.play);
        write_field(&mut out, "rules", &self.rules);
        write_field(&mut out, "ticks", &self.ticks);
        write_optional(&mut out, "note", &self.note);
        write_optional(&mut out, "view", &self.view);
        write_optional(&mut out, "game", &self.game);
        out.push_str(", \"commands\": [");
        for (index, timed) in self.commands.iter().enumerate() {
            out.push_str(if index == 0 { "\n  " } else { ",\n  " });
            timed.write(&mut out);
        }
        out.push_str("\n]");
        write_optional(&mut out, "size", &self.size);
        write_optional(&mut out, "floor", &self.floor);
        write_optional(&mut out, "rooms", &Some(&self.rooms).filter(|rooms| !rooms.is_empty()));
        out + "}\n"
    }

    /// How many ticks it runs for.
    pub fn ticks(&self) -> u32 {
        self.ticks
    }

    /// The rule set that it runs under.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// The same scenario under another rule set.
    pub fn with_rules(&self, rules: Rules) -> Self {
        Self { rules, ..self.clone() }
    }
}

fn check_format(format: Option<u32>) -> Result<()> {
    match format {
        Some(FORMAT) => Ok(()),
        Some(format) => Err(Error::unsupported(format!(
            "this scenario has format {format}, and this Walkbox reads format {FORMAT}."
        ))),
        None => Err(Error::invalid("this is not a scenario: it has no `\"walkbox\": 1`.")),
    }
}

fn read_commands(fields: &Fields<'_>) -> Result<Vec<Timed>> {
    let items = fields.read_with("commands", Json::items)?.unwrap_or_default();
    check_count(items.len(), limits::MAX_COMMANDS, "commands")?;
    let read = |(item, number)| Timed::read(item).map_err(|error| error.within(format_args!("command {number}")));
    items.into_iter().zip(1_usize..).map(read).collect()
}
