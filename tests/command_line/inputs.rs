//! Files as people save them, and the ways of giving settings.

use std::fs::File;

use crate::{Folder, HELLO, Ran};

const CLEAN: &str =
    "Module Café\n    Sub Main()\n        Console.WriteLine(\"5 €\")\n    End Sub\nEnd Module\n";

#[test]
fn every_form_of_a_file_gives_the_same_rust() {
    let utf16 = |to_bytes: fn(u16) -> [u8; 2]| {
        format!("\u{FEFF}{CLEAN}").encode_utf16().flat_map(to_bytes).collect()
    };
    let forms: [(&str, Vec<u8>); 10] = [
        ("UTF-8 with a mark", format!("\u{FEFF}{CLEAN}").into()),
        ("UTF-16", utf16(u16::to_le_bytes)),
        ("big-endian UTF-16", utf16(u16::to_be_bytes)),
        ("Windows-1252", CLEAN.chars().map(|it| if it == '€' { 0x80 } else { it as u8 }).collect()),
        ("CRLF", CLEAN.replace('\n', "\r\n").into()),
        ("CR", CLEAN.replace('\n', "\r").into()),
        ("no last line break", CLEAN.trim_end().into()),
        ("tabs", CLEAN.replace("    ", "\t").into()),
        ("non-breaking spaces", CLEAN.replace("  ", "\u{A0}").into()),
        ("typographic quotes", CLEAN.replace("\"5 €\"", "“5 €”").into()),
    ];
    let folder = Folder::with(&[("a.vb", CLEAN)]);
    let expected = folder.vb2rs("translate a.vb").succeeds();
    for (form, bytes) in forms {
        folder.write("a.vb", bytes);
        assert_eq!(folder.vb2rs("translate a.vb").succeeds(), expected, "{form}");
    }
}

#[test]
fn another_code_page_can_be_named() {
    let folder = Folder::with(&[]);
    folder.write("a.vb", b"Public Module M\nPublic Const Yes = \"\xC4\xE0\"\nEnd Module");
    assert!(folder.vb2rs("translate a.vb --encoding 1251").succeeds().contains("Да"));
    assert_eq!(folder.vb2rs("translate a.vb --encoding klingon").status, 2);
}

#[test]
fn a_folder_may_have_spaces_accents_and_capital_extensions() {
    let folder = Folder::with(&[("mes données/Prénom.VB", HELLO)]);
    assert!(Ran::of(folder.command("translate").arg("mes données")).succeeds().contains("hello"));
}

#[test]
fn a_dash_is_standard_input() {
    let folder = Folder::with(&[("a.vb", HELLO)]);
    let typed = File::open(folder.path("a.vb")).unwrap();
    assert!(Ran::of(folder.command("translate -").stdin(typed)).succeeds().contains("hello"));
}

#[test]
fn a_missing_file_gets_one_line() {
    let ran = Folder::with(&[]).vb2rs("check gone.vb").fails_with("error: cannot read `gone.vb`");
    assert_eq!(ran.stderr.lines().count(), 1);
}

#[test]
fn vb6_is_named_for_what_it_is() {
    let source = "Attribute VB_Name = \"Module1\"\nSub Main()\nEnd Sub\n";
    Folder::with(&[("old.bas", source)]).vb2rs("check old.bas").fails_with("VR0007");
}

#[test]
fn settings_come_from_our_flags_from_those_of_vbc_and_from_response_files() {
    let source = "Module M\n#If LEVEL = 2\nDim n As Integer = \"1\"\n#End If\nEnd Module";
    let folder =
        Folder::with(&[("a.vb", source), ("a.rsp", "/optionstrict+ # all\n/d:LEVEL=2 a.vb")]);
    folder.vb2rs("check a.vb --option-strict on").succeeds();
    folder.vb2rs("check a.vb --option-strict on --define LEVEL=2").fails_with("BC30512");
    folder.vb2rs("check /optionstrict+ -define:A,LEVEL=2 a.vb").fails_with("BC30512");
    folder.vb2rs("check @a.rsp").fails_with("BC30512");
    folder.vb2rs("check @a.rsp /optionstrict-").succeeds();
}

#[test]
fn a_response_file_that_names_itself_is_refused() {
    Folder::with(&[("a.rsp", "@a.rsp")]).vb2rs("check @a.rsp").fails_with("includes itself");
}

fn project(body: &str) -> String {
    format!("<Project Sdk=\"Microsoft.NET.Sdk\">{body}</Project>")
}

#[test]
fn a_package_is_an_error_only_if_a_name_is_missing() {
    let manifest = project("<ItemGroup><PackageReference Include=\"Acme.Json\" /></ItemGroup>");
    let folder = Folder::with(&[("App.vbproj", &manifest), ("a.vb", HELLO)]);
    let ran = folder.vb2rs("check App.vbproj");
    assert!(ran.status == 0 && ran.stderr.contains("Acme.Json"), "{ran:?}");
    folder.write("b.vb", "Module B\nDim token As JsonToken\nEnd Module");
    folder.vb2rs("check App.vbproj").fails_with("error[VR0006]");
}

#[test]
fn a_user_interface_project_is_named_for_what_it_is() {
    let manifest =
        project("<PropertyGroup><UseWindowsForms>true</UseWindowsForms></PropertyGroup>");
    Folder::with(&[("App.vbproj", &manifest)]).vb2rs("check .").fails_with("Windows Forms");
}

#[test]
fn projects_that_reference_each_other_are_refused() {
    let referring =
        |to| project(&format!("<ItemGroup><ProjectReference Include=\"{to}\" /></ItemGroup>"));
    let (first, second) = (referring("..\\b\\B.vbproj"), referring("..\\a\\A.vbproj"));
    let folder = Folder::with(&[("a/A.vbproj", &first), ("b/B.vbproj", &second)]);
    folder.vb2rs("check a").fails_with("depend on itself");
}
