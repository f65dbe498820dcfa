//! The comment that opens each text file we write. Its checksum tells whether the file was edited.

use super::digest::Digest;
use crate::emit::{Needs, Translation};

const CHECKSUM: &str = "vb2rs checksum: ";
const NEEDS: &str = "// vb2rs needs: ";

/// A translation in one file, with instructions for compiling it.
pub fn single_file(translation: &Translation) -> String {
    let Needs { is_executable, features, .. } = &translation.needs;
    let mut needs = vec![if *is_executable { "main" } else { "lib" }];
    needs.extend(features.iter().map(String::as_str));
    let header = format!(
        "// Translated from Visual Basic by vb2rs. Saved as OUT.rs, it compiles with\n\
         //     rustc OUT.rs $(vb2rs rustc-flags OUT.rs)\n\
         {NEEDS}{}\n",
        needs.join(" ")
    );
    with_checksum(&header, "//", &translation.root)
}

/// Reads back what [`single_file`] wrote. The file may have been edited to start threads.
pub fn needs_of(rust: &str) -> Option<Needs> {
    let mut words = rust.lines().find_map(|line| line.strip_prefix(NEEDS))?.split_whitespace();
    let is_executable = words.next()? == "main";
    let features: Vec<_> = words.map(String::from).collect();
    let is_name = |feature: &String| feature.chars().all(|it| it.is_alphanumeric() || it == '_');
    let are_names = features.iter().all(is_name);
    are_names.then_some(Needs { is_executable, features, is_single_threaded: false })
}

/// Puts the checksum between `header` and `body`, in a comment that begins with `comment`.
pub fn with_checksum(header: &str, comment: &str, body: &str) -> String {
    let checksum = Digest::of(header.lines().chain([""]).chain(body.lines()));
    format!("{header}{comment} {CHECKSUM}{checksum}\n\n{body}")
}

/// A change of line ends, as Git makes on Windows, is no edit.
pub fn is_unedited(text: &str) -> bool {
    let mut lines: Vec<_> = text.lines().collect();
    let Some(position) = lines.iter().position(|line| line.contains(CHECKSUM)) else {
        return false;
    };
    let recorded = lines.remove(position);
    recorded.ends_with(&format!("{CHECKSUM}{}", Digest::of(lines)))
}

#[cfg(test)]
mod tests {
    use super::{is_unedited, with_checksum};

    #[test]
    fn any_change_but_of_line_ends_is_an_edit() {
        let text = with_checksum("// Header\n", "//", "fn main() {}\n");
        assert!(is_unedited(&text));
        assert!(is_unedited(&text.replace('\n', "\r\n")));
        assert!(!is_unedited(&text.replace("main", "mine")));
        assert!(!is_unedited(&text.replace("Header", "Mine")));
        assert!(!is_unedited(&(text + "// Mine\n")));
        assert!(!is_unedited("fn main() {}\n"));
    }
}
