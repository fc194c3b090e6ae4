//! Writes SCUMM game files: the demo game, and fixtures for tests.
