//! Floors, walls, stairs, doors and windows.

use super::paint::*;
use crate::actor::house::Crowd;
use crate::floor::house::{Area, FloorKind, Layout, PortalKind, STEPS, TILE, WALL_REACH, Way};
use crate::geometry::Point;
use crate::render::Frame;

pub(super) fn floors(frame: &mut Frame, layout: &Layout) {
    let mut kinds = vec![FloorKind::Wood; layout.rooms.len()];
    for floor in &layout.house.floors {
        if let Some(room) = layout.tile(floor.at).room {
            kinds[usize::from(room)] = floor.kind;
        }
    }
    for tile in layout.house.lot().cells() {
        let kind = layout.tile(tile).room.map_or(FloorKind::Stone, |room| kinds[usize::from(room)]);
        brush(frame, Area::unit(tile).scaled(TILE), &|at, _| texture(kind, at));
    }
    for portal in layout.house.portals.iter().filter(|portal| portal.kind == PortalKind::Stairs) {
        let tread = |at: Point, _| [PINE, PINE, OAK, OAK + SHADE][[at.x, at.y][portal.axis()] as usize % 4];
        brush(frame, portal.passage().scaled(TILE), &tread);
    }
}

fn texture(kind: FloorKind, Point { x, y }: Point) -> u8 {
    let (plain, other, is_other) = match kind {
        FloorKind::Wood => (BOARD, PLANK, noise((x + y / 3 * 7) / 20, y / 3) < 110),
        FloorKind::Tiles => (TILING, GROUT, (x / 6 + y / 6) % 2 == 0),
        FloorKind::Carpet => (CARPET, PILE, (x + y) % 4 == 0 || (x - y) % 4 == 0),
        FloorKind::Stone => (STONE, SLAB, y % 6 == 0 || (x + y / 6 * 6) % 12 == 0),
        FloorKind::Grass => (GRASS, BLADE, noise(x, y / 2) < 36),
    };
    if is_other { other } else { plain }
}

/// Each tile edge that has a wall on it, as a line in pixels. A threshold has none.
fn wall_edges(layout: &Layout, visit: &mut dyn FnMut(Area)) {
    let mut is_open = vec![[false; 2]; layout.house.lot().cells().count()];
    for portal in &layout.house.portals {
        let mut beyond_first = portal.tiles();
        beyond_first.low[portal.axis()] += 1;
        beyond_first
            .cells()
            .filter_map(|tile| layout.index(tile))
            .for_each(|index| is_open[index][portal.axis()] = true);
    }
    // A wall on the lot's right or bottom edge belongs to no tile, so those are drawn as they are stored.
    for (tile, is_open) in layout.house.lot().cells().zip(is_open) {
        for axis in (0..2).filter(|&axis| layout.is_walled(tile - STEPS[axis], tile) && !is_open[axis]) {
            visit(Area::between(tile, tile + STEPS[1 - axis]).scaled(TILE));
        }
    }
    let size = layout.house.size;
    for edge in [Point::new(size.x, 0), Point::new(0, size.y)].map(|corner| Area::between(corner, size)) {
        layout.house.walls.iter().filter_map(|wall| wall.meet(edge)).for_each(|line| visit(line.scaled(TILE)));
    }
}

pub(super) fn wall_shadows(frame: &mut Frame, layout: &Layout) {
    wall_edges(layout, &mut |edge| brush(frame, edge.grown(WALL_REACH).moved(Point::new(2, 2)), &|_, ink| ink | SHADE));
}

pub(super) fn walls(frame: &mut Frame, layout: &Layout) {
    wall_edges(layout, &mut |edge| fill(frame, edge.grown(WALL_REACH), WALL));
    wall_edges(layout, &mut |edge| fill(frame, Area { high: edge.high, ..edge.grown(WALL_REACH) }, COPING));
}

/// One lane's leaf, at each of its thresholds. Stairs have none unless they are locked.
pub(super) fn door(frame: &mut Frame, crowd: &Crowd, way: &Way, is_in_use: bool) {
    let portal = &crowd.layout().house.portals[way.portal];
    let ink = match portal.kind {
        _ if crowd.locked[way.portal] => RED,
        PortalKind::Door => OAK,
        PortalKind::Window => FOAM,
        PortalKind::Stairs => return,
    };
    let (along, across) = (portal.axis(), 1 - portal.axis());
    for end in way.ends {
        let middle = portal.passage().scaled(TILE).nearest(end);
        let mut leaf = Area::at(middle).grown(WALL_REACH);
        (leaf.low[across], leaf.high[across]) = (leaf.low[across] - 4, leaf.high[across] + 4);
        if is_in_use && ink != RED {
            // Swung back against the nearer jamb.
            let is_first_lane = leaf.low[across] < portal.tiles().low[across] * TILE + TILE;
            leaf.low[across] = if is_first_lane { leaf.low[across] - 1 } else { leaf.high[across] - 1 };
            (leaf.high[across], leaf.high[along]) = (leaf.low[across] + 2, leaf.low[along] + TILE - 2);
        }
        fill(frame, leaf, shaded(ink));
        fill(frame, Area { high: leaf.high.map(|edge| edge - 1), ..leaf }, ink);
    }
}
