//! The syntax errors, each under Roslyn's number for it.
//!
//! Those for a block that is not closed, or not opened, are in `parser/blocks.rs`.

use super::token::TokenKind;
use crate::source::{Code, Diagnostic, OwnCode, Span};

#[derive(Debug)]
pub struct Mistake {
    code: u32,
    title: &'static str,
    hint: Option<&'static str>,
}

impl Mistake {
    const fn new(code: u32, title: &'static str) -> Mistake {
        Mistake { code, title, hint: None }
    }

    const fn hint(self, hint: &'static str) -> Mistake {
        Mistake { hint: Some(hint), ..self }
    }

    pub fn at(&self, span: Span) -> Diagnostic {
        let hint = self.hint.map(String::from);
        Diagnostic { hint, ..Diagnostic::error(Code::Vb(self.code), span, self.title) }
    }
}

pub fn expected(kind: TokenKind, span: Span) -> Diagnostic {
    let keyword = format!("{kind:?}");
    let (code, spelling) = match kind {
        TokenKind::Comma => (30196, ","),
        TokenKind::CloseParen => (30198, ")"),
        TokenKind::OpenParen => (30199, "("),
        TokenKind::Equal => (30249, "="),
        TokenKind::Dot => (30287, "."),
        TokenKind::CloseBrace => (30370, "}"),
        TokenKind::Greater => (30636, ">"),
        TokenKind::OpenBrace => (30987, "{"),
        TokenKind::InterpolationEnd => (30648, "\""),
        _ => (code_for_missing_keyword(kind), keyword.as_str()),
    };
    Diagnostic::error(Code::Vb(code), span, format!("expected `{spelling}`"))
}

fn code_for_missing_keyword(keyword: TokenKind) -> u32 {
    match keyword {
        TokenKind::Next => 30003,
        TokenKind::As => 30197,
        TokenKind::Lib => 30218,
        TokenKind::Is => 30224,
        TokenKind::Warning => 31218,
        TokenKind::Of => 32093,
        TokenKind::By => 36605,
        TokenKind::In => 36607,
        TokenKind::Into => 36615,
        TokenKind::On => 36618,
        TokenKind::Equals => 36619,
        TokenKind::Join => 36631,
        _ => 30035,
    }
}

pub fn too_deep(span: Span, limit: &str) -> Diagnostic {
    Diagnostic::error(Code::Own(OwnCode::LimitExceeded), span, "this code is nested too deeply")
        .note(format!("the limit is {limit}"))
        .hint("move a part of it into a variable or a method")
}

// Characters and literals

pub const INVALID_CHARACTER: Mistake = Mistake::new(30037, "this character is not valid here");
pub const SEMICOLON: Mistake =
    Mistake::new(30037, "`;` is not valid here").hint("a VB statement ends with its line");
pub const BAD_CONTINUATION: Mistake =
    Mistake::new(30999, "a `_` that continues a line must follow a space and end that line");
pub const LONE_UNDERSCORE: Mistake = Mistake::new(30203, "expected an identifier")
    .hint("`_` alone is not a name; to continue a line, it must end that line");
pub const UNCLOSED_BRACKET: Mistake = Mistake::new(30034, "this bracketed name has no closing `]`");
pub const UNCLOSED_STRING: Mistake = Mistake::new(30648, "this string has no closing `\"`");
pub const BAD_CHAR_LITERAL: Mistake =
    Mistake::new(30004, "a `Char` literal must hold exactly one character");
pub const LITERAL_OVERFLOW: Mistake = Mistake::new(30036, "this number is too large for its type");
pub const BAD_NUMBER: Mistake = Mistake::new(30035, "this is not a valid number");
pub const D_EXPONENT: Mistake =
    Mistake::new(30827, "`D` no longer marks an exponent").hint("write `E`");
pub const BAD_DATE: Mistake = Mistake::new(31085, "this is not a valid date")
    .hint("write `#month/day/year#` or `#year-month-day#`, with all four digits of the year");
pub const LONE_BRACE: Mistake =
    Mistake::new(30035, "a `}` in an interpolated string must be doubled");
pub const FORMAT_ENDS_IN_SPACE: Mistake = Mistake::new(37249, "a format cannot end with a space");
pub const BAD_XML: Mistake = Mistake::new(31151, "this XML is not closed");

// Conditional compilation

pub const EXPECTED_DIRECTIVE: Mistake = Mistake::new(
    30248,
    "expected `If`, `ElseIf`, `Else`, `End`, `Const`, `Region` or another directive",
);
pub const UNCLOSED_HASH_IF: Mistake = Mistake::new(30012, "this `#If` has no `#End If`");
pub const STRAY_HASH_END_IF: Mistake = Mistake::new(30013, "this `#End If` has no `#If`");
pub const STRAY_HASH_ELSE_IF: Mistake = Mistake::new(30014, "this `#ElseIf` has no `#If`");
pub const STRAY_HASH_ELSE: Mistake = Mistake::new(30028, "this `#Else` has no `#If` or `#ElseIf`");
pub const HASH_ELSE_IF_AFTER_ELSE: Mistake = Mistake::new(32030, "`#ElseIf` cannot follow `#Else`");
pub const UNCLOSED_REGION: Mistake = Mistake::new(30681, "this `#Region` has no `#End Region`");
pub const STRAY_END_REGION: Mistake = Mistake::new(30680, "this `#End Region` has no `#Region`");
pub const UNCLOSED_EXTERNAL_SOURCE: Mistake =
    Mistake::new(30579, "this `#ExternalSource` has no `#End ExternalSource`");
pub const STRAY_END_EXTERNAL_SOURCE: Mistake =
    Mistake::new(30578, "this `#End ExternalSource` has no `#ExternalSource`");
pub const NESTED_EXTERNAL_SOURCE: Mistake =
    Mistake::new(30580, "`#ExternalSource` directives cannot be nested");
pub const BAD_CONDITIONAL_EXPRESSION: Mistake =
    Mistake::new(31427, "this cannot be part of a conditional-compilation expression");
pub const CONDITIONAL_NOT_CONSTANT: Mistake =
    Mistake::new(30060, "this conversion cannot be made in a constant expression");
pub const CONDITIONAL_OVERFLOW: Mistake =
    Mistake::new(30439, "this constant does not fit its type");
pub const CONDITIONAL_DIVISION_BY_ZERO: Mistake =
    Mistake::new(30542, "this constant expression divides by zero");

// Files and declarations

pub const BAD_OPTION: Mistake =
    Mistake::new(30206, "expected `Compare`, `Explicit`, `Infer` or `Strict`");
pub const BAD_OPTION_COMPARE: Mistake = Mistake::new(30207, "expected `Text` or `Binary`");
pub const OPTION_WITHOUT_COMPARE: Mistake = Mistake::new(30208, "expected `Compare`")
    .hint("write `Option Compare Text` or `Option Compare Binary`");
pub const BAD_OPTION_EXPLICIT: Mistake =
    Mistake::new(30640, "`Option Explicit` takes only `On` or `Off`");
pub const BAD_OPTION_STRICT: Mistake =
    Mistake::new(30620, "`Option Strict` takes only `On` or `Off`");
pub const BAD_OPTION_INFER: Mistake =
    Mistake::new(36628, "`Option Infer` takes only `On` or `Off`");
pub const LATE_OPTION: Mistake =
    Mistake::new(30627, "`Option` statements must come before everything else in the file");
pub const LATE_IMPORTS: Mistake =
    Mistake::new(30465, "`Imports` statements must come before all declarations");
pub const LATE_FILE_ATTRIBUTE: Mistake =
    Mistake::new(30637, "assembly and module attributes must come before all declarations");
pub const EXPECTED_FILE_ATTRIBUTE: Mistake =
    Mistake::new(32015, "expected `Assembly:` or `Module:`");
pub const LONE_ATTRIBUTE: Mistake =
    Mistake::new(32035, "this attribute is followed by no declaration");
pub const GENERIC_ATTRIBUTE: Mistake =
    Mistake::new(32066, "an attribute cannot have type arguments");
pub const ALIAS_TYPE_CHARACTER: Mistake =
    Mistake::new(31398, "an import alias cannot have a type character");
pub const MEMBER_OUTSIDE_TYPE: Mistake =
    Mistake::new(30001, "this must be declared inside a class, module, structure or interface");
pub const NESTED_NAMESPACE: Mistake =
    Mistake::new(30618, "a namespace cannot be declared inside a type");
pub const NESTED_MODULE: Mistake = Mistake::new(30617, "a module cannot be declared inside a type");
pub const EXPECTED_DECLARATION: Mistake = Mistake::new(30188, "expected a declaration")
    .hint("statements belong inside a `Sub` or `Function`");
pub const STATEMENT_OUTSIDE_METHOD: Mistake =
    Mistake::new(30689, "this statement must be inside a method");
pub const LABEL_OUTSIDE_METHOD: Mistake = Mistake::new(30016, "a label must be inside a method");
pub const LATE_INHERITS: Mistake = Mistake::new(30683, "`Inherits` must come first in its class");
pub const LATE_INTERFACE_INHERITS: Mistake =
    Mistake::new(30357, "`Inherits` must come first in its interface");
pub const LATE_IMPLEMENTS: Mistake =
    Mistake::new(31053, "`Implements` must come after `Inherits` and before all members");
pub const MODIFIERS_NOT_ALLOWED: Mistake =
    Mistake::new(30193, "this statement cannot have modifiers or attributes");
pub const NOT_IN_INTERFACE: Mistake = Mistake::new(30603, "this cannot be inside an interface");
pub const FIELD_IN_INTERFACE: Mistake =
    Mistake::new(30602, "an interface cannot have variables or constants");
pub const NOT_IN_ENUM: Mistake = Mistake::new(30619, "this cannot be inside an `Enum`");
pub const NOT_IN_PROPERTY: Mistake =
    Mistake::new(30634, "only `Get` and `Set` can be inside a property");
pub const NOT_IN_EVENT: Mistake = Mistake::new(
    31112,
    "only `AddHandler`, `RemoveHandler` and `RaiseEvent` can be inside an event",
);
pub const NOT_IN_METHOD: Mistake = Mistake::new(30024, "this statement cannot be inside a method");
pub const TYPE_PARAMETERS_NOT_ALLOWED: Mistake =
    Mistake::new(32065, "this declaration cannot have type parameters");
pub const MODULE_TYPE_PARAMETERS: Mistake =
    Mistake::new(32073, "a module cannot have type parameters");
pub const EXPECTED_SUB_OR_FUNCTION: Mistake = Mistake::new(30215, "expected `Sub` or `Function`");
pub const DELEGATE_IMPLEMENTS: Mistake =
    Mistake::new(30018, "a delegate cannot implement a member");
pub const DELEGATE_HANDLES: Mistake = Mistake::new(30019, "a delegate cannot handle an event");
pub const CONSTRUCTOR_FUNCTION: Mistake = Mistake::new(30493, "a constructor must be a `Sub`");
pub const CONSTRUCTOR_HANDLES: Mistake =
    Mistake::new(30497, "a constructor cannot handle an event");
pub const CONSTRUCTOR_IMPLEMENTS: Mistake =
    Mistake::new(31042, "a constructor cannot implement a member");
pub const OPERATOR_HANDLES: Mistake = Mistake::new(33003, "an operator cannot handle an event");
pub const OPERATOR_IMPLEMENTS: Mistake =
    Mistake::new(33004, "an operator cannot implement a member");
pub const UNKNOWN_OPERATOR: Mistake =
    Mistake::new(33000, "expected an operator that can be declared, such as `+`, `=` or `CType`");
pub const OPERATOR_NOT_OVERLOADABLE: Mistake =
    Mistake::new(33002, "this operator cannot be declared");
pub const BODY_ON_HEADER_LINE: Mistake =
    Mistake::new(30040, "a method's first statement cannot be on the line that declares it");
pub const METHOD_NOT_FIRST_ON_LINE: Mistake =
    Mistake::new(32009, "a method's declaration must start its line");
pub const EVENT_RETURN_TYPE: Mistake = Mistake::new(30032, "an event cannot have a return type");
pub const CUSTOM_EVENT_WITHOUT_TYPE: Mistake =
    Mistake::new(31122, "a `Custom` event needs `As` and a delegate type");
pub const EXPANDED_PROPERTY_INITIALIZER: Mistake =
    Mistake::new(36714, "a property with `Get` or `Set` cannot have an initializer");
pub const BAD_PARAMETER: Mistake = Mistake::new(30213, "expected `,` or `)` after this parameter");
pub const OPTIONAL_WITHOUT_DEFAULT: Mistake =
    Mistake::new(30812, "an `Optional` parameter needs a default value").hint("add `= value`");
pub const MISPLACED_MODIFIER: Mistake =
    Mistake::new(30181, "modifiers must come first in a declaration");
pub const OBSOLETE_TYPE: Mistake =
    Mistake::new(30802, "`Type` blocks are no longer part of VB").hint("write `Structure`");
pub const OBSOLETE_PROPERTY: Mistake =
    Mistake::new(30808, "`Property Get`, `Let` and `Set` are no longer part of VB")
        .hint("write one `Property` with `Get` and `Set` blocks");

// Types

pub const EXPECTED_TYPE: Mistake = Mistake::new(30182, "expected a type");
pub const KEYWORD_AS_TYPE: Mistake = Mistake::new(30180, "this keyword is not a type");
pub const KEYWORD_AS_IDENTIFIER: Mistake =
    Mistake::new(30183, "a keyword cannot be used as a name")
        .hint("choose another name, or put this one in brackets");
pub const NEW_NOT_ALLOWED: Mistake = Mistake::new(30200, "`New` is not valid here");
pub const BOUNDS_IN_TYPE: Mistake = Mistake::new(30638, "array bounds cannot be part of a type")
    .hint("put them after the variable's name");
pub const LATE_BOUNDS: Mistake =
    Mistake::new(32014, "only the first pair of parentheses can have bounds");
pub const MISSING_BOUND: Mistake = Mistake::new(30306, "an array bound is missing");
pub const ARRAY_AS_NEW: Mistake = Mistake::new(30053, "an array cannot be declared with `As New`")
    .hint("write `= New T() {...}`");
pub const TYPE_CHARACTER_NOT_ALLOWED: Mistake =
    Mistake::new(30468, "a type character is not valid here");
pub const MISPLACED_QUESTION: Mistake = Mistake::new(36637, "`?` is not valid here");
pub const SHORT_TUPLE: Mistake = Mistake::new(37259, "a tuple needs at least two elements");
pub const OBSOLETE_VARIANT: Mistake =
    Mistake::new(30804, "`Variant` is no longer a type").hint("write `Object`");

// Expressions

pub const EXPECTED_EXPRESSION: Mistake = Mistake::new(30201, "expected an expression");
pub const EXPECTED_IDENTIFIER: Mistake = Mistake::new(30203, "expected an identifier");
pub const EXPECTED_INTEGER: Mistake = Mistake::new(30204, "expected an integer");
pub const EXPECTED_STRING: Mistake = Mistake::new(30217, "expected a string");
pub const BAD_ARGUMENT: Mistake = Mistake::new(32017, "expected `,`, `)` or an operator");
pub const IF_OPERAND_COUNT: Mistake = Mistake::new(33104, "`If` takes two or three operands");
pub const IF_NAMED_OPERAND: Mistake = Mistake::new(33105, "the operands of `If` cannot be named");
pub const BAD_MY_BASE: Mistake = Mistake::new(32027, "`MyBase` must be followed by `.` and a name");
pub const BAD_MY_CLASS: Mistake =
    Mistake::new(32028, "`MyClass` must be followed by `.` and a name");
pub const BAD_GLOBAL: Mistake = Mistake::new(36000, "`Global` must be followed by `.` and a name");
pub const EXPECTED_INITIALIZER_NAME: Mistake =
    Mistake::new(30985, "expected `.` and the name of a member");
pub const ANONYMOUS_MEMBER_WITHOUT_DOT: Mistake =
    Mistake::new(36575, "the name of an anonymous type's member must follow a `.`");
pub const CAST_WITHOUT_TYPE: Mistake =
    Mistake::new(30944, "expected `,` and the type to convert to");
pub const EMPTY_OBJECT_INITIALIZER: Mistake =
    Mistake::new(30996, "an object initializer must set at least one member");
pub const EMPTY_ANONYMOUS_TYPE: Mistake =
    Mistake::new(36574, "an anonymous type needs at least one member");
pub const BOTH_INITIALIZERS: Mistake =
    Mistake::new(36720, "`With` and `From` cannot initialize the same object");
pub const ONE_STATEMENT_LAMBDA: Mistake =
    Mistake::new(36918, "a single-line `Sub` must hold exactly one statement");

// Statements

pub const SYNTAX_ERROR: Mistake =
    Mistake::new(30035, "this does not start a statement or declaration");
pub const EXPECTED_END_OF_STATEMENT: Mistake =
    Mistake::new(30205, "expected the end of the statement");
pub const UNKNOWN_END: Mistake = Mistake::new(30678, "this `End` closes no kind of block");
pub const BARE_ARGUMENTS: Mistake = Mistake::new(30800, "arguments must be in parentheses");
pub const LINE_NUMBER_WITHOUT_COLON: Mistake =
    Mistake::new(30801, "a line number must be followed by `:`");
pub const BAD_EXIT: Mistake = Mistake::new(
    30240,
    "expected `Do`, `For`, `Function`, `Property`, `Select`, `Sub`, `Try` or `While`",
);
pub const EXIT_OPERATOR: Mistake =
    Mistake::new(33008, "`Exit Operator` is not valid").hint("write `Return`");
pub const EXIT_ACCESSOR: Mistake =
    Mistake::new(31111, "an event's accessor cannot be left with `Exit`").hint("write `Return`");
pub const BAD_CONTINUE: Mistake = Mistake::new(30781, "expected `Do`, `For` or `While`");
pub const BAD_ON_ERROR: Mistake = Mistake::new(32019, "expected `Resume` or `GoTo`");
pub const EXPECTED_COMPARISON: Mistake = Mistake::new(30239, "expected a comparison operator");
pub const BEFORE_FIRST_CASE: Mistake = Mistake::new(30058, "expected `Case`");
pub const CASE_AFTER_ELSE: Mistake = Mistake::new(30321, "no `Case` can follow `Case Else`");
pub const STRAY_CASE: Mistake = Mistake::new(30072, "this `Case` has no `Select Case`");
pub const STRAY_CASE_ELSE: Mistake = Mistake::new(30071, "this `Case Else` has no `Select Case`");
pub const STRAY_ELSE: Mistake = Mistake::new(30086, "this `Else` has no `If`");
pub const STRAY_ELSE_IF: Mistake = Mistake::new(36005, "this `ElseIf` has no `If`");
pub const STRAY_CATCH: Mistake = Mistake::new(30380, "this `Catch` has no `Try`");
pub const STRAY_FINALLY: Mistake = Mistake::new(30382, "this `Finally` has no `Try`");
pub const CATCH_AFTER_FINALLY: Mistake = Mistake::new(30379, "`Catch` cannot follow `Finally`");
pub const SECOND_FINALLY: Mistake = Mistake::new(30381, "a `Try` can have only one `Finally`");
pub const TWO_LOOP_CONDITIONS: Mistake =
    Mistake::new(30238, "`Do` and `Loop` cannot both have a condition");
pub const EXTRA_NEXT_VARIABLE: Mistake =
    Mistake::new(32037, "`Next` names more variables than there are open `For` loops");
pub const OBSOLETE_LET_SET: Mistake =
    Mistake::new(30807, "assignments no longer start with `Let` or `Set`").hint("remove that word");
pub const OBSOLETE_WEND: Mistake =
    Mistake::new(30809, "`Wend` is no longer part of VB").hint("write `End While`");
pub const OBSOLETE_END_IF: Mistake =
    Mistake::new(30826, "`EndIf` is no longer part of VB").hint("write `End If`");
pub const OBSOLETE_GO_SUB: Mistake =
    Mistake::new(30814, "`GoSub` is no longer part of VB").hint("move those lines into a `Sub`");
pub const OBSOLETE_ON_GO_TO: Mistake =
    Mistake::new(30817, "`On ... GoTo` and `On ... GoSub` are no longer part of VB")
        .hint("write `Select Case`");
pub const OBSOLETE_GET: Mistake =
    Mistake::new(30829, "the `Get` statement is no longer part of VB")
        .hint("read the file with `System.IO`");
pub const OBSOLETE_REDIM_AS: Mistake = Mistake::new(30811, "`ReDim` cannot declare a variable")
    .hint("declare the array with `Dim` first");
