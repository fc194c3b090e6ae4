//! Each kind of object as a few boxes and ovals that stretch to its size and turn with it.

use super::paint::*;
use crate::floor::house::{HouseObject, ObjectKind, TILE};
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

/// A form, its edges and its ink. The edges are left, top, right and bottom, in pixels, for an object that faces down
/// the page. Left and top count from the far side when they are negative, right and bottom when they are not positive.
type FurniturePart = (Form, [i8; 4], u8);
/// An edge at the object's middle. Values near this count from there.
const MID: i8 = 64;

/// An object's parts from the bottom up. The first is its outline, which casts the shadow.
#[rustfmt::skip]
fn parts(kind: ObjectKind) -> &'static [FurniturePart] {
    use Form::*;
    match kind {
        ObjectKind::Crate => &[(Block, [1, 1, -1, -1], OAK), (Block, [2, 2, -2, -2], PINE), (Block, [2, MID - 1, -2, MID + 1], OAK)],
        ObjectKind::Bed => &[
            (Soft, [1, 1, -1, -1], OAK), (Block, [2, 3, -2, -2], WHITE + SHADE), (Row, [2, 4, -2, 9], WHITE),
            (Soft, [1, 11, -1, -2], NAVY), (Block, [2, 11, -2, 14], WHITE), (Block, [1, -7, -1, -5], GOLD),
        ],
        ObjectKind::Sofa => &[(Soft, [0, 0, 0, -1], TEAL + SHADE), (Row, [1, 4, 0, -2], MINT), (Soft, [1, 1, -1, 4], TEAL), (Soft, [0, 2, 3, -1], TEAL), (Soft, [-3, 2, 0, -1], TEAL)],
        ObjectKind::Chair => &[(Soft, [2, 2, -2, -1], OAK), (Soft, [3, 5, -3, -2], RED), (Block, [2, 2, -2, 4], OAK + SHADE)],
        ObjectKind::Table => &[(Soft, [0, 0, 0, 0], OAK + SHADE), (Block, [1, 1, -1, -1], OAK), (Block, [2, 2, -2, -2], PINE)],
        ObjectKind::Shelf => &[
            (Block, [0, 0, 0, -2], OAK), (Block, [1, 2, -1, -3], OAK + 2 * SHADE), (Row, [1, 2, 4, 9], RED),
            (Row, [4, 2, 6, 8], GOLD), (Row, [6, 2, 9, 9], TEAL), (Row, [9, 2, 11, 7], WHITE),
        ],
        ObjectKind::Television => &[(Soft, [1, 1, -1, -2], OAK), (Block, [3, 3, -3, 7], COAL), (Block, [4, 6, -4, 7], FOAM)],
        ObjectKind::Piano => &[(Soft, [0, 0, 0, -1], BLACK), (Block, [1, 1, -1, -7], COAL), (Block, [2, -6, -2, -2], WHITE), (Row, [4, -6, 5, -4], BLACK), (Row, [7, -6, 8, -4], BLACK)],
        ObjectKind::Counter => &[(Block, [0, 0, 0, 0], OAK), (Block, [0, 0, 0, -2], WHITE)],
        ObjectKind::Stove => &[
            (Block, [0, 0, 0, 0], STEEL + SHADE), (Block, [1, 1, -1, -2], STEEL), (Row, [2, 2, 5, 5], COAL),
            (Row, [7, 2, 10, 5], RED), (Row, [2, 6, 5, 9], COAL), (Row, [7, 6, 10, 9], COAL),
        ],
        ObjectKind::Fridge => &[(Soft, [0, 0, 0, 0], STEEL + SHADE), (Block, [1, 1, -1, -3], WHITE), (Block, [1, -3, -1, -1], STEEL), (Block, [2, -2, 5, -1], COAL)],
        ObjectKind::Sink => &[(Block, [0, 0, 0, -1], WHITE + SHADE), (Block, [0, 0, 0, -2], WHITE), (Soft, [2, 3, -2, -3], STEEL), (Soft, [3, 4, -3, -4], FOAM), (Block, [MID - 1, 1, MID + 1, 5], STEEL + SHADE)],
        ObjectKind::Toilet => &[(Oval, [2, 2, -2, 0], WHITE), (Oval, [4, 5, -4, -2], WATER), (Soft, [1, 1, -1, 5], WHITE + SHADE), (Block, [2, 1, -2, 4], WHITE)],
        ObjectKind::Bath => &[(Soft, [0, 0, 0, 0], WHITE), (Soft, [2, 2, -2, -2], WATER), (Oval, [4, 4, MID, MID + 1], FOAM), (Block, [MID - 1, 1, MID + 1, 4], STEEL + SHADE)],
        ObjectKind::Plant => &[(Oval, [0, 0, 0, 0], LEAF + SHADE), (Oval, [0, 0, -1, -1], LEAF), (Oval, [2, 2, MID + 2, MID + 2], SPROUT), (Scatter, [4, 4, 7, 7], GRASS)],
        ObjectKind::Lamp => &[(Oval, [2, 2, -2, -2], GOLD), (Oval, [4, 4, -4, -4], WHITE)],
        ObjectKind::Rug => &[(Block, [2, 2, -2, -2], RED), (Block, [4, 4, -4, -4], GOLD), (Block, [5, 5, -5, -5], RED + SHADE), (Oval, [MID - 5, MID - 4, MID + 5, MID + 4], RED)],
        ObjectKind::Flowers => &[
            (Soft, [0, 0, 0, 0], OAK + SHADE), (Scatter, [1, 1, 8, 8], LEAF), (Scatter, [5, 5, 11, 11], SPROUT),
            (Scatter, [2, 2, 5, 5], ROSE), (Scatter, [7, 3, 10, 6], WHITE), (Scatter, [5, 7, 8, 10], GOLD),
        ],
        ObjectKind::Water => &[(Soft, [0, 0, 0, 0], STONE), (Soft, [2, 2, -2, -2], WATER + SHADE), (Block, [4, 4, -2, -2], WATER), (Scatter, [5, 6, 9, 7], FOAM)],
    }
}

/// Whether an object lies level with the floor, and so casts no shadow.
pub(super) fn is_flat(object: &HouseObject) -> bool {
    object.container.is_none() && matches!(object.kind, ObjectKind::Rug | ObjectKind::Flowers | ObjectKind::Water)
}

pub(super) fn draw(frame: &mut Frame, object: &HouseObject) {
    let rect = object.tiles().scaled(TILE);
    let parts = parts(object.kind);
    if !is_flat(object) {
        let offset = Point::new(1, 1);
        let shadow = |pixel, ink| if covers(object, parts[0], pixel - offset) { shaded(ink) } else { ink };
        repaint(frame, rect.moved(offset), &shadow);
    }
    repaint(frame, rect, &|pixel, floor| {
        let topmost = parts.iter().rfind(|&&part| covers(object, part, pixel));
        topmost.map_or(floor, |&(_, _, ink)| ink)
    });
}

/// Whether one part of an object covers a pixel of the house.
fn covers(object: &HouseObject, (form, [left, top, right, bottom], _): FurniturePart, pixel: Point) -> bool {
    let (mut at, mut size) = facing_down(object, pixel);
    match form {
        Form::Row => {
            at.x %= TILE;
            size.x = TILE;
        }
        Form::Scatter => {
            let jitter = noise(pixel.x / TILE, pixel.y / TILE) as i32;
            at = Point::new(at.x % TILE + jitter % 3 - 1, at.y % TILE + jitter / 3 % 3 - 1);
            size = Point::new(TILE, TILE);
        }
        Form::Block | Form::Soft | Form::Oval => {}
    }
    let (x, width) = measure(at.x, [left, right], size.x);
    let (y, depth) = measure(at.y, [top, bottom], size.y);
    if x >= width || y >= depth {
        return false;
    }
    let is_corner = x == width - 1 && y == depth - 1 && width.min(depth) > 2;
    match form {
        Form::Block => true,
        Form::Soft | Form::Row => !is_corner,
        Form::Oval | Form::Scatter => (x * depth).pow(2) + (y * width).pow(2) <= (width * depth).pow(2) * 7 / 8,
    }
}

/// A pixel's place within an object, and the object's size, once the object is turned to face down the page.
fn facing_down(object: &HouseObject, pixel: Point) -> (Point, Point) {
    let rect = object.tiles().scaled(TILE);
    let from_first = pixel - rect.top_left();
    let from_last = rect.bottom_right() - pixel - Point::new(1, 1);
    let size = Point::new(rect.width(), rect.height());
    let turned_size = Point::new(size.y, size.x);
    match object.facing {
        Facing::South => (from_first, size),
        Facing::North => (from_last, size),
        Facing::East => (Point::new(from_last.y, from_first.x), turned_size),
        Facing::West => (Point::new(from_first.y, from_last.x), turned_size),
    }
}

/// On one axis of an object of this `size`: twice a pixel's distance from a part's middle, and the part's extent.
fn measure(pixel: i32, [first, last]: [i8; 2], size: i32) -> (i64, i64) {
    let resolve = |edge: i8, is_from_far_side: bool| {
        if edge >= MID / 2 {
            size / 2 + i32::from(edge - MID)
        } else if is_from_far_side {
            size + i32::from(edge)
        } else {
            i32::from(edge)
        }
    };
    let low = resolve(first, first < 0);
    let high = resolve(last, last <= 0);
    (i64::from(2 * pixel + 1 - low - high).abs(), i64::from(high - low))
}
