//! A room's part of the sources, into that room: its scripts, and its objects with their verbs.

use super::Assembler;
use super::code::Code;
use super::error::{Place, Result};
use super::syntax::{self, Expr, RoomItem, Statement};
use super::text;
use crate::{Object, Room, VerbScript};

impl Assembler {
    pub(super) fn fill_room(&mut self, room: &mut Room, contents: &[RoomItem]) -> Result<()> {
        for item in contents {
            match item {
                RoomItem::Entry(body, place) => room.entry = Some(Code::write(self, &[], body, "end", place)?),
                RoomItem::Exit(body, place) => room.exit = Some(Code::write(self, &[], body, "end", place)?),
                RoomItem::Script(script) => self.add_script(&mut room.scripts, script, 200..=255)?,
                RoomItem::Object(source) => {
                    let id = self.number_of(&source.declaration)?;
                    let at = room.objects.iter().position(|object| object.id == id).unwrap_or(room.objects.len());
                    if at == room.objects.len() {
                        room.objects.push(Object { id, ..Object::default() });
                    }
                    self.fill_object(&mut room.objects[at], source)?;
                }
            }
        }
        Ok(())
    }

    fn fill_object(&mut self, object: &mut Object, source: &syntax::Object) -> Result<()> {
        for (property, place) in &source.properties {
            let Statement::Call(name, values, None) = property else {
                return Err(place.error("expected a property of the object, or `on`"));
            };
            self.set_property(object, name, values, place)?;
        }
        for handler in &source.handlers {
            let verbs = handler.verbs.iter().map(|verb| self.symbols.number(verb, &handler.place));
            let verbs = verbs.collect::<Result<_>>()?;
            let code = Code::write(self, &handler.parameters, &handler.body, "end_object", &handler.place)?;
            object.verbs.push(VerbScript { verbs, code });
        }
        Ok(())
    }

    fn set_property(&self, object: &mut Object, name: &str, values: &[Expr], place: &Place) -> Result<()> {
        let symbols = &self.symbols;
        match (name, values) {
            ("name", [Expr::Text(written)]) => {
                let name = String::from_utf8(text::encode(written, symbols, place)?);
                object.name = name.map_err(|_| place.error("an object's name holds no escapes"))?;
            }
            ("area", [x, y, width, height]) => {
                (object.x, object.y) = (symbols.number(x, place)?, symbols.number(y, place)?);
                (object.width, object.height) = (symbols.number(width, place)?, symbols.number(height, place)?);
            }
            ("stand_at", [x, y, facing]) => {
                object.walk_to = (symbols.number(x, place)?, symbols.number(y, place)?);
                object.facing = symbols.number(facing, place)?;
            }
            ("parent", [parent, state]) => {
                (object.parent, object.flags) = (symbols.number(parent, place)?, symbols.number(state, place)?);
            }
            ("state", [state]) => object.state = symbols.number(state, place)?,
            ("owner", [owner]) => object.owner = Some(symbols.number(owner, place)?),
            ("classes", classes) => {
                object.classes = classes.iter().map(|class| symbols.number(class, place)).collect::<Result<_>>()?;
            }
            _ => return Err(place.error(format!("an object has no property `{name}` with {} values", values.len()))),
        }
        Ok(())
    }
}
