//! Each kind of object as a few boxes and ovals that stretch to its size and turn with it.

use super::paint::*;
use crate::floor::house::{Object, ObjectKind, TILE};
use crate::geometry::{Facing, Point};
use crate::render::Frame;

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Block,
    /// A block without its corner pixels.
    Soft,
    Oval,
    /// A soft block in each tile across.
    Row,
    /// An oval in each tile, a little out of line.
    Scatter,
}

/// Left, top, right and bottom, for an object that faces down the page. Left and top count from the far side when
/// they are negative, right and bottom when they are not positive; `MID` and its neighbours count from the middle.
type Part = (Form, [i8; 4], u8);
const MID: i8 = 64;
const DARK: u8 = SHADE;

/// The first part is the outline, which casts the shadow.
#[rustfmt::skip]
fn parts(kind: ObjectKind) -> &'static [Part] {
    use Form::*;
    match kind {
        ObjectKind::Crate => &[(Block, [1, 1, -1, -1], OAK), (Block, [2, 2, -2, -2], PINE), (Block, [2, MID - 1, -2, MID + 1], OAK)],
        ObjectKind::Bed => &[
            (Soft, [1, 1, -1, -1], OAK), (Block, [2, 3, -2, -2], WHITE + DARK), (Row, [2, 4, -2, 9], WHITE),
            (Soft, [1, 11, -1, -2], NAVY), (Block, [2, 11, -2, 14], WHITE), (Block, [1, -7, -1, -5], GOLD),
        ],
        ObjectKind::Sofa => &[(Soft, [0, 0, 0, -1], TEAL + DARK), (Row, [1, 4, 0, -2], MINT), (Soft, [1, 1, -1, 4], TEAL), (Soft, [0, 2, 3, -1], TEAL), (Soft, [-3, 2, 0, -1], TEAL)],
        ObjectKind::Chair => &[(Soft, [2, 2, -2, -1], OAK), (Soft, [3, 5, -3, -2], RED), (Block, [2, 2, -2, 4], OAK + DARK)],
        ObjectKind::Table => &[(Soft, [0, 0, 0, 0], OAK + DARK), (Block, [1, 1, -1, -1], OAK), (Block, [2, 2, -2, -2], PINE)],
        ObjectKind::Shelf => &[
            (Block, [0, 0, 0, -2], OAK), (Block, [1, 2, -1, -3], OAK + 2 * DARK), (Row, [1, 2, 4, 9], RED),
            (Row, [4, 2, 6, 8], GOLD), (Row, [6, 2, 9, 9], TEAL), (Row, [9, 2, 11, 7], WHITE),
        ],
        ObjectKind::Television => &[(Soft, [1, 1, -1, -2], OAK), (Block, [3, 3, -3, 7], COAL), (Block, [4, 6, -4, 7], FOAM)],
        ObjectKind::Piano => &[(Soft, [0, 0, 0, -1], BLACK), (Block, [1, 1, -1, -7], COAL), (Block, [2, -6, -2, -2], WHITE), (Row, [4, -6, 5, -4], BLACK), (Row, [7, -6, 8, -4], BLACK)],
        ObjectKind::Counter => &[(Block, [0, 0, 0, 0], OAK), (Block, [0, 0, 0, -2], WHITE)],
        ObjectKind::Stove => &[
            (Block, [0, 0, 0, 0], STEEL + DARK), (Block, [1, 1, -1, -2], STEEL), (Row, [2, 2, 5, 5], COAL),
            (Row, [7, 2, 10, 5], RED), (Row, [2, 6, 5, 9], COAL), (Row, [7, 6, 10, 9], COAL),
        ],
        ObjectKind::Fridge => &[(Soft, [0, 0, 0, 0], STEEL + DARK), (Block, [1, 1, -1, -3], WHITE), (Block, [1, -3, -1, -1], STEEL), (Block, [2, -2, 5, -1], COAL)],
        ObjectKind::Sink => &[(Block, [0, 0, 0, -1], WHITE + DARK), (Block, [0, 0, 0, -2], WHITE), (Soft, [2, 3, -2, -3], STEEL), (Soft, [3, 4, -3, -4], FOAM), (Block, [MID - 1, 1, MID + 1, 5], STEEL + DARK)],
        ObjectKind::Toilet => &[(Oval, [2, 2, -2, 0], WHITE), (Oval, [4, 5, -4, -2], WATER), (Soft, [1, 1, -1, 5], WHITE + DARK), (Block, [2, 1, -2, 4], WHITE)],
        ObjectKind::Bath => &[(Soft, [0, 0, 0, 0], WHITE), (Soft, [2, 2, -2, -2], WATER), (Oval, [4, 4, MID, MID + 1], FOAM), (Block, [MID - 1, 1, MID + 1, 4], STEEL + DARK)],
        ObjectKind::Plant => &[(Oval, [0, 0, 0, 0], LEAF + DARK), (Oval, [0, 0, -1, -1], LEAF), (Oval, [2, 2, MID + 2, MID + 2], SPROUT), (Scatter, [4, 4, 7, 7], GRASS)],
        ObjectKind::Lamp => &[(Oval, [2, 2, -2, -2], GOLD), (Oval, [4, 4, -4, -4], WHITE)],
        ObjectKind::Rug => &[(Block, [2, 2, -2, -2], RED), (Block, [4, 4, -4, -4], GOLD), (Block, [5, 5, -5, -5], RED + DARK), (Oval, [MID - 5, MID - 4, MID + 5, MID + 4], RED)],
        ObjectKind::Flowers => &[
            (Soft, [0, 0, 0, 0], OAK + DARK), (Scatter, [1, 1, 8, 8], LEAF), (Scatter, [5, 5, 11, 11], SPROUT),
            (Scatter, [2, 2, 5, 5], ROSE), (Scatter, [7, 3, 10, 6], WHITE), (Scatter, [5, 7, 8, 10], GOLD),
        ],
        ObjectKind::Water => &[(Soft, [0, 0, 0, 0], STONE), (Soft, [2, 2, -2, -2], WATER + DARK), (Block, [4, 4, -2, -2], WATER), (Scatter, [5, 6, 9, 7], FOAM)],
    }
}

pub(super) fn is_flat(object: &Object) -> bool {
    object.container.is_none() && matches!(object.kind, ObjectKind::Rug | ObjectKind::Flowers | ObjectKind::Water)
}

pub(super) fn draw(frame: &mut Frame, object: &Object) {
    let (area, parts) = (object.tiles().scaled(TILE), parts(object.kind));
    if !is_flat(object) {
        let offset = Point::new(1, 1);
        let shadow = |at, ink| if covers(object, parts[0], at - offset) { shaded(ink) } else { ink };
        brush(frame, area.moved(offset), &shadow);
    }
    brush(frame, area, &|at, ink| parts.iter().rfind(|&&part| covers(object, part, at)).map_or(ink, |part| part.2));
}

fn covers(object: &Object, (form, edges, _): Part, pixel: Point) -> bool {
    let area = object.tiles().scaled(TILE);
    let (near, far) = (pixel - area.first_corner(), area.last_corner() - pixel - Point::new(1, 1));
    let mut at = match object.facing {
        Facing::South => [near.x, near.y],
        Facing::North => [far.x, far.y],
        Facing::East => [far.y, near.x],
        Facing::West => [near.y, far.x],
    };
    let mut size = [0, 1].map(|axis| area.extent(axis ^ usize::from(object.facing.is_sideways())));
    let jitter = noise(pixel.x / TILE, pixel.y / TILE) as i32;
    match form {
        Form::Row => (at[0], size[0]) = (at[0] % TILE, TILE),
        Form::Scatter => (at, size) = ([at[0] % TILE + jitter % 3 - 1, at[1] % TILE + jitter / 3 % 3 - 1], [TILE; 2]),
        _ => {}
    }
    // On each axis: twice the distance from the part's middle, and the part's extent.
    let [(x, width), (y, depth)] = [0, 1].map(|axis| {
        let place = |edge: i8, is_end: bool| match i32::from(edge) {
            edge @ 32.. => size[axis] / 2 + edge - i32::from(MID),
            edge => edge + if edge < i32::from(is_end) { size[axis] } else { 0 },
        };
        let (low, high) = (place(edges[axis], false), place(edges[axis + 2], true));
        (i64::from(2 * at[axis] + 1 - low - high).abs(), i64::from(high - low))
    });
    let is_corner = x == width - 1 && y == depth - 1 && width.min(depth) > 2;
    x < width
        && y < depth
        && match form {
            Form::Block => true,
            Form::Soft | Form::Row => !is_corner,
            Form::Oval | Form::Scatter => (x * depth).pow(2) + (y * width).pow(2) <= (width * depth).pow(2) * 7 / 8,
        }
}
