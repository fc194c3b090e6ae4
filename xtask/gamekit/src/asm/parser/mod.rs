//! Tokens to syntax. Macros are expanded here, as tokens.

mod expressions;
mod items;
mod statements;

use std::collections::BTreeMap;

use super::error::{Error, Place, Result};
use super::lexer::{Placed, Token};

#[derive(Default)]
pub struct Parser {
    /// What is left to read, with the next token last.
    tokens: Vec<Placed>,
    macros: BTreeMap<String, Macro>,
    /// How many macros are being expanded, one inside another.
    macro_depth: usize,
}

#[derive(Clone)]
struct Macro {
    parameters: Vec<String>,
    /// With its braces.
    body: Vec<Placed>,
}

impl Parser {
    fn next(&self) -> &Placed {
        self.tokens.last().expect("the end of a source is never taken")
    }

    fn peek(&self) -> &Token {
        &self.next().0
    }

    fn place(&self) -> Place {
        self.next().1.clone()
    }

    fn is_at(&self, wanted: &str) -> bool {
        match self.peek() {
            Token::Symbol(symbol) => *symbol == wanted,
            Token::Name(name) => name == wanted,
            _ => false,
        }
    }

    /// Takes this symbol or keyword, if it is next.
    fn take(&mut self, wanted: &str) -> bool {
        self.is_at(wanted) && self.tokens.pop().is_some()
    }

    fn take_any(&mut self, symbols: &[&'static str]) -> Option<&'static str> {
        symbols.iter().copied().find(|symbol| self.take(symbol))
    }

    fn expect(&mut self, wanted: &str) -> Result<()> {
        if self.take(wanted) { Ok(()) } else { Err(self.expected(&format!("`{wanted}`"))) }
    }

    fn expected(&self, what: &str) -> Error {
        let found = match self.peek() {
            Token::Name(name) => format!("`{name}`"),
            Token::Number(number) => format!("`{number}`"),
            Token::Symbol(symbol) => format!("`{symbol}`"),
            Token::Text(_) => "a string".into(),
            Token::End => "the end of the file".into(),
        };
        self.place().error(format!("expected {what}, but found {found}"))
    }

    fn name(&mut self) -> Result<String> {
        let Token::Name(name) = self.peek().clone() else { return Err(self.expected("a name")) };
        self.tokens.pop();
        Ok(name)
    }

    /// One or more, with commas between.
    fn some<T>(&mut self, one: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut all = vec![one(self)?];
        while self.take(",") {
            all.push(one(self)?);
        }
        Ok(all)
    }

    /// Any number, with commas between, and then `close`.
    fn list<T>(&mut self, close: &str, one: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let all = if self.is_at(close) { Vec::new() } else { self.some(one)? };
        self.expect(close)?;
        Ok(all)
    }

    /// A list in round brackets, which may be left out if it is empty.
    fn bracketed<T>(&mut self, one: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        if self.take("(") { self.list(")", one) } else { Ok(Vec::new()) }
    }

    /// One token, or an opening bracket and all up to its closing one.
    fn token_tree(&mut self) -> Result<Vec<Placed>> {
        let (mut tokens, mut depth) = (Vec::new(), 0);
        loop {
            match self.peek() {
                Token::Symbol("(" | "[" | "{") => depth += 1,
                Token::Symbol(")" | "]" | "}") => depth -= 1,
                Token::End => return Err(self.expected("a closing bracket")),
                _ => {}
            }
            tokens.extend(self.tokens.pop());
            if depth <= 0 {
                return Ok(tokens);
            }
        }
    }
}
