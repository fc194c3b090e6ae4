//! Talk: a line is shown a page at a time, each for as long as it takes to read.

use super::printing::{NOBODY, TALK, set_colour};
use super::{Engine, point};
use crate::error::Result;
use crate::geometry::Point;
use crate::render::display::{Layer, Pen};
use crate::script::machine::StartOptions;
use crate::script::var;
use crate::world::play::text::{LINE_BREAK, Token};
use crate::world::play::{Progress, TextSettings};

/// How long a page lasts, before the time for each of its letters.
const PAGE_JIFFIES: i32 = 60;

impl Engine<'_> {
    pub(super) fn say_with_defaults(&mut self, speaker: i32, stored: &[u8]) -> Result<()> {
        self.state.printing.speaker = speaker;
        self.state.printing.settings[TALK] = self.state.printing.defaults[TALK];
        self.start_line(stored)
    }

    /// A line for an actor who is not in the room is dropped.
    pub(super) fn start_line(&mut self, stored: &[u8]) -> Result<()> {
        let text = self.expand(stored)?;
        let number = self.state.printing.speaker;
        let speaker = if number == NOBODY { None } else { Some(self.actor(number)?) };
        if speaker.is_some_and(|actor| !self.is_in_room(actor)) {
            return Ok(());
        }
        if !self.state.talk.is_kept {
            self.stop_talking()?;
        }
        self.state.variables[var::TALK_ACTOR] = number;
        self.state.variables[var::HAVE_MSG] = Progress::MoreToShow as i32;
        let own_colour = self.state.printing.settings[TALK].colour;
        let talk = &mut self.state.talk;
        talk.colour = speaker.map_or(own_colour, |actor| self.state.actors[actor].talk_colour);
        talk.rest = text;
        talk.progress = Progress::MoreToShow;
        talk.timer = 0;
        self.play_talk_chore()?;
        self.go_on_talking()
    }

    pub(super) fn stop_talking(&mut self) -> Result<()> {
        let talk = &mut self.state.talk;
        talk.progress = Progress::NoLine;
        talk.timer = 0;
        talk.is_kept = false;
        if let Some(actor) = self.speaker().filter(|&actor| actor != 0) {
            if self.is_in_room(actor) && std::mem::take(&mut self.state.talk.owes_stop_chore) {
                self.play_for_talk(actor, self.world.actors[actor].costume.chores.stop_talking)?;
            }
            self.state.variables[var::TALK_ACTOR] = NOBODY;
        }
        self.display.erase_talk(self.state.room != 0);
        Ok(())
    }

    /// Talk's step of a tick: the next page, or the end of the line. It waits while the camera moves.
    pub(super) fn go_on_talking(&mut self) -> Result<()> {
        let camera = &self.state.camera;
        if self.state.talk.progress == Progress::NoLine || camera.has_moved() || !camera.is_at_goal() {
            return Ok(());
        }
        if let Some(actor) = self.speaker().filter(|_| self.state.printing.settings[TALK].is_overhead) {
            self.state.printing.settings[TALK].at = self.place_above(actor);
        }
        match self.state.talk.progress {
            _ if self.state.talk.timer > 0 => Ok(()),
            Progress::MoreToShow => self.draw_page(),
            Progress::LastPage | Progress::NoLine => self.stop_talking(),
        }
    }

    fn speaker(&self) -> Option<usize> {
        self.actor_numbered(self.state.variables[var::TALK_ACTOR])
    }

    fn play_talk_chore(&mut self) -> Result<()> {
        let Some(actor) = self.speaker().filter(|_| !self.state.printing.settings[TALK].skips_talk_chore) else {
            return Ok(());
        };
        self.state.talk.owes_stop_chore = true;
        self.play_for_talk(actor, self.world.actors[actor].costume.chores.talk)
    }

    /// Talk never restarts the chore that an actor played last.
    fn play_for_talk(&mut self, actor: usize, chore: u8) -> Result<()> {
        match self.state.actors[actor].talk_script {
            _ if !self.is_in_room(actor) || self.world.actors[actor].costume.chore == chore => Ok(()),
            0 => self.animate(actor, chore),
            script => {
                let options = StartOptions { is_freeze_proof: true, is_recursive: false };
                self.start_script(script.into(), options, &[actor as i32, chore.into()])
            }
        }
    }

    /// An offset shrinks half as much as the actor does.
    fn place_above(&self, index: usize) -> Point {
        let actor = &self.world.actors[index];
        let [x_scale, y_scale] = actor.scales();
        let shrunk = |offset: i32, scale: u8| {
            let fully = offset * i32::from(scale) / 255;
            fully + (offset - fully) / 2
        };
        let feet = actor.at - Point::new(self.state.camera.view_left, actor.elevation.into());
        let at = if self.dialect.has_text_offsets {
            let offset = self.state.actors[index].text_offset;
            Point::new(feet.x + shrunk(offset.x, x_scale), (feet.y + shrunk(offset.y, y_scale)).min(160))
        } else {
            match point(0, self.state.variables[var::TALK_STRING_Y]).y {
                offset @ ..0 => Point::new(feet.x, feet.y + shrunk(offset, y_scale)),
                y => Point::new(feet.x, y),
            }
        };
        Point::new(at.x.clamp(80, 240), at.y.max(1)).saturated()
    }

    fn draw_page(&mut self) -> Result<()> {
        self.play_talk_chore()?;
        let mut settings = self.state.printing.settings[TALK];
        let mut pen = self.pen(settings, self.state.talk.colour, Layer::Talk)?;
        if self.state.talk.is_kept {
            pen.at = self.state.talk.pen;
            pen.is_at_start = false;
        } else {
            self.display.erase_talk(self.state.room != 0);
        }

        let mut text = std::mem::take(&mut self.state.talk.rest);
        let room_to_the_right = i32::from(settings.right_edge) - settings.at.x - 1;
        let limit = if settings.is_centred { 2 * room_to_the_right.min(pen.at.x) } else { room_to_the_right };
        self.wrap(&mut text, settings.charset, limit)?;
        self.centre_line(&mut pen, &text, settings)?;

        let mut letters: i32 = 0;
        let mut next = 0;
        let ending = loop {
            let Some(&token) = text.get(next) else { break None };
            next += 1;
            match token {
                Token::Keep | Token::Wait => break Some(token),
                Token::NewLine | Token::Letter(LINE_BREAK) => {
                    pen.at = Point::new(settings.at.x, pen.at.y + pen.charset.line_height);
                    pen.is_at_start = true;
                    self.centre_line(&mut pen, &text[next..], settings)?;
                }
                Token::Letter(letter) => {
                    self.display.draw_letter(&mut pen, letter);
                    letters += 1;
                }
                Token::Hidden => letters += 1,
                Token::Colour(colour) => set_colour(&mut pen, colour, self.state.talk.colour),
                Token::Chore(chore) => self.speaker().map_or(Ok(()), |actor| self.animate(actor, chore))?,
                Token::Charset(charset) => {
                    settings.charset = charset;
                    let new = self.pen(settings, pen.colours[1], Layer::Talk)?;
                    pen.at.y -= new.charset.line_height - pen.charset.line_height;
                    (pen.charset, pen.colours) = (new.charset, new.colours);
                    // The engine reads one byte too many here.
                    next += usize::from(matches!(text.get(next), Some(Token::Letter(_))));
                }
                Token::VerbBreak => {}
            }
        };

        let talk = &mut self.state.talk;
        talk.rest = text.split_off(next);
        talk.pen = pen.at.saturated();
        talk.timer = letters.saturating_mul(self.state.variables[var::CHARINC]).saturating_add(PAGE_JIFFIES);
        talk.is_kept = ending == Some(Token::Keep);
        talk.progress = match ending {
            Some(Token::Keep) => Progress::NoLine,
            Some(_) => Progress::MoreToShow,
            None => Progress::LastPage,
        };
        Ok(())
    }

    fn centre_line(&self, pen: &mut Pen<'_>, line: &[Token], settings: TextSettings) -> Result<()> {
        if settings.is_centred {
            pen.at.x = (pen.at.x - self.width_of(line, settings.charset, true)? / 2).max(0);
        }
        Ok(())
    }
}
