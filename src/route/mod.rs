//! The routers.
