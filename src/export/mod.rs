//! A stage as files for other people: pictures, an animation, a diagram, a web page and a bug report.

mod animation;
mod diagram;
mod label;
mod page;
mod raster;
mod report;
mod style;
#[cfg(test)]
mod tests;

use crate::error::{Error, Result};
use crate::render::Screen;
use crate::render::overlay::Shape;
use crate::stage::{Ghost, Stage};

const MAX_ZOOM: u8 = 16;

/// What an exported picture shows. The default is the 320 × 200 view as the game draws it.
///
/// ```
/// use walkbox::{Look, Scenario, Stage};
///
/// let floor = r#"{"walkbox": 1, "floor": {"boxes": {"list": [{"corners": [[9, 90], [200, 90], [200, 140], [9, 140]]}]}}}"#;
/// let mut look = Look::default();
/// look.overlays.push("boxes".into());
/// let png = Stage::new(&Scenario::parse(floor)?, None)?.to_png(&look)?;
/// assert!(png.starts_with(b"\x89PNG"));
/// # Ok::<(), walkbox::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Look {
    /// Whether to show the whole room instead of the view.
    pub whole: bool,
    /// Whether to show the other rule set's actors too, dithered.
    pub ghost: bool,
    /// The names of the layers to draw over the room.
    pub overlays: Vec<String>,
    /// The actor whose route and trail stand out, and whom the view follows in a large house.
    pub actor: Option<u16>,
    /// Pixels of the picture for each pixel of the room, from 1 to 16. Left out, it is 1, and 3 for a diagram.
    pub zoom: Option<u8>,
}

impl Look {
    fn zoom_or(&self, default: u8) -> Result<u8> {
        match self.zoom.unwrap_or(default) {
            zoom @ 1..=MAX_ZOOM => Ok(zoom),
            zoom => Err(Error::invalid(format!("the zoom is from 1 to {MAX_ZOOM}, not {zoom}."))),
        }
    }
}

/// Renders the ticks of one run for export, keeping the decoded room between them.
struct Exporter<'a> {
    look: &'a Look,
    screen: Screen,
    ghost: Ghost,
}

impl<'a> Exporter<'a> {
    fn new(look: &'a Look) -> Self {
        Self { look, screen: Screen::default(), ghost: Ghost::default() }
    }

    /// The shapes of the look's overlays, and of `more_layers`.
    fn shapes(&mut self, stage: &Stage, more_layers: &[&str]) -> Result<Vec<Shape>> {
        let mut layers: Vec<&str> = self.look.overlays.iter().map(String::as_str).collect();
        layers.extend(more_layers);
        let ghost = self.ghost.beside(stage, self.look.ghost)?;
        self.screen.shapes(stage.scene(ghost), self.look.actor, &layers)
    }

    fn render(&mut self, stage: &Stage) -> Result<tiny_skia::Pixmap> {
        let shapes = self.shapes(stage, &[])?;
        let ghost = self.ghost.beside(stage, self.look.ghost)?;
        let frame = self.screen.compose(stage.scene(ghost).selecting(self.look.actor), self.look.whole)?;
        raster::draw(frame, &shapes, self.look.zoom_or(1)?)
    }
}

impl Stage {
    /// This tick as a PNG file.
    pub fn to_png(&self, look: &Look) -> Result<Vec<u8>> {
        let picture = Exporter::new(look).render(self)?;
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, picture.width(), picture.height());
        encoder.set_color(png::ColorType::Rgba);
        let mut writer = encoder.write_header().map_err(unwritable)?;
        // A pixmap's colours are premultiplied and a PNG's are not, but every pixel here is opaque.
        writer.write_image_data(picture.data()).map_err(unwritable)?;
        writer.finish().map_err(unwritable)?;
        Ok(file)
    }
}

fn unwritable(cause: impl std::fmt::Display) -> Error {
    Error::too_large(format!("the picture could not be written: {cause}."))
}
