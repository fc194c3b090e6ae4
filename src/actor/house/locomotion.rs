//! How a person moves along its path: turning, speeding up, slowing down and stepping.

use super::heading::Heading;
use super::path::Stretch;
use super::person::Person;
use crate::geometry::Point;
use crate::route::house::{Parameter, SUBPIXELS, Tuning, length};

/// A person who has further than this to turn, in sixteenths of a circle, stands still to do it.
const SHARP_TURN: i32 = 3;
/// A person starts to watch for the end of its walk when this few stretches are left.
const FINAL_STRETCHES: usize = 3;
/// The most of its allowance that a person carries over to the next tick, in subpixels.
const MAX_CARRY: i64 = 2 * SUBPIXELS;

impl Person {
    /// Turns towards `direction`, if there is one, and changes pace for one tick, given that the next `free_steps` of
    /// the path may be taken.
    pub(super) fn steer(&mut self, direction: Option<Point>, free_steps: i32, tuning: Tuning) {
        if let Some(direction) = direction {
            self.wanted_heading = Heading::along(direction);
        }
        let rate = tuning[Parameter::Turn];
        self.heading = self.heading.turned(self.heading.turn_to(self.wanted_heading).clamp(-rate, rate));
        let is_facing_path = self.heading.turn_to(self.wanted_heading).abs() <= SHARP_TURN;
        self.change_pace(if is_facing_path { free_steps } else { 0 }, tuning[Parameter::Ramp]);
    }

    /// The direction of the stretch that the person is on, or is about to start.
    pub(super) fn path_direction(&self) -> Option<Point> {
        Some(self.path.as_ref()?.current()?.direction)
    }

    /// The most steps that one tick can hold, with what was carried over.
    pub(super) fn max_steps(&self) -> i32 {
        self.speed + 1
    }

    /// Moves one pixel along the path if the allowance covers that, and says whether it did.
    pub(super) fn take_step(&mut self) -> bool {
        let Some(path) = &mut self.path else { return false };
        let step_length = path.current().map_or(0, Stretch::step_length);
        if step_length > self.allowance {
            return false;
        }
        self.allowance -= step_length;
        if let Some(pixel) = path.step() {
            self.at = pixel;
            self.steps_walked = self.steps_walked.wrapping_add(1);
        }
        true
    }

    /// Speeds up over `ramp` ticks, and slows down as fast for a blockage or the end of the walk.
    fn change_pace(&mut self, free_steps: i32, ramp: i32) {
        let Some(path) = self.path.as_ref().filter(|_| free_steps > 0) else {
            self.pace = 0;
            self.allowance = 0;
            return;
        };
        let mut distance = i64::from(free_steps) * SUBPIXELS;
        if self.portal_action.is_none() && path.stretches_ahead().len() <= FINAL_STRETCHES {
            distance = distance.min(length(self.at, path.end()));
        }
        let full_pace = i64::from(self.speed) * SUBPIXELS;
        let acceleration = full_pace / i64::from(ramp);
        // The pace from which the person can just stop in that distance: v² = 2ad, less half a tick's change.
        let safe_pace = ((2 * acceleration * distance) as f64).sqrt() as i64 - acceleration / 2;
        self.pace = (self.pace + acceleration).min(full_pace).min(safe_pace.max(acceleration));
        self.allowance = self.allowance.min(MAX_CARRY) + self.pace;
    }
}
