//! Inputs far larger than people write, as generators do, and those past a limit.

use crate::{Folder, Ran};

/// `part` for each number below `count`, with `separator` between them.
fn repeated(count: usize, separator: &str, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect::<Vec<_>>().join(separator)
}

fn translate(statements: &str) -> Ran {
    let main = format!("Sub Main()\nDim n = Console.Read()\n{statements}\nEnd Sub");
    Folder::with(&[("a.vb", &format!("Module Large\n{main}\nEnd Module\n"))])
        .vb2rs("translate a.vb")
}

#[test]
fn ten_thousand_terms_are_concatenated() {
    let terms = repeated(5_000, " & ", |index| format!("\"part{index}\" & n"));
    assert!(translate(&format!("Console.WriteLine({terms})")).succeeds().contains("part4999"));
}

#[test]
fn an_if_has_two_thousand_branches() {
    let branches =
        repeated(2_000, "\nElse", |index| format!("If n < {index} Then\nConsole.Write({index})"));
    assert!(translate(&format!("{branches}\nEnd If")).succeeds().contains("n < 1999"));
}

#[test]
fn an_array_has_fifty_thousand_elements() {
    let elements = repeated(50_000, ", ", |index| index.to_string());
    let statements = format!("Dim table = {{{elements}}}\nConsole.Write(table(n))");
    assert!(translate(&statements).succeeds().contains("49999"));
}

#[test]
fn a_method_has_twenty_thousand_lines() {
    let statements = repeated(4_000, "\n", |index| {
        format!(
            "Dim v{index} = n + {index}\nIf v{index} > 9 Then\nn -= 1\nEnd If\nConsole.Write(n)"
        )
    });
    assert!(translate(&statements).succeeds().contains("v3999"));
}

#[test]
fn a_chain_of_backward_jumps_is_followed_to_its_end() {
    let chain = repeated(2_000, "\n", |index| format!("L{}:\nn += 1\nGoTo L{index}", index + 1));
    let ran =
        translate(&format!("Dim s As String\nGoTo L2000\nL0:\nConsole.Write(s)\nReturn\n{chain}"));
    assert!(ran.stderr.contains("BC42104"), "{}", ran.stderr);
    ran.succeeds();
}

#[test]
fn nesting_past_the_limit_is_refused() {
    let nested = format!("n = {}1{}", "(".repeat(100_000), ")".repeat(100_000));
    translate(&nested).fails_with("the limit is 500 levels");
}
