//! Tells what a file is, from its name and its first bytes.

use super::file::HEAD;
use super::mac;
use crate::scumm::XOR_KEY;

const OTHER_ARCHIVE: &str = "of the archive formats, Walkbox reads only zip. Unpack it first.";

#[derive(Clone, Copy)]
pub enum FileKind {
    Index,
    Data,
    /// `.002`, the second part of a data file.
    LaterDisk,
    Container(Container),
    /// A kind that Walkbox knows but does not read, and the sentence that says so.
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
pub struct FileName {
    /// Everything before the extension, folders included.
    pub stem: String,
    pub extension: String,
}

impl FileName {
    pub fn new(path: &str) -> Self {
        let (stem, extension) = path.rsplit_once('.').filter(|(_, end)| !end.contains('/')).unwrap_or((path, ""));
        Self { stem: stem.to_ascii_lowercase(), extension: extension.to_ascii_lowercase() }
    }

    /// Whether this is one of the files that macOS leaves beside each real one, in a zip or on a foreign disk.
    pub fn is_mac_metadata(&self) -> bool {
        self.stem.split('/').any(|part| part == "__macosx" || part.starts_with("._"))
    }

    /// The file's kind, if its name alone settles it. The contents cannot: later SCUMM versions start as v5 and v6 do.
    pub fn kind_from_name(&self) -> Option<FileKind> {
        let why_refused = match self.extension.as_str() {
            "map" | "000" | "001" if self.stem.rsplit('/').next() == Some("resource") => {
                "this is a Sierra game. Walkbox has Sierra-style floors, but reads only SCUMM v5 and v6 files."
            }
            "000" | "sm0" => return Some(FileKind::Index),
            "lfl" | "lec" => "`.LFL` and `.LEC` files are SCUMM v4 or older. Walkbox reads v5 and v6.",
            "la0" | "la1" | "la2" => "`.LA0` and `.LA1` files are SCUMM v7 or v8. Walkbox reads v5 and v6.",
            "he0" | "he1" | "(a)" => {
                "this is a Humongous Entertainment game. Walkbox reads LucasArts' SCUMM v5 and v6."
            }
            "7z" | "rar" | "gz" | "tgz" | "tar" | "xz" | "sit" => OTHER_ARCHIVE,
            "iso" | "cue" | "img" | "dmg" | "adf" => "this is a disk image. Mount it, and open the files in it.",
            _ => return None,
        };
        Some(FileKind::Refused(why_refused))
    }

    /// Whether the name is one that games or their containers have. Other files are looked into only as a last resort.
    pub fn suggests_game(&self) -> bool {
        matches!(self.extension.as_str(), "001" | "002" | "sm1" | "zip" | "pak" | "cle")
            || (self.extension.is_empty() && self.stem.ends_with(" data"))
    }

    /// The file's kind, given its first bytes.
    pub fn kind_from_head(&self, head: &[u8; HEAD]) -> FileKind {
        let starts = |tag: &[u8; 4]| head.starts_with(tag) || head.starts_with(&tag.map(|byte| byte ^ XOR_KEY));
        match (head, self.extension.as_str()) {
            (_, "002") if starts(b"LECF") => FileKind::LaterDisk,
            _ if starts(b"LECF") => FileKind::Data,
            ([b'K', b'A', b'P', b'L', ..], _) => FileKind::Container(Container::Pak),
            ([b'L', b'P', b'A', b'K', ..], _) => {
                FileKind::Refused("this is a console's `.pak`. Walkbox reads the PC's.")
            }
            ([b'7', b'z', 0xBC, 0xAF, ..] | [b'R', b'a', b'r', b'!', ..], _) => FileKind::Refused(OTHER_ARCHIVE),
            ([b'P', b'K', 3, 4, ..], _) | (_, "zip") => FileKind::Container(Container::Zip),
            (_, "001" | "sm1") if head == &[0; HEAD] => {
                FileKind::Refused("it is empty, or starts with nothing but zeros.")
            }
            (_, "001" | "sm1") => FileKind::Refused("this is not the data file of a SCUMM v5 or v6 game."),
            (_, "pak") => FileKind::Refused("this is not the `.pak` of a Monkey Island Special Edition."),
            _ if mac::could_be_header(head) => FileKind::Container(Container::Mac),
            _ => FileKind::Other,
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
