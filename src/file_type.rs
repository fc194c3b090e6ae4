//! The one place where a file's type is told. Only its first bytes count, never its name.

use crate::error::Error;
use crate::text;

/// How many of a file's first bytes are looked at.
pub(crate) const HEAD_BYTES: usize = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileType {
    /// An object in JSON that is no other program's, and so is meant as a scenario.
    Json,
    Shp,
    MovingAiMap,
    Godot,
    Svg,
    TiledXml,
    TiledJson,
    BoxFile,
    /// A PNG or a BMP may be a mask, or art to show under a floor.
    Png,
    Bmp,
    Empty,
    /// Each of these holds what to call the file. Any text may have a link in it, and any other file a game.
    OtherPicture(&'static str),
    OtherText(&'static str),
    /// This includes pictures that some browsers cannot show, and so cannot go under a floor.
    OtherBinary(&'static str),
}

const SIGNATURES: [(&[u8], FileType); 24] = [
    (b"\x89PNG", FileType::Png),
    (b"boxd\0", FileType::BoxFile),
    (b"BOXD\0", FileType::BoxFile),
    (b"\xFF\xD8\xFF", FileType::OtherPicture("a JPEG picture")),
    (b"GIF8", FileType::OtherPicture("a GIF picture")),
    (b"LECF\0", FileType::OtherBinary("a SCUMM game's data file")),
    (b"%,*/i", FileType::OtherBinary("a SCUMM game's data file")),
    (b"RNAM\0", FileType::OtherBinary("a SCUMM game's index")),
    (b";'($i", FileType::OtherBinary("a SCUMM game's index")),
    (b"KAPL", FileType::OtherBinary("a Special Edition .pak")),
    (b"7z\xBC\xAF", FileType::OtherBinary("a 7z archive")),
    (b"Rar!\x1A", FileType::OtherBinary("a RAR archive")),
    (b"\x1F\x8B", FileType::OtherBinary("compressed with gzip")),
    (b"%PDF", FileType::OtherBinary("a PDF document")),
    (b"\xD0\xCF\x11\xE0", FileType::OtherBinary("an Excel or Word document")),
    (b"RSRC", FileType::OtherBinary("a binary Godot resource, not a .tscn or .tres")),
    (b"RSCC", FileType::OtherBinary("a binary Godot resource, not a .tscn or .tres")),
    (b"CLIB\x1A", FileType::OtherBinary("a compiled AGS game")),
    (b"II*\0", FileType::OtherBinary("a TIFF picture, not a PNG or BMP")),
    (b"MM\0*", FileType::OtherBinary("a TIFF picture, not a PNG or BMP")),
    (b"8BPS", FileType::OtherBinary("a Photoshop document")),
    (b"gimp xcf", FileType::OtherBinary("a GIMP document")),
    (b"\x7FELF", FileType::OtherBinary("a program")),
    (b"\0\0\x27\x0A", FileType::OtherBinary("a GIS shapefile, not one of SCI Companion's")),
];

impl FileType {
    /// The type of the file that starts with `bytes`.
    pub fn of(bytes: &[u8]) -> Self {
        let head = &bytes[..bytes.len().min(HEAD_BYTES)];
        if let Some(&(_, file_type)) = SIGNATURES.iter().find(|(signature, _)| head.starts_with(signature)) {
            return file_type;
        }
        match head {
            // The size of a BMP's second header, which is small, comes at byte 14.
            [b'B', b'M', _, _, _, _, _, _, _, _, _, _, _, _, _, 0, 0, 0, ..] => Self::Bmp,
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Self::OtherPicture("a WebP picture"),
            // A PCX starts with a mark, its version, its encoding and its depth.
            [10, 0 | 2..=5, 1, 1 | 2 | 4 | 8, ..] => Self::OtherBinary("a PCX picture, not a PNG or BMP"),
            [b'P', b'K', 3, 4, ..] if holds(head, b"xl/") || holds(head, b"opendocument.spreadsheet") => {
                Self::OtherBinary("a spreadsheet's own file, not a CSV")
            }
            [b'P', b'K', 3, 4, ..] => Self::OtherBinary("a zip"),
            _ => match text::preview(head) {
                Some(text) => Self::of_text(text.trim_start()),
                None if head.starts_with(b"MZ") => Self::OtherBinary("a program"),
                None => Self::OtherBinary("binary data"),
            },
        }
    }

    fn of_text(text: &str) -> Self {
        if text.starts_with('<') {
            return Self::of_xml(text);
        }
        let code = text::skip_comments(text);
        let is_fenced_scenario = text.contains("```") && has_field(text, "walkbox");
        if code.starts_with('{') || is_fenced_scenario {
            return Self::of_json(text);
        }
        let words: Vec<&str> = text.split_whitespace().take(3).collect();
        let starts_a_map = |word: &str| ["height", "width"].iter().any(|side| word.eq_ignore_ascii_case(side));
        match words[..] {
            [] => Self::Empty,
            _ if code.starts_with("[gd_scene") || code.starts_with("[gd_resource") => Self::Godot,
            [first, _, third] if first.eq_ignore_ascii_case("type") && starts_a_map(third) => Self::MovingAiMap,
            ["type", "octile", ..] => Self::MovingAiMap,
            ["version", ..] => Self::OtherText("a Moving AI .scen list of queries"),
            ["mesh", ..] => Self::OtherText("a Polyanya mesh"),
            _ if is_shp(code) => Self::Shp,
            _ if code.starts_with('[') => Self::OtherText("a JSON list or a file of settings"),
            _ if is_table(text) => Self::OtherText("a table"),
            _ => Self::OtherText("plain text"),
        }
    }

    fn of_json(text: &str) -> Self {
        if has_field(text, "walkbox") {
            Self::Json
        } else if text.contains("\"LDtk") {
            Self::OtherText("an LDtk project")
        } else if has_field(text, "layers") {
            Self::TiledJson
        } else if has_field(text, "tilecount") {
            Self::OtherText("a Tiled tileset, not a map")
        } else {
            Self::Json
        }
    }

    fn of_xml(mut text: &str) -> Self {
        // Declarations and comments may come before the root element.
        while let Some((_, tag)) = text.split_once('<') {
            if tag.starts_with(char::is_alphabetic) {
                let name = tag.split(|letter: char| !letter.is_alphanumeric() && letter != ':').next();
                return match name.and_then(|name| name.rsplit(':').next()) {
                    Some("svg") => Self::Svg,
                    Some("map") => Self::TiledXml,
                    Some("tileset") => Self::OtherText("a Tiled tileset, not a map"),
                    Some("html" | "HTML") => Self::OtherText("a web page"),
                    _ => Self::OtherText("XML"),
                };
            }
            text = if tag.starts_with("!--") { tag.split_once("-->").map_or("", |(_, rest)| rest) } else { tag };
        }
        Self::OtherText("XML")
    }

    /// What to call a file of this type, after "is".
    pub fn description(self) -> &'static str {
        match self {
            Self::Json => "a scenario, or other JSON",
            Self::Shp => "an SCI Companion .shp floor",
            Self::MovingAiMap => "a Moving AI .map grid",
            Self::Godot => "a Godot scene or resource",
            Self::Svg => "an SVG drawing",
            Self::TiledXml | Self::TiledJson => "a Tiled map",
            Self::BoxFile => "a file of walk boxes",
            Self::Png => "a PNG picture",
            Self::Bmp => "a BMP picture",
            Self::Empty => "empty",
            Self::OtherPicture(name) | Self::OtherText(name) | Self::OtherBinary(name) => name,
        }
    }

    /// The error for a file of this type, given where `wanted` should have been.
    pub fn instead_of(self, wanted: &str) -> Error {
        match self {
            Self::Empty => Error::invalid(format!("this is empty, but {wanted} was expected.")),
            _ => Error::unsupported(format!("this seems to be {}, but {wanted} was expected.", self.description())),
        }
    }
}

fn holds(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}

fn has_field(json: &str, name: &str) -> bool {
    json.split(&format!("\"{name}\"")).skip(1).any(|rest| rest.trim_start().starts_with(':'))
}

/// Whether `code` starts with `(local`, `[Name 9]`, `Name[9]` or `Name = 0`.
fn is_shp(code: &str) -> bool {
    if let Some(rest) = code.strip_prefix('(') {
        return text::skip_comments(rest).starts_with("local");
    }
    let name = code.strip_prefix('[').unwrap_or(code).trim_start();
    let after_name = name.trim_start_matches(|letter: char| letter.is_alphanumeric() || letter == '_').trim_start();
    let number = if code.starts_with('[') { Some(after_name) } else { after_name.strip_prefix(['[', '=']) };
    let starts_a_number = |rest: &str| rest.trim_start_matches([' ', '[', '(']).starts_with(char::is_numeric);
    name.starts_with(|first: char| first.is_alphabetic() || first == '_') && number.is_some_and(starts_a_number)
}

/// Whether one of the first lines has several numbers in it.
fn is_table(text: &str) -> bool {
    let numbers_in = |line: &str| line.split(['\t', ';', ',', ' ']).filter(|cell| cell.parse::<f64>().is_ok()).count();
    text.lines().take(10).any(|line| numbers_in(line) >= 4)
}
