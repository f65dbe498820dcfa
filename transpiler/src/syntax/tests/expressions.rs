//! Operators group, and literals get their values, as in VB.

use super::{in_method, parsed};
use crate::source::Sources;
use crate::syntax::ast::{Expr, ExprKind, InterpolatedPart, Literal, StmtKind};

fn parse_value(text: &str) -> (Expr, Sources) {
    let parsed = parsed(&in_method(&format!("x = {text}")));
    let StmtKind::Assign { value, .. } = &parsed.body().statements[0].kind else {
        panic!("`{text}` is no value");
    };
    (value.clone(), parsed.sources)
}

/// With brackets around each operation.
fn grouped(text: &str) -> String {
    fn show(expr: &Expr, sources: &Sources) -> String {
        match &expr.kind {
            ExprKind::Binary { op, left, right } => {
                format!("[{} {} {}]", show(left, sources), op.spelling(), show(right, sources))
            }
            ExprKind::Unary { op, operand } => {
                format!("[{} {}]", op.spelling(), show(operand, sources))
            }
            _ => sources.text(expr.span).to_owned(),
        }
    }
    let (value, sources) = parse_value(text);
    show(&value, &sources)
}

fn literal(text: &str) -> Literal {
    let ExprKind::Literal(literal) = parse_value(text).0.kind else {
        panic!("`{text}` is no literal")
    };
    literal
}

#[test]
fn each_level_of_operators_binds_tighter_than_the_next() {
    assert_eq!(grouped(r"a + b Mod c \ d * e ^ f"), r"[a + [b Mod [c \ [d * [e ^ f]]]]]");
    assert_eq!(grouped("a = b << c & d + e"), "[a = [b << [c & [d + e]]]]");
    assert_eq!(
        grouped("a Xor b OrElse c And Not d Like e"),
        "[a Xor [b OrElse [c And [Not [d Like e]]]]]"
    );
}

#[test]
fn every_operator_groups_to_the_left() {
    assert_eq!(grouped("a - b - c"), "[[a - b] - c]");
    assert_eq!(grouped("a ^ b ^ c"), "[[a ^ b] ^ c]");
    assert_eq!(grouped("a = b = c"), "[[a = b] = c]");
}

#[test]
fn a_unary_operator_takes_all_that_binds_tighter() {
    assert_eq!(grouped("-a ^ b"), "[- [a ^ b]]");
    assert_eq!(grouped("a ^ -b * c"), "[[a ^ [- b]] * c]");
    assert_eq!(grouped("a + Not b = c And d"), "[[a + [Not [b = c]]] And d]");
}

#[test]
fn a_single_line_lambda_runs_to_the_end() {
    assert_eq!(grouped("a + Function() b + c"), "[a + Function() b + c]");
}

#[test]
fn an_integer_has_the_type_of_its_size_or_suffix() {
    assert_eq!(literal("2147483647"), Literal::Integer(i32::MAX));
    assert_eq!(literal("2_147_483_648"), Literal::Long(1 << 31));
    assert_eq!(literal("7US"), Literal::UShort(7));
    assert_eq!(literal("7&"), Literal::Long(7));
}

#[test]
fn other_bases_give_the_bits_of_a_signed_type() {
    assert_eq!(literal("&HFFFFFFFF"), Literal::Integer(-1));
    assert_eq!(literal("&H8000S"), Literal::Short(i16::MIN));
    assert_eq!(literal("&O17"), Literal::Integer(15));
    assert_eq!(literal("&B_101UL"), Literal::ULong(5));
}

#[test]
fn a_fraction_is_a_double_unless_it_says_otherwise() {
    assert_eq!(literal(".5E+1"), Literal::Double(5.0));
    assert_eq!(literal("1.5!"), Literal::Single(1.5));
    let Literal::Decimal(price) = literal("1.50D") else { panic!("no Decimal") };
    assert_eq!(price.to_string(), "1.50");
}

#[test]
fn a_string_has_no_escape_but_the_doubled_quote() {
    assert_eq!(literal(r#""a\n""b""#), Literal::String(r#"a\n"b"#.into()));
    assert_eq!(literal("“a”"), Literal::String("a".into()));
    assert_eq!(literal("\"a\nb\""), Literal::String("a\nb".into()));
    assert_eq!(literal(r#"""""c"#), Literal::Char(b'"'.into()));
}

#[test]
fn a_date_is_written_in_either_order() {
    assert_eq!(literal("#1/2/0001#"), Literal::Date(864_000_000_000));
    assert_eq!(literal("#2/29/2024 1:30 PM#"), literal("#2024-02-29 13:30:00#"));
}

#[test]
fn a_hole_has_an_alignment_and_a_format() {
    let ExprKind::InterpolatedString(parts) = parse_value(r#"$"{{{a,-4:0.0}""#).0.kind else {
        panic!("not interpolated");
    };
    let [InterpolatedPart::Text(text), InterpolatedPart::Hole { alignment, format, .. }] =
        &parts[..]
    else {
        panic!("{parts:?}");
    };
    assert_eq!((&**text, *alignment, format.as_deref()), ("{", Some(-4), Some("0.0")));
}

#[test]
fn a_contextual_keyword_is_a_name_elsewhere() {
    assert!(matches!(parse_value("From a In b Select a").0.kind, ExprKind::Query(_)));
    assert_eq!(grouped("From + Await * Aggregate"), "[From + [Await * Aggregate]]");
}

#[test]
fn xml_is_one_expression_whatever_it_holds() {
    let xml = "<a b='>'>\n' Dim <%= <c/> %>\n</a>";
    assert!(matches!(parse_value(xml).0.kind, ExprKind::Xml));
}
