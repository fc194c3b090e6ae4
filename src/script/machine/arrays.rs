//! The arrays of v6, and the strings of v5, which are arrays of bytes under numbers that the scripts choose.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result, check_count};
use crate::world::play::text;

/// The most cells in all arrays together. The original engines had less memory than this.
const MAX_CELLS: usize = 256 << 10;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum Cells {
    /// From 0 to 255.
    Bytes,
    /// Signed, of 16 bits.
    Words,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Array {
    kind: Cells,
    columns: u32,
    cells: Vec<i16>,
}

impl Array {
    pub fn new(kind: Cells, rows: i64, columns: i64) -> Result<Self> {
        let count =
            usize::try_from(rows * columns).ok().filter(|&count| rows >= 0 && columns >= 0 && count <= MAX_CELLS);
        let why = || format!("an array of {rows} × {columns} cannot be made. The limit is {MAX_CELLS} cells.");
        Ok(Self { kind, columns: columns as u32, cells: vec![0; count.ok_or_else(|| Error::too_large(why()))?] })
    }

    /// A string with its terminator.
    pub fn of_text(text: &[u8]) -> Self {
        let cells = Vec::from_iter(text.iter().map(|&byte| i16::from(byte)).chain([0]));
        Self { kind: Cells::Bytes, columns: cells.len() as u32, cells }
    }

    pub fn size(&self) -> usize {
        self.cells.len()
    }

    pub fn columns(&self) -> i32 {
        self.columns.min(MAX_CELLS as u32) as i32
    }

    pub fn get(&self, row: i32, column: i32) -> Result<i32> {
        Ok(self.cells[self.place(row, column)?].into())
    }

    pub fn set(&mut self, row: i32, column: i32, value: i32) -> Result<()> {
        let place = self.place(row, column)?;
        self.cells[place] = if self.kind == Cells::Bytes { (value as u8).into() } else { value as i16 };
        Ok(())
    }

    /// Its bytes up to the terminator, with their escapes.
    pub fn text(&self) -> Vec<u8> {
        let mut bytes = Vec::from_iter(self.cells.iter().map(|&cell| cell as u8));
        bytes.truncate(text::length(&bytes));
        bytes
    }

    /// A column may run on into the next row.
    fn place(&self, row: i32, column: i32) -> Result<usize> {
        let place = i64::from(row) * i64::from(self.columns) + i64::from(column);
        let outside = || Error::invalid(format!("row {row}, column {column} is outside an array of {}.", self.size()));
        usize::try_from(place).ok().filter(|&place| place < self.size()).ok_or_else(outside)
    }
}

/// Each array is shared with checkpoints until it is written to.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Arrays(BTreeMap<i32, Arc<Array>>);

impl Arrays {
    pub fn get(&self, number: i32) -> Option<&Array> {
        self.0.get(&number).map(|array| &**array)
    }

    pub fn get_mut(&mut self, number: i32) -> Option<&mut Array> {
        self.0.get_mut(&number).map(Arc::make_mut)
    }

    pub fn remove(&mut self, number: i32) {
        self.0.remove(&number);
    }

    pub fn insert(&mut self, number: i32, array: Array) -> Result<()> {
        self.0.insert(number, Arc::new(array));
        check_count(self.0.values().map(|array| array.size()).sum(), MAX_CELLS, "cells of arrays")
    }

    /// The lowest free number from 1, and below `limit`.
    pub fn free_number(&self, limit: usize) -> Result<i32> {
        let free = (1..limit.min(256) as i32).find(|number| !self.0.contains_key(number));
        free.ok_or_else(|| Error::too_large(format!("all {} arrays are in use.", self.0.len())))
    }
}
