//! Blocks of statements.

use super::{Macro, Parser};
use crate::asm::error::Result;
use crate::asm::lexer::{Placed, Token};
use crate::asm::syntax::{Block, Statement};

const DEEPEST_MACRO: usize = 16;

impl Parser {
    pub(super) fn block(&mut self) -> Result<Block> {
        self.expect("{")?;
        let mut block = Vec::new();
        while !self.take("}") {
            self.statement_into(&mut block)?;
        }
        Ok(block)
    }

    pub(super) fn statement_into(&mut self, block: &mut Block) -> Result<()> {
        let place = self.place();
        let name = self.name()?;
        match self.macros.get(&name).cloned() {
            Some(definition) => block.extend(self.expand(&name, definition)?),
            None => block.push((self.statement(name)?, place)),
        }
        self.take(";");
        Ok(())
    }

    fn statement(&mut self, first_word: String) -> Result<Statement> {
        Ok(match first_word.as_str() {
            "if" => Statement::If(self.expression()?, self.block()?, self.else_block()?),
            "while" => Statement::While(Some(self.expression()?), self.block()?),
            "loop" => Statement::While(None, self.block()?),
            "break" => Statement::Break,
            "skippable" => Statement::Skippable(self.block()?),
            "local" => Statement::Locals(self.some(Self::name)?),
            _ if self.take(":") => Statement::Label(first_word),
            _ => self.assignment_or_call(first_word)?,
        })
    }

    fn else_block(&mut self) -> Result<Block> {
        let mut block = Vec::new();
        if self.take("else") {
            match self.is_at("if") {
                true => self.statement_into(&mut block)?,
                false => block = self.block()?,
            }
        }
        Ok(block)
    }

    fn assignment_or_call(&mut self, name: String) -> Result<Statement> {
        let is_indexed = self.is_at("[");
        let target = self.variable(name.clone())?;
        if let Some(operator) = self.take_any(&["=", "+=", "-=", "*=", "/=", "&=", "|="]) {
            return Ok(Statement::Assign(target, operator, self.expression()?));
        }
        if let Some(operator) = self.take_any(&["++", "--"]) {
            return Ok(Statement::Count(target, operator));
        }
        if is_indexed {
            return Err(self.expected("`=`"));
        }
        let operands = self.bracketed(Self::expression)?;
        let steps = if self.is_at("{") { Some(self.block()?) } else { None };
        Ok(Statement::Call(name, operands, steps))
    }

    /// The macro's body, with the arguments that follow in place of its parameters.
    fn expand(&mut self, name: &str, Macro { parameters, body }: Macro) -> Result<Block> {
        let place = self.place();
        let arguments = self.bracketed(Self::macro_argument)?;
        if arguments.len() != parameters.len() {
            return Err(place.error(format!("write this as `{name}({})`", parameters.join(", "))));
        }
        if self.macro_depth == DEEPEST_MACRO {
            return Err(place.error(format!("the macro `{name}` uses itself")));
        }
        for token in body.into_iter().rev() {
            match parameters.iter().position(|parameter| matches!(&token.0, Token::Name(it) if it == parameter)) {
                Some(at) => self.tokens.extend(arguments[at].iter().rev().cloned()),
                None => self.tokens.push(token),
            }
        }
        self.macro_depth += 1;
        let block = self.block();
        self.macro_depth -= 1;
        block
    }

    fn macro_argument(&mut self) -> Result<Vec<Placed>> {
        let mut tokens = Vec::new();
        while !self.is_at(",") && !self.is_at(")") {
            tokens.extend(self.token_tree()?);
        }
        Ok(tokens)
    }
}
