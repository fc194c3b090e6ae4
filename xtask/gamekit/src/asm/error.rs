//! A mistake in a source, and where it is.

use std::fmt;
use std::rc::Rc;

/// A line of a source, counted from 1.
#[derive(Clone, Debug)]
pub struct Place {
    pub file: Rc<str>,
    pub line: usize,
}

/// Shown as `FILE:LINE: what is wrong`.
#[derive(Debug)]
pub struct Error {
    place: Place,
    message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Place {
    pub fn error(&self, message: impl Into<String>) -> Error {
        Error { place: self.clone(), message: message.into() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}: {}", self.place.file, self.place.line, self.message)
    }
}

impl std::error::Error for Error {}
