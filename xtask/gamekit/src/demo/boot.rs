//! Script 1, so that an interpreter has something to run: it sets the scene that `www/demo/harbour.json` opens with.

/// Each actor wears the costume of its own number.
const ACTORS: [(u8, u16, u16); 3] = [(1, 226, 170), (2, 118, 153), (3, 282, 147)];

/// The script's v5 bytecode.
pub fn script() -> Vec<u8> {
    let mut code = Vec::new();
    code.extend([0x33, 0x03, 0, 0, 200, 0]); // the room takes rows 0 to 200
    code.extend([0x2C, 0x0D, 1]); // use charset 1
    code.extend([0x72, 1]); // load room 1
    for (actor, x, y) in ACTORS {
        code.extend([0x13, actor, 0x01, actor, 0xFF]); // dress the actor,
        code.extend([0x2D, actor, 1]); // bring it into room 1,
        code.extend([[0x01, actor], x.to_le_bytes(), y.to_le_bytes()].concat()); // and place it
    }
    code.extend([0x32, 226, 0]); // centre the camera on the heroine
    code.push(0xA0); // end
    code
}
