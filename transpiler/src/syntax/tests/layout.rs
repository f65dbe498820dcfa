//! Where statements start and end, which are compiled, and where their comments go.

use super::{in_method, parsed};
use crate::source::{Code, Comment, OwnCode, TriviaLine};
use crate::syntax::ast::StmtKind;

/// The text of each statement; of a block, its first line.
fn statements(text: &str) -> Vec<String> {
    let parsed = parsed(&in_method(text));
    parsed.body().statements.iter().map(|stmt| parsed.sources.text(stmt.span).to_owned()).collect()
}

fn comment(text: &str) -> Comment {
    Comment { text: text.into(), is_doc: false }
}

#[test]
fn a_line_goes_on_after_what_cannot_end_it() {
    for text in ["a = b +\nc", "F(\nb,\nc\n)", "a = b.\nC", "a = {\n1\n}", "a = b _\n+ c", "a =\nb"]
    {
        assert_eq!(statements(text), [text]);
    }
}

#[test]
fn a_query_goes_on_before_each_clause() {
    let query = "a = From b In c\nWhere b\nOrder By b Descending\nSelect b";
    assert_eq!(statements(&format!("{query}\nF()")), [query, "F()"]);
}

#[test]
fn a_colon_ends_a_label_only_at_the_start_of_a_line() {
    let parsed = parsed(&in_method("a: b : c"));
    let kinds: Vec<_> = parsed.body().statements.iter().map(|stmt| &stmt.kind).collect();
    assert!(matches!(
        kinds[..],
        [StmtKind::Label(_), StmtKind::Expression(_), StmtKind::Expression(_)]
    ));
}

#[test]
fn a_single_line_if_holds_the_rest_of_its_line() {
    assert_eq!(statements("If a Then b() : c() Else d() : e()\nF()").len(), 2);
}

#[test]
fn one_next_closes_several_loops() {
    assert_eq!(
        statements("For i = 1 To 2\nFor j = 1 To 2\nNext j, i\nF()"),
        ["For i = 1 To 2", "F()"]
    );
}

#[test]
fn only_the_chosen_branch_is_parsed() {
    let text = "#Const N = 2\n#If N = 1 Then\n) ;\n#ElseIf N * 2 = 4\nF()\n#Else\nG()\n#End If";
    assert_eq!(statements(text), ["F()"]);
}

#[test]
fn comments_stay_with_their_statement() {
    let parsed = parsed(&in_method("F()\n\nREM above\nG(1, 'inside\n2) 'after\n'last"));
    let (body, above) = (parsed.body(), TriviaLine::Comment(comment(" above")));
    assert_eq!(body.statements[1].trivia.leading, [TriviaLine::Blank, above]);
    assert_eq!(body.statements[1].trivia.trailing, [comment("inside"), comment("after")]);
    assert_eq!(body.closing, [TriviaLine::Comment(comment("last"))]);
}

#[test]
fn every_kind_of_line_break_counts_once() {
    let parsed = parsed("Module M\r\nSub Main()\rF()\u{2028}a = \nEnd Sub\nEnd Module");
    assert_eq!(parsed.errors, [(Code::Vb(30201), 4)]);
}

#[test]
fn endless_nesting_is_refused() {
    let nestings =
        [("x = ", "("), ("x = ", "{"), ("x = ", "Function() "), ("x = ", "$\"{"), ("", "Do\n")];
    for (start, opening) in nestings {
        let text = in_method(&format!("{start}{}", opening.repeat(20_000)));
        let errors = stacker::grow(512 << 20, || parsed(&text).errors);
        assert_eq!(
            errors.first().map(|error| error.0),
            Some(Code::Own(OwnCode::LimitExceeded)),
            "{opening}"
        );
    }
}

#[test]
fn a_file_that_is_cut_short_anywhere_is_an_error() {
    let text = "Class C(Of T As {New})\n<A(1)> Property P As T() = {New T}\nSub S(Optional a% = &H1)\n\
        Dim q = From x In $\"{a,2:x}é\" Group By x Into Count()\nSelect Case #1/1/2000#\n\
        Case Is > 1 : Call Sub() a?.b!c(d:=1)\nEnd Select\nEnd Sub\nEnd Class";
    assert_eq!(parsed(text).errors, []);
    for (end, _) in text.char_indices().skip(1) {
        assert_ne!(parsed(&text[..end]).errors, [], "{}", &text[..end]);
    }
}
