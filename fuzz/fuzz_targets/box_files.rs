#![no_main]

walkbox_fuzz::target!(box_files);
