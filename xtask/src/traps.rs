//! Making bare traps of the embed's panics.

use walrus::ir::Value;
use walrus::{ConstExpr, DataKind, FunctionKind, Module};

/// The standard library's ways to panic, by a part of their paths. None of them returns.
const PANICS: [&str; 10] = [
    "core::panicking::",
    "::panic_already_",
    "::panic_on_ord_violation",
    "::unwrap_failed",
    "::expect_failed",
    "::slice_index_fail",
    "::slice_error_fail",
    "::len_mismatch_fail",
    "raw_vec::handle_error",
    "::handle_alloc_error",
];
/// A `core::panic::Location` is the address and length of a file's name, then a line and a column.
const LOCATION_BYTES: usize = 16;

/// wasm-opt then drops the formatting code, and what each call passes to it.
pub fn cut(module: &mut Module) {
    for function in module.funcs.iter_mut() {
        if function.name.as_deref().is_some_and(is_cut)
            && let FunctionKind::Local(code) = &mut function.kind
        {
            let mut body = code.builder_mut().func_body();
            body.instrs_mut().clear();
            body.unreachable();
        }
    }
    for id in Vec::from_iter(module.data.iter().map(|data| data.id())) {
        let data = module.data.get_mut(id);
        if let DataKind::Active { offset: ConstExpr::Value(Value::I32(start)), .. } = data.kind {
            erase_locations(&mut data.value, start as usize);
        }
    }
}

fn is_cut(name: &str) -> bool {
    // Some compilers write the crate as `core[c5930c85a12de822]`.
    let Some((first, rest)) = name.split_once("::") else { return false };
    let name = format!("{}::{rest}", first.split('[').next().unwrap_or_default());
    // Generic arguments may name anything.
    let path = name.split('<').next().unwrap_or_default();
    let is_standard = path.starts_with("core::") || path.starts_with("alloc::");
    is_standard && PANICS.iter().any(|part| path.contains(part))
}

/// Zeroes each location and its file name. `start` is the address of `bytes`.
fn erase_locations(bytes: &mut [u8], start: usize) {
    let word = |at: usize| Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize);
    let location = |at: usize| {
        let first = word(at)?.checked_sub(start)?;
        let name = first..first.checked_add(word(at + 4)?)?;
        let text = str::from_utf8(bytes.get(name.clone())?).ok()?;
        let is_location = text.ends_with(".rs") && !text.contains('\0') && at + LOCATION_BYTES <= bytes.len();
        is_location.then_some([name, at..at + LOCATION_BYTES])
    };
    for range in Vec::from_iter((0..bytes.len()).step_by(4).filter_map(location).flatten()) {
        bytes[range].fill(0);
    }
}

#[cfg(test)]
mod tests {
    use super::{erase_locations, is_cut};

    #[test]
    fn only_the_standard_panics_are_known_in_either_spelling() {
        assert!(is_cut("core[c593]::panicking::panic_fmt") && is_cut("core::option::unwrap_failed::h12ab"));
        assert!(!is_cut("walkbox::unwrap_failed") && !is_cut("core::ptr::drop_in_place::<core::panicking::X>"));
    }

    #[test]
    fn a_location_goes_and_other_text_stays() {
        let words = |words: &[u32]| Vec::from_iter(words.iter().flat_map(|word| word.to_le_bytes()));
        let mut bytes = [b"a/b.rs\0\0door".to_vec(), words(&[400, 6, 12, 5, 408, 4])].concat();
        erase_locations(&mut bytes, 400);
        assert_eq!(bytes, [b"\0\0\0\0\0\0\0\0door".to_vec(), words(&[0, 0, 0, 0, 408, 4])].concat());
    }
}
