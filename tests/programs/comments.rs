//! Checks that each comment of a program is in its desugared VB and in its Rust.

use crate::case::Case;
use crate::common::answer;

pub fn all_are_kept(case: &Case) -> Result<(), String> {
    let source = case.source();
    let comments = comments_in(&source);
    if comments.is_empty() {
        return Ok(());
    }
    for command in ["desugar", "translate"] {
        let output = answer(&mut case.vb2rs(command))?;
        // XML documentation becomes Markdown in Rust.
        let is_rewritten = |comment: &str| command == "translate" && comment.starts_with("''");
        let is_lost = |comment: &&&str| !is_rewritten(comment) && !output.contains(comment.trim());
        let lost: Vec<_> = comments.iter().filter(is_lost).collect();
        if !lost.is_empty() {
            return Err(format!("`{command}` loses {lost:#?}"));
        }
    }
    Ok(())
}

/// The text after each `'` or leading `REM`. What `#If` encloses may not be a part of the program.
fn comments_in(source: &str) -> Vec<&str> {
    let (mut comments, mut open_ifs, mut is_in_string) = (Vec::new(), 0, false);
    for line in source.lines().map(str::trim) {
        let starts_with =
            |word: &str| line.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word));
        open_ifs += i32::from(starts_with("#If")) - i32::from(starts_with("#End If"));
        if open_ifs > 0 {
            continue;
        }
        if starts_with("REM ") && !is_in_string {
            comments.push(&line[4..]);
            continue;
        }
        let starts_comment = |letter| {
            is_in_string ^= matches!(letter, '"' | '“' | '”');
            letter == '\'' && !is_in_string
        };
        comments.extend(line.split_once(starts_comment).map(|(_, comment)| comment));
    }
    comments
}
