//! What each name stands for, and the value of constant expressions.

use std::collections::BTreeMap;

use super::engine_variables;
use super::error::{Place, Result};
use super::syntax::{Declaration, Expr, Item, RoomItem};
use crate::Version;

/// Added to the number of a bit, or of a local, to make a reference to it.
const BIT: u16 = 0x8000;
pub const LOCAL: u16 = 0x4000;
const FIRST_LOCAL_SCRIPT: i32 = 200;
/// Lower numbers are actors.
const FIRST_OBJECT: i32 = 100;

#[derive(Clone, Copy, Debug)]
pub enum Symbol {
    /// Also the number of a script or an object.
    Constant(i32),
    /// As bytecode refers to it.
    Variable(u16),
}

#[derive(Clone, Debug, Default)]
pub struct Symbols(BTreeMap<String, Symbol>);

impl Symbols {
    /// A declaration with no number takes the one after the last of its kind.
    pub fn declared_in(items: &[Item], version: Version) -> Result<Self> {
        let engine = engine_variables::of(version).map(|(number, name)| (name.into(), Symbol::Variable(number)));
        let mut symbols = Self(engine.collect());
        let (mut constant, mut variable, mut bit) = (0, engine_variables::FIRST_FREE.into(), 0);
        let (mut script, mut object) = (1, FIRST_OBJECT);
        for item in items {
            match item {
                Item::Constant(it) => symbols.declare(it, &mut constant, Symbol::Constant)?,
                Item::Variable(it) => symbols.declare(it, &mut variable, |number| Symbol::Variable(number as u16))?,
                Item::Bit(it) => symbols.declare(it, &mut bit, |number| Symbol::Variable(BIT | number as u16))?,
                Item::Script(it) => symbols.declare(&it.declaration, &mut script, Symbol::Constant)?,
                Item::Room(_, _, contents) => symbols.declare_room(contents, &mut object)?,
            }
        }
        Ok(symbols)
    }

    fn declare_room(&mut self, contents: &[RoomItem], object: &mut i32) -> Result<()> {
        let mut script = FIRST_LOCAL_SCRIPT;
        for item in contents {
            match item {
                RoomItem::Script(it) => self.declare(&it.declaration, &mut script, Symbol::Constant)?,
                RoomItem::Object(it) => self.declare(&it.declaration, object, Symbol::Constant)?,
                RoomItem::Entry(..) | RoomItem::Exit(..) => {}
            }
        }
        Ok(())
    }

    fn declare(&mut self, declaration: &Declaration, next: &mut i32, symbol: fn(i32) -> Symbol) -> Result<()> {
        let Declaration { name, number, place } = declaration;
        if let Some(number) = number {
            *next = self.number(number, place)?;
        }
        self.add(name, symbol(*next), place)?;
        *next = next.wrapping_add(1);
        Ok(())
    }

    pub fn add(&mut self, name: &str, symbol: Symbol, place: &Place) -> Result<()> {
        match self.0.insert(name.into(), symbol) {
            Some(_) => Err(place.error(format!("`{name}` is declared twice"))),
            None => Ok(()),
        }
    }

    pub fn find(&self, name: &str) -> Option<Symbol> {
        self.0.get(name).copied()
    }

    pub fn variable(&self, name: &str, place: &Place) -> Result<u16> {
        match self.find(name) {
            Some(Symbol::Variable(reference)) => Ok(reference),
            Some(Symbol::Constant(_)) => Err(place.error(format!("`{name}` is a constant, not a variable"))),
            None => Err(place.error(format!("`{name}` is not declared"))),
        }
    }

    /// The value of an expression that must be constant, as the type that is to hold it.
    pub fn number<T: TryFrom<i32>>(&self, expr: &Expr, place: &Place) -> Result<T> {
        match (self.constant(expr), expr) {
            (Some(value), _) => T::try_from(value).map_err(|_| place.error(format!("{value} does not fit here"))),
            (None, Expr::Name(name)) if self.find(name).is_none() => {
                Err(place.error(format!("`{name}` is not declared")))
            }
            (None, _) => Err(place.error("expected a constant")),
        }
    }

    /// Arithmetic on constants is done here. Comparisons are left to the script.
    pub fn constant(&self, expr: &Expr) -> Option<i32> {
        match expr {
            Expr::Number(number) => Some(*number),
            Expr::Name(name) => match self.find(name)? {
                Symbol::Constant(value) => Some(value),
                Symbol::Variable(_) => None,
            },
            Expr::Binary(operator, left, right) => {
                let (left, right) = (self.constant(left)?, self.constant(right)?);
                match *operator {
                    "+" => left.checked_add(right),
                    "-" => left.checked_sub(right),
                    "*" => left.checked_mul(right),
                    "/" => left.checked_div(right),
                    "&" => Some(left & right),
                    "|" => Some(left | right),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}
