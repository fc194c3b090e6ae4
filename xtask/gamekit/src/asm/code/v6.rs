//! Expressions and assignments in v6, which works on a stack.

use super::Code;
use super::instruction::Role;
use crate::asm::error::Result;
use crate::asm::syntax::Expr;

impl Code<'_> {
    pub(super) fn push_v6(&mut self, value: &Expr) -> Result<()> {
        let role = Role::Value(None);
        if let Some(constant) = self.symbols.constant(value) {
            let name = if u8::try_from(constant).is_ok() { "constant.byte" } else { "constant" };
            return self.instruction(name, &[Expr::Number(constant)], role);
        }
        match value {
            Expr::Name(_) | Expr::Indexed(..) => self.access_v6("read", value, None),
            Expr::Call(name, operands) => self.instruction(name, operands, role),
            Expr::Not(inner) => self.instruction("!", &[(**inner).clone()], role),
            Expr::Binary(operator, left, right) => {
                self.instruction(operator, &[(**left).clone(), (**right).clone()], role)
            }
            Expr::Number(_) | Expr::Text(_) | Expr::List(_) => Err(self.place.error("expected a number")),
        }
    }

    pub(super) fn assign_v6(&mut self, target: &Expr, operator: &'static str, value: &Expr) -> Result<()> {
        let value = match operator.trim_end_matches('=') {
            "" => value.clone(),
            arithmetic => Expr::binary(arithmetic, target.clone(), value.clone()),
        };
        self.access_v6("=", target, Some(&value))
    }

    /// Reads, writes or counts a variable or a cell. `value` is what to write.
    pub(super) fn access_v6(&mut self, operation: &str, variable: &Expr, value: Option<&Expr>) -> Result<()> {
        let (name, indices) = match variable {
            Expr::Name(name) => (name, &[][..]),
            Expr::Indexed(name, indices) => (name, &indices[..]),
            _ => return Err(self.place.error("expected a variable")),
        };
        indices.iter().chain(value).try_for_each(|pushed| self.push_v6(pushed))?;
        let size = if u8::try_from(self.symbols.variable(name, &self.place)?).is_ok() { ".byte" } else { "" };
        let form = format!("{operation}{}{size}", "[]".repeat(indices.len()));
        let role = if operation == "read" { Role::Value(None) } else { Role::Statement(None) };
        self.instruction(&form, &[Expr::Name(name.clone())], role)
    }
}
