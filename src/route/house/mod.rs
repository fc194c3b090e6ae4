//! Routing as in The Sims: door scores from room to room, and A* over a rectangular cover within one room.

mod cost;
mod cover;
mod doors;
mod nearest;
mod obstacles;
mod planner;
mod rect_grid;
mod rectilinear;
mod search;
mod shortcut;
mod smoothing;
mod sweep;
#[cfg(test)]
mod tests;
mod tile_search;
mod tuning;

pub(crate) use cost::{OpenList, SUBPIXELS, length};
pub(crate) use cover::Cover;
pub(crate) use doors::DoorScores;
#[cfg(feature = "inspector")]
pub(crate) use doors::tiles_between;
pub(crate) use nearest::cheapest_position;
pub(crate) use obstacles::Obstacle;
pub(crate) use planner::{GoalArea, PlannerCall, RoomPlanner};
pub(crate) use rect_grid::RectGrid;
pub(crate) use rectilinear::RectilinearFloor;
pub(crate) use search::CoverSearch;
pub(crate) use shortcut::ShortcutQuery;
pub(crate) use tile_search::{TileMove, TileSearch, straight_moves};
pub(crate) use tuning::{Parameter, Tuning};
