//! A syntax error gets Roslyn's number and line, and no other error follows from it.

use super::{in_method, parsed};
use crate::source::Code;

/// A method's statements, their error, and its line among them.
const STATEMENTS: &[(&str, u32, u32)] = &[
    ("Dim a = 1;", 30037, 1),
    ("Dim a = \"ab\"c", 30004, 1),
    ("Dim a = 99999999999999999999", 30036, 1),
    ("Dim a = #13/1/2000#", 31085, 1),
    ("Dim a = (1 + 2", 30198, 1),
    ("Dim a = {1, 2", 30370, 1),
    ("Dim a = 1 2", 30205, 1),
    ("Dim a = * 2", 30201, 1),
    ("Dim a = If(1)", 33104, 1),
    ("Dim a = CType(1)", 30944, 1),
    ("Dim a = 1 => 2", 30239, 1),
    ("Dim a = New With {B = 1}", 36575, 1),
    ("Dim a = New C With {B = 1}", 30985, 1),
    ("Dim a As New List(Integer)", 32093, 1),
    ("Dim a As Dictionary(String, Date)", 32093, 1),
    ("Try\nCatch (e As Exception)\nEnd Try", 30205, 2),
    ("Dim Class = 1", 30183, 1),
    ("Dim a As Integer(3)", 30638, 1),
    ("Dim a As Variant", 30804, 1),
    ("Console.WriteLine 1", 30800, 1),
    ("Dim a\nSet a = 1", 30807, 2),
    ("If True Then\nMain()", 30081, 1),
    ("For i = 1 To 2\nMain()", 30084, 1),
    ("Do\nIf True Then\nLoop", 30081, 2),
    ("Main()\nEnd If", 30087, 2),
    ("Main()\nElse", 30086, 2),
    ("Main()\nNext", 30092, 2),
    ("Do While True\nLoop Until True", 30238, 2),
    ("Select Case 1\nMain()\nEnd Select", 30058, 2),
    ("Select Case 1\nCase Else\nCase 1\nEnd Select", 30321, 3),
    ("Try\nFinally\nCatch\nEnd Try", 30379, 3),
    ("Exit Loop", 30240, 1),
    ("On Error Stop", 32019, 1),
    ("#End If", 30013, 1),
    ("#Else\n#End If", 30028, 1),
    ("Dim a = 1 +\n\nMain()", 30201, 1),
    ("Dim a = 1 +\n' b\nMain()", 30201, 1),
    ("Dim a = 1 +\nDim b", 30201, 2),
    ("Dim a = \"b\"d\"", 30648, 1),
];

/// The same for whole files.
const FILES: &[(&str, u32, u32)] = &[
    ("Class C", 30481, 1),
    ("End Class", 30460, 1),
    ("Sub S()\nEnd Sub", 30001, 1),
    ("Class C\nEnd Class\nImports System", 30465, 3),
    ("Imports System\nOption Strict On", 30627, 2),
    ("Option Strict Maybe", 30620, 1),
    ("Class C\nDim a\nInherits Object\nEnd Class", 30683, 3),
    ("Class C\nReturn\nEnd Class", 30689, 2),
    ("Class C\nNamespace N\nEnd Namespace\nEnd Class", 30618, 2),
    ("Class C\nSub S(Optional a As Integer)\nEnd Sub\nEnd Class", 30812, 2),
    ("Interface I\nDim a\nEnd Interface", 30602, 2),
    ("Interface I\nSub S()\nEnd Sub\nEnd Interface", 30603, 3),
    ("Console.WriteLine()", 30689, 1),
    ("Class C\nRaiseEvent E()\nEnd Class", 30188, 2),
    ("#If True Then", 30012, 1),
    ("#Region \"r\"", 30681, 1),
];

#[test]
fn a_mistake_in_a_method_gives_one_error() {
    for &(text, code, line) in STATEMENTS {
        assert_eq!(parsed(&in_method(text)).errors, [(Code::Vb(code), line + 2)], "{text}");
    }
}

#[test]
fn a_mistake_in_a_declaration_gives_one_error() {
    for &(text, code, line) in FILES {
        assert_eq!(parsed(text).errors, [(Code::Vb(code), line)], "{text}");
    }
}

#[test]
fn parsing_goes_on_after_a_mistake() {
    let errors = parsed(&in_method("a = )\nIf b c Then\nd = ]\nEnd If")).errors;
    assert_eq!(errors.iter().map(|&(_, line)| line).collect::<Vec<_>>(), [3, 4, 5]);
}

#[test]
fn a_habit_from_c_gets_advice() {
    for (text, advice) in [
        ("If a == 1 Then Return", "`=`"),
        ("If a != 1 Then Return", "`<>`"),
        ("If a && b Then Return", "`AndAlso`"),
        ("a++", "`+= 1`"),
        ("a = b[0]", "parentheses"),
        ("a = b > 0 ? 1 : 2", "`If(condition, a, b)`"),
        ("// note", "`'`"),
    ] {
        let hints = parsed(&in_method(text)).hints;
        assert!(hints.first().is_some_and(|hint| hint.contains(advice)), "{text}: {hints:?}");
    }
}
