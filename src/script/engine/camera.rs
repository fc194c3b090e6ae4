//! Moving the camera, and what that sets off.

use super::{Arguments, Engine};
use crate::error::Result;
use crate::script::bytecode::op::CameraOp;
use crate::script::var;
use crate::world::SCREEN;
use crate::world::play::CameraRules;

/// The engine keeps the camera's position in 16 bits.
fn column(x: i32) -> i32 {
    (x as i16).into()
}

impl Engine<'_> {
    pub(super) fn camera_op(&mut self, op: CameraOp, arguments: &Arguments<'_>) -> Result<()> {
        let [a, b, ..] = arguments.values;
        match op {
            CameraOp::JumpTo => self.point_camera_at(column(a))?,
            CameraOp::PanTo => {
                self.state.camera.stop_following();
                self.state.camera.goal = column(a);
            }
            CameraOp::Follow => self.start_following(self.actor(a)?)?,
            CameraOp::Limits => {
                let limit = |x: i32| x.max(SCREEN.x / 2).min(self.state.room_width - SCREEN.x / 2);
                [self.state.variables[var::CAMERA_MIN_X], self.state.variables[var::CAMERA_MAX_X]] = [a, b].map(limit);
            }
        }
        Ok(())
    }

    pub(super) fn point_camera_at(&mut self, x: i32) -> Result<()> {
        self.state.camera.stop_following();
        self.jump_camera(x)
    }

    pub(super) fn start_following(&mut self, actor: usize) -> Result<()> {
        let last_followed = self.state.camera.actor;
        self.follow(actor)?;
        if self.state.camera.actor != last_followed {
            self.start_hook(var::INVENTORY_SCRIPT, &[0])?;
        }
        self.state.camera.is_chasing = false;
        Ok(())
    }

    /// Goes to the actor's room first, if it is elsewhere.
    pub(super) fn follow(&mut self, actor: usize) -> Result<()> {
        self.state.camera.actor = actor as u8;
        self.state.camera.is_following = true;
        if !self.is_in_room(actor) {
            self.change_room(self.state.actors[actor].room, None)?;
            self.state.camera.is_following = true;
            self.state.camera.x = self.world.actors[actor].at.x;
            self.jump_camera(self.state.camera.x)?;
        }
        if self.state.camera.is_near_the_edge(self.world.actors[actor].at.x) {
            self.jump_camera(self.world.actors[actor].at.x)?;
        }
        for actor in self.world.actors.iter_mut().filter(|actor| actor.is_here) {
            actor.is_due = true;
        }
        self.start_hook(var::INVENTORY_SCRIPT, &[0])
    }

    fn jump_camera(&mut self, x: i32) -> Result<()> {
        self.state.camera.jump(x, self.camera_rules());
        self.run_scroll_script()?;
        self.stop_talk_if_scrolled()
    }

    /// The camera's own step of a tick.
    pub(super) fn move_camera(&mut self) -> Result<()> {
        let followed_x = self.world.actors.get(usize::from(self.state.camera.actor)).map_or(0, |actor| actor.at.x);
        let has_scrolled = self.state.camera.step(followed_x, self.camera_rules());
        self.display.scroll_to(self.state.camera.view_left);
        if has_scrolled { self.run_scroll_script() } else { Ok(()) }
    }

    pub(super) fn stop_talk_if_scrolled(&mut self) -> Result<()> {
        if self.state.camera.has_moved() && self.display.has_talk() { self.stop_talking() } else { Ok(()) }
    }

    fn run_scroll_script(&mut self) -> Result<()> {
        if self.state.variables[var::SCROLL_SCRIPT] != 0 {
            self.state.variables[var::CAMERA_POS_X] = self.state.camera.x;
        }
        self.start_hook(var::SCROLL_SCRIPT, &[])
    }

    fn camera_rules(&self) -> CameraRules {
        let variables = &self.state.variables;
        CameraRules {
            min: column(variables[var::CAMERA_MIN_X]),
            max: column(variables[var::CAMERA_MAX_X]),
            is_fast: variables[var::CAMERA_FAST_X] != 0,
            room_width: self.state.room_width,
        }
    }
}
