//! Carries out a tick: the scripts' operations, and the engine's own steps between them.
//!
//! An [`Engine`] lasts for one tick, and only joins up parts that have their own rules. Each file here has one subject.

mod actor_settings;
mod actors;
mod arrays;
mod booting;
mod boxes;
mod camera;
mod commands;
mod cursor;
mod drawing;
mod expanding;
mod input;
mod interpreter;
mod inventory;
mod objects;
mod palette;
mod positions;
mod printing;
mod quirks;
mod rooms;
mod scripts;
mod sound;
mod special_calls;
mod talk;
mod tick;
mod values;
mod verbs;

use super::bytecode::VariableRef;
use super::dialect::Dialect;
use super::library::Library;
use super::machine::Handle;
use super::observer::{Event, Moment};
use super::state::{GameState, Host, Input};
use super::{Observer, Place};
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::render::display::Display;
use crate::world::{Command, World};

/// Work is counted in instructions, and an operation that does much counts as many. Each tick adds its allowance to
/// the budget, up to the most that it holds. So one tick can do a great deal, but not tick after tick.
pub(super) const MAX_BUDGET: u32 = 2_000_000;
const ALLOWANCE: u32 = 20_000;
/// What it costs to touch most of the screen or of the state.
const HEAVY: usize = 1000;

pub(super) struct Engine<'a> {
    library: &'a Library,
    dialect: &'a Dialect,
    state: &'a mut GameState,
    host: &'a mut Host,
    display: &'a mut Display,
    world: &'a mut World,
    observer: Option<&'a mut dyn Observer>,

    /// The script whose instructions are being run. Setting it to `None` makes that script yield.
    running: Option<Handle>,
    /// The instruction that is being run.
    pub place: Option<Place>,
    /// How many scripts are running inside one another.
    depth: usize,
    /// The script that is beginning a cutscene, while the start script runs.
    cutscene_beginner: Option<Handle>,
    /// Which settings the present v5 print instruction has chosen.
    print_channel: usize,
    /// This tick's input, until the input script is given it.
    input: Option<Input>,
    has_put_ego: bool,
    /// Whether the actors have walked in this tick.
    is_late: bool,
}

/// An operation's operands, once they are fetched.
struct Arguments<'a> {
    /// Those that are no list, in order, and then zeros.
    values: [i32; 5],
    list: Vec<i32>,
    text: &'a [u8],
    array: Option<VariableRef>,
}

impl<'a> Engine<'a> {
    pub fn new(
        library: &'a Library,
        state: &'a mut GameState,
        host: &'a mut Host,
        display: &'a mut Display,
        world: &'a mut World,
        observer: Option<&'a mut dyn Observer>,
    ) -> Self {
        Self {
            library,
            dialect: &library.dialect,
            state,
            host,
            display,
            world,
            observer,
            running: None,
            place: None,
            depth: 0,
            cutscene_beginner: None,
            print_channel: 0,
            input: None,
            has_put_ego: false,
            is_late: false,
        }
    }

    /// Every change to actors' walks, the floor and objects' states goes through here, so that it can be written down.
    fn command(&mut self, command: Command) -> Result<()> {
        // A command may search all of the boxes.
        self.spend(4 * self.world.walker.effort() as usize)?;
        self.report(Event::Command(&command));
        self.world.apply(&command)
    }

    fn report(&mut self, event: Event<'_>) {
        if let Some(observer) = &mut self.observer {
            observer.observe(event, Moment { world: self.world, place: self.place, is_late: self.is_late });
        }
    }

    fn spend(&mut self, work: usize) -> Result<()> {
        let left = u32::try_from(work).ok().and_then(|work| self.host.budget.checked_sub(work));
        self.host.budget = left.ok_or_else(over_budget)?;
        Ok(())
    }
}

#[cold]
fn over_budget() -> Error {
    let limit = format!("{MAX_BUDGET} instructions' work at once, and {ALLOWANCE} a tick in the long run");
    Error::too_large(format!("the scripts do not yield, and may be in an endless loop. The limit is {limit}."))
}

/// The engine keeps coordinates in 16 bits.
fn point(x: i32, y: i32) -> Point {
    [x as i16, y as i16].into()
}

/// A number that must fit in a byte. `what` says what it numbers.
fn byte(number: i32, what: &str) -> Result<u8> {
    u8::try_from(number).map_err(|_| Error::invalid(format!("there is no {what} {number}.")))
}
