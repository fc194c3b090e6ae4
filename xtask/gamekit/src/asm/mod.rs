//! An assembler for v5 and v6 scripts. gamekit's README describes the language.
//!
//! It shares nothing with Walkbox's decoder, so a test of either one checks the other.

mod code;
mod engine_variables;
mod error;
mod lexer;
mod parser;
mod rooms;
mod symbols;
mod syntax;
mod table;
#[cfg(test)]
mod tests;
mod text;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

pub use error::Error;
pub use table::{Form, forms};

use crate::{Game, VARIABLES, Version};
use code::Code;
use error::Result;
use parser::Parser;
use symbols::{Symbol, Symbols};
use syntax::{Declaration, Expr, Item, Script};

const BOOT_SCRIPT: u8 = 1;
/// v5's instruction that sets a variable to a constant.
const SET: u8 = 0x1A;

/// A file's name, for errors, and its text.
pub type Source<'a> = (&'a str, &'a str);

#[derive(Debug, Default)]
pub struct Assembler {
    /// For tests of v5: a constant operand whose bit is among these is put in a variable, which script 1 sets first.
    /// The same source then makes other opcodes, which must do the same.
    pub variable_bits: u8,
    /// What has been written so far.
    pub usage: Usage,
    version: Version,
    symbols: Symbols,
    /// The constants that were put in variables, from the last variable down.
    held_constants: Vec<i32>,
}

#[derive(Debug, Default)]
pub struct Usage {
    /// Names from [`forms`].
    pub forms: BTreeSet<&'static str>,
    pub opcodes: BTreeSet<u8>,
}

impl Assembler {
    /// Adds the sources' scripts and objects to `game`, which must have the rooms that they name.
    pub fn assemble(&mut self, game: &mut Game, sources: &[Source]) -> Result<()> {
        let (mut parser, mut items) = (Parser::default(), Vec::new());
        for (file, text) in sources {
            items.extend(parser.parse(file, text)?);
        }
        self.version = game.version;
        self.symbols = Symbols::declared_in(&items, game.version)?;
        for item in &items {
            match item {
                Item::Script(script) => self.add_script(&mut game.scripts, script, 1..=199)?,
                Item::Room(number, place, contents) => {
                    let number: u8 = self.symbols.number(number, place)?;
                    let room = game.rooms.iter_mut().find(|room| room.number == number);
                    let room = room.ok_or_else(|| place.error(format!("the game has no room {number}")))?;
                    self.fill_room(room, contents)?;
                }
                Item::Constant(_) | Item::Variable(_) | Item::Bit(_) => {}
            }
        }
        if let Some(boot) = game.scripts.get_mut(&BOOT_SCRIPT) {
            boot.splice(..0, self.set_held_constants());
        }
        Ok(())
    }

    /// The number of a variable, script or object of the sources last assembled, or a constant's value.
    pub fn number(&self, name: &str) -> Option<i32> {
        Some(match self.symbols.find(name)? {
            Symbol::Constant(value) => value,
            Symbol::Variable(reference) => reference.into(),
        })
    }

    fn number_of<T: TryFrom<i32>>(&self, declaration: &Declaration) -> Result<T> {
        self.symbols.number(&Expr::Name(declaration.name.clone()), &declaration.place)
    }

    fn add_script(
        &mut self,
        scripts: &mut BTreeMap<u8, Vec<u8>>,
        Script { declaration, parameters, body }: &Script,
        allowed: RangeInclusive<u8>,
    ) -> Result<()> {
        let (number, place) = (self.number_of(declaration)?, &declaration.place);
        if !allowed.contains(&number) {
            return Err(place.error(format!("a script here has a number in {allowed:?}, not {number}")));
        }
        match scripts.insert(number, Code::write(self, parameters, body, "end", place)?) {
            Some(_) => Err(place.error(format!("there is another script {number}"))),
            None => Ok(()),
        }
    }

    fn variable_holding(&mut self, constant: i32) -> u16 {
        if !self.held_constants.contains(&constant) {
            self.held_constants.push(constant);
        }
        VARIABLES - 1 - self.held_constants.iter().take_while(|&&held| held != constant).count() as u16
    }

    fn set_held_constants(&mut self) -> Vec<u8> {
        let mut code = Vec::new();
        for (constant, variable) in self.held_constants.drain(..).zip((0..VARIABLES).rev()) {
            code.push(SET);
            code.extend(variable.to_le_bytes());
            code.extend((constant as i16).to_le_bytes());
        }
        code
    }
}

impl Game {
    /// The game with these sources assembled into it. Panics, with the file and line, if they hold a mistake.
    #[track_caller]
    pub fn with_sources(mut self, sources: &[Source]) -> Self {
        if let Err(error) = Assembler::default().assemble(&mut self, sources) {
            panic!("{error}");
        }
        self
    }
}
