//! The settings that scripts give the chosen actor.

use super::actors::no_actor_variable;
use super::{Arguments, Engine, point};
use crate::actor::{ActorFlag, Chores, GivenChores, REMAPPABLE_COLOURS, Turn, mark};
use crate::error::Result;
use crate::geometry::{Facing, Point};
use crate::script::bytecode::op::SettingOp;
use crate::world::ActorCommand;

/// As a remap's colour, this brings back the costume's own.
const OWN_COLOUR: u8 = 255;

impl Engine<'_> {
    pub(super) fn setting_op(&mut self, op: SettingOp, arguments: &Arguments<'_>) -> Result<()> {
        let actor = self.actor(self.state.chosen_actor)?;
        let [a, b, ..] = arguments.values;
        let settings = &mut self.state.actors[actor];
        match op {
            SettingOp::Width => settings.width = a as u8,
            SettingOp::TalkColour => settings.talk_colour = a as u8,
            SettingOp::ShadowMode => settings.shadow_mode = a as u8,
            SettingOp::Name => settings.name = arguments.text.to_vec(),
            SettingOp::TextOffset => settings.text_offset = point(a, b),
            SettingOp::Layer => settings.layer = a as i16,
            SettingOp::TalkScript => settings.talk_script = a as u8,
            SettingOp::PauseWalk => settings.is_walk_paused = a != 0,
            SettingOp::Sound => settings.sounds[0] = a as u16,
            SettingOp::Sounds => {
                for (own, &sound) in settings.sounds.iter_mut().zip(&arguments.list) {
                    *own = sound as u16;
                }
            }
            SettingOp::Variable => *settings.variables.get_mut(a as usize).ok_or_else(|| no_actor_variable(a))? = b,
            SettingOp::AnimationSpeed => {
                settings.animation_speed = a as u8;
                self.world.actors[actor].costume.ticks_waited = 0;
            }
            _ => self.change_in_world(op, actor, a, b)?,
        }
        Ok(())
    }

    fn change_in_world(&mut self, op: SettingOp, actor: usize, a: i32, b: i32) -> Result<()> {
        let [low_a, low_b] = [a as u8, b as u8];
        let none = GivenChores::default();
        let chores = ActorCommand::Chores;
        match op {
            SettingOp::Reset => self.reset(actor),
            SettingOp::New => {
                self.reset(actor)?;
                self.tell_unseen(actor, ActorCommand::Animate { chore: Turn::AtOnce.chore(Facing::South) })
            }
            SettingOp::Costume => self.set_costume(actor, a as u16),
            SettingOp::Elevation if self.world.actors[actor].elevation == a as i16 => Ok(()),
            SettingOp::Elevation => self.restyle(actor, ActorCommand::Elevation { elevation: a as i16 }),
            SettingOp::Scale => self.set_scales(actor, [low_a; 2]),
            SettingOp::Scales => self.set_scales(actor, [low_a, low_b]),
            SettingOp::Remap if a as usize >= REMAPPABLE_COLOURS => Ok(()),
            SettingOp::Remap => self
                .restyle(actor, ActorCommand::Remap { index: low_a, colour: (low_b != OWN_COLOUR).then_some(low_b) }),
            SettingOp::Speed => self.set_speed(actor, low_a, low_b),
            SettingOp::InitChore => self.tell(actor, chores(GivenChores { init: Some(low_a), ..none })),
            SettingOp::WalkChore => self.tell(actor, chores(GivenChores { walk: Some(low_a), ..none })),
            SettingOp::StandChore => self.tell(actor, chores(GivenChores { stand: Some(low_a), ..none })),
            SettingOp::TalkChores => {
                self.tell(actor, chores(GivenChores { talk: Some(low_a), stop_talking: Some(low_b), ..none }))
            }
            SettingOp::UsualChores => self.tell(actor, chores(Chores::default().into())),
            SettingOp::ZClip => self.tell(actor, ActorCommand::ZClip { plane: low_a }),
            SettingOp::IgnoreBoxes => self.set_ignores_boxes(actor, true),
            SettingOp::FollowBoxes => self.set_ignores_boxes(actor, false),
            SettingOp::IgnoreTurns => self.set_flag(actor, ActorFlag::IgnoreTurns, a != 0),
            SettingOp::Stop => self.animate(actor, Turn::Stop.chore(Facing::West)),
            SettingOp::TurnTo => self.animate(actor, Turn::Toward.chore(Facing::from_angle(a))),
            SettingOp::FaceNow => {
                self.animate(actor, Turn::AtOnce.chore(Facing::from_angle(a)))?;
                self.animate(actor, Turn::Toward.chore(Facing::from_angle(a)))
            }
            _ => Ok(()),
        }
    }

    /// Gives a command that changes how the actor looks, so that it is drawn again.
    pub(super) fn restyle(&mut self, actor: usize, command: ActorCommand) -> Result<()> {
        self.world.actors[actor].is_due = true;
        self.tell(actor, command)
    }

    /// A new speed begins a moving actor's latest leg again, even one that is over. So an actor who is turning, or has
    /// only just been told to walk, sets off toward wherever it last walked to.
    pub(super) fn set_speed(&mut self, actor: usize, x: u8, y: u8) -> Result<()> {
        let own = &self.world.actors[actor];
        let is_between_legs = own.is_moving && self.marks_of(actor) & mark::IN_LEG == 0;
        let is_new = own.speed != Point::new(x.into(), y.into());
        self.tell(actor, ActorCommand::Speed { x, y })?;
        if is_between_legs && is_new {
            let end = self.latest_leg_end(actor);
            self.tell(actor, ActorCommand::Leg { x: end.x as i16, y: end.y as i16 })?;
        }
        Ok(())
    }

    pub(super) fn latest_leg_end(&self, actor: usize) -> Point {
        let in_this_visit = self.world.walker.latest_leg_end(&self.world.actors[actor]);
        in_this_visit.unwrap_or(self.state.actors[actor].old_leg_end)
    }

    pub(super) fn reset(&mut self, actor: usize) -> Result<()> {
        self.state.actors[actor].reset();
        self.tell(actor, ActorCommand::Init)?;
        self.set_flag(actor, ActorFlag::IgnoreTurns, false)?;
        // A reset does not have the actor drawn again, so its full scale lasts.
        self.set_flag(actor, ActorFlag::HoldScale, true)?;
        self.set_classes(actor as u16, 0)
    }

    /// An actor that is shown is hidden and shown again, so it stops, snaps and plays init.
    pub(super) fn set_costume(&mut self, actor: usize, costume: u16) -> Result<()> {
        let own = &self.world.actors[actor];
        let is_shown = own.is_shown && own.is_here;
        let (at, chores) = (own.at, own.costume.chores);
        if is_shown {
            self.hide(actor)?;
        }
        self.tell(actor, ActorCommand::Costume { costume })?;
        if costume == 0 {
            self.tell(actor, ActorCommand::Chores(chores.into()))?;
            self.set_flag(actor, ActorFlag::HoldScale, true)?;
        }
        self.state.actors[actor].needs_init = true;
        if is_shown { self.show_at(actor, at) } else { Ok(()) }
    }

    pub(super) fn set_scales(&mut self, actor: usize, scales: [u8; 2]) -> Result<()> {
        self.restyle(actor, ActorCommand::scales(scales))?;
        // This tick's walking will not look the scale up again, so its drawing has to.
        if self.is_late { self.set_flag(actor, ActorFlag::HoldScale, true) } else { Ok(()) }
    }

    /// An actor in the room is then put where it stands.
    pub(super) fn set_ignores_boxes(&mut self, actor: usize, ignores: bool) -> Result<()> {
        if self.world.actors[actor].z_clip != 0 {
            self.tell(actor, ActorCommand::ZClip { plane: 0 })?;
        }
        self.tell(actor, if ignores { ActorCommand::IgnoreBoxes } else { ActorCommand::FollowBoxes })?;
        let own = &mut self.world.actors[actor];
        if own.is_here && own.is_shown {
            // The world has put it already.
            own.is_due = true;
            self.has_put_ego |= self.ego().is_ok_and(|ego| ego == actor);
        } else if own.is_here {
            let at = own.at;
            self.put(actor, at, self.state.room)?;
        }
        Ok(())
    }
}
