#![no_main]

walkbox_fuzz::target!(z_planes);
