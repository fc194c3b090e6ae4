//! The whole room without its actors, kept from frame to frame until the scenery changes.

use std::sync::OnceLock;

use super::ink::{self, Inks};
use super::{FloorPainters, Frame, plain};
use crate::error::Result;
use crate::geometry::Point;
use crate::scumm::ZPlane;
use crate::world::{SceneryVersion, World};

pub(super) struct Backdrop {
    pub picture: Frame,
    /// `ZP01` first.
    pub planes: Vec<Option<ZPlane>>,
    inks: OnceLock<Inks>,
    version: SceneryVersion,
}

impl Backdrop {
    /// The kept backdrop if it still shows the world's scenery, or else a new one, which is then kept.
    pub fn refresh<'a>(kept: &'a mut Option<Self>, world: &World, painters: &FloorPainters) -> Result<&'a Self> {
        let backdrop = match kept.take() {
            Some(backdrop) if backdrop.version == world.scenery_version => backdrop,
            _ => Self::paint(world, painters)?,
        };
        Ok(kept.insert(backdrop))
    }

    fn paint(world: &World, painters: &FloorPainters) -> Result<Self> {
        let mut picture = Frame::default();
        let mut planes = Vec::new();
        if let Some(art) = &world.room.art {
            let image = art.compose(&|object| world.object_state(object.id, object.state))?;
            picture.width = image.width;
            picture.height = image.height;
            picture.pixels = image.pixels;
            picture.palette = art.palette_at(0);
            planes = image.planes;
        } else if let Some(crowd) = world.walker.crowd() {
            picture.reframe(Point::default(), world.room.size);
            (painters.house)(&mut picture, crowd.layout());
        } else {
            picture.reframe(Point::default(), world.room.size);
            picture.palette = ink::plain_palette();
            plain::paint(&mut picture, world, painters);
        }
        Ok(Self { picture, planes, inks: OnceLock::new(), version: world.scenery_version.clone() })
    }

    pub fn inks(&self) -> &Inks {
        self.inks.get_or_init(|| Inks::nearest_in(&self.picture.palette))
    }

    /// Copies the part that `frame` looks at. Beyond the room, it is colour 0.
    pub fn copy_to(&self, frame: &mut Frame) {
        let left = frame.corner.x as usize;
        let top = frame.corner.y as usize;
        let width = self.picture.width;
        for (y, row) in frame.pixels.chunks_exact_mut(frame.width).enumerate() {
            let whole_row = self.picture.pixels.get((top + y) * width..(top + y + 1) * width);
            let source = whole_row.and_then(|row| row.get(left..)).unwrap_or_default();
            let (inside, beyond) = row.split_at_mut(source.len().min(frame.width));
            inside.copy_from_slice(&source[..inside.len()]);
            if !beyond.is_empty() {
                beyond.fill(0);
            }
        }
    }

    /// Plane 0 hides nothing, and a number past the last plane means the last.
    pub fn plane(&self, number: u8) -> Option<&ZPlane> {
        let index = usize::from(number).min(self.planes.len()).checked_sub(1)?;
        self.planes[index].as_ref()
    }
}
