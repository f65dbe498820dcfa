//! The tokens of VB, and its keywords.

use super::ast::{PredefinedType, TypeCharacter};
use super::mistakes::Mistake;

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub start: u32,
    pub end: u32,
    /// Which of the lexer's words or literals this is.
    pub index: u32,
    pub type_character: Option<TypeCharacter>,
    pub is_escaped: bool,
    /// What is wrong with its spelling. Reported only if the parser gets this far.
    pub mistake: Option<&'static Mistake>,
}

impl Token {
    pub fn new(kind: TokenKind) -> Token {
        Token {
            kind,
            start: 0,
            end: 0,
            index: 0,
            type_character: None,
            is_escaped: false,
            mistake: None,
        }
    }

    pub fn bad(mistake: &'static Mistake) -> Token {
        Token { mistake: Some(mistake), ..Token::new(TokenKind::Bad) }
    }
}

macro_rules! token_kinds {
    (other: $($other:ident)*; reserved: $($reserved:ident)*; contextual: $($contextual:ident)*;) => {
        /// A keyword is named as it is spelled.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum TokenKind {
            $($other,)* $($reserved,)* $($contextual,)*
        }

        const KEYWORDS: &[(&str, TokenKind)] = &[
            $((stringify!($reserved), TokenKind::$reserved),)*
            $((stringify!($contextual), TokenKind::$contextual),)*
        ];

        impl TokenKind {
            pub fn is_reserved(self) -> bool {
                matches!(self, $(TokenKind::$reserved)|*)
            }

            /// Contextual keywords are identifiers wherever they have no meaning of their own.
            pub fn is_identifier(self) -> bool {
                matches!(self, TokenKind::Identifier $(| TokenKind::$contextual)*)
            }
        }
    };
}

token_kinds! {
    other:
        EndOfFile Newline Directive Bad Identifier Literal
        InterpolationStart InterpolationText InterpolationFormat InterpolationEnd
        OpenParen CloseParen OpenBrace CloseBrace Comma Dot Colon ColonEqual Bang Question At Hash
        Plus Minus Star Slash Backslash Caret Ampersand ShiftLeft ShiftRight
        PlusEqual MinusEqual StarEqual SlashEqual BackslashEqual CaretEqual AmpersandEqual
        ShiftLeftEqual ShiftRightEqual Equal NotEqual Less LessEqual Greater GreaterEqual;
    reserved:
        AddHandler AddressOf Alias And AndAlso As Boolean ByRef Byte ByVal Call Case Catch CBool
        CByte CChar CDate CDbl CDec Char CInt Class CLng CObj Const Continue CSByte CShort CSng CStr
        CType CUInt CULng CUShort Date Decimal Declare Default Delegate Dim DirectCast Do Double
        Each Else ElseIf End EndIf Enum Erase Error Event Exit False Finally For Friend Function Get
        GetType GetXmlNamespace Global GoSub GoTo Handles If Implements Imports In Inherits Integer
        Interface Is IsNot Let Lib Like Long Loop Me Mod Module MustInherit MustOverride MyBase
        MyClass NameOf Namespace Narrowing New Next Not Nothing NotInheritable NotOverridable Object
        Of On Operator Option Optional Or OrElse Overloads Overridable Overrides ParamArray Partial
        Private Property Protected Public RaiseEvent ReadOnly ReDim Rem RemoveHandler Resume Return
        SByte Select Set Shadows Shared Short Single Static Step Stop String Structure Sub SyncLock
        Then Throw To True Try TryCast TypeOf UInteger ULong UShort Using Variant Wend When While
        Widening With WithEvents WriteOnly Xor;
    contextual:
        Aggregate Ansi Ascending Assembly Async Auto Await Binary By Compare Custom Descending
        Disable Distinct Enable Equals Explicit ExternalChecksum ExternalSource From Group Infer
        Into IsFalse IsTrue Iterator Join Key Mid Off Order Out Preserve Region Skip Strict Take
        Text Type Unicode Until Warning Where Yield;
}

impl TokenKind {
    pub fn of_word(word: &str) -> TokenKind {
        let keyword = KEYWORDS.iter().find(|(spelling, _)| spelling.eq_ignore_ascii_case(word));
        keyword.map_or(TokenKind::Identifier, |&(_, kind)| kind)
    }

    pub fn is_word(self) -> bool {
        self.is_identifier() || self.is_reserved()
    }

    pub fn ends_line(self) -> bool {
        matches!(self, TokenKind::Newline | TokenKind::EndOfFile)
    }

    pub fn ends_statement(self) -> bool {
        self.ends_line() || self == TokenKind::Colon
    }

    pub fn predefined_type(self) -> Option<PredefinedType> {
        Some(match self {
            TokenKind::Boolean => PredefinedType::Boolean,
            TokenKind::SByte => PredefinedType::SByte,
            TokenKind::Byte => PredefinedType::Byte,
            TokenKind::Short => PredefinedType::Short,
            TokenKind::UShort => PredefinedType::UShort,
            TokenKind::Integer => PredefinedType::Integer,
            TokenKind::UInteger => PredefinedType::UInteger,
            TokenKind::Long => PredefinedType::Long,
            TokenKind::ULong => PredefinedType::ULong,
            TokenKind::Decimal => PredefinedType::Decimal,
            TokenKind::Single => PredefinedType::Single,
            TokenKind::Double => PredefinedType::Double,
            TokenKind::Date => PredefinedType::Date,
            TokenKind::Char => PredefinedType::Char,
            TokenKind::String => PredefinedType::String,
            TokenKind::Object => PredefinedType::Object,
            _ => return None,
        })
    }

    /// The type that `CInt` or one of its like converts to.
    pub fn cast_type(self) -> Option<PredefinedType> {
        Some(match self {
            TokenKind::CBool => PredefinedType::Boolean,
            TokenKind::CSByte => PredefinedType::SByte,
            TokenKind::CByte => PredefinedType::Byte,
            TokenKind::CShort => PredefinedType::Short,
            TokenKind::CUShort => PredefinedType::UShort,
            TokenKind::CInt => PredefinedType::Integer,
            TokenKind::CUInt => PredefinedType::UInteger,
            TokenKind::CLng => PredefinedType::Long,
            TokenKind::CULng => PredefinedType::ULong,
            TokenKind::CDec => PredefinedType::Decimal,
            TokenKind::CSng => PredefinedType::Single,
            TokenKind::CDbl => PredefinedType::Double,
            TokenKind::CDate => PredefinedType::Date,
            TokenKind::CChar => PredefinedType::Char,
            TokenKind::CStr => PredefinedType::String,
            TokenKind::CObj => PredefinedType::Object,
            _ => return None,
        })
    }
}

/// Whether `word` needs brackets to be an identifier.
pub fn is_reserved_word(word: &str) -> bool {
    TokenKind::of_word(word).is_reserved()
}
