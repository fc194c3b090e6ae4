//! Skipping a step whose inputs have not changed since it last succeeded.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use anyhow::Result;
use walkdir::WalkDir;

/// Runs `step` unless the file `stamp` says that it has run on these `inputs` (files or folders) and `settings`.
/// Keep the stamp among the step's outputs, so that deleting them brings them back.
pub fn unless_fresh(stamp: &Path, inputs: &[&str], settings: &str, step: impl FnOnce() -> Result<()>) -> Result<()> {
    let digest = digest(inputs, settings)?;
    if fs::read_to_string(stamp).is_ok_and(|last| last == digest) {
        return Ok(());
    }
    // A step that fails half way must not leave the old stamp over its new outputs.
    if stamp.exists() {
        fs::remove_file(stamp)?;
    }
    step()?;
    Ok(fs::write(stamp, digest)?)
}

fn digest(inputs: &[&str], settings: &str) -> Result<String> {
    let mut hasher = DefaultHasher::new();
    settings.hash(&mut hasher);
    for entry in inputs.iter().flat_map(|input| WalkDir::new(input).sort_by_file_name()) {
        let entry = entry?;
        if entry.file_type().is_file() {
            (entry.path(), fs::read(entry.path())?).hash(&mut hasher);
        }
    }
    Ok(format!("{:016x}", hasher.finish()))
}
