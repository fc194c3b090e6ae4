//! Houses in which crowds must share a narrow place, for tests and benchmarks. Everyone starts and ends on a tile with
//! free tiles all round it, so all could arrive by walking one at a time.

/// The side of every room, in tiles.
const SIDE: u32 = 9;
const TILE: u32 = 12;

/// A house, and where its people are to go.
pub struct TightHouse {
    /// The house's fields in JSON, but for `crowd`.
    fields: String,
    pub walks: Vec<Walk>,
}

/// In pixels, and pixels a tick.
#[derive(Clone, Copy)]
pub struct Walk {
    pub from: [u32; 2],
    pub to: [u32; 2],
    pub speed: u32,
}

/// The rooms of a house by their top left tiles, and all else that its kind decides.
struct Plan {
    size: [u32; 2],
    rooms: Vec<[u32; 2]>,
    other_walls: Vec<[u32; 4]>,
    doors: Vec<[[u32; 2]; 2]>,
}

/// A linear congruential generator.
struct Dice(u32);

impl Dice {
    fn below(&mut self, limit: u32) -> u32 {
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (self.0 >> 16) % limit
    }
}

impl TightHouse {
    /// The seeds take turns at three kinds: one door, a corridor, and rooms along a hallway.
    pub fn new(seed: u32) -> Self {
        let mut dice = Dice(seed.wrapping_mul(2_654_435_761));
        let plan = [one_door, corridor, hallway][seed as usize % 3](&mut dice);
        let mut free_spots: Vec<_> = plan.rooms.iter().map(|&room| spots_in(room)).collect();
        let count = plan.rooms.len() as u32;
        let mut walks = vec![];
        for _ in 0..4 + dice.below(5) {
            let shift = 1 + dice.below(count - 1);
            for room in 0..count {
                let [from, to] = [room, (room + shift) % count].map(|room| {
                    let spots = &mut free_spots[room as usize];
                    spots.swap_remove(dice.below(spots.len() as u32) as usize)
                });
                walks.push(Walk { from, to, speed: 2 + dice.below(2) });
            }
        }
        let mut walls = plan.other_walls;
        walls.extend(plan.rooms.iter().map(|&[x, y]| [x, y, x + SIDE, y + SIDE]));
        let doors: Vec<_> = plan.doors.iter().map(|[from, to]| format!(r#"{{"from":{from:?},"to":{to:?}}}"#)).collect();
        Self { fields: format!(r#""size":{:?},"walls":{walls:?},"portals":[{}]"#, plan.size, doors.join(",")), walks }
    }

    /// A scenario in JSON, in which actors from 1 up take these walks.
    pub fn scenario(&self, walks: &[Walk], crowd: &str, ticks: u32) -> String {
        let mut commands = vec![];
        for (actor, &Walk { from, to, speed }) in (1..).zip(walks) {
            for (op, [x, y]) in [("put", from), ("speed", [speed; 2]), ("goto", to)] {
                commands.push(format!(r#"{{"tick":0,"op":"{op}","actor":{actor},"x":{x},"y":{y}}}"#));
            }
        }
        let house = format!(r#"{{{},"crowd":"{crowd}"}}"#, self.fields);
        format!(r#"{{"walkbox":1,"ticks":{ticks},"floor":{{"house":{house}}},"commands":[{}]}}"#, commands.join(","))
    }
}

/// The centres of every other tile of every other row of a room.
fn spots_in([left, top]: [u32; 2]) -> Vec<[u32; 2]> {
    let odd = || (1..SIDE).step_by(2);
    let tiles = odd().flat_map(|x| odd().map(move |y| [left + x, top + y]));
    tiles.map(|tile| tile.map(|it| it * TILE + TILE / 2)).collect()
}

/// A tile along a room's wall that has no spot in front of it.
fn door_place(dice: &mut Dice) -> u32 {
    2 + 2 * dice.below(3)
}

fn one_door(dice: &mut Dice) -> Plan {
    let row = door_place(dice);
    let doors = vec![[[SIDE - 1, row], [SIDE, row]]];
    Plan { size: [2 * SIDE, SIDE], rooms: vec![[0, 0], [SIDE, 0]], other_walls: vec![], doors }
}

fn corridor(dice: &mut Dice) -> Plan {
    let row = door_place(dice);
    let far = SIDE + 5 + dice.below(8);
    let doors = [SIDE, far].map(|x| [[x - 1, row], [x, row]]).into();
    let other_walls = vec![[SIDE, row, far, row + 1]];
    Plan { size: [far + SIDE, SIDE], rooms: vec![[0, 0], [far, 0]], other_walls, doors }
}

fn hallway(dice: &mut Dice) -> Plan {
    let columns = 2 + dice.below(2);
    let mut plan = Plan { size: [columns * SIDE, 2 * SIDE + 1], rooms: vec![], other_walls: vec![], doors: vec![] };
    for left in (0..columns).map(|column| column * SIDE) {
        for (top, sill) in [(0, SIDE), (SIDE + 1, SIDE + 1)] {
            let x = left + door_place(dice);
            plan.rooms.push([left, top]);
            plan.doors.push([[x, sill - 1], [x, sill]]);
        }
    }
    plan
}
