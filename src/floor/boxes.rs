//! A SCUMM floor: walk boxes, the matrix that routes between them, and the slots that scale actors on them.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::geometry::Quad;

/// Boxes count from 1. Box 0 is the files' "nowhere" sentinel, and is not stored.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub(crate) type BoxId = u8;
pub(crate) const NO_BOX: BoxId = 0;

/// The most boxes in a floor. A matrix names boxes in one byte, and 0xFF ends its rows.
pub(crate) const MAX_BOXES: usize = 254;
pub(crate) const MAX_SCALE_SLOTS: usize = 256;
pub(crate) const FULL_SCALE: u8 = 255;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BoxFloor {
    pub list: Vec<WalkBox>,
    /// If the matrix is left out, the rule set computes one. If it has no rows, actors walk in straight lines.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub matrix: Option<Matrix>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub slots: Vec<ScaleSlot>,
    /// Whether a box with flag 0x20 leaves an actor's scale as it is, under the `scummvm` rules. Sam & Max's boxes do.
    #[serde(rename = "keep-scale", default, skip_serializing_if = "std::ops::Not::not")]
    pub keep_scale: bool,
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

    /// These flags, and also those that swap west with east, and north with south, where asked.
    pub fn with_swaps(self, [sideways, lengthways]: [bool; 2]) -> Self {
        Self(self.0 | u8::from(sideways) << 3 | u8::from(lengthways) << 4)
    }

    /// The low three bits, which say how the box forces an actor's facing. With 0 it does not.
    pub fn forced_facing(self) -> u8 {
        self.0 & 7
    }
}

/// Two stops, written `[scale, y, scale, y]`. An actor's scale runs in a straight line through them, and on past both.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ScaleSlot(pub [u16; 4]);

impl ScaleSlot {
    pub fn is_empty(self) -> bool {
        self.0 == [0; 4]
    }
}

/// The box matrix: a row of hops for each box, from box 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Matrix(pub Vec<Vec<Hop>>);

/// `[first, last, next]`: to reach any box from `first` to `last`, step into `next`.
pub(crate) type Hop = [BoxId; 3];

impl Matrix {
    /// Packs `next(from, to)` into runs, as the files do.
    pub fn from_fn(boxes: usize, next: impl Fn(BoxId, BoxId) -> Option<BoxId>) -> Self {
        let last_box = boxes as BoxId;
        let mut rows = Vec::new();
        for from in 1..=last_box {
            let mut row: Vec<Hop> = Vec::new();
            for to in 1..=last_box {
                let Some(step) = next(from, to) else { continue };
                match row.last_mut() {
                    Some([_, last, same_step]) if *same_step == step && *last + 1 == to => *last = to,
                    _ => row.push([to, to, step]),
                }
            }
            rows.push(row);
        }
        Self(rows)
    }

    /// Every box that the row of `from` says to step into on the way to `to`. A well-formed row names at most one.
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

    /// Whether an actor keeps its scale in a box that has these flags.
    pub fn keeps_scale(&self, flags: BoxFlags) -> bool {
        self.keep_scale && flags.is_player_only()
    }

    /// A box's scale: its own, or what `from_slot` makes of its slot. With neither, or no such box, it is full size.
    pub fn scale(&self, id: BoxId, from_slot: impl Fn(ScaleSlot) -> i64) -> u8 {
        let fixed = |walk_box: &WalkBox| walk_box.scale.filter(|&scale| scale != 0).map(i64::from);
        let scale = self.get(id).and_then(|walk_box| self.slot_of(walk_box).map(from_slot).or(fixed(walk_box)));
        scale.map_or(FULL_SCALE, |scale| scale.clamp(1, FULL_SCALE.into()) as u8)
    }

    pub fn validate(&self) -> Result<()> {
        let rows = self.matrix.as_ref().map_or(&[][..], |matrix| &matrix.0);
        check_count(self.list.len(), MAX_BOXES, "boxes")?;
        check_count(rows.len(), MAX_BOXES, "matrix rows")?;
        check_count(rows.iter().map(Vec::len).max().unwrap_or(0), MAX_BOXES + 1, "hops in a matrix row")?;
        check_count(self.slots.len(), MAX_SCALE_SLOTS, "scale slots")?;
        match self.iter().find(|(_, walk_box)| walk_box.scale.is_some() && walk_box.slot.is_some()) {
            Some((id, _)) => Err(Error::invalid(format!("box {id} has both `scale` and `slot`. Keep one."))),
            None => Ok(()),
        }
    }
}

fn check_count(count: usize, limit: usize, what: &str) -> Result<()> {
    if count > limit {
        return Err(Error::too_large(format!("{count} {what}, but the limit is {limit}.")));
    }
    Ok(())
}
