//! Skipping a step whose inputs have not changed since it last succeeded.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;

use anyhow::Result;
use walkdir::WalkDir;

/// A file that holds a digest of what a step last ran on.
pub struct Stamp {
    file: PathBuf,
    digest: String,
}

impl Stamp {
    /// `inputs` are files or folders. Keep `file` among the step's outputs, so that deleting those runs the step again.
    pub fn new(file: impl Into<PathBuf>, inputs: &[&str], settings: &str) -> Result<Self> {
        let mut hasher = DefaultHasher::new();
        settings.hash(&mut hasher);
        for entry in inputs.iter().flat_map(|input| WalkDir::new(input).sort_by_file_name()) {
            let entry = entry?;
            if entry.file_type().is_file() {
                (entry.path(), fs::read(entry.path())?).hash(&mut hasher);
            }
        }
        Ok(Self { file: file.into(), digest: format!("{:016x}", hasher.finish()) })
    }

    pub fn is_fresh(&self) -> bool {
        fs::read_to_string(&self.file).is_ok_and(|last| last == self.digest)
    }

    pub fn run_unless_fresh(&self, step: impl FnOnce() -> Result<()>) -> Result<()> {
        if self.is_fresh() {
            return Ok(());
        }
        // A step that fails half way must not leave the old stamp over its new outputs.
        if self.file.exists() {
            fs::remove_file(&self.file)?;
        }
        step()?;
        Ok(fs::write(&self.file, &self.digest)?)
    }
}
