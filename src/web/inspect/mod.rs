//! The exports that only the app has: what its panels show about a game and a stage.

mod actor;
mod game;
mod house;
mod limbs;
mod polygons;
mod rehearsal;
mod room;
