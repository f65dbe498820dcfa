//! `desugar` and `explain`.

use std::process::Command;

use crate::{Folder, MISSPELT, Ran};

const COUNTER: &str = r#"Class Counter
    Function Advance(ByRef steps%) As String
        Static count As Integer = 100
        For pass = 1 To steps
            Dim total As Long
            Dim add = Sub() total += count
            If pass > 1 Then add()
        Next
        Advance = "</script><img src=x onerror=alert(1)><!--" ' </script>
    End Function
End Class
"#;

fn counter() -> Folder {
    Folder::with(&[("counter.vb", COUNTER)])
}

#[test]
fn the_program_is_valid_after_every_pass() {
    let sugared = include_str!("../cases/desugar/comments_everywhere.vb");
    let folder = Folder::with(&[("sugared.vb", sugared)]);
    let list = folder.vb2rs("desugar --list-passes").succeeds();
    let passes: Vec<&str> = list.lines().filter_map(|line| line.split(' ').next()).collect();
    assert!(passes.contains(&"static-locals"), "{list}");
    for pass in passes {
        folder.write(
            "step.vb",
            folder.vb2rs(&format!("desugar sugared.vb --after {pass}")).succeeds(),
        );
        folder.vb2rs("check step.vb").succeeds();
    }
}

#[test]
fn after_stops_at_its_pass() {
    let text = counter().vb2rs("desugar counter.vb --after result-local").succeeds();
    assert!(text.contains("Return result") && text.contains("Static count"), "{text}");
}

#[test]
fn a_diff_shows_one_pass_or_all_that_change_something() {
    let headings = |line: &str| -> Vec<String> {
        let diff = counter().vb2rs(line).succeeds();
        diff.lines().filter_map(|line| line.strip_prefix("+++ after ")).map(String::from).collect()
    };
    assert_eq!(headings("desugar counter.vb --diff --after static-locals"), ["static-locals"]);
    let all = ["result-local", "static-locals", "dim-initializers", "hoisting"];
    assert_eq!(headings("desugar counter.vb --diff"), all);
}

#[test]
fn an_unknown_pass_is_a_wrong_command_line() {
    let ran = counter().vb2rs("desugar counter.vb --after static-local");
    assert!(ran.status == 2 && ran.stderr.contains("static-locals"), "{ran:?}");
}

#[test]
fn each_local_is_explained() {
    let table = counter().vb2rs("explain counter.vb").succeeds();
    let cells = |line: &str| {
        let cells = line.split("  ").map(str::trim).filter(|cell| !cell.is_empty());
        cells.collect::<Vec<_>>().join(" | ")
    };
    let expected = [
        "Counter.Advance(Integer) | counter.vb:2",
        "Local | Kind | Type | Type from | Stored | Initialized | In Rust",
        "Advance | result | String | signature | in each call | default on entry | result",
        "steps | ByRef parameter | Integer | signature | in the caller's variable | by the caller | steps: &Var",
        "count | Static | Integer | As clause | in each instance | once, when first reached | field advance_count: StaticLocal",
        "pass | loop variable | Integer | inferred | in each call | by its loop | pass",
        "total | Dim | Long | As clause | in a closure for each pass | default on entry; kept between passes | total: Captured",
        "add | Dim | Action | inferred | in each call | each time it is reached | add",
    ];
    assert_eq!(table.lines().map(cells).collect::<Vec<_>>(), expected);
}

#[test]
fn tools_get_the_same_as_json() {
    let line = counter().vb2rs("explain counter.vb --message-format=json").succeeds();
    let method: serde_json::Value = serde_json::from_str(&line).unwrap();
    let count = &method["locals"][2];
    assert_eq!(method["method"], "Counter.Advance(Integer)");
    assert_eq!([&count["name"], &count["kind"]], ["count", "Static"]);
    assert_eq!([&count["line"], &count["column"]], [3, 16]);
}

#[test]
fn a_wrong_program_gets_its_errors_and_no_page() {
    let folder = Folder::with(&[("wrong.vb", MISSPELT)]);
    folder.vb2rs("explain wrong.vb --html page.html").fails_with("BC30451");
    assert!(!folder.path("page.html").exists());
}

#[test]
fn source_text_never_becomes_markup() {
    let page = counter().vb2rs("explain counter.vb --html -").succeeds();
    assert_eq!(page.matches("</script>").count(), page.matches("<script").count());
    assert!(!page.contains("<img") && !page.contains("://"));
}

#[test]
fn a_page_replaces_only_an_unedited_page() {
    let folder = counter();
    folder.vb2rs("explain counter.vb --html page.html").succeeds();
    folder.write("counter.vb", COUNTER.replace("100", "200"));
    folder.vb2rs("explain counter.vb --html page.html").succeeds();
    folder.write("page.html", folder.read("page.html") + "notes");
    folder.vb2rs("explain counter.vb --html page.html").fails_with("--force");
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_works_in_a_browser() {
    let method =
        |number| format!("Sub Filler{number}()\nDim a = {number}\nConsole.Write(a)\nEnd Sub\n");
    let filler: String = (0..1250).map(method).collect();
    let folder =
        Folder::with(&[("counter.vb", &format!("Module Filler\n{filler}End Module\n{COUNTER}"))]);
    let page = folder.vb2rs("explain counter.vb --html -").succeeds();
    folder.write("page.html", format!("{page}<script>{}</script>", include_str!("inspecting.js")));
    let mut chromium = Command::new("chromium");
    chromium.args(["--headless", "--no-sandbox", "--window-size=1400,900", "--dump-dom"]);
    chromium.arg("--host-resolver-rules=MAP * ~NOTFOUND");
    chromium.arg(format!("--user-data-dir={}", folder.path("profile").display()));
    let shown = Ran::of(chromium.arg(folder.path("page.html"))).succeeds();
    let verdict = shown.split_once("<output>").and_then(|(_, rest)| rest.split_once("</output>"));
    assert_eq!(verdict.map(|(verdict, _)| verdict), Some("passed"));
}
