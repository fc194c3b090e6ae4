//! Finds a good place to stand near by, with Dijkstra's search over a cover.

use super::cost::{MAX_WORK, OpenList, SUBPIXELS, length};
use super::cover::Cover;
use crate::floor::house::Rect;
use crate::geometry::Point;

/// The longest side of a node, in pixels. Small nodes keep the walking distances accurate.
const MAX_SIDE: i32 = 24;
/// Pixels between the positions that are tried in a node.
const SPACING: i32 = 3;
/// The highest cost that is accepted, in pixels.
const MAX_COST: i64 = 240;

/// The position, reachable from `start`, for which the walk plus its `surcharge` in pixels is least. A position for
/// which that returns `None` is ruled out. `surcharge_work` is the work of one call to it.
pub(crate) fn cheapest_position(
    cover: &mut Cover,
    start: Point,
    surcharge: impl Fn(Point) -> Option<i32>,
    surcharge_work: usize,
) -> Option<Point> {
    let mut best = None;
    let mut best_cost = MAX_COST * SUBPIXELS;
    let mut open = OpenList::default();
    // The point at which each node is entered.
    let mut entries = vec![];
    let mut entry = start;
    let mut walked = 0;
    cover.grow_nodes_at(start, MAX_SIDE);
    loop {
        for new_node in entries.len()..cover.nodes().len() {
            let next = cover.nodes()[new_node].rect.nearest(entry);
            entries.push(next);
            open.push(walked + length(entry, next), new_node);
        }
        let Some((distance, node)) = open.pop() else { return best };
        if distance >= best_cost || cover.work() >= MAX_WORK {
            return best;
        }
        entry = entries[node];
        walked = distance;
        let rect = cover.nodes()[node].rect;
        for position in sample_points(rect) {
            let distance = walked + length(entry, position);
            if distance >= best_cost {
                continue;
            }
            cover.add_work(surcharge_work);
            let Some(surcharge) = surcharge(position) else { continue };
            let cost = distance + i64::from(surcharge) * SUBPIXELS;
            if cost < best_cost {
                best = Some(position);
                best_cost = cost;
            }
        }
        cover.neighbours(rect, MAX_SIDE);
    }
}

/// Evenly spaced points over a rectangle, its far edges included.
fn sample_points(rect: Rect) -> impl Iterator<Item = Point> {
    let samples = Rect { low: [0, 0], high: [rect.width() / SPACING + 2, rect.height() / SPACING + 2] };
    samples
        .cells()
        .map(move |sample| rect.nearest(rect.top_left() + Point::new(sample.x * SPACING, sample.y * SPACING)))
}
