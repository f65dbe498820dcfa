//! Holds the library's declarations to their word: each member that they offer is translated and
//! given to rustc, and `docs/library.md` lists exactly those.

#[path = "../common/mod.rs"]
mod common;
mod declarations;
mod page;
mod uses;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use common::{answer, compare_with_file, repository, rustc_for, scratch, text, vb2rs};
use declarations::Member;

/// The members that vb2rs accepts, and the Rust that uses them all.
static SUPPORTED: LazyLock<(Vec<Member>, String)> = LazyLock::new(|| {
    let mut members = declarations::read_all(&repository().join("transpiler/library"));
    let file = scratch("library").join("every_member.vb");
    loop {
        let (program, first_lines) = uses::program(&members);
        fs::write(&file, program).unwrap();
        let refused_lines = match translate(&file) {
            Ok(rust) => return (members, rust),
            Err(lines) => lines,
        };
        let number_at = |line: &usize| first_lines.partition_point(|first| first <= line) - 1;
        for number in BTreeSet::from_iter(refused_lines.iter().map(number_at)).into_iter().rev() {
            members.remove(number);
        }
    }
});

/// `Err` has the lines that name an unsupported type, which makes their members unsupported too.
fn translate(file: &Path) -> Result<String, Vec<usize>> {
    let output = vb2rs().args(["translate", "--message-format=short"]).arg(file).output().unwrap();
    if output.status.success() {
        return Ok(text(&output.stdout));
    }
    let report = text(&output.stderr);
    let lacks_a_type = |line: &&str| line.contains("error VR0002") || line.contains("error VR0003");
    let line_of = |line: &str| line.split_once(".vb(")?.1.split(',').next()?.parse().ok();
    let lines: Vec<_> = report.lines().filter(lacks_a_type).filter_map(line_of).collect();
    assert!(!lines.is_empty(), "{report}");
    Err(lines)
}

#[test]
fn everything_declared_compiles() {
    let file = scratch("library").join("every_member.rs");
    fs::write(&file, &SUPPORTED.1).unwrap();
    let mut rustc = rustc_for(&file).unwrap();
    rustc.args(["--emit=metadata", "--cap-lints=allow", "--out-dir"]).arg(scratch("library"));
    answer(&mut rustc).unwrap_or_else(|errors| panic!("{errors}"));
}

#[test]
fn the_page_is_current() {
    let page = page::render(&SUPPORTED.0);
    compare_with_file(&repository().join("docs/library.md"), &page)
        .unwrap_or_else(|it| panic!("{it}"));
}
