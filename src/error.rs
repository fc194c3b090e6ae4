//! The one error type: what kind of fault it is, and a sentence that names its cause.

use std::fmt::Display;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why an input was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file of a kind that Walkbox reads, but cut short or corrupted.
    Damaged,
    /// A kind or version of file that Walkbox does not read.
    Unsupported,
    /// A scenario, floor, link or argument that says something impossible.
    Invalid,
    /// An input past one of the stated limits.
    TooLarge,
}

/// A refusal. Its text names the cause and, where there is one, the way out.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", .0.message)]
pub struct Error(Box<Refusal>);

/// Boxed, because a small `Result` makes every `?` less code.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Refusal {
    kind: ErrorKind,
    message: String,
}

impl Error {
    /// Which kind of fault this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    fn new(kind: ErrorKind, message: String) -> Self {
        Self(Box::new(Refusal { kind, message }))
    }

    pub(crate) fn damaged(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Damaged, message.into())
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unsupported, message.into())
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, message.into())
    }

    pub(crate) fn too_large(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::TooLarge, message.into())
    }

    /// Says where it happened: a file, a room, a command.
    pub(crate) fn within(mut self, place: impl Display) -> Self {
        self.0.message = format!("{place}: {}", self.0.message);
        self
    }
}

/// Refuses a count that is past its limit. `what` is a plural noun.
pub(crate) fn check_count(count: usize, limit: usize, what: &str) -> Result<()> {
    if count > limit {
        return Err(Error::too_large(format!("{count} {what}, but the limit is {limit}.")));
    }
    Ok(())
}
