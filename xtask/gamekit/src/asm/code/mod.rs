//! One script's statements to bytecode: control flow here, and each version's expressions beside it.

mod instruction;
mod v5;
mod v6;

use std::collections::BTreeMap;

use super::error::{Place, Result};
use super::symbols::{LOCAL, Symbol, Symbols};
use super::syntax::{Block, Expr, Statement};
use super::{Assembler, Usage};
use crate::Version;

const LOCALS: u16 = 21;

pub struct Code<'a> {
    assembler: &'a mut Assembler,
    /// The sources' names, and this script's locals.
    symbols: Symbols,
    locals: u16,
    bytes: Vec<u8>,
    /// Of the statement being written.
    place: Place,
    labels: BTreeMap<String, usize>,
    labels_made: usize,
    /// Where each jump's offset goes, and its label.
    jumps: Vec<(usize, String, Place)>,
    /// The label after each open loop, innermost last.
    loop_ends: Vec<String>,
}

impl<'a> Code<'a> {
    /// `ending` is the instruction that follows the body.
    pub fn write(
        assembler: &'a mut Assembler,
        parameters: &[String],
        body: &Block,
        ending: &str,
        place: &Place,
    ) -> Result<Vec<u8>> {
        let mut code = Self {
            symbols: assembler.symbols.clone(),
            assembler,
            locals: 0,
            bytes: Vec::new(),
            place: place.clone(),
            labels: BTreeMap::new(),
            labels_made: 0,
            jumps: Vec::new(),
            loop_ends: Vec::new(),
        };
        code.declare_locals(parameters)?;
        code.block(body)?;
        code.emit(ending, &[])?;
        code.link()
    }

    fn version(&self) -> Version {
        self.assembler.version
    }

    fn usage(&mut self) -> &mut Usage {
        &mut self.assembler.usage
    }

    fn block(&mut self, block: &Block) -> Result<()> {
        for (statement, place) in block {
            self.place = place.clone();
            self.statement(statement)?;
        }
        Ok(())
    }

    fn statement(&mut self, statement: &Statement) -> Result<()> {
        match (statement, self.version()) {
            (Statement::Call(name, operands, None), _) if name == "bytes" => self.constants(operands, 1),
            (Statement::Call(name, operands, steps), _) => self.call(name, operands, steps.as_ref()),
            (Statement::Assign(target, operator, value), Version::V5) => self.assign_v5(target, operator, value),
            (Statement::Assign(target, operator, value), Version::V6) => self.assign_v6(target, operator, value),
            (Statement::Count(target, operator), Version::V5) => self.emit(operator, std::slice::from_ref(target)),
            (Statement::Count(target, operator), Version::V6) => self.access_v6(operator, target, None),
            (Statement::Locals(names), _) => self.declare_locals(names),
            (Statement::Label(label), _) => self.set_label(label),
            (Statement::If(condition, then, otherwise), _) => self.branch(condition, then, otherwise),
            (Statement::While(condition, body), _) => self.repeat(condition.as_ref(), body),
            (Statement::Break, _) => {
                let end = self.loop_ends.last().ok_or_else(|| self.place.error("`break` is outside any loop"))?;
                self.jump(&end.clone())
            }
            (Statement::Skippable(body), _) => {
                let end = self.new_label();
                self.emit("begin_override", &[Expr::Name(end.clone())])?;
                self.block(body)?;
                self.set_label(&end)?;
                self.emit("end_override", &[])
            }
        }
    }

    fn declare_locals(&mut self, names: &[String]) -> Result<()> {
        for name in names {
            if self.locals == LOCALS {
                return Err(self.place.error(format!("a script has at most {LOCALS} locals")));
            }
            self.symbols.add(name, Symbol::Variable(LOCAL | self.locals), &self.place)?;
            self.locals += 1;
        }
        Ok(())
    }

    fn branch(&mut self, condition: &Expr, then: &Block, otherwise: &Block) -> Result<()> {
        let (after_then, end) = (self.new_label(), self.new_label());
        self.jump_unless(condition, &after_then)?;
        self.block(then)?;
        if !otherwise.is_empty() {
            self.jump(&end)?;
        }
        self.set_label(&after_then)?;
        self.block(otherwise)?;
        self.set_label(&end)
    }

    fn repeat(&mut self, condition: Option<&Expr>, body: &Block) -> Result<()> {
        let (start, end) = (self.new_label(), self.new_label());
        self.set_label(&start)?;
        if let Some(condition) = condition {
            self.jump_unless(condition, &end)?;
        }
        self.loop_ends.push(end.clone());
        self.block(body)?;
        self.loop_ends.pop();
        self.jump(&start)?;
        self.set_label(&end)
    }

    fn jump_unless(&mut self, condition: &Expr, label: &str) -> Result<()> {
        match self.version() {
            Version::V5 => self.jump_when_v5(condition, false, label),
            Version::V6 => self.emit("jump_unless", &[condition.clone(), Expr::Name(label.into())]),
        }
    }

    fn jump(&mut self, label: &str) -> Result<()> {
        self.emit("jump", &[Expr::Name(label.into())])
    }

    /// One that no source can spell.
    fn new_label(&mut self) -> String {
        self.labels_made += 1;
        format!("#{}", self.labels_made)
    }

    fn set_label(&mut self, label: &str) -> Result<()> {
        match self.labels.insert(label.into(), self.bytes.len()) {
            Some(_) => Err(self.place.error(format!("the label `{label}` is set twice"))),
            None => Ok(()),
        }
    }

    /// Leaves room for the offset of a jump.
    fn offset_to(&mut self, label: &str) {
        self.jumps.push((self.bytes.len(), label.into(), self.place.clone()));
        self.bytes.extend([0, 0]);
    }

    fn link(mut self) -> Result<Vec<u8>> {
        for (at, label, place) in self.jumps {
            let target = self.labels.get(&label).ok_or_else(|| place.error(format!("there is no label `{label}`")))?;
            let offset = i16::try_from(*target as isize - (at + 2) as isize);
            let offset = offset.map_err(|_| place.error("this jump is too long"))?;
            self.bytes[at..at + 2].copy_from_slice(&offset.to_le_bytes());
        }
        Ok(self.bytes)
    }
}
