//! What a source declares: names, macros, scripts, rooms and objects.

use super::{Macro, Parser};
use crate::asm::error::Result;
use crate::asm::lexer::{self, Token};
use crate::asm::syntax::{Declaration, Expr, Handler, Item, Object, RoomItem, Script};

impl Parser {
    /// The macros of the sources parsed before it still count.
    pub fn parse(&mut self, file: &str, text: &str) -> Result<Vec<Item>> {
        self.tokens = lexer::tokens(file, text)?;
        self.tokens.reverse();
        let mut items = Vec::new();
        while *self.peek() != Token::End {
            match self.take_any(&["const", "var", "bit", "macro", "script", "room"]) {
                Some("const") => items.extend(self.some(Self::declaration)?.into_iter().map(Item::Constant)),
                Some("var") => items.extend(self.some(Self::declaration)?.into_iter().map(Item::Variable)),
                Some("bit") => items.extend(self.some(Self::declaration)?.into_iter().map(Item::Bit)),
                Some("macro") => self.define_macro()?,
                Some("script") => items.push(Item::Script(self.script()?)),
                Some(_) => items.push(self.room()?),
                None => return Err(self.expected("`const`, `var`, `bit`, `macro`, `script` or `room`")),
            }
        }
        Ok(items)
    }

    fn declaration(&mut self) -> Result<Declaration> {
        let (place, name) = (self.place(), self.name()?);
        Ok(Declaration { name, number: self.number()?, place })
    }

    fn number(&mut self) -> Result<Option<Expr>> {
        self.take("=").then(|| self.expression()).transpose()
    }

    fn define_macro(&mut self) -> Result<()> {
        let name = self.name()?;
        let parameters = self.bracketed(Self::name)?;
        if !self.is_at("{") {
            return Err(self.expected("`{`"));
        }
        let body = self.token_tree()?;
        self.macros.insert(name, Macro { parameters, body });
        Ok(())
    }

    fn script(&mut self) -> Result<Script> {
        let (place, name) = (self.place(), self.name()?);
        let parameters = self.bracketed(Self::name)?;
        let declaration = Declaration { name, number: self.number()?, place };
        Ok(Script { declaration, parameters, body: self.block()? })
    }

    fn room(&mut self) -> Result<Item> {
        let (place, number) = (self.place(), self.expression()?);
        let mut items = Vec::new();
        self.expect("{")?;
        while !self.take("}") {
            let place = self.place();
            items.push(match self.take_any(&["entry", "exit", "script", "object"]) {
                Some("entry") => RoomItem::Entry(self.block()?, place),
                Some("exit") => RoomItem::Exit(self.block()?, place),
                Some("script") => RoomItem::Script(self.script()?),
                Some(_) => RoomItem::Object(self.object()?),
                None => return Err(self.expected("`entry`, `exit`, `script` or `object`")),
            });
        }
        Ok(Item::Room(number, place, items))
    }

    fn object(&mut self) -> Result<Object> {
        let mut object = Object { declaration: self.declaration()?, properties: Vec::new(), handlers: Vec::new() };
        self.expect("{")?;
        while !self.take("}") {
            let place = self.place();
            if self.take("on") {
                let verbs = self.some(Self::expression)?;
                let parameters = if self.take("with") { self.some(Self::name)? } else { Vec::new() };
                object.handlers.push(Handler { verbs, parameters, body: self.block()?, place });
            } else {
                self.statement_into(&mut object.properties)?;
            }
        }
        Ok(object)
    }
}
