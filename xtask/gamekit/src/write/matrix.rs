//! Works out a box matrix from the boxes' geometry.

use std::collections::VecDeque;

use super::block::narrow;
use crate::WalkBox;

type Point = (i16, i16);

const END_OF_ROW: u8 = 0xFF;

/// The payload of `BOXM`. As in real games, flags are ignored.
pub fn compute(boxes: &[WalkBox]) -> Vec<u8> {
    let mut payload = Vec::new();
    for from in 0..boxes.len() {
        let mut first = 0;
        for run in first_hops(boxes, from).chunk_by(|a, b| a == b) {
            if let Some(hop) = run[0] {
                payload.extend([first, first + run.len() - 1, hop].map(narrow::<u8>));
            }
            first += run.len();
        }
        payload.push(END_OF_ROW);
    }
    payload.resize(payload.len().next_multiple_of(2), 0);
    payload
}

fn first_hops(boxes: &[WalkBox], from: usize) -> Vec<Option<usize>> {
    let mut hops = vec![None; boxes.len()];
    hops[from] = Some(from);
    let mut queue = VecDeque::from([from]);
    while let Some(here) = queue.pop_front() {
        for next in 0..boxes.len() {
            if hops[next].is_none() && touch(&boxes[here], &boxes[next]) {
                hops[next] = if here == from { Some(next) } else { hops[here] };
                queue.push_back(next);
            }
        }
    }
    hops
}

fn touch(a: &WalkBox, b: &WalkBox) -> bool {
    let edges = |it: &WalkBox| [0, 1, 2, 3].map(|at| [it.corners[at], it.corners[(at + 1) % 4]]);
    let turned = |edge: [Point; 2]| edge.map(|(x, y)| (y, x));
    let meet = |p, q| share_a_column(p, q) || share_a_column(turned(p), turned(q)) || sits_on(p, q) || sits_on(q, p);
    edges(a).into_iter().any(|p| edges(b).into_iter().any(|q| meet(p, q)))
}

fn share_a_column([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    [b.0, c.0, d.0] == [a.0; 3] && a.1.min(b.1).max(c.1.min(d.1)) < a.1.max(b.1).min(c.1.max(d.1))
}

/// Whether the first edge has collapsed to a point of the second.
fn sits_on([point, same]: [Point; 2], edge: [Point; 2]) -> bool {
    let [a, b] = edge.map(|end| (i64::from(end.0) - i64::from(point.0), i64::from(end.1) - i64::from(point.1)));
    point == same && a.0 * b.1 == a.1 * b.0 && a.0 * b.0 + a.1 * b.1 <= 0
}
