//! The whole room without its actors, kept from frame to frame until the scenery changes.

use std::sync::{Arc, OnceLock, Weak};

use super::ink::{self, Inks};
use super::{Frame, house, plain};
use crate::error::Result;
use crate::geometry::Point;
use crate::scumm::ZPlane;
use crate::stage::{Production, Stage};

pub(super) struct Backdrop {
    pub picture: Frame,
    /// `ZP01` first.
    pub planes: Vec<Option<ZPlane>>,
    inks: OnceLock<Inks>,
    /// Weak, so that it holds no game in memory and yet its address cannot be used again.
    production: Weak<Production>,
    scenery: usize,
}

impl Backdrop {
    pub fn of(stage: &Stage) -> Result<Self> {
        let (state, mut picture, mut planes) = (&stage.state, Frame::default(), Vec::new());
        if let Some(room) = &state.set.art {
            let image = room.compose(&|object| state.object_state(object.id, object.state))?;
            (picture.width, picture.height, picture.palette) = (image.width, image.height, room.palette_at(0));
            (picture.pixels, planes) = (image.pixels, image.planes);
        } else if let Some(crowd) = state.mover.crowd() {
            picture.reframe(Point::default(), state.set.size);
            house::paint_backdrop(&mut picture, crowd.layout());
        } else {
            picture.reframe(Point::default(), state.set.size);
            picture.palette = ink::plain_palette();
            plain::paint(&mut picture, state);
        }
        let (inks, production) = (OnceLock::new(), Arc::downgrade(&stage.production));
        Ok(Self { picture, planes, inks, production, scenery: state.scenery })
    }

    pub fn shows(&self, stage: &Stage) -> bool {
        self.production.as_ptr() == Arc::as_ptr(&stage.production) && self.scenery == stage.state.scenery
    }

    pub fn inks(&self) -> &Inks {
        self.inks.get_or_init(|| Inks::nearest_in(&self.picture.palette))
    }

    /// Copies the part that `frame` looks at. Beyond the room, it is colour 0.
    pub fn copy_to(&self, frame: &mut Frame) {
        let (left, top, width) = (frame.corner.x as usize, frame.corner.y as usize, self.picture.width);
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
        self.planes.get(usize::from(number).min(self.planes.len()).checked_sub(1)?)?.as_ref()
    }
}
