//! Tells what a file is, from its name and its first bytes.

use super::file::HEAD;
use super::mac;

const XOR_KEY: u8 = 0x69;

#[derive(Clone, Copy)]
pub enum Kind {
    Index,
    Data,
    /// `.002`, the second part of a data file.
    LaterDisk,
    Container(Container),
    /// Known, and not read. This says why.
    Refused(&'static str),
    Other,
}

#[derive(Clone, Copy)]
pub enum Container {
    Zip,
    Pak,
    Mac,
}

/// A file's name in lower case, taken apart.
pub struct Name {
    /// With its folders.
    pub stem: String,
    pub extension: String,
}

impl Name {
    pub fn new(path: &str) -> Self {
        let (stem, extension) = path.rsplit_once('.').filter(|(_, it)| !it.contains('/')).unwrap_or((path, ""));
        Self { stem: stem.to_ascii_lowercase(), extension: extension.to_ascii_lowercase() }
    }

    /// What macOS leaves beside each file in a zip or on a foreign disk.
    pub fn is_litter(&self) -> bool {
        self.stem.split('/').any(|part| part == "__macosx" || part.starts_with("._"))
    }

    /// The kind, where the name settles it. Later games' files start just as ours do.
    pub fn kind(&self) -> Option<Kind> {
        Some(Kind::Refused(match self.extension.as_str() {
            "map" | "000" | "001" if self.stem.rsplit('/').next() == Some("resource") => {
                "this is a Sierra game. Walkbox has Sierra-style floors, but reads only SCUMM v5 and v6 files."
            }
            "000" | "sm0" => return Some(Kind::Index),
            "lfl" | "lec" => "`.LFL` and `.LEC` files are SCUMM v4 or older. Walkbox reads v5 and v6.",
            "la0" | "la1" | "la2" => "`.LA0` and `.LA1` files are SCUMM v7 or v8. Walkbox reads v5 and v6.",
            "he0" | "he1" | "(a)" => {
                "this is a Humongous Entertainment game. Walkbox reads LucasArts' SCUMM v5 and v6."
            }
            "7z" | "rar" | "gz" | "tgz" | "tar" | "xz" | "sit" => OTHER_ARCHIVE,
            "iso" | "cue" | "img" | "dmg" | "adf" => "this is a disk image. Mount it, and open the files in it.",
            _ => return None,
        }))
    }

    /// Whether to read the file's head even when a game has been found elsewhere.
    pub fn is_promising(&self) -> bool {
        matches!(self.extension.as_str(), "001" | "002" | "sm1" | "zip" | "pak" | "cle")
            || (self.extension.is_empty() && self.stem.ends_with(" data"))
    }

    pub fn kind_with(&self, head: &[u8; HEAD]) -> Kind {
        let starts = |tag: &[u8; 4]| head.starts_with(tag) || head.starts_with(&tag.map(|byte| byte ^ XOR_KEY));
        match (head, self.extension.as_str()) {
            (_, "002") if starts(b"LECF") => Kind::LaterDisk,
            _ if starts(b"LECF") => Kind::Data,
            ([b'K', b'A', b'P', b'L', ..], _) => Kind::Container(Container::Pak),
            ([b'L', b'P', b'A', b'K', ..], _) => Kind::Refused("this is a console's `.pak`. Walkbox reads the PC's."),
            ([b'7', b'z', 0xBC, 0xAF, ..] | [b'R', b'a', b'r', b'!', ..], _) => Kind::Refused(OTHER_ARCHIVE),
            ([b'P', b'K', 3, 4, ..], _) | (_, "zip") => Kind::Container(Container::Zip),
            (_, "001" | "sm1") if head == &[0; HEAD] => Kind::Refused("it is empty, or starts with nothing but zeros."),
            (_, "001" | "sm1") => Kind::Refused("this is not the data file of a SCUMM v5 or v6 game."),
            (_, "pak") => Kind::Refused("this is not the `.pak` of a Monkey Island Special Edition."),
            _ if mac::may_start(head) => Kind::Container(Container::Mac),
            _ => Kind::Other,
        }
    }

    /// Whether the two are parts of one game, as `.000` and `.001` are.
    pub fn goes_with(&self, other: &Self) -> bool {
        let family = |name: &Self| match name.extension.as_str() {
            "000" | "001" | "002" => Some(0),
            "sm0" | "sm1" => Some(1),
            _ => None,
        };
        self.stem == other.stem && family(self).is_some() && family(self) == family(other)
    }
}

const OTHER_ARCHIVE: &str = "of the archive formats, Walkbox reads only zip. Unpack it first.";

/// The first few names, for a message.
pub fn list<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let shown = Vec::from_iter(names.by_ref().take(8)).join(", ");
    match names.count() {
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}
