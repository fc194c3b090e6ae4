//! A room's boxes as they are now: what the file says, under the flags and the matrix that commands have changed.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::floor::{BoxFlags, BoxFloor, BoxId, Matrix, ScaleSlot};
use crate::geometry::{Facing, Quad};

/// The way that actors in a box must face.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct BoxFacing {
    pub facing: Facing,
    /// Whether the opposite way will do too.
    pub either_way: bool,
}

impl BoxFacing {
    pub fn applied_to(self, wanted: Facing) -> Facing {
        if self.either_way && wanted != self.facing { self.facing.opposite() } else { self.facing }
    }
}

#[derive(Clone)]
pub(crate) struct LiveBoxes {
    pub floor: Arc<BoxFloor>,
    flags: Vec<BoxFlags>,
    pub facings: Vec<(BoxId, BoxFacing)>,
    /// The matrix that has replaced the file's.
    rebuilt: Option<Arc<Matrix>>,
    /// The rule set's way of computing a matrix.
    rebuild: fn(&Self) -> Matrix,
}

impl LiveBoxes {
    pub(super) fn new(floor: Arc<BoxFloor>, rebuild: fn(&Self) -> Matrix) -> Self {
        let flags = floor.list.iter().map(|walk_box| walk_box.flags).collect();
        let mut boxes = Self { floor, flags, facings: Vec::new(), rebuilt: None, rebuild };
        if boxes.floor.matrix.is_none() {
            boxes.rebuild_matrix();
        }
        boxes
    }

    pub fn count(&self) -> usize {
        self.flags.len()
    }

    /// How many ordinary rooms' worth of boxes there are to search.
    pub fn effort(&self) -> u64 {
        1 + self.count() as u64 / 32
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (BoxId, &Quad, BoxFlags)> {
        self.floor.iter().map(|(id, walk_box)| (id, &walk_box.corners, self.flags(id)))
    }

    pub fn quad(&self, id: BoxId) -> Option<&Quad> {
        self.floor.get(id).map(|walk_box| &walk_box.corners)
    }

    pub fn flags(&self, id: BoxId) -> BoxFlags {
        self.flags.get(usize::from(id).wrapping_sub(1)).copied().unwrap_or_default()
    }

    pub fn set_flags(&mut self, id: BoxId, flags: BoxFlags) {
        if let Some(live) = self.flags.get_mut(usize::from(id).wrapping_sub(1)) {
            *live = flags;
        }
    }

    pub fn facing(&self, id: BoxId) -> Option<BoxFacing> {
        self.facings.iter().find(|(owner, _)| *owner == id).map(|&(_, facing)| facing)
    }

    pub fn set_facing(&mut self, id: BoxId, facing: BoxFacing) {
        self.facings.retain(|(owner, _)| *owner != id);
        self.facings.push((id, facing));
    }

    /// Gives a box a fixed scale, or a slot to take its scale from.
    pub fn set_scale(&mut self, id: BoxId, scale: Option<u16>, slot: Option<u16>) {
        if let Some(walk_box) = Arc::make_mut(&mut self.floor).list.get_mut(usize::from(id).wrapping_sub(1)) {
            walk_box.scale = scale;
            walk_box.slot = slot;
        }
    }

    pub fn set_slot(&mut self, slot: u8, stops: ScaleSlot) {
        let slots = &mut Arc::make_mut(&mut self.floor).slots;
        slots.resize(slots.len().max(usize::from(slot) + 1), ScaleSlot([0; 4]));
        slots[usize::from(slot)] = stops;
    }

    /// Takes other boxes, with their own flags and matrix.
    pub fn replace(&mut self, floor: Arc<BoxFloor>) {
        *self = Self::new(floor, self.rebuild);
    }

    /// The boxes with their present flags and matrix, as a floor.
    #[cfg(feature = "scripts")]
    pub fn to_floor(&self) -> BoxFloor {
        let mut floor = BoxFloor { matrix: Some(self.matrix().clone()), ..(*self.floor).clone() };
        for (walk_box, &flags) in floor.list.iter_mut().zip(&self.flags) {
            walk_box.flags = flags;
        }
        floor
    }

    pub fn matrix(&self) -> &Matrix {
        static NONE: Matrix = Matrix(Vec::new());
        self.rebuilt.as_deref().or(self.floor.matrix.as_ref()).unwrap_or(&NONE)
    }

    pub fn rebuild_matrix(&mut self) {
        self.rebuilt = Some(Arc::new((self.rebuild)(self)));
    }

    pub fn unlocked(&self) -> impl Iterator<Item = (BoxId, &Quad)> {
        self.iter().filter(|(_, _, flags)| !flags.is_locked()).map(|(id, quad, _)| (id, quad))
    }

    /// For each box from 1, the unlocked boxes that it joins, rising. A locked box joins none.
    pub fn neighbours(&self, are_joined: fn(&Quad, &Quad) -> bool) -> Vec<Vec<BoxId>> {
        let mut neighbours = vec![Vec::new(); self.count()];
        for (id, quad) in self.unlocked() {
            let joined = self.unlocked().filter(|&(other, corners)| other != id && are_joined(quad, corners));
            neighbours[usize::from(id) - 1] = joined.map(|(other, _)| other).collect();
        }
        neighbours
    }
}
