//! What the wasm exports. `www/core` calls it, and the app calls `inspect`.

mod files;
#[cfg(feature = "inspector")]
mod handover;
#[cfg(feature = "inspector")]
mod inspect;
#[cfg(feature = "inspector")]
mod inspect_scripts;
#[cfg(not(feature = "inspector"))]
mod pair;
#[cfg(feature = "scripts")]
mod play;
mod session;
#[cfg(feature = "inspector")]
mod share;

use js_sys::Function;
use serde::Serialize;
use session::RawSession;
use tsify::{Ts, Tsify};
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, ImageData};

use crate::render::Frame;
use crate::scenario::link;

type Outcome<T> = Result<T, JsError>;

/// A plain JavaScript value, whose TypeScript type the bindings take from `T`.
fn to_js<T: Tsify + Serialize>(value: T) -> Outcome<Ts<T>> {
    Ok(value.into_ts()?)
}

fn list_to_js<T: Tsify + Serialize>(values: impl IntoIterator<Item = T>) -> Outcome<Vec<Ts<T>>> {
    values.into_iter().map(to_js).collect()
}

fn option_to_js<T: Tsify + Serialize>(value: Option<T>) -> Outcome<Option<Ts<T>>> {
    value.map(to_js).transpose()
}

/// Puts the colours of `frame` on a canvas, which is resized to fit it.
fn put_pixels(context: &CanvasRenderingContext2d, rgba: &[u8], frame: &Frame) -> Result<(), JsValue> {
    let (width, height) = (frame.width() as u32, frame.height() as u32);
    if let Some(canvas) = context.canvas().filter(|canvas| (canvas.width(), canvas.height()) != (width, height)) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    // This is a view of the wasm's memory, made anew each time because growing the memory detaches it.
    let image = ImageData::new_with_u8_clamped_array_and_sh(Clamped(rgba), width, height)?;
    context.put_image_data(&image, 0.0, 0.0)
}

thread_local! {
    static PANIC_LISTENER: std::cell::OnceCell<Function> = const { std::cell::OnceCell::new() };
}

/// Has `listener` called with the message of a panic, which reaches JavaScript only as "unreachable".
#[wasm_bindgen(js_name = onPanic)]
pub fn on_panic(listener: Function) {
    PANIC_LISTENER.with(|kept| _ = kept.set(listener));
    std::panic::set_hook(Box::new(|panic| {
        console_error_panic_hook::hook(panic);
        PANIC_LISTENER
            .with(|kept| kept.get().map(|listener| listener.call1(&JsValue::NULL, &panic.to_string().into())));
    }));
}

/// The checked JSON of a scenario file or link.
#[wasm_bindgen(js_name = scenarioJson)]
pub fn scenario_json(bytes: &[u8]) -> Outcome<String> {
    let json = link::scenario_json(bytes)?;
    session::read_scenario(&json)?;
    Ok(json)
}

#[wasm_bindgen(js_name = overlayNames)]
pub fn overlay_names() -> Vec<String> {
    session::new_screen().overlay_names().map(str::to_owned).collect()
}
