//! The operations on v6's arrays and v5's strings.

use super::{Arguments, Engine, byte};
use crate::error::{Error, Result};
use crate::script::bytecode::VariableRef;
use crate::script::bytecode::op::{ArrayOp, StringOp};
use crate::script::machine::{Array, Cells};
use crate::script::var;
use crate::world::play::text;

const SCRATCH: VariableRef = VariableRef::plain(var::SCRATCH as u16);
/// How many cells can be made or copied for the work of one instruction.
const CELLS_A_UNIT: usize = 32;

impl Engine<'_> {
    pub(super) fn array_op(&mut self, op: ArrayOp, arguments: &Arguments<'_>) -> Result<i32> {
        let [a, b, c, ..] = arguments.values;
        let name = arguments.array.unwrap_or(SCRATCH);
        let list = &arguments.list;
        match op {
            ArrayOp::Read => return self.array(name)?.get(a, b),
            ArrayOp::Write => self.set_cells(name, a, b, &[c])?,
            ArrayOp::Increment | ArrayOp::Decrement => {
                let change = if op == ArrayOp::Increment { 1 } else { -1 };
                let value = self.array(name)?.get(0, a)? + change;
                self.set_cells(name, 0, a, &[value])?;
            }
            ArrayOp::MakeWords => self.make_array(name, Cells::Words, a, b)?,
            ArrayOp::MakeString => self.make_array(name, Cells::Bytes, a, b)?,
            ArrayOp::Free => self.free_array(name)?,
            ArrayOp::SetString => {
                let bytes = Vec::from_iter(arguments.text.iter().map(|&byte| i32::from(byte)));
                self.make_array(name, Cells::Bytes, 0, bytes.len() as i32 + 1)?;
                // With a start past 2 the text does not fit, and loses its end.
                let room = (bytes.len() + 2).saturating_sub(a as usize).min(bytes.len());
                self.set_cells(name, 0, a, &bytes[..room])?;
            }
            ArrayOp::SetCells => {
                if self.read(name)? == 0 {
                    self.make_array(name, Cells::Words, 0, a.wrapping_add(list.len() as i32))?;
                }
                self.set_cells(name, 0, a, list)?;
            }
            ArrayOp::SetRow => {
                self.array(name)?;
                self.set_cells(name, a, b, list)?;
            }
            ArrayOp::Shuffle => self.shuffle(name, a, b)?,
            ArrayOp::Deal => return self.deal(name, list),
            ArrayOp::ListObjects => return self.list_objects(a),
        }
        Ok(0)
    }

    pub(super) fn make_array(&mut self, name: VariableRef, kind: Cells, last_row: i32, last_column: i32) -> Result<()> {
        self.free_array(name)?;
        let array = Array::new(kind, i64::from(last_row) + 1, i64::from(last_column) + 1)?;
        let number = self.state.arrays.free_number(self.library.index.limits.arrays)?;
        self.insert_array(number, array)?;
        self.write(name, number)
    }

    fn insert_array(&mut self, number: i32, array: Array) -> Result<()> {
        self.spend(10 + array.size() / CELLS_A_UNIT)?;
        self.state.arrays.insert(number, array)
    }

    fn free_array(&mut self, name: VariableRef) -> Result<()> {
        let number = self.read(name)?;
        self.state.arrays.remove(number);
        self.write(name, 0)
    }

    fn array(&mut self, name: VariableRef) -> Result<&Array> {
        let number = self.read(name)?;
        self.state.arrays.get(number).ok_or_else(|| Error::invalid(format!("there is no array {number}.")))
    }

    /// Writing to an array that is not there does nothing.
    fn set_cells(&mut self, name: VariableRef, row: i32, first_column: i32, values: &[i32]) -> Result<()> {
        let number = self.read(name)?;
        let Some(array) = self.state.arrays.get_mut(number) else { return Ok(()) };
        for (&value, place) in values.iter().zip(0..) {
            array.set(row, first_column.wrapping_add(place), value)?;
        }
        Ok(())
    }

    fn shuffle(&mut self, name: VariableRef, first: i32, last: i32) -> Result<()> {
        let range = last.saturating_sub(first).max(0);
        for _ in 0..range.saturating_mul(2) {
            self.spend(4)?;
            let [one, other] = [(); 2].map(|()| first + self.host.random.up_to(range as u32) as i32);
            let array = self.array(name)?;
            let values = [array.get(0, one)?, array.get(0, other)?];
            self.set_cells(name, 0, one, &[values[1]])?;
            self.set_cells(name, 0, other, &[values[0]])?;
        }
        Ok(())
    }

    /// Cell 0 holds the place of the next value, and the values are the other cells.
    fn deal(&mut self, name: VariableRef, values: &[i32]) -> Result<i32> {
        let mut next = 1;
        if self.read(name)? == 0 {
            self.make_array(name, Cells::Words, 0, values.len() as i32)?;
            self.set_cells(name, 0, 1, values)?;
            self.shuffle(name, 1, values.len() as i32)?;
        } else {
            let array = self.array(name)?;
            let last = array.columns() - 1;
            next = array.get(0, 0)?;
            if next > last {
                let latest = array.get(0, next - 1)?;
                self.shuffle(name, 1, last)?;
                next = if self.array(name)?.get(0, 1)? == latest { 2 } else { 1 };
            }
        }
        self.set_cells(name, 0, 0, &[next + 1])?;
        self.array(name)?.get(0, next)
    }

    fn list_objects(&mut self, room: i32) -> Result<i32> {
        if room != i32::from(self.state.room) {
            return Err(Error::invalid(format!("it lists the objects of room {room}, which is not the present one.")));
        }
        let list = &self.state.objects.list;
        let size = self.library.index.limits.room_objects.max(list.len()) as i32;
        let mut cells = vec![size];
        cells.extend(list.iter().map(|place| place.map_or(0, |object| i32::from(object.id))));
        self.write(SCRATCH, 0)?;
        self.make_array(SCRATCH, Cells::Words, 0, size)?;
        self.set_cells(SCRATCH, 0, 0, &cells)?;
        self.read(SCRATCH)
    }

    pub(super) fn string_op(&mut self, op: StringOp, arguments: &Arguments<'_>) -> Result<i32> {
        let [number, b, c, ..] = arguments.values;
        byte(number, "string")?;
        let missing = |number: i32| Error::invalid(format!("there is no string {number}."));
        match op {
            StringOp::Store => self.insert_array(number, Array::of_text(arguments.text))?,
            StringOp::Copy => {
                let source = self.state.arrays.get(b).ok_or_else(|| missing(b))?;
                self.insert_array(number, Array::of_text(&source.text()))?;
            }
            // The engine does not check the index, and shipped scripts overstep it.
            StringOp::SetByte => _ = self.state.arrays.get_mut(number).ok_or_else(|| missing(number))?.set(0, b, c),
            StringOp::Byte => {
                return Ok(self.state.arrays.get(number).ok_or_else(|| missing(number))?.get(0, b).unwrap_or(0));
            }
            StringOp::Make if b == 0 => self.state.arrays.remove(number),
            StringOp::Make => self.insert_array(number, Array::new(Cells::Bytes, 1, b.into())?)?,
            StringOp::Width => {
                let mut bytes = self.text_of_array(number)?;
                bytes.retain(|&letter| letter != b'@');
                let Some(charset) = self.state.printing.last_charset else { return Ok(0) };
                return self.width_of(&text::tokens(&bytes), charset, true);
            }
            StringOp::WriteFile => {
                self.host.file = Some(self.text_of_array(number)?.into());
                self.state.variables[var::SOUNDRESULT] = 0;
            }
            StringOp::ReadFile => {
                if let Some(bytes) = self.host.file.clone() {
                    self.insert_array(number, Array::of_text(&bytes))?;
                }
            }
        }
        Ok(0)
    }

    /// An array or a string that is not there reads as empty.
    pub(super) fn text_of_array(&mut self, number: i32) -> Result<Vec<u8>> {
        self.spend(self.state.arrays.get(number).map_or(0, Array::size) / 8)?;
        Ok(self.state.arrays.get(number).map(Array::text).unwrap_or_default())
    }
}
