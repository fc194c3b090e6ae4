//! A check on the door scores. They measure in straight lines and never leave the goal's zone, so a long wall or
//! counter inside a room can make their route far longer than one through other doors.

use super::tile_search::{TileMove, TileSearch, octile_distance};
use crate::floor::house::{ExitId, HouseLayout, Rect, TILE, tile_at, tile_centre};
use crate::geometry::Point;

/// A shortcut must save at least this many pixels, and at least this share of the walk. Anything less is left to the
/// door scores, on whose choices stored runs depend.
const MIN_SAVING: i32 = 3 * TILE;
const MIN_SAVING_PERCENT: i32 = 33;

/// A walk from a pixel to a goal that can be reached from any of `zones`.
pub(crate) struct ShortcutQuery<'a> {
    pub layout: &'a HouseLayout,
    pub start: Point,
    pub goal: Rect,
    pub zones: &'a [u16],
    /// The tiles that an exit costs just now on top of its portal's own cost, or `None` if it is shut.
    pub toll: &'a dyn Fn(ExitId) -> Option<i32>,
}

impl ShortcutQuery<'_> {
    /// The exits of the shortest walk, if that is much shorter than the walk through `scored_exits`.
    pub fn find(&self, scored_exits: &[ExitId], search: &mut TileSearch<'_>) -> Option<Vec<ExitId>> {
        let (walked, estimated) = self.measure(scored_exits, search)?;
        let max_cost = walked - MIN_SAVING.max(walked * MIN_SAVING_PERCENT / 100);
        // The scores chose the least estimate, so no other walk is shorter than that.
        if max_cost < estimated {
            return None;
        }
        let cost_of = |next: &TileMove| match next.exit {
            Some(exit) => self.crossing_cost(exit),
            None => Some(next.length() * (1 + i32::from(self.layout.tile(next.to).penalty))),
        };
        let goal_tiles = tiles_under(self.goal);
        let estimate = |tile| octile_distance(goal_tiles.nearest(tile) - tile);
        let is_goal = |tile| {
            goal_tiles.contains_point(tile)
                && self.layout.tile(tile).zone.is_some_and(|zone| self.zones.contains(&zone))
        };
        let (_, moves) = search.find(tile_at(self.start), max_cost, &cost_of, &estimate, &is_goal)?;
        Some(moves.iter().filter_map(|it| it.exit).collect())
    }

    /// The cost of the walk through these exits, and what it would cost if each room could be crossed in a straight
    /// line. Terrain is left out, since going round a pond is a detour that the house asks for.
    fn measure(&self, exits: &[ExitId], search: &mut TileSearch<'_>) -> Option<(i32, i32)> {
        let mut walked = 0;
        let mut estimated = 0;
        let mut from = tile_at(self.start);
        for exit in exits.iter().copied().map(Some).chain([None]) {
            let target = tiles_under(exit.map_or(self.goal, |exit| Rect::at(self.layout.exit(exit).start)));
            let within_zone = |next: &TileMove| next.exit.is_none().then(|| next.length());
            let estimate = |tile| octile_distance(target.nearest(tile) - tile);
            let (cost, _) =
                search.find(from, i32::MAX, &within_zone, &estimate, &|tile| target.contains_point(tile))?;
            walked += cost;
            estimated += tile_centre(from).distance(tile_centre(target.nearest(from))) as i32;
            if let Some(exit) = exit {
                let cost = self.crossing_cost(exit)?;
                walked += cost;
                estimated += cost;
                from = tile_at(self.layout.exit(exit).end);
            }
        }
        Some((walked, estimated))
    }

    /// The pixels that going through an exit costs.
    fn crossing_cost(&self, id: ExitId) -> Option<i32> {
        let exit = self.layout.exit(id);
        let tiles = (self.toll)(id)? + i32::from(self.layout.house.portals[exit.portal].cost);
        Some(exit.start.distance(exit.end) as i32 + tiles * TILE)
    }
}

/// The first and last tile under a rectangle of pixels, as the corners of a rectangle.
fn tiles_under(pixels: Rect) -> Rect {
    Rect::between(tile_at(pixels.top_left()), tile_at(pixels.bottom_right()))
}
