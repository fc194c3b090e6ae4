//! A furnished house of any number of rooms, with people on errands in it, for tests and benchmarks.

const ROOM_WIDTH: u32 = 8;
const ROOM_DEPTH: u32 = 7;

/// A scenario in JSON. Each room has five pieces of furniture, and one-lane doors to most of its neighbours.
pub fn scenario([columns, rows, people]: [u32; 3], crowd: &str, ticks: u32, seed: u32) -> String {
    let mut state = seed;
    let mut below = |limit: u32| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 16) % limit
    };
    let (mut walls, mut portals, mut objects, mut commands) = (vec![], vec![], vec![], vec![]);
    for room in 0..columns * rows {
        let (x, y) = (room % columns * ROOM_WIDTH, room / columns * ROOM_DEPTH);
        walls.push(format!("[{x},{y},{},{}]", x + ROOM_WIDTH, y + ROOM_DEPTH));
        // One of the two doors is always there, which is enough to join every room to the first.
        let missing = if x > 0 && y > 0 { below(5) } else { 2 };
        if x > 0 && missing != 0 {
            let row = y + 2 + below(3);
            portals.push(format!(r#"{{"from":[{},{row}],"to":[{x},{row}]}}"#, x - 1));
        }
        if y > 0 && missing != 1 {
            let column = x + 2 + below(4);
            portals.push(format!(r#"{{"from":[{column},{}],"to":[{column},{y}]}}"#, y - 1));
        }
        let table = ("table", 2 + below(3), 2 + below(3), 2, 1);
        for (kind, left, top, width, depth) in
            [("bed", 0, 0, 2, 2), ("shelf", 6, 0, 2, 1), ("plant", 0, 6, 1, 1), ("sofa", 6, 6, 2, 1), table]
        {
            objects.push(format!(r#"{{"kind":"{kind}","at":[{},{}],"size":[{width},{depth}]}}"#, x + left, y + top));
        }
    }
    let (width, depth) = (columns * ROOM_WIDTH, rows * ROOM_DEPTH);
    for actor in 1..=people {
        let (x, y) = (below(width * 12), below(depth * 12));
        commands.push(format!(r#"{{"tick":0,"op":"put","actor":{actor},"x":{x},"y":{y}}}"#));
        commands.push(format!(r#"{{"tick":0,"op":"errands","actor":{actor},"seed":{seed}}}"#));
    }
    let [walls, portals, objects, commands] = [walls, portals, objects, commands].map(|list| list.join(","));
    let parts = format!(r#""walls":[{walls}],"portals":[{portals}],"objects":[{objects}]"#);
    let house = format!(r#"{{"size":[{width},{depth}],{parts},"crowd":"{crowd}"}}"#);
    format!(r#"{{"walkbox":1,"ticks":{ticks},"floor":{{"house":{house}}},"commands":[{commands}]}}"#)
}
