//! The print instructions, and plain text: the kind that is drawn at once and stays.

use super::{Arguments, Engine, point};
use crate::error::Result;
use crate::geometry::{PixelRect, Point};
use crate::render::display::{Layer, Pen};
use crate::script::bytecode::op::{Channel, PrintOp};
use crate::world::play::TextSettings;
use crate::world::play::text::Token;

/// The places of the four channels' settings.
pub(super) const TALK: usize = 0;
pub(super) const TEXT: usize = 1;
const LOG: usize = 2;
const SYSTEM: usize = 3;
/// As a speaker.
pub(super) const NOBODY: i32 = 255;
/// In a colour escape, this is the text's own colour.
const OWN_COLOUR: u8 = 255;
const SPACE: Token = Token::Letter(b' ');

impl<'a> Engine<'a> {
    pub(super) fn print_op(&mut self, channel: Channel, op: PrintOp, arguments: &Arguments<'_>) -> Result<()> {
        let [a, b, ..] = arguments.values;
        let channel = self.choose_channel(channel, op, a);
        let printing = &mut self.state.printing;
        let settings = &mut printing.settings[channel];
        match op {
            PrintOp::Begin | PrintOp::BeginAs | PrintOp::BeginOn => *settings = printing.defaults[channel],
            PrintOp::Keep => printing.defaults[channel] = *settings,
            PrintOp::At => *settings = TextSettings { at: point(a, b), is_overhead: false, ..*settings },
            PrintOp::Colour => settings.colour = a as u8,
            PrintOp::RightEdge => settings.right_edge = a as i16,
            PrintOp::Centred => *settings = TextSettings { is_centred: true, is_overhead: false, ..*settings },
            PrintOp::Left => *settings = TextSettings { is_centred: false, is_overhead: false, ..*settings },
            PrintOp::Overhead => *settings = TextSettings { is_overhead: true, skips_talk_chore: false, ..*settings },
            PrintOp::NoTalkChore => settings.skips_talk_chore = true,
            PrintOp::Show => return self.show_text(channel, arguments.text),
        }
        Ok(())
    }

    /// Also notes the speaker, if the instruction names one.
    fn choose_channel(&mut self, channel: Channel, op: PrintOp, operand: i32) -> usize {
        match (channel, op) {
            (Channel::Narrate, _) => self.state.printing.speaker = NOBODY,
            (_, PrintOp::BeginAs) => self.state.printing.speaker = operand,
            (_, PrintOp::BeginOn) => {
                self.state.printing.speaker = operand;
                self.print_channel = match operand {
                    254 => TEXT,
                    253 => LOG,
                    252 => SYSTEM,
                    _ => TALK,
                };
            }
            _ => {}
        }
        match channel {
            Channel::Talk | Channel::Narrate => TALK,
            Channel::Text => TEXT,
            Channel::Log => LOG,
            Channel::System => SYSTEM,
            Channel::Print => self.print_channel,
        }
    }

    fn show_text(&mut self, channel: usize, stored: &[u8]) -> Result<()> {
        match channel {
            TALK => self.start_line(stored)?,
            TEXT => {
                let settings = self.state.printing.settings[TEXT];
                let is_imprinted = self.dialect.imprints_text && !settings.skips_talk_chore;
                let extent =
                    self.draw_text(stored, settings, if is_imprinted { Layer::Backdrop } else { Layer::Canvas })?;
                self.state.printing.settings[TEXT].at = Point::new(extent.right, settings.at.y).saturated();
            }
            SYSTEM => {
                let letter = |token| match token {
                    Token::Letter(letter) => Some(char::from(letter)),
                    Token::NewLine => Some('\n'),
                    _ => None,
                };
                self.host.notices.message = Some(self.expand(stored)?.into_iter().filter_map(letter).collect());
            }
            _ => {}
        }
        Ok(())
    }

    /// Draws plain text, and gives its extent.
    pub(super) fn draw_text(&mut self, stored: &[u8], settings: TextSettings, layer: Layer) -> Result<PixelRect> {
        let mut text = self.expand(stored)?;
        while text.pop_if(|token| *token == SPACE).is_some() {}

        let mut pen = self.pen(settings, settings.colour, layer)?;
        if settings.is_centred {
            pen.at.x -= self.width_of(&text, settings.charset, false)? / 2;
        }
        if text.is_empty() {
            text.push(SPACE);
        }
        for (index, &token) in text.iter().enumerate() {
            match token {
                Token::Letter(letter) => self.display.draw_letter(&mut pen, letter),
                Token::Colour(colour) => set_colour(&mut pen, colour, settings.colour),
                Token::NewLine | Token::VerbBreak => {
                    pen.at = Point::new(settings.at.x, pen.at.y + pen.charset.line_height);
                    // Later lines are not centred, but end where the middle of the first is.
                    if settings.is_centred {
                        pen.at.x -= self.width_of(&text[index + 1..], settings.charset, false)?;
                    }
                }
                Token::Hidden | Token::Keep | Token::Wait | Token::Chore(_) | Token::Charset(_) => {}
            }
        }
        Ok(pen.extent.unwrap_or(PixelRect::new(pen.at.saturated(), Point::default())))
    }

    pub(super) fn pen(&mut self, settings: TextSettings, colour: u8, layer: Layer) -> Result<Pen<'a>> {
        let mut colours = self.state.printing.charset_colours.get(&settings.charset).copied().unwrap_or_default();
        colours[1] = colour;
        self.state.printing.last_charset = Some(settings.charset);
        Ok(Pen {
            at: settings.at,
            right_edge: settings.right_edge.into(),
            layer,
            charset: self.library.charset(settings.charset)?,
            colours,
            is_at_start: true,
            extent: None,
        })
    }
}

/// Carries out a colour escape in a text whose own colour is `own`.
pub(super) fn set_colour(pen: &mut Pen<'_>, colour: u8, own: u8) {
    pen.colours[1] = if colour == OWN_COLOUR { own } else { colour };
}
