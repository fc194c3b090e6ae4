//! The app's exports for looking into scripts and plays. Each hands over what `crate::inspect` or the stage gives.

use std::task::Poll;

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::files::RawGame;
use super::{Outcome, RawSession, list_to_js, option_to_js, to_js};
use crate::actor::ActorId;
use crate::inspect::play::{self, CauseFacts, PlayFacts, PlayValues, SlotFacts};
use crate::inspect::scripts::{GameObject, ScriptEntry, ScriptPlace, ScriptText, Scripts};
use crate::scumm::RoomId;
use crate::stage::marks::Mark;
use crate::stage::why::{Inquiry, Subject};

#[wasm_bindgen]
pub(crate) struct RawScripts(Scripts);

#[wasm_bindgen]
impl RawGame {
    pub fn scripts(&self) -> Outcome<RawScripts> {
        Ok(RawScripts(Scripts::new(&self.game)?))
    }
}

#[wasm_bindgen]
impl RawScripts {
    pub fn entries(&self) -> Outcome<Vec<Ts<ScriptEntry>>> {
        list_to_js(self.0.entries())
    }

    pub fn text(&mut self, script: &str) -> Outcome<Ts<ScriptText>> {
        to_js(self.0.text(script)?)
    }

    pub fn search(&mut self, script: &str, wanted: &str) -> Outcome<Vec<usize>> {
        Ok(self.0.search(script, wanted)?)
    }

    #[wasm_bindgen(js_name = routeChanges)]
    pub fn route_changes(&self, room: RoomId) -> Outcome<Vec<Ts<ScriptPlace>>> {
        list_to_js(self.0.route_changes(room))
    }

    pub fn objects(&self) -> Outcome<Vec<Ts<GameObject>>> {
        list_to_js(self.0.objects())
    }

    #[wasm_bindgen(js_name = variableNames)]
    pub fn variable_names(&self) -> Vec<String> {
        self.0.variable_names()
    }
}

#[wasm_bindgen]
pub(crate) struct RawInquiry(Inquiry);

#[wasm_bindgen]
impl RawSession {
    pub fn marks(&self) -> Outcome<Vec<Ts<Mark>>> {
        list_to_js(self.stage.marks().iter().copied())
    }

    pub fn slots(&self) -> Outcome<Vec<Ts<SlotFacts>>> {
        list_to_js(self.stage.play().map(play::slots).unwrap_or_default())
    }

    #[wasm_bindgen(js_name = playFacts)]
    pub fn play_facts(&self) -> Outcome<Option<Ts<PlayFacts>>> {
        option_to_js(play::facts(&self.stage))
    }

    #[wasm_bindgen(js_name = playValues)]
    pub fn play_values(&self) -> Outcome<Option<Ts<PlayValues>>> {
        option_to_js(self.stage.play().map(|play| play::values(self.stage.world(), play)))
    }

    /// The values one tick earlier, which are replayed from a checkpoint.
    #[wasm_bindgen(js_name = playValuesBefore)]
    pub fn play_values_before(&self) -> Outcome<Option<Ts<PlayValues>>> {
        let mut earlier = self.stage.clone();
        earlier.seek(self.stage.tick().saturating_sub(1));
        option_to_js(earlier.play().map(|play| play::values(earlier.world(), play)))
    }

    /// Numbers that differ between two ticks if the subject does.
    #[wasm_bindgen(js_name = subjectValue)]
    pub fn subject_value(&self, subject: Ts<Subject>) -> Outcome<Option<Vec<i32>>> {
        Ok(self.stage.value_of(subject.to_rust()?).map(Vec::from))
    }

    /// Begins to look for what last set the subject, back from this tick.
    pub fn inquire(&self, subject: Ts<Subject>) -> Outcome<RawInquiry> {
        Ok(RawInquiry(Inquiry::new(&self.stage, subject.to_rust()?)))
    }

    /// Replays one more tick. It gives nothing until it has the answer.
    pub fn pursue(&self, inquiry: &mut RawInquiry) -> Outcome<Option<Ts<CauseFacts>>> {
        let Poll::Ready(found) = inquiry.0.step(&self.stage) else { return Ok(None) };
        option_to_js(Some(play::cause(found)))
    }

    /// The JSON of this visit to the room, as a scenario that needs no game.
    pub fn cut(&self, watched: Option<ActorId>) -> Outcome<String> {
        // A live play ends at the present, and a walk that is under way is to be seen to its end.
        Ok(self.stage.cut_with(watched, u32::MAX)?.to_json())
    }
}
