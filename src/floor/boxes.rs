//! A SCUMM floor: walk boxes, the matrix that routes between them, and the slots that scale actors on them.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::Quad;

/// Boxes count from 1. Box 0 is the files' "nowhere" sentinel, and is not stored.
pub(crate) type BoxId = u8;
pub(crate) const NO_BOX: BoxId = 0;

/// A matrix names boxes in one byte, and 0xFF ends its rows.
pub(crate) const MAX_BOXES: usize = 254;
pub(crate) const MAX_SCALE_SLOTS: usize = 256;
pub(crate) const FULL_SCALE: u8 = 255;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BoxFloor {
    pub list: Vec<WalkBox>,
    /// Left out, the rule set computes it. With no rows, actors walk in straight lines.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub matrix: Option<Matrix>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub slots: Vec<ScaleSlot>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct WalkBox {
    pub corners: Quad,
    /// The z-plane that hides actors standing here; 0 for none.
    #[serde(default)]
    pub mask: u8,
    #[serde(default)]
    pub flags: BoxFlags,
    /// A fixed scale, used when there is no slot.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scale: Option<u16>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub slot: Option<u16>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct BoxFlags(pub u8);

impl BoxFlags {
    pub fn is_locked(self) -> bool {
        self.0 & 0x80 != 0
    }

    /// Bit 0x20 lets ScummVM snap to a locked box.
    pub fn is_player_only(self) -> bool {
        self.0 & 0x20 != 0
    }

    pub fn swaps_west_and_east(self) -> bool {
        self.0 & 0x08 != 0
    }

    pub fn swaps_north_and_south(self) -> bool {
        self.0 & 0x10 != 0
    }

    pub fn forced_facing(self) -> u8 {
        self.0 & 7
    }
}

/// Scale runs in a straight line through two stops, and on past both. Written `[scale, y, scale, y]`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ScaleSlot(pub [u16; 4]);

impl ScaleSlot {
    pub fn is_empty(self) -> bool {
        self.0 == [0; 4]
    }
}

/// A row for each box, from box 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Matrix(pub Vec<Vec<Hop>>);

/// `[first, last, next]`: to reach any box from `first` to `last`, step into `next`.
pub(crate) type Hop = [BoxId; 3];

impl Matrix {
    /// Packs `next(from, to)` into runs, as the files do.
    pub fn from_fn(boxes: usize, next: impl Fn(BoxId, BoxId) -> Option<BoxId>) -> Self {
        let ids = || 1..=boxes as BoxId;
        let row = |from| {
            let mut row: Vec<Hop> = Vec::new();
            for (to, hop) in ids().filter_map(|to| Some((to, next(from, to)?))) {
                match row.last_mut() {
                    Some([_, last, same]) if *same == hop && *last + 1 == to => *last = to,
                    _ => row.push([to, to, hop]),
                }
            }
            row
        };
        Self(ids().map(row).collect())
    }

    /// Every hop that the row of `from` offers toward `to`. A well-formed row has at most one.
    pub fn hops(&self, from: BoxId, to: BoxId) -> impl DoubleEndedIterator<Item = BoxId> {
        let row = self.0.get(usize::from(from).wrapping_sub(1)).map_or(&[][..], Vec::as_slice);
        row.iter().filter(move |[first, last, _]| (*first..=*last).contains(&to)).map(|hop| hop[2])
    }
}

impl BoxFloor {
    pub fn get(&self, id: BoxId) -> Option<&WalkBox> {
        self.list.get(usize::from(id).wrapping_sub(1))
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (BoxId, &WalkBox)> {
        self.list.iter().enumerate().map(|(index, walk_box)| (index as BoxId + 1, walk_box))
    }

    /// The slot of a box that names one which exists and is filled in.
    pub fn slot_of(&self, walk_box: &WalkBox) -> Option<ScaleSlot> {
        self.slots.get(usize::from(walk_box.slot?)).copied().filter(|slot| !slot.is_empty())
    }

    /// A box's scale: its own, or what `from_slot` makes of its slot. With neither, or no such box, it is full size.
    pub fn scale(&self, id: BoxId, from_slot: impl Fn(ScaleSlot) -> i64) -> u8 {
        let fixed = |walk_box: &WalkBox| walk_box.scale.filter(|&scale| scale != 0).map(i64::from);
        let scale = self.get(id).and_then(|walk_box| self.slot_of(walk_box).map(from_slot).or(fixed(walk_box)));
        scale.map_or(FULL_SCALE, |scale| scale.clamp(1, FULL_SCALE.into()) as u8)
    }

    pub fn validate(&self) -> Result<()> {
        let rows = self.matrix.as_ref().map_or(&[][..], |matrix| &matrix.0);
        let counts = [
            (self.list.len(), MAX_BOXES, "boxes"),
            (rows.len(), MAX_BOXES, "matrix rows"),
            (rows.iter().map(Vec::len).max().unwrap_or(0), MAX_BOXES + 1, "hops in a matrix row"),
            (self.slots.len(), MAX_SCALE_SLOTS, "scale slots"),
        ];
        if let Some((count, limit, what)) = counts.into_iter().find(|(count, limit, _)| count > limit) {
            return Err(Error::too_large(format!("{count} {what}, but the limit is {limit}.")));
        }
        match self.iter().find(|(_, walk_box)| walk_box.scale.is_some() && walk_box.slot.is_some()) {
            Some((id, _)) => Err(Error::invalid(format!("box {id} has both `scale` and `slot`. Keep one."))),
            None => Ok(()),
        }
    }
}
