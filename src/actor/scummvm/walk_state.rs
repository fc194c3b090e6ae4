//! What the `scummvm` walker keeps about one actor.

use serde::{Deserialize, Serialize};

use crate::actor::Actor;
use crate::actor::leg::Leg;
use crate::floor::{BoxId, NO_BOX};
use crate::geometry::Facing;
use crate::route::PlannedRoute;
use crate::route::boxes::LiveBoxes;
use crate::route::boxes::scummvm::{self, BoxPoint};

/// The engine's movement flags. An actor is moving while any of them is set.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Marks {
    /// The next tick plans a leg.
    pub starting: bool,
    pub in_leg: bool,
    pub last_leg: bool,
    pub turning: bool,
}

impl Marks {
    pub fn any(self) -> bool {
        self != Self::default()
    }

    #[cfg(feature = "scripts")]
    pub fn bits(self) -> u8 {
        use crate::actor::mark;

        let bit = |is_set: bool, bit: u8| if is_set { bit } else { 0 };
        bit(self.starting, mark::STARTING)
            | bit(self.in_leg, mark::IN_LEG)
            | bit(self.turning, mark::TURNING)
            | bit(self.last_leg, mark::LAST_LEG)
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct WalkState {
    pub marks: Marks,
    pub destination: BoxPoint,
    /// The box that the present leg leads into.
    pub next_box: BoxId,
    /// The latest leg, which may be over.
    pub leg: Option<Leg>,
    pub wanted_facing: Option<Facing>,
    /// The way to turn on arrival.
    pub final_facing: Option<Facing>,
}

impl WalkState {
    /// The leg that is being walked.
    pub fn present_leg(&self) -> Option<Leg> {
        self.leg.filter(|_| self.marks.in_leg)
    }

    /// The rest of the present leg, and the legs that the actor will choose after it if nothing changes.
    pub fn remaining(&self, actor: &Actor, boxes: &LiveBoxes) -> Option<PlannedRoute> {
        let leg_end = self.present_leg()?.line.to;
        let onward = if self.marks.last_leg { self.destination.walk_box } else { self.next_box };
        let mut route = scummvm::route(boxes, BoxPoint { at: leg_end, walk_box: onward }, self.destination);
        route.points.insert(0, actor.at);
        if let Some(own) = actor.walk_box.filter(|&own| own != onward && own != NO_BOX) {
            route.boxes.insert(0, own);
            route.gates.extend(scummvm::doorway_between(boxes, own, onward).map(|doorway| doorway.span));
        }
        Some(route)
    }

    #[cfg(feature = "inspector")]
    pub fn facts(&self) -> Vec<(&'static str, String)> {
        let Marks { starting, in_leg, last_leg, turning } = self.marks;
        let names = [(starting, "starting"), (in_leg, "in a leg"), (last_leg, "last leg"), (turning, "turning")];
        let marks = Vec::from_iter(names.into_iter().filter_map(|(is_set, name)| is_set.then_some(name)));

        let mut facts = Vec::from_iter(self.present_leg().iter().flat_map(Leg::facts));
        facts.push(("marks", marks.join(", ")));
        facts.push(("heading into", format!("box {}", self.next_box)));
        facts.push(("destination", format!("{} in box {}", self.destination.at, self.destination.walk_box)));
        facts.extend(self.wanted_facing.map(|facing| ("wanted facing", facing.letter().into())));
        facts.extend(self.final_facing.map(|facing| ("final facing", facing.letter().into())));
        facts
    }
}
