//! Speed and memory, as ratios within one run. The same code runs natively and as wasm under Node.

mod drawing;
mod errands;
mod growth;
mod host;
mod measure;
mod plays;
mod scenes;
mod slow_houses;
mod tight_houses;

const PARTS: &[(&str, fn())] = &[
    ("tick", drawing::tick),
    ("decode", drawing::decode),
    ("open", drawing::open),
    ("seek", growth::seek),
    ("growth", growth::tenfold),
    ("play", plays::run),
    ("errands", errands::run),
    ("tight-houses", tight_houses::run),
    ("slow-houses", slow_houses::run),
];

/// Runs each part whose name holds `filter`.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen::prelude::wasm_bindgen)]
pub fn run(filter: &str) {
    PARTS.iter().filter(|(name, _)| name.contains(filter)).for_each(|(_, part)| part());
}
