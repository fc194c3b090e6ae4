#![no_main]

walkbox_fuzz::target!(bytecode);
