//! Running the Rust tests: all of them, or those of one file.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::shell;

/// Cargo picks each dependency's features from the packages that it is asked for, and compiles it again for each set.
/// So every command here asks for the same ones, and leaves out xtask, whose dependencies are large and already built.
fn cargo_on_product(subcommand: &str) -> Command {
    let mut cargo = shell::cargo();
    cargo.args([subcommand, "--workspace", "--exclude=xtask"]);
    cargo
}

fn cargo_test_xtask() -> Command {
    let mut cargo = shell::cargo();
    // The profile that xtask itself was built with.
    cargo.args(["test", "--package=xtask", "--profile=dev"]);
    cargo
}

pub fn run_all() -> Result<()> {
    shell::run(cargo_on_product("test").arg("--quiet"))?;
    shell::run(cargo_test_xtask().arg("--quiet"))
}

/// Builds `walkbox` and `gamekit`: the browser tests compare the page with the one, on games from the other.
pub fn build_commands() -> Result<()> {
    shell::run(cargo_on_product("build").args([
        "--bin=walkbox",
        "--bin=gamekit",
        "--profile=test",
        "--target-dir=target",
    ]))
}

/// Runs the tests in a file's module or, if it has none, in the nearest module around it that has some.
pub fn run_file(file: &Path) -> Result<()> {
    if file.starts_with("xtask/src") {
        return shell::run(&mut cargo_test_xtask());
    }
    let (target, module) = locate(file)?;
    // Built before they are listed, because listing hides the compiler's errors.
    shell::run(cargo_on_product("test").args([&target, "--no-run"]))?;
    let list =
        shell::output(cargo_on_product("test").args([&target, "--", "--list"])).context("could not list the tests")?;
    let filter = nearest_tested_module(&module, &list);
    shell::run(cargo_on_product("test").args([&target, "--", &filter]))
}

/// The flag that picks the test binary which a file is part of, and the path of the file's module in that binary.
fn locate(file: &Path) -> Result<(String, Vec<String>)> {
    let path = file.with_extension("");
    let names: Vec<&str> = path.iter().filter_map(|name| name.to_str()).collect();
    let (target, module) = match names.as_slice() {
        ["src", "bin", ..] => ("--test=command_line".to_owned(), &[][..]),
        ["src", "web", ..] => bail!("{} is compiled only to wasm. Run the browser tests.", file.display()),
        ["src", module @ ..] | ["xtask", _, "src", module @ ..] => ("--lib".to_owned(), module),
        ["tests", binary, module @ ..] => (format!("--test={binary}"), module),
        _ => bail!("{} is in no test binary. Give a file in src/, tests/ or xtask/.", file.display()),
    };
    let module = module.iter().filter(|name| !["mod", "lib", "main"].contains(name));
    Ok((target, module.map(|&name| name.to_owned()).collect()))
}

/// The longest leading part of `module` that starts a test's name in `list`. The empty filter picks every test.
fn nearest_tested_module(module: &[String], list: &str) -> String {
    let mut prefixes = (1..=module.len()).rev().map(|depth| format!("{}::", module[..depth].join("::")));
    prefixes.find(|prefix| list.lines().any(|test| test.starts_with(prefix))).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_picks_its_own_tests_or_the_nearest() {
        let list = "route::grid::tests::a: test\nroute::grid::search::tests::b: test\ndrawing::c: test";
        for (file, target, filter) in [
            ("src/route/grid/search.rs", "--lib", "route::grid::search::"),
            ("src/route/grid/cells.rs", "--lib", "route::grid::"),
            ("src/route/grid/mod.rs", "--lib", "route::grid::"),
            ("src/lib.rs", "--lib", ""),
            ("src/bin/walkbox/link.rs", "--test=command_line", ""),
            ("tests/routes.rs", "--test=routes", ""),
            ("tests/rules/drawing.rs", "--test=rules", "drawing::"),
            ("tests/rules/scene.rs", "--test=rules", ""),
        ] {
            let (found, module) = locate(Path::new(file)).unwrap();
            assert_eq!((found.as_str(), nearest_tested_module(&module, list).as_str()), (target, filter), "{file}");
        }
    }
}
