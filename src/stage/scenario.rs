//! The JSON document that says everything about a run.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::fields::{Fields, write_field, write_optional};
use super::json::Json;
use super::{Command, Release, RoomPlan, Timed, limits, link};
use crate::actor::{ActorId, Rules};
use crate::error::{Error, Result};
use crate::floor::Floor;
use crate::geometry::Point;
use crate::scumm::{Game, RoomId};

const FORMAT: u32 = 1;
/// How long a scenario that gives no `ticks` runs on after its last command.
const DEFAULT_TAIL: u32 = 100;

/// A room or a floor, a rule set, and commands by tick.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scenario {
    pub(crate) room: Option<RoomId>,
    pub(crate) rules: Rules,
    pub(crate) ticks: u32,
    /// In the order written.
    pub(crate) commands: Vec<Timed>,
    /// The geometry of the room that it starts in.
    pub(crate) floor: Option<Arc<Floor>>,
    /// The size of that room where it has no art, instead of what the floor needs.
    pub(crate) size: Option<Point>,
    /// Geometry copied from a game, so that it runs without one.
    pub(crate) rooms: Vec<RoomPlan>,
    pub(crate) game: Option<Release>,
    pub(crate) view: Option<View>,
    pub(crate) note: Option<String>,
}

/// How a scenario opens. None of it affects the run.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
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
        if text.trim().is_empty() {
            return Err(Error::invalid("this is empty, but a scenario was expected."));
        }
        let mut fields = Fields::of(Json::of(text)?)?;
        let format = fields.optional("walkbox");
        fields.check()?;
        match format {
            Some(FORMAT) => {}
            Some(format) => {
                let why = format!("this scenario has format {format}, and this Walkbox reads format {FORMAT}.");
                return Err(Error::unsupported(why));
            }
            None => return Err(Error::invalid("this is not a scenario: it has no `\"walkbox\": 1`.")),
        }
        let (room, rules, ticks) = (fields.optional("room"), fields.optional("rules"), fields.optional("ticks"));
        let commands = fields.take("commands");
        let mut scenario = Self {
            room,
            rules: rules.unwrap_or_default(),
            floor: fields.optional("floor"),
            size: fields.optional("size"),
            rooms: fields.optional("rooms").unwrap_or_default(),
            game: fields.optional("game"),
            view: fields.optional("view"),
            note: fields.optional("note"),
            ticks: 0,
            commands: Vec::new(),
        };
        fields.finish()?;
        scenario.commands = commands.map_or(Ok(Vec::new()), read_commands)?;
        let last = scenario.commands.iter().map(|timed| timed.tick.saturating_add(DEFAULT_TAIL)).max();
        scenario.ticks = ticks.or(last).unwrap_or(1);
        limits::check_scenario(&scenario).map(|()| scenario)
    }

    /// The scenario as a file, with one command a line.
    pub fn to_json(&self) -> String {
        let mut out = format!("{{\"walkbox\": {FORMAT}");
        write_optional(&mut out, "room", &self.room);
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

    /// The same scenario with a copy of the geometry that it uses, and no art, so that it runs without `game`.
    pub fn carrying(&self, game: &Game) -> Result<Self> {
        let mut carrying = self.clone();
        for id in self.visits() {
            let needs_nothing = Some(id) == self.room && self.floor.is_some() && !game.rooms().any(|room| room == id);
            match self.rooms.iter().position(|plan| plan.room == id) {
                _ if needs_nothing => {}
                Some(known) if self.is_made_with(game) => carrying.rooms[known].add_spots(&game.room(id)?, self),
                Some(_) => {}
                None => carrying.rooms.push(RoomPlan::of(&game.room(id)?, self)),
            }
        }
        if carrying.game.is_none() && !carrying.rooms.is_empty() {
            carrying.game = Some(Release::of(game));
        }
        Ok(carrying)
    }

    /// False only when it names another release.
    pub(crate) fn is_made_with(&self, game: &Game) -> bool {
        self.game.as_ref().is_none_or(|release| release.fingerprint == game.fingerprint())
    }

    /// The rooms that come on stage, each once.
    pub(crate) fn visits(&self) -> Vec<RoomId> {
        let mut rooms = Vec::from_iter(self.room);
        for timed in &self.commands {
            if let Command::Room { room, .. } = timed.command
                && !rooms.contains(&room)
            {
                rooms.push(room);
            }
        }
        rooms
    }
}

fn read_commands(list: Json<'_>) -> Result<Vec<Timed>> {
    let (items, mut commands) = (list.items().map_err(|error| error.within("`commands`"))?, Vec::new());
    limits::check_count(items.clone().count(), limits::MAX_COMMANDS, "commands")?;
    for item in items {
        let timed = Fields::of(item).and_then(Timed::read);
        commands.push(timed.map_err(|error| error.within(format_args!("command {}", commands.len() + 1)))?);
    }
    Ok(commands)
}
