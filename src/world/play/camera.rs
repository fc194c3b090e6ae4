//! A game's camera, which scrolls by one strip a tick toward its goal.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::world::SCREEN;

const STRIP: i32 = 8;
const HALF_SCREEN: i32 = SCREEN.x / 2;
/// The strips of the view within which a followed actor can walk without moving the camera.
const EASY_COLUMNS: RangeInclusive<i32> = 10..=30;
/// The same for a camera that jumps, and how far ahead of the actor it then goes.
const FAST_COLUMNS: RangeInclusive<i32> = 5..=35;
const FAST_LEAD: i32 = 80;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct ScrollingCamera {
    /// The middle of the view.
    pub x: i32,
    pub goal: i32,
    /// Where it was at the end of the tick before, or at a transition out since.
    pub last_place: i32,
    /// The actor that it last followed.
    pub actor: u8,
    pub is_following: bool,
    pub is_chasing: bool,
    /// The room column at the left of the screen. Only [`Self::step`] moves it.
    pub view_left: i32,
}

/// What the game's variables and its room say about the camera.
#[derive(Clone, Copy)]
pub(crate) struct CameraRules {
    pub min: i32,
    pub max: i32,
    /// Whether it goes all the way at once.
    pub is_fast: bool,
    pub room_width: i32,
}

impl CameraRules {
    /// Where the limits cross, the upper one wins.
    fn limit(self, x: i32) -> i32 {
        x.max(self.min).min(self.max)
    }
}

impl ScrollingCamera {
    pub fn has_moved(&self) -> bool {
        self.x != self.last_place
    }

    pub fn is_at_goal(&self) -> bool {
        self.x / STRIP == self.goal / STRIP
    }

    pub fn stop_following(&mut self) {
        self.is_following = false;
        self.is_chasing = false;
    }

    pub fn enter_room(&mut self) {
        self.x = HALF_SCREEN;
        self.goal = HALF_SCREEN;
        self.is_following = false;
    }

    /// A camera that is following goes only if `x` is out of view, and otherwise scrolls there.
    pub fn jump(&mut self, x: i32, rules: CameraRules) {
        if !self.is_following || (x - self.x).abs() > HALF_SCREEN {
            self.x = x;
        }
        self.goal = x;
        self.x = rules.limit(self.x);
    }

    pub fn is_near_the_edge(&self, actor_x: i32) -> bool {
        !EASY_COLUMNS.contains(&self.column(actor_x))
    }

    /// One tick, with the followed actor at `actor_x`. True if the scroll script is to run.
    pub fn step(&mut self, actor_x: i32, rules: CameraRules) -> bool {
        let before = self.x;
        self.x &= !(STRIP - 1);
        let is_within_limits = (rules.min..=rules.max).contains(&self.x);
        if is_within_limits {
            self.approach_goal(actor_x, rules);
        } else if self.x < rules.min {
            self.x = if rules.is_fast { rules.min } else { self.x + STRIP };
        } else {
            self.x = if rules.is_fast { rules.max } else { self.x - STRIP };
        }
        self.x = self.x.min(rules.room_width - HALF_SCREEN).max(HALF_SCREEN);
        self.view_left = self.x / STRIP * STRIP - HALF_SCREEN;
        is_within_limits && self.x != before
    }

    fn approach_goal(&mut self, actor_x: i32, rules: CameraRules) {
        if self.is_following && self.is_near_the_edge(actor_x) {
            let column = self.column(actor_x);
            if !rules.is_fast {
                self.is_chasing = true;
            } else if column > *FAST_COLUMNS.end() {
                self.goal = actor_x + FAST_LEAD;
            } else if column < *FAST_COLUMNS.start() {
                self.goal = actor_x - FAST_LEAD;
            }
        }
        self.goal = rules.limit(if self.is_chasing { actor_x } else { self.goal });
        if rules.is_fast {
            self.x = self.goal;
        } else if self.x + STRIP <= self.goal {
            self.x += STRIP;
        } else if self.x > self.goal {
            self.x -= STRIP;
        }
        if self.x / STRIP == actor_x / STRIP {
            self.is_chasing = false;
        }
    }

    fn column(&self, actor_x: i32) -> i32 {
        actor_x / STRIP - self.view_left / STRIP
    }
}
