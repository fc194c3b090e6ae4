//! Expressions, with C's operators and Rust's order of binding.

use super::Parser;
use crate::asm::error::Result;
use crate::asm::lexer::Token;
use crate::asm::syntax::Expr;

/// From the loosest to the tightest.
const OPERATORS: &[&[&str]] =
    &[&["||"], &["&&"], &["==", "!=", "<", "<=", ">", ">="], &["|"], &["&"], &["+", "-"], &["*", "/"]];

impl Parser {
    pub(super) fn expression(&mut self) -> Result<Expr> {
        self.binary(0)
    }

    fn binary(&mut self, level: usize) -> Result<Expr> {
        let Some(operators) = OPERATORS.get(level) else { return self.term() };
        let mut left = self.binary(level + 1)?;
        while let Some(operator) = self.take_any(operators) {
            left = Expr::binary(operator, left, self.binary(level + 1)?);
        }
        Ok(left)
    }

    fn term(&mut self) -> Result<Expr> {
        match self.take_any(&["!", "-", "[", "("]) {
            Some("!") => Ok(Expr::Not(self.term()?.into())),
            Some("-") => Ok(Expr::binary("-", Expr::Number(0), self.term()?)),
            Some("[") => Ok(Expr::List(self.list("]", Self::expression)?)),
            Some(_) => {
                let inner = self.expression()?;
                self.expect(")")?;
                Ok(inner)
            }
            None => self.atom(),
        }
    }

    fn atom(&mut self) -> Result<Expr> {
        let literal = match self.peek() {
            Token::Number(number) => Expr::Number(*number),
            Token::Text(text) => Expr::Text(text.clone()),
            Token::Name(_) => {
                let name = self.name()?;
                return match self.is_at("(") {
                    true => Ok(Expr::Call(name, self.bracketed(Self::expression)?)),
                    false => self.variable(name),
                };
            }
            _ => return Err(self.expected("a value")),
        };
        self.tokens.pop();
        Ok(literal)
    }

    /// `name`, with any indices that follow it.
    pub(super) fn variable(&mut self, name: String) -> Result<Expr> {
        let mut indices = Vec::new();
        while self.take("[") {
            indices.push(self.expression()?);
            self.expect("]")?;
        }
        Ok(if indices.is_empty() { Expr::Name(name) } else { Expr::Indexed(name, indices) })
    }
}
