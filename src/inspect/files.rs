//! What the app and the headless API ask about a file that they are given.

use serde::Serialize;

use crate::error::Result;
use crate::file_type::FileType;
use crate::import::Import;

/// What to do with a file.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(crate) enum FileRole {
    Scenario,
    Floor,
    /// A floor that is seen from above.
    Grid,
    /// It may be a mask.
    Picture,
    /// It may have a link in it.
    Text,
    /// It may be, or hold, a part of a game.
    Binary,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct ImportedFile {
    /// The scenario.
    json: String,
    notes: Vec<String>,
    /// The number of a `.shp` file's picture.
    picture: Option<u16>,
}

/// The role of the file that starts with `head`.
pub(crate) fn role(head: &[u8]) -> FileRole {
    use FileType::{BoxFile, Godot, Shp, Svg, TiledJson, TiledXml};
    match FileType::of(head) {
        FileType::Json => FileRole::Scenario,
        Shp | Godot | Svg | TiledXml | TiledJson | BoxFile => FileRole::Floor,
        FileType::MovingAiMap => FileRole::Grid,
        FileType::Png | FileType::Bmp | FileType::OtherPicture(_) => FileRole::Picture,
        FileType::OtherText(_) => FileRole::Text,
        FileType::Empty | FileType::OtherBinary(_) => FileRole::Binary,
    }
}

pub(crate) fn import(bytes: &[u8]) -> Result<ImportedFile> {
    let Import { scenario, notes, polygons, json } = Import::parse(bytes)?;
    let json = json.unwrap_or_else(|| scenario.to_json());
    Ok(ImportedFile { json, notes, picture: polygons.and_then(|file| file.picture) })
}
