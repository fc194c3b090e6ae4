//! Ways in which a game's files stray from the usual layout without being damaged.

/// Something unusual that was read as ScummVM reads it. `walkbox check` names each one.
///
/// A reader that can meet an oddity takes a list to add it to, and carries on.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "inspector"), allow(dead_code, reason = "only the inspector reports oddities"))]
pub(crate) struct Oddity {
    /// The name of the warning, as `docs/files.md` lists it.
    pub kind: &'static str,
    pub message: String,
}

impl Oddity {
    pub fn new(kind: &'static str, message: String) -> Self {
        Self { kind, message }
    }
}
