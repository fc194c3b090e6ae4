//! Script 1, so that an interpreter has something to run: it shows the harbour with the heroine in it.

/// The script's v5 bytecode.
pub fn script() -> Vec<u8> {
    let instructions: [&[u8]; 8] = [
        &[0x33, 0x03, 0, 0, 200, 0], // the room takes rows 0 to 200
        &[0x2C, 0x0D, 1],            // use charset 1
        &[0x72, 1],                  // load room 1
        &[0x13, 1, 0x01, 1, 0xFF],   // actor 1 wears costume 1,
        &[0x2D, 1, 1],               // is in room 1,
        &[0x01, 1, 226, 0, 170, 0],  // and stands at 226, 170
        &[0x32, 226, 0],             // centre the camera on her
        &[0xA0],                     // end
    ];
    instructions.concat()
}
