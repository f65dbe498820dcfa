//! Recognises VB6, VBA and VBScript files, which would otherwise give a page of syntax errors.

use super::{Code, Diagnostic, FileId, OwnCode, SourceFile, Sources, Span};

const CLASSIC: &str = "Visual Basic 6 or VBA";

/// How the files that those tools save begin, in lower case.
const HEADERS: [(&str, &str); 5] = [
    ("version 1.0 class", CLASSIC),
    ("version 4.00", CLASSIC),
    ("version 5.00", CLASSIC),
    ("attribute vb_", CLASSIC),
    ("option compare database", "VBA"),
];

const EXTENSIONS: [(&str, &str); 6] = [
    ("bas", CLASSIC),
    ("cls", CLASSIC),
    ("frm", CLASSIC),
    ("ctl", CLASSIC),
    ("vba", "VBA"),
    ("vbs", "VBScript"),
];

pub fn check_not_legacy(sources: &Sources, id: FileId) -> Result<(), Box<Diagnostic>> {
    let file = &sources[id];
    let Some(language) = language_by_header(file).or_else(|| language_by_extension(file)) else {
        return Ok(());
    };
    let span = Span { file: id, start: 0, end: file.line(1).len() as u32 };
    let title = format!("this is a {language} file, and vb2rs translates Visual Basic .NET");
    let diagnostic = Diagnostic::error(Code::Own(OwnCode::NotVbNet), span, title)
        .note("the two languages look alike, but their types, arrays and objects differ")
        .hint("upgrade the program to VB.NET first");
    Err(Box::new(diagnostic))
}

fn language_by_header(file: &SourceFile) -> Option<&'static str> {
    let text = file.text.trim_start();
    let starts_with = |header: &str| {
        text.get(..header.len()).is_some_and(|start| start.eq_ignore_ascii_case(header))
    };
    HEADERS.iter().find(|(header, _)| starts_with(header)).map(|(_, language)| *language)
}

fn language_by_extension(file: &SourceFile) -> Option<&'static str> {
    let extension = file.path.extension()?;
    let entry = EXTENSIONS.iter().find(|(known, _)| extension.eq_ignore_ascii_case(known));
    entry.map(|(_, language)| *language)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_legacy(path: &str, text: &str) -> bool {
        let mut sources = Sources::default();
        let file = sources.add(path.into(), text.into());
        check_not_legacy(&sources, file).is_err()
    }

    #[test]
    fn a_header_or_an_extension_gives_it_away() {
        assert!(is_legacy("a.vb", "Attribute VB_Name = \"Module1\"\r\n"));
        assert!(is_legacy("a.vb", "VERSION 1.0 CLASS\r\nBEGIN\r\n"));
        assert!(is_legacy("a.BAS", "Sub Main()\r\nEnd Sub"));
        assert!(!is_legacy("a.vb", "' VERSION 5.00\nModule M\nEnd Module"));
    }
}
