//! The demo game: a harbour town in four rooms, painted by code, and three costumes.

mod boot;
mod floors;

use std::sync::LazyLock;

use crate::*;

static GAME: LazyLock<Game> = LazyLock::new(|| Game {
    version: Version::V5,
    key: 0x69,
    rooms: vec![
        rough(1, "harbour", 640, floors::harbour()),
        rough(2, "stair", 320, floors::stair()),
        rough(3, "street", 320, floors::street()),
        rough(4, "vault", 320, floors::vault()),
    ],
    costumes: vec![figure(1), figure(2), figure(3)],
    boot_script: Some(boot::script()),
});

static FILES: LazyLock<Vec<File>> = LazyLock::new(|| GAME.files("DEMO"));

/// The demo game before it is written.
pub fn game() -> Game {
    GAME.clone()
}

/// `DEMO.000` and `DEMO.001`.
pub fn files() -> Vec<File> {
    FILES.clone()
}

fn rough(number: u8, name: &str, width: usize, floor: Room) -> Room {
    let pixels = Bitmap::from_fn(width, 200, |x, y| (y / 2 + (x / 16 + y / 16) % 2 * 8) as u8);
    let planes =
        vec![Bitmap::from_fn(width, 200, |x, y| u8::from(x / 8 == 41 && y < 170)), Bitmap::filled(width, 200, 0)];
    let object = |id, name: &str, x, walk_to| {
        let image = |colour| Image { pixels: Bitmap::filled(32, 48, colour), ..Image::default() };
        let images = vec![image(150), image(180)];
        Object {
            id,
            name: name.into(),
            x,
            y: 80,
            width: 32,
            height: 48,
            images,
            state: 1,
            walk_to,
            ..Object::default()
        }
    };
    Room {
        number,
        name: name.into(),
        background: Image { pixels, planes, codec: Codec::Opaque },
        palettes: vec![(0..=255).map(|it| [it, it / 2 + 30, 160 - it / 2]).collect()],
        objects: if number == 4 {
            vec![object(401, "door", 232, (252, 146)), object(402, "chest", 136, (116, 176))]
        } else {
            vec![]
        },
        ..floor
    }
}

fn figure(number: u16) -> Costume {
    let picture = |width, height, top, colour| Picture {
        pixels: Bitmap::filled(width, height, colour),
        offset: (-(width as i16) / 2, top),
        ..Picture::default()
    };
    let head = |byte| (1, Play::Once(vec![byte]));
    let body = (0, Play::Once(vec![0]));
    let chores = [
        vec![],
        vec![body.clone(), head(0)],
        vec![(0, Play::Loop(vec![1, 2])), head(Play::STOP)],
        vec![body, head(Play::UNSTOP)],
        vec![(1, Play::Loop(vec![0, 1]))],
        vec![head(0)],
    ];
    Costume {
        number,
        palette: (240..=255).collect(),
        limbs: vec![
            vec![picture(16, 38, -37, 1), picture(16, 52, -51, 1), picture(20, 52, -51, 1)],
            vec![picture(12, 14, -51, 15), picture(14, 14, -51, 15)],
        ],
        records: chores.iter().flat_map(|it| vec![it.clone(); 4]).collect(),
        ..Costume::default()
    }
}
