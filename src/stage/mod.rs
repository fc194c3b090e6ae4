//! A run in time: the tick, checkpoints, seeking and traces. It drives a world from a scenario.

mod checked;
mod checkpoints;
#[cfg(feature = "inspector")]
mod cut;
#[cfg(feature = "inspector")]
mod diff;
mod drawing;
#[cfg(any(feature = "inspector", target_arch = "wasm32"))]
mod ghost;
#[cfg(all(feature = "scripts", any(test, target_arch = "wasm32")))]
mod live;
#[cfg(feature = "inspector")]
pub(crate) mod marks;
#[cfg(feature = "inspector")]
mod replay;
#[cfg(feature = "scripts")]
mod save;
mod snapshot;
mod state;
mod timeline;
mod trace;
#[cfg(feature = "inspector")]
mod trace_file;
#[cfg(feature = "inspector")]
pub(crate) mod why;
mod work;

#[cfg(feature = "inspector")]
pub use diff::Difference;
#[cfg(any(feature = "inspector", target_arch = "wasm32"))]
pub(crate) use ghost::Ghost;
pub use snapshot::Snapshot;
pub use timeline::Stage;
pub use trace::Pose;
#[cfg(feature = "inspector")]
pub use trace_file::TraceFile;
