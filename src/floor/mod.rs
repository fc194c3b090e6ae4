//! Boxes, polygons and houses as plain data.
