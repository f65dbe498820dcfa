//! `--each` and `--summary`.

use serde_json::Value;

use crate::{Folder, HELLO, MISSPELT};

#[test]
fn each_mirrors_the_tree_and_goes_on_after_a_bad_input() {
    let folder = Folder::with(&[
        ("in/a.vb", MISSPELT),
        ("in/b.vb", "\0\0\0"),
        ("in/deep/c.vb", HELLO),
        ("in/app/App.vbproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />"),
        ("in/app/Hello.vb", HELLO),
    ]);
    folder.vb2rs("translate --each in --out-dir out").fails_with("2 of 4 programs translate");
    assert!(folder.read("out/deep/c.rs").contains("hello"));
    assert!(folder.path("out/app/App/Cargo.toml").exists());
    assert!(!folder.path("out/a.rs").exists());
}

#[test]
fn each_refuses_two_inputs_with_one_output() {
    let folder = Folder::with(&[("x/a.vb", HELLO), ("y/a.vb", HELLO)]);
    folder.vb2rs("translate --each x y --out-dir out").fails_with("the same output");
}

#[test]
fn a_summary_ranks_what_blocks() {
    let twice = "Module B\nDim a As Net.WebClient\nDim b As Net.WebClient\nEnd Module";
    let once = "Module C\nDim c As Net.Cookie\nEnd Module";
    let folder = Folder::with(&[("a.vb", HELLO), ("b.vb", once), ("c.vb", twice)]);
    let table = folder.vb2rs("check --summary .").fails_with("").stdout;
    assert!(table.starts_with("1 of 3 files translate\n"), "{table}");
    assert!(table.find("WebClient").unwrap() < table.find("Cookie").unwrap(), "{table}");

    let json = folder.vb2rs("check --summary --each . --message-format=json").stdout;
    let summary: Value = serde_json::from_str(&json).unwrap();
    assert_eq!((&summary["translate"], &summary["blockers"][0]["count"]), (&1.into(), &2.into()));
}
