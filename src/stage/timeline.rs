//! A run that can be stepped, wound to any tick, and changed as it goes.

use std::fmt;
use std::sync::Arc;

use super::{Production, Scenario, State, View};
use crate::error::Result;
use crate::geometry::Point;
use crate::scumm::Game;

/// Longer runs space their checkpoints out, so that there are never many more than this.
const CHECKPOINTS: u32 = 512;
const SHORTEST_GAP: u32 = 256;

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
    pub(crate) production: Arc<Production>,
    pub(crate) state: State,
    /// By rising tick. Playing lays none, so that it allocates nothing.
    checkpoints: Vec<Arc<State>>,
}

/// A stage as it was at one tick, down to the fraction of a pixel.
#[derive(Clone, Debug)]
pub struct Snapshot(Stage);

impl Stage {
    /// Checks the whole scenario and runs tick 0. `game` is needed for art, and for rooms that the scenario does not carry.
    pub fn new(scenario: &Scenario, game: Option<&Game>) -> Result<Self> {
        Production::new(scenario.clone(), game.cloned(), None).map(|production| Self::start(Arc::new(production)))
    }

    pub(super) fn start(production: Arc<Production>) -> Self {
        Self { state: State::first(&production), production, checkpoints: Vec::new() }
    }

    /// The scenario that it runs.
    pub fn scenario(&self) -> &Scenario {
        &self.production.scenario
    }

    /// The tick that it stands at.
    pub fn tick(&self) -> u32 {
        self.state.tick
    }

    /// Runs the next tick. At the last tick it does nothing, and returns false.
    pub fn step(&mut self) -> bool {
        let goes_on = self.tick() + 1 < self.scenario().ticks;
        if goes_on {
            self.state.step(&self.production);
        }
        goes_on
    }

    /// Goes forward or back to `tick`, or to the last tick if that comes first.
    pub fn seek(&mut self, tick: u32) {
        let tick = tick.min(self.scenario().ticks - 1);
        if tick == self.tick() + 1 {
            return self.state.step(&self.production);
        }
        let nearest = self.checkpoints[..self.checkpoints.partition_point(|state| state.tick <= tick)].last();
        match nearest {
            Some(state) if tick < self.tick() || state.tick > self.tick() => self.state.clone_from(state),
            None if tick < self.tick() => self.state = State::first(&self.production),
            _ => {}
        }
        self.run_to(tick);
    }

    /// Lays the first checkpoint that is missing, so that idle time can pay for later seeks. False when none is.
    pub(crate) fn lay_checkpoint(&mut self) -> bool {
        let mut due = (self.gap()..self.scenario().ticks).step_by(self.gap() as usize);
        let is_missing = |tick: &u32| self.checkpoints.binary_search_by_key(tick, |state| state.tick).is_err();
        let Some(tick) = due.find(is_missing) else { return false };
        let start = self.state_before(tick);
        let here = std::mem::replace(&mut self.state, start);
        self.run_to(tick);
        self.state = here;
        true
    }

    fn gap(&self) -> u32 {
        (self.scenario().ticks / CHECKPOINTS).next_power_of_two().max(SHORTEST_GAP)
    }

    /// The latest that is kept, up to `tick`.
    fn state_before(&self, tick: u32) -> State {
        let nearest = self.checkpoints.iter().rfind(|state| state.tick <= tick);
        nearest.map_or_else(|| State::first(&self.production), |state| State::clone(state))
    }

    fn run_to(&mut self, tick: u32) {
        let gap = self.gap();
        while self.tick() < tick {
            self.state.step(&self.production);
            if self.tick().is_multiple_of(gap)
                && let Err(place) = self.checkpoints.binary_search_by_key(&self.state.tick, |state| state.tick)
            {
                self.checkpoints.insert(place, Arc::new(self.state.clone()));
            }
        }
    }

    /// Runs another scenario up to the same tick, keeping what the two have in common. A refusal changes nothing.
    pub fn revise(&mut self, scenario: &Scenario) -> Result<()> {
        let new = Production::new(scenario.clone(), self.production.game.clone(), Some(&self.production))?;
        let old = std::mem::replace(&mut self.production, Arc::new(new));
        let (new, tick) = (&self.production, self.tick().min(scenario.ticks - 1));
        let shared = old.commands.iter().zip(&new.commands).take_while(|(old, new)| old == new).count();
        let first_change = [&old, new].iter().filter_map(|side| Some(side.commands.get(shared)?.tick)).min();
        let same_footing = old.has_ground_of(new) && old.cast == new.cast;
        let is_valid = |state: &State| same_footing && first_change.is_none_or(|change| state.tick < change);
        self.checkpoints.retain(|state| is_valid(state));
        if !is_valid(&self.state) {
            self.state = self.state_before(tick);
        }
        self.seek(tick);
        Ok(())
    }

    /// The same run under the other rule set, at the same tick.
    pub(crate) fn ghost(&self) -> Result<Self> {
        let scenario = self.scenario().with_rules(self.scenario().rules.other());
        let production = Production::new(scenario, self.production.game.clone(), Some(&self.production))?;
        let mut ghost = Self::start(Arc::new(production));
        ghost.seek(self.tick());
        Ok(ghost)
    }

    /// How far `actor` is from the nearest place to `point` that is open to it: the larger of the gaps in x and in y.
    pub fn distance(&self, actor: u16, point: Point) -> Option<u32> {
        let gap = self.state.mover.clamp(point.saturated()) - self.state.actor(actor)?.at;
        Some(gap.x.unsigned_abs().max(gap.y.unsigned_abs()))
    }

    /// Keeps this tick, to come back to.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot(Self { production: self.production.clone(), state: self.state.clone(), checkpoints: Vec::new() })
    }
}

impl Snapshot {
    /// A stage that goes on from this tick, without running the earlier ones again.
    pub fn resume(&self) -> Stage {
        self.0.clone()
    }

    /// The form to store: the scenario, marked with this tick. A run always repeats, so that is all it takes.
    pub fn to_scenario(&self) -> Scenario {
        let mut scenario = self.0.scenario().clone();
        scenario.view = Some(View { tick: self.0.tick(), ..scenario.view.unwrap_or_default() });
        scenario
    }

    /// The snapshot at the tick that a stored scenario is marked with.
    pub fn from_scenario(scenario: &Scenario, game: Option<&Game>) -> Result<Self> {
        let mut stage = Stage::new(scenario, game)?;
        stage.seek(scenario.view.as_ref().map_or(0, |view| view.tick));
        Ok(stage.snapshot())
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

    #[test]
    fn checkpoints_can_be_laid_ahead_without_moving_the_stage() {
        let json = r#"{"walkbox": 1, "ticks": 1024, "floor": {"boxes": {"list": []}}, "commands": [
            {"tick": 0, "op": "put", "actor": 1, "x": 0, "y": 0}, {"tick": 0, "op": "walk", "actor": 1, "x": 9000, "y": 0}]}"#;
        let mut stage = Stage::new(&Scenario::parse(json).unwrap(), None).unwrap();
        (0..256).for_each(|_| _ = stage.step());
        while stage.lay_checkpoint() {}
        assert_eq!(Vec::from_iter(stage.checkpoints.iter().map(|state| state.tick)), [256, 512, 768]);
        assert_eq!(stage.tick(), 256);
        stage.seek(999);
        assert_eq!(stage.actors().next().unwrap().at.x, 8000);
    }
}
