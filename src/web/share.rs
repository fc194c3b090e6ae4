//! Links, reports and pictures.

use js_sys::Function;
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{Outcome, RawSession};
use crate::export::Look;
use crate::scenario::Scenario;

#[wasm_bindgen]
pub fn link(json: &str) -> Outcome<String> {
    Ok(Scenario::from_json(json)?.to_link()?)
}

#[wasm_bindgen(js_name = tidyJson)]
pub fn tidy_json(json: &str) -> Outcome<String> {
    Ok(Scenario::from_json(json)?.to_json())
}

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
struct PictureOptions {
    whole: bool,
    ghost: bool,
    overlays: Vec<String>,
    actor: Option<u16>,
    /// Output pixels for each room pixel.
    zoom: Option<u8>,
    /// The first and last tick of a GIF. Without them, the whole run.
    from: u32,
    to: Option<u32>,
}

#[wasm_bindgen]
impl RawSession {
    /// The scenario's JSON, with all that it needs to run without the game. Its own floor, which can be megabytes, is left out.
    pub fn carrying(&self) -> Outcome<String> {
        let scenario = self.stage.scenario();
        let carrying = self.stage.world().resources.game().map(|game| scenario.carrying(game)).transpose()?;
        Ok(Scenario { floor: None, ..carrying.unwrap_or_else(|| scenario.clone()) }.to_json())
    }

    /// A report of the scenario in `json`, which if it is a play is run with this session's game.
    #[wasm_bindgen(js_name = bugReport)]
    pub fn bug_report(&self, json: &str, address: &str) -> Outcome<String> {
        Ok(Scenario::from_json(json)?.to_bug_report_with(self.stage.world().resources.game(), address)?)
    }

    #[wasm_bindgen(js_name = embedName)]
    pub fn embed_name(&self) -> String {
        self.stage.scenario().embed_name().into()
    }

    /// A page that plays the scenario in `json`. With `has_art`, it holds this session's game.
    #[wasm_bindgen(js_name = webPage)]
    pub fn web_page(&self, json: &str, script: &str, wasm: &[u8], has_art: bool) -> Outcome<String> {
        let art = self.stage.world().resources.game().filter(|_| has_art);
        Ok(Scenario::from_json(json)?.to_web_page(script, wasm, art))
    }

    /// `options` is the JSON of a `PictureOptions`. `report` is called with the share of a GIF that is done.
    pub fn picture(&self, format: &str, options: &str, report: &Function) -> Outcome<Vec<u8>> {
        let PictureOptions { whole, ghost, overlays, actor, zoom, from, to } = serde_json::from_str(options)?;
        let look = Look { whole, ghost, overlays, actor, zoom };
        let report = |share: f64| _ = report.call1(&JsValue::NULL, &share.into());
        Ok(match format {
            "gif" => self.stage.to_gif_with_progress(&look, from..=to.unwrap_or(u32::MAX), &report)?,
            "svg" => self.stage.to_svg(&look)?.into_bytes(),
            _ => self.stage.to_png(&look)?,
        })
    }
}
