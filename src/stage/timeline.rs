//! A run that can be stepped, wound to any tick, and changed as it goes.

use std::fmt;
use std::sync::Arc;

use super::checked::CheckedScenario;
use super::checkpoints::Checkpoints;
#[cfg(feature = "inspector")]
use super::marks::Marks;
use super::state::State;
use crate::actor::house::Tally;
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::scenario::Scenario;
#[cfg(feature = "inspector")]
use crate::script::Place;
#[cfg(feature = "scripts")]
use crate::script::Play;
use crate::scumm::Game;
use crate::world::{FloorKinds, Resources, World};

/// A scenario being run, standing at one of its ticks.
///
/// ```
/// use walkbox::{Point, Scenario, Stage};
///
/// let scenario = Scenario::parse(r#"{"walkbox": 1, "ticks": 20,
///     "floor": {"boxes": {"list": [{"corners": [[0, 100], [200, 100], [200, 140], [0, 140]]}]}},
///     "commands": [{"tick": 0, "op": "put", "actor": 1, "x": 10, "y": 120},
///                  {"tick": 1, "op": "walk", "actor": 1, "x": 90, "y": 20}]}"#)?;
/// let mut stage = Stage::new(&scenario, None)?;
/// stage.seek(19);
/// // The click was above the floor, so the walk ends at its edge.
/// assert_eq!(stage.actors().next().unwrap().at, Point::new(90, 100));
/// # Ok::<(), walkbox::Error>(())
/// ```
#[derive(Clone)]
pub struct Stage {
    pub(super) run: Arc<CheckedScenario>,
    pub(super) state: State,
    pub(super) checkpoints: Checkpoints,
    /// Known once the run has been taken that far.
    halt: Option<Halt>,
    /// A second state, on its way to a checkpoint that is missing.
    ahead: Option<State>,
    #[cfg(feature = "inspector")]
    marks: Marks,
}

/// A tick that could not be run.
#[derive(Clone)]
struct Halt {
    tick: u32,
    /// `None` if the game quit.
    cause: Option<Error>,
    /// The instruction that was running, if one was.
    #[cfg(feature = "inspector")]
    place: Option<Place>,
}

impl Stage {
    /// Checks the whole scenario and runs tick 0. `game` is needed for art, and for rooms that the scenario does not carry.
    pub fn new(scenario: &Scenario, game: Option<&Game>) -> Result<Self> {
        Self::with_floor_kinds(scenario, game, &FloorKinds::ALL)
    }

    pub(crate) fn with_floor_kinds(
        scenario: &Scenario,
        game: Option<&Game>,
        floor_kinds: &'static FloorKinds,
    ) -> Result<Self> {
        let resources = Resources::new(game.cloned(), scenario.resource_options(game, floor_kinds));
        Self::start(CheckedScenario::new(scenario.clone(), resources)?)
    }

    fn start(run: CheckedScenario) -> Result<Self> {
        let state = State::first(&run)?;
        Ok(Self {
            run: Arc::new(run),
            checkpoints: Checkpoints::new(state.clone()),
            #[cfg(feature = "inspector")]
            marks: Marks::starting_with(&state),
            state,
            halt: None,
            ahead: None,
        })
    }

    /// The scenario that it runs.
    pub fn scenario(&self) -> &Scenario {
        &self.run.scenario
    }

    /// The tick that it stands at.
    pub fn tick(&self) -> u32 {
        self.state.tick
    }

    pub(crate) fn world(&self) -> &World {
        &self.state.world
    }

    /// Why the next tick cannot be run, once a step or a seek has tried to. The stage stays at its last good tick.
    pub fn halt(&self) -> Option<&Error> {
        self.halt_ahead()?.cause.as_ref()
    }

    /// Whether the game that is being played quits in the next tick, once a step or a seek has tried to run it.
    pub fn has_quit(&self) -> bool {
        self.halt_ahead().is_some_and(|halt| halt.cause.is_none())
    }

    /// The instruction that halts the next tick.
    #[cfg(feature = "inspector")]
    pub(crate) fn halt_place(&self) -> Option<Place> {
        self.halt_ahead()?.place
    }

    /// A play's rooms and cutscenes, as far as it has been run.
    #[cfg(all(feature = "inspector", any(test, target_arch = "wasm32")))]
    pub(crate) fn marks(&self) -> &[super::marks::Mark] {
        &self.marks.list
    }

    fn halt_ahead(&self) -> Option<&Halt> {
        self.halt.as_ref().filter(|halt| halt.tick == self.tick() + 1)
    }

    /// The game's scripts, if this is a play.
    #[cfg(feature = "scripts")]
    pub(crate) fn play(&self) -> Option<&Play> {
        self.state.play.as_deref()
    }

    /// In a play, the game's global variables, by number. Otherwise there are none.
    #[cfg(feature = "scripts")]
    pub fn variables(&self) -> &[i32] {
        self.play().map_or(&[], |play| play.state.variables.globals())
    }

    /// Runs the next tick. At the last tick, or if the run [halts](Self::halt), it stays where it is and returns false.
    ///
    /// Unlike [`seek`](Self::seek), it lays no checkpoints, so a run that is only stepped does not grow in memory.
    pub fn step(&mut self) -> bool {
        let next = self.tick() + 1;
        if next > self.last_tick() {
            return false;
        }
        let cause = self.state.step(&self.run).err();
        if cause.is_none() && !self.state.has_quit() {
            // A play is too long to run again from the start if it halts.
            if self.run.scenario.play.is_some() {
                self.checkpoints.offer_as_recent(&self.state);
                #[cfg(feature = "inspector")]
                self.marks.note(&self.state);
            }
            return true;
        }
        // Keeping a copy of every tick in case the next one fails would be slow, so the last good one is run again.
        self.halt = Some(Halt {
            tick: next,
            cause,
            #[cfg(feature = "inspector")]
            place: self.play().and_then(|play| play.fault),
        });
        self.state = self.checkpoints.nearest(next - 1).clone();
        self.run_to(next - 1);
        false
    }

    /// Goes forward or back to `tick`, or to the last tick if that comes first.
    pub fn seek(&mut self, tick: u32) {
        let tick = tick.min(self.last_tick());
        // Watching a scene lays no checkpoints, so that it allocates nothing. A play is too long to do without them.
        if tick == self.tick() + 1 && self.run.scenario.play.is_none() {
            self.step();
            return;
        }
        self.jump_toward(tick);
        self.run_to(tick);
    }

    /// One tick's worth of a [seek](Self::seek), so that a long one can be spread over time. True once it is over.
    #[cfg(any(test, target_arch = "wasm32"))]
    pub(crate) fn approach(&mut self, tick: u32) -> bool {
        let tick = tick.min(self.last_tick());
        self.jump_toward(tick);
        self.run_to(tick.min(self.tick() + 1));
        self.tick() == tick.min(self.last_tick())
    }

    /// Takes the latest checkpoint up to `tick`, unless the way from here is shorter.
    fn jump_toward(&mut self, tick: u32) {
        let checkpoint = self.checkpoints.latest(tick);
        if tick < self.tick() || checkpoint.tick > self.tick() {
            self.state = checkpoint.clone();
        }
    }

    /// Runs another scenario up to the same tick, keeping what the two have in common. A refusal changes nothing.
    pub fn revise(&mut self, scenario: &Scenario) -> Result<()> {
        let tick = self.tick();
        self.replace(scenario)?;
        self.seek(tick);
        Ok(())
    }

    /// The first half of [`revise`](Self::revise). It may leave the stage at another tick.
    pub(crate) fn replace(&mut self, scenario: &Scenario) -> Result<()> {
        let old = &self.run.resources;
        let resources = old.with_options(scenario.resource_options(old.game(), old.floor_kinds()));
        let run = CheckedScenario::new(scenario.clone(), resources)?;
        self.ahead = None;
        match run.first_change_from(&self.run) {
            Some(0) => *self = Self::start(run)?,
            Some(change) => {
                self.run = Arc::new(run);
                self.forget_from(change);
            }
            None => self.run = Arc::new(run),
        }
        Ok(())
    }

    /// How far `actor` is from the nearest place to `point` that is open to it: the larger of the gaps in x and in y.
    pub fn distance(&self, actor: u16, point: Point) -> Option<u32> {
        let gap = self.world().walker.clamp(point.saturated()) - self.world().actor(actor)?.at;
        Some(gap.x.unsigned_abs().max(gap.y.unsigned_abs()))
    }

    /// How an actor's walks have ended since it was last put down. `None` unless it is in a house.
    pub fn tally(&self, actor: u16) -> Option<Tally> {
        Some(self.world().walker.crowd()?.person(actor)?.tally)
    }

    /// The same run, at tick 0.
    pub(crate) fn rewound(&self) -> Self {
        Self { state: self.checkpoints.latest(0).clone(), ..self.clone() }
    }

    pub(super) fn without_checkpoints(&self) -> Self {
        let mut copy = self.clone();
        copy.checkpoints.forget_from(1);
        copy
    }

    /// Runs one tick toward the first checkpoint that is missing, without moving the stage, so that idle time can pay
    /// for later seeks. A play is then run to its end, for its marks. False when nothing is left to do.
    #[cfg(all(feature = "inspector", any(test, target_arch = "wasm32")))]
    pub(crate) fn lay_checkpoint(&mut self) -> bool {
        let gap = Checkpoints::gap(self.scenario().ticks);
        let start = self.ahead.take().or_else(|| {
            let mut due = (gap..=self.last_tick()).step_by(gap as usize);
            let lacks_marks = self.run.scenario.play.is_some() && self.marks.next_tick <= self.last_tick();
            let missing = due.find(|&tick| self.checkpoints.latest(tick).tick != tick);
            let missing = missing.or(lacks_marks.then(|| self.last_tick()))?;
            Some(self.checkpoints.latest(missing).clone())
        });
        let Some(start) = start else { return false };
        let next = start.tick + 1;
        let shown = std::mem::replace(&mut self.state, start);
        self.run_to(next);
        let ahead = std::mem::replace(&mut self.state, shown);
        self.ahead = (ahead.tick == next && !next.is_multiple_of(gap)).then_some(ahead);
        true
    }

    fn last_tick(&self) -> u32 {
        let end = self.halt.as_ref().map_or(u32::MAX, |halt| halt.tick);
        end.min(self.scenario().ticks) - 1
    }

    fn run_to(&mut self, tick: u32) {
        while self.tick() < tick && self.step() {
            self.checkpoints.offer(&self.state, self.run.scenario.ticks);
        }
    }

    /// Drops all that was worked out for `tick` and later.
    pub(super) fn forget_from(&mut self, tick: u32) {
        self.ahead.take_if(|ahead| ahead.tick >= tick);
        self.checkpoints.forget_from(tick);
        #[cfg(feature = "inspector")]
        self.marks.forget_from(tick);
        self.halt.take_if(|halt| halt.tick >= tick);
        if self.tick() >= tick {
            self.state = self.checkpoints.latest(tick).clone();
        }
    }
}

impl fmt::Debug for Stage {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Stage(tick {} of {})", self.tick(), self.scenario().ticks)
    }
}

#[cfg(test)]
mod tests {
    use super::{Scenario, Stage};

    fn long_walk() -> Stage {
        let json = r#"{"walkbox": 1, "ticks": 1024, "floor": {"boxes": {"list": []}}, "commands": [
            {"tick": 0, "op": "put", "actor": 1, "x": 0, "y": 0}, {"tick": 0, "op": "walk", "actor": 1, "x": 9000, "y": 0}]}"#;
        Stage::new(&Scenario::parse(json).unwrap(), None).unwrap()
    }

    #[test]
    #[cfg(feature = "inspector")]
    fn checkpoints_can_be_laid_ahead_without_moving_the_stage() {
        let mut stage = long_walk();
        for _ in 0..256 {
            stage.step();
        }
        while stage.lay_checkpoint() {}
        assert_eq!([255, 300, 767, 1023].map(|tick| stage.checkpoints.latest(tick).tick), [0, 256, 512, 768]);
        assert_eq!(stage.tick(), 256);
        stage.seek(999);
        assert_eq!(stage.actors().next().unwrap().at.x, 8000);
    }

    #[test]
    fn a_seek_can_be_made_a_tick_at_a_time() {
        let mut stage = long_walk();
        let mut calls_to_reach = |tick| (1..).find(|_| stage.approach(tick)).map(|calls| (calls, stage.tick()));
        assert_eq!(calls_to_reach(600), Some((600, 600)));
        // Going forward has laid the checkpoint at 256.
        assert_eq!(calls_to_reach(300), Some((44, 300)));
        assert_eq!(calls_to_reach(300), Some((1, 300)));
        assert_eq!(calls_to_reach(5000), Some((511, 1023)));
    }
}
