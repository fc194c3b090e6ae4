//! The line of talk, and the settings that text is printed with.

use serde::{Deserialize, Serialize};

use super::text::Token;
use crate::geometry::Point;

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct TextSettings {
    pub at: Point,
    pub right_edge: i16,
    pub colour: u8,
    pub charset: u8,
    pub is_centred: bool,
    /// Whether talk goes above its speaker, rather than at `at`.
    pub is_overhead: bool,
    pub skips_talk_chore: bool,
}

impl Default for TextSettings {
    fn default() -> Self {
        Self {
            at: Point::new(2, 5),
            right_edge: 319,
            colour: 15,
            charset: 0,
            is_centred: false,
            is_overhead: false,
            skips_talk_chore: false,
        }
    }
}

/// How far a line has got. The numbers are those that scripts read in `VAR_HAVE_MSG`.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum Progress {
    #[default]
    NoLine = 0,
    LastPage = 1,
    MoreToShow = 255,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Talk {
    pub progress: Progress,
    /// The pages that have not been shown yet.
    pub rest: Vec<Token>,
    /// The jiffies that the present page has left.
    pub timer: i32,
    pub colour: u8,
    /// Whether the next line goes on from this one's text.
    pub is_kept: bool,
    pub pen: Point,
    /// Whether a talk chore has been asked for since a speaker last stopped.
    pub owes_stop_chore: bool,
}
