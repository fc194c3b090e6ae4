//! A person's state in words, for the app's Actors panel.

use super::crowd::Crowd;
use super::person::{Activity, Person};
use super::task::{Tally, TaskOutcome};
use super::waiting::{WaitCause, Waiting};

impl Crowd {
    /// Names and values for people to read. What does not apply to the person is left out.
    pub(super) fn describe(&self, person: &Person) -> Vec<(&'static str, String)> {
        let Tally { arrived, no_way, blocked } = person.tally;
        let sub_goal = person.path.as_ref().and_then(|path| path.points_ahead().first().copied());
        let facts = [
            ("activity", Some(activity_words(person.activity()).into())),
            ("waiting", person.waiting.map(Waiting::words)),
            ("going back to", person.displacement.map(|displacement| displacement.home.to_string())),
            ("room", self.layout().room_at(person.at).map(|room| room.to_string())),
            ("route id", person.door_route().map(|route| route.id.to_string())),
            ("portal", person.exit().map(|exit| self.layout().exit(exit).portal.to_string())),
            ("failed portal", person.failed_portal.map(|portal| portal.to_string())),
            ("sub-goal", sub_goal.map(|point| point.to_string())),
            (
                "re-routes",
                person
                    .goto()
                    .filter(|_| self.reservations.is_none())
                    .map(|goto| format!("{} of {}", person.delays.reroutes, goto.tries)),
            ),
            ("held up", person.goto().map(|_| format!("{} ticks", person.delays.ticks_lost))),
            ("last task", person.outcome.map(|outcome| outcome_words(outcome).into())),
            ("all tasks", Some(format!("{arrived} arrived, {no_way} no way, {blocked} blocked"))),
        ];
        facts.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
    }
}

impl Waiting {
    /// For whom a person waits, and why.
    pub fn words(self) -> String {
        let other = self.other.map_or("others".into(), |number| format!("actor {number}"));
        match self.cause {
            WaitCause::InTheWay => format!("behind {other}"),
            WaitCause::RightOfWay => format!("for {other} to pass"),
            WaitCause::Door { portal } => format!("for {other} at portal {portal}"),
            WaitCause::MakingWay => format!("aside, to let {other} by"),
            WaitCause::GoalTaken => format!("for {other} to leave the goal"),
            WaitCause::NoRoom => format!("with no room to pass {other}"),
        }
    }
}

fn activity_words(activity: Activity) -> &'static str {
    match activity {
        Activity::Idle => "idle",
        Activity::Walking => "walking",
        Activity::Waiting => "waiting for someone",
        Activity::Queueing => "queueing for a portal",
        Activity::Crossing => "crossing a portal",
        Activity::MakingWay => "making way",
    }
}

fn outcome_words(outcome: TaskOutcome) -> &'static str {
    match outcome {
        TaskOutcome::Arrived => "arrived",
        TaskOutcome::NoWay => "failed: no way there",
        TaskOutcome::Blocked => "failed: blocked by people",
    }
}
