//! Floors, walls, stairs, doors and windows.

use super::paint::*;
use crate::actor::house::Crowd;
use crate::floor::house::{DIRECTIONS, ExitId, FloorKind, HouseLayout, PortalKind, Rect, TILE, WALL_RADIUS};
use crate::geometry::Point;
use crate::render::Frame;

/// The inks of one stair, from its front edge back.
const TREAD: [u8; 4] = [PINE, PINE, OAK, OAK + SHADE];
const WALL_SHADOW_OFFSET: Point = Point::new(2, 2);
/// A door's leaf fills the gap between the walls on either side of its lane.
const LEAF_LENGTH: i32 = TILE - 2 * WALL_RADIUS;
const LEAF_THICKNESS: i32 = 2 * WALL_RADIUS;

pub(super) fn draw_floors(frame: &mut Frame, layout: &HouseLayout) {
    let mut kinds = vec![FloorKind::Wood; layout.rooms.len()];
    for floor in &layout.house.floors {
        if let Some(room) = layout.tile(floor.at).room {
            kinds[usize::from(room)] = floor.kind;
        }
    }
    for tile in layout.house.lot().cells() {
        let kind = layout.tile(tile).room.map_or(FloorKind::Stone, |room| kinds[usize::from(room)]);
        repaint(frame, Rect::unit(tile).scaled(TILE), &|pixel, _| texture(kind, pixel));
    }
    for stairs in layout.house.portals.iter().filter(|portal| portal.kind == PortalKind::Stairs) {
        repaint(frame, stairs.passage().scaled(TILE), &|pixel, _| {
            let along = if stairs.axis() == 0 { pixel.x } else { pixel.y };
            TREAD[along as usize % TREAD.len()]
        });
    }
}

pub(super) fn draw_wall_shadows(frame: &mut Frame, layout: &HouseLayout) {
    for edge in wall_edges(layout) {
        repaint(frame, edge.inflated(WALL_RADIUS).moved(WALL_SHADOW_OFFSET), &|_, ink| ink | SHADE);
    }
}

pub(super) fn draw_walls(frame: &mut Frame, layout: &HouseLayout) {
    let edges = wall_edges(layout);
    for edge in &edges {
        fill(frame, edge.inflated(WALL_RADIUS), WALL);
    }
    for edge in &edges {
        let lit_side = Rect { high: edge.high, ..edge.inflated(WALL_RADIUS) };
        fill(frame, lit_side, COPING);
    }
}

/// Draws one lane's leaf, at each of its thresholds. Stairs have none unless they are locked.
pub(super) fn draw_door(frame: &mut Frame, crowd: &Crowd, lane: usize) {
    let exit = crowd.layout().exit(ExitId::new(lane, 0));
    let portal = &crowd.layout().house.portals[exit.portal];
    let is_locked = crowd.locked()[exit.portal];
    let ink = match portal.kind {
        _ if is_locked => RED,
        PortalKind::Door => OAK,
        PortalKind::Window => FOAM,
        PortalKind::Stairs => return,
    };
    let along = portal.axis();
    let across = 1 - along;
    for end in [exit.start, exit.end] {
        let middle = Rect::around(portal.passage().scaled(TILE).nearest(end), WALL_RADIUS);
        let first_jamb = middle.low[across] + WALL_RADIUS - LEAF_LENGTH / 2;
        let mut leaf = middle.with_span(across, first_jamb, first_jamb + LEAF_LENGTH);
        if crowd.is_lane_in_use(lane) && !is_locked {
            // An open leaf is swung back against the nearer side of the whole doorway.
            let is_first_lane = first_jamb < (portal.tiles().low[across] + 1) * TILE;
            let hinge = if is_first_lane { leaf.low[across] } else { leaf.high[across] };
            leaf = leaf.with_span(across, hinge - LEAF_THICKNESS / 2, hinge + LEAF_THICKNESS / 2);
            leaf.high[along] = leaf.low[along] + LEAF_LENGTH;
        }
        fill(frame, leaf, shaded(ink));
        let lit_side = Rect { high: leaf.high.map(|edge| edge - 1), ..leaf };
        fill(frame, lit_side, ink);
    }
}

fn texture(kind: FloorKind, Point { x, y }: Point) -> u8 {
    let (ground, pattern, is_pattern) = match kind {
        FloorKind::Wood => (BOARD, PLANK, noise((x + y / 3 * 7) / 20, y / 3) < 110),
        FloorKind::Tiles => (TILING, GROUT, (x / 6 + y / 6) % 2 == 0),
        FloorKind::Carpet => (CARPET, PILE, (x + y) % 4 == 0 || (x - y) % 4 == 0),
        FloorKind::Stone => (STONE, SLAB, y % 6 == 0 || (x + y / 6 * 6) % 12 == 0),
        FloorKind::Grass => (GRASS, BLADE, noise(x, y / 2) < 36),
    };
    if is_pattern { pattern } else { ground }
}

/// Each tile edge that has a wall on it, as a line in pixels. An edge that a portal leads through has none.
fn wall_edges(layout: &HouseLayout) -> Vec<Rect> {
    let lot = layout.house.lot();
    // Whether a portal leads through each tile's left edge, and through its top edge.
    let mut is_open = vec![[false; 2]; lot.area() as usize];
    for portal in &layout.house.portals {
        let mut after_first_tile = portal.tiles();
        after_first_tile.low[portal.axis()] += 1;
        for index in after_first_tile.cells().filter_map(|tile| layout.tile_index(tile)) {
            is_open[index][portal.axis()] = true;
        }
    }
    let mut edges = vec![];
    for (tile, is_open) in lot.cells().zip(is_open) {
        for axis in 0..2 {
            if layout.is_walled(tile - DIRECTIONS[axis], tile) && !is_open[axis] {
                edges.push(Rect::between(tile, tile + DIRECTIONS[1 - axis]));
            }
        }
    }
    // A wall on the lot's right or bottom edge belongs to no tile, so those are drawn as they are stored.
    for axis in 0..2 {
        let far_edge = lot.with_span(axis, lot.high[axis], lot.high[axis]);
        edges.extend(layout.house.walls.iter().filter_map(|wall| wall.intersection(far_edge)));
    }
    edges.into_iter().map(|edge| edge.scaled(TILE)).collect()
}
