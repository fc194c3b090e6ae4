//! File names, taken apart for comparing.

/// A file's name in lower case, less what copying it from a CD or a Mac has added.
#[derive(Clone)]
pub struct FileName {
    /// Everything before the extension, folders included.
    pub stem: String,
    pub extension: String,
}

impl FileName {
    pub fn new(path: &str) -> Self {
        let path = original_name(path);
        let (stem, extension) = path.rsplit_once('.').filter(|(_, end)| !end.contains('/')).unwrap_or((path, ""));
        Self { stem: stem.to_ascii_lowercase(), extension: extension.to_ascii_lowercase() }
    }

    /// The folders that the file is in, each followed by `/`.
    pub fn folder(&self) -> &str {
        &self.stem[..self.stem.rfind('/').map_or(0, |slash| slash + 1)]
    }

    /// The stem without its folders.
    pub fn base(&self) -> &str {
        &self.stem[self.folder().len()..]
    }

    /// Whether this is one of the files that macOS leaves beside each real one, in a zip or on a foreign disk.
    pub fn is_mac_metadata(&self) -> bool {
        self.stem.split('/').any(|part| part == "__macosx" || part.starts_with("._"))
    }

    /// The number in an extension such as `.002`.
    pub fn disk_number(&self) -> Option<u8> {
        let is_numeric = self.extension.len() == 3 && self.extension.bytes().all(|byte| byte.is_ascii_digit());
        self.extension.parse().ok().filter(|_| is_numeric)
    }

    /// Whether the name is one that games or their containers have. Other files are looked into only as a last resort.
    pub fn suggests_game(&self) -> bool {
        self.disk_number().is_some()
            || matches!(self.extension.as_str(), "sm1" | "zip" | "pak" | "cle")
            || (self.extension.is_empty() && self.stem.ends_with(" data"))
    }

    /// Whether the name is that of a Windows program, or of the program in a Mac application.
    pub fn is_program(&self) -> bool {
        self.extension == "exe" || self.folder().ends_with("macos/")
    }

    /// Whether the file holds instruments for the Amiga's music, which only Amiga releases have.
    pub fn is_amiga_music(&self) -> bool {
        self.extension == "ims" && self.base().starts_with("amiga")
    }

    /// Whether the two are parts of one game, as `.000` and `.001` are.
    pub fn goes_with(&self, other: &Self) -> bool {
        let is_sam_and_max = |name: &Self| matches!(name.extension.as_str(), "sm0" | "sm1");
        let are_numbered = self.disk_number().is_some() && other.disk_number().is_some();
        self.stem == other.stem && (are_numbered || (is_sam_and_max(self) && is_sam_and_max(other)))
    }
}

/// `path` without the version that a CD puts after a name (`GAME.000;1`), or the `.bin` that MacBinary does.
pub fn original_name(mut path: &str) -> &str {
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    if let Some((name, version)) = path.rsplit_once(';')
        && is_number(version)
    {
        // A CD also gives a full stop to a name that has no extension.
        path = name.strip_suffix('.').unwrap_or(name);
    }
    if let Some((name, last)) = path.rsplit_once('.')
        && last.eq_ignore_ascii_case("bin")
        && name.rsplit_once('.').is_some_and(|(_, extension)| is_number(extension))
    {
        path = name;
    }
    path
}
