//! Tells what part a file plays in a game, from its name and its first bytes.

use super::file::HEAD;
use super::file_name::FileName;
use super::mac;
use crate::scumm::XOR_KEY;

const OTHER_ARCHIVE: &str = "of the archive formats, Walkbox reads only zip. Unpack it first.";

#[derive(Clone, Copy)]
pub enum FileKind {
    Index,
    Data,
    /// A `.002` or later, in which the data goes on.
    LaterDisk,
    Container(Container),
    /// A kind that Walkbox knows but does not read, and the sentence that says so.
    Refused(&'static str),
    Other,
}

#[derive(Clone, Copy)]
pub enum Container {
    Zip,
    /// A Windows program, which has members if it is a self-extracting zip.
    Program,
    Pak,
    Mac,
}

impl FileKind {
    /// A file's kind, if its name alone settles it. The contents cannot: later SCUMM versions start as v5 and v6 do.
    pub fn from_name(name: &FileName) -> Option<Self> {
        let why_refused = match name.extension.as_str() {
            "map" | "000" | "001" if name.base() == "resource" => {
                "this is a Sierra game. Walkbox has Sierra-style floors, but reads only SCUMM v5 and v6 files."
            }
            "000" | "sm0" => return Some(Self::Index),
            "lfl" | "lec" => "`.LFL` and `.LEC` files are SCUMM v4 or older. Walkbox reads v5 and v6.",
            "la0" | "la1" | "la2" => "`.LA0` and `.LA1` files are SCUMM v7 or v8. Walkbox reads v5 and v6.",
            "he0" | "he1" | "(a)" => {
                "this is a Humongous Entertainment game. Walkbox reads LucasArts' SCUMM v5 and v6."
            }
            "7z" | "rar" | "gz" | "tgz" | "tar" | "xz" | "sit" => OTHER_ARCHIVE,
            "iso" | "cue" | "img" | "dmg" | "adf" => "this is a disk image. Mount it, and open the files in it.",
            _ => return None,
        };
        Some(Self::Refused(why_refused))
    }

    /// The kind of a file whose name does not settle it.
    pub fn from_head(name: &FileName, head: &[u8; HEAD]) -> Self {
        let is_data = starts_with_tag(head, b"LECF");
        match (head, name.extension.as_str()) {
            _ if is_data && name.disk_number().is_some_and(|number| number > 1) => Self::LaterDisk,
            _ if is_data => Self::Data,
            ([b'K', b'A', b'P', b'L', ..], _) => Self::Container(Container::Pak),
            ([b'L', b'P', b'A', b'K', ..], _) => Self::Refused("this is a console's `.pak`. Walkbox reads the PC's."),
            ([b'7', b'z', 0xBC, 0xAF, ..] | [b'R', b'a', b'r', b'!', ..], _) => Self::Refused(OTHER_ARCHIVE),
            ([b'P', b'K', 3, 4, ..], _) | (_, "zip") => Self::Container(Container::Zip),
            (_, "001" | "sm1") if head == &[0; HEAD] => Self::Refused("it is empty, or starts with nothing but zeros."),
            (_, "001" | "sm1") => Self::Refused("this is not the data file of a SCUMM v5 or v6 game."),
            (_, "pak") => Self::Refused("this is not the `.pak` of a Monkey Island Special Edition."),
            ([b'M', b'Z', ..], _) => Self::Container(Container::Program),
            _ if mac::could_be_header(head) => Self::Container(Container::Mac),
            _ => Self::Other,
        }
    }
}

/// Whether `bytes` start with a block's tag, XORed or not.
pub fn starts_with_tag(bytes: &[u8], tag: &[u8; 4]) -> bool {
    bytes.starts_with(tag) || bytes.starts_with(&tag.map(|byte| byte ^ XOR_KEY))
}
