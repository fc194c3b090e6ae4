//! Script 1, so that an interpreter has something to run.

/// A room with actors standing in it.
pub struct Opening {
    pub room: u8,
    /// The column at the middle of the screen.
    pub camera: u16,
    /// Each one's number and place. It wears the costume of its own number.
    pub actors: &'static [(u8, u16, u16)],
}

/// The scene that `www/demo/harbour.json` opens with.
pub const OPENING: Opening = Opening { room: 1, camera: 226, actors: &[(1, 226, 170), (2, 118, 153), (3, 282, 147)] };

impl Opening {
    /// The v5 bytecode that sets it up.
    pub fn script(&self) -> Vec<u8> {
        let mut code = Vec::new();
        code.extend([0x33, 0x03, 0, 0, 200, 0]); // the room takes rows 0 to 200
        code.extend([0x2C, 0x0D, 1]); // use charset 1
        code.extend([0x72, self.room]); // load the room
        for &(actor, x, y) in self.actors {
            code.extend([0x13, actor, 0x01, actor, 0xFF]); // dress the actor,
            code.extend([0x2D, actor, self.room]); // bring it into the room,
            code.extend([[0x01, actor], x.to_le_bytes(), y.to_le_bytes()].concat()); // and place it
        }
        code.push(0x32); // centre the camera
        code.extend(self.camera.to_le_bytes());
        code.push(0xA0); // end
        code
    }
}
