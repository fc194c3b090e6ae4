//! Each rule of the two rule sets, on geometry and costumes made for it.

mod comparing;
mod costumes;
mod drawing;
mod faults;
mod grogvm_boxes;
mod grogvm_routing;
mod grogvm_walking;
mod properties;
mod scenarios;
mod scene;
mod scummvm_geometry;
mod scummvm_walking;
mod staging;
