//! Who is waiting for whom, and why.

/// Why a person is not getting on with its own business.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Waiting {
    /// The number of the person who is waited for, if there is one.
    pub other: Option<u16>,
    pub cause: WaitCause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WaitCause {
    /// The other person stands or walks on the path just ahead.
    InTheWay,
    /// The other person has the right of way over the floor ahead, and has yet to pass.
    RightOfWay,
    /// It is not yet this person's turn at that portal.
    Door { portal: usize },
    /// This person has stepped aside to let the other by.
    MakingWay,
    /// The other person stands on the goal, or is going to.
    GoalTaken,
    /// The other person is in the way, and no moves have been found that let this one by.
    NoRoom,
}

impl Waiting {
    pub fn on(other: u16, cause: WaitCause) -> Self {
        Self { other: Some(other), cause }
    }
}
