Namespace System
    Public Structure [Char]
        Implements IComparable, IConvertible, IComparable(Of Char), IEquatable(Of Char)

        Public Const MaxValue As Char = ChrW(65535)
        Public Const MinValue As Char = ChrW(0)

        Public Function CompareTo(value As Char) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As Char) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        <Rust("to_str_of")> Public Overloads Shared Function ToString(c As Char) As String
        Public Function GetTypeCode() As TypeCode
        Public Shared Function Parse(s As String) As Char
        Public Shared Function TryParse(s As String, ByRef result As Char) As Boolean

        Public Shared Function ToLower(c As Char) As Char
        Public Shared Function ToLower(c As Char, culture As CultureInfo) As Char
        Public Shared Function ToLowerInvariant(c As Char) As Char
        Public Shared Function ToUpper(c As Char) As Char
        Public Shared Function ToUpper(c As Char, culture As CultureInfo) As Char
        Public Shared Function ToUpperInvariant(c As Char) As Char
        Public Shared Function ConvertFromUtf32(utf32 As Integer) As String
        Public Shared Function ConvertToUtf32(highSurrogate As Char, lowSurrogate As Char) As Integer
        <Rust("convert_to_utf32_at")> Public Shared Function ConvertToUtf32(s As String, index As Integer) As Integer
        Public Shared Function GetNumericValue(c As Char) As Double
        <Rust("get_numeric_value_at")> Public Shared Function GetNumericValue(s As String, index As Integer) As Double
        Public Shared Function GetUnicodeCategory(c As Char) As UnicodeCategory
        <Rust("get_unicode_category_at")> Public Shared Function GetUnicodeCategory(s As String, index As Integer) As UnicodeCategory

        Public Shared Function IsAscii(c As Char) As Boolean
        Public Shared Function IsAsciiDigit(c As Char) As Boolean
        Public Shared Function IsAsciiHexDigit(c As Char) As Boolean
        Public Shared Function IsAsciiHexDigitLower(c As Char) As Boolean
        Public Shared Function IsAsciiHexDigitUpper(c As Char) As Boolean
        Public Shared Function IsAsciiLetter(c As Char) As Boolean
        Public Shared Function IsAsciiLetterLower(c As Char) As Boolean
        Public Shared Function IsAsciiLetterOrDigit(c As Char) As Boolean
        Public Shared Function IsAsciiLetterUpper(c As Char) As Boolean
        Public Shared Function IsControl(c As Char) As Boolean
        <Rust("is_control_at")> Public Shared Function IsControl(s As String, index As Integer) As Boolean
        Public Shared Function IsDigit(c As Char) As Boolean
        <Rust("is_digit_at")> Public Shared Function IsDigit(s As String, index As Integer) As Boolean
        Public Shared Function IsHighSurrogate(c As Char) As Boolean
        <Rust("is_high_surrogate_at")> Public Shared Function IsHighSurrogate(s As String, index As Integer) As Boolean
        Public Shared Function IsLetter(c As Char) As Boolean
        <Rust("is_letter_at")> Public Shared Function IsLetter(s As String, index As Integer) As Boolean
        Public Shared Function IsLetterOrDigit(c As Char) As Boolean
        <Rust("is_letter_or_digit_at")> Public Shared Function IsLetterOrDigit(s As String, index As Integer) As Boolean
        Public Shared Function IsLowSurrogate(c As Char) As Boolean
        <Rust("is_low_surrogate_at")> Public Shared Function IsLowSurrogate(s As String, index As Integer) As Boolean
        Public Shared Function IsLower(c As Char) As Boolean
        <Rust("is_lower_at")> Public Shared Function IsLower(s As String, index As Integer) As Boolean
        Public Shared Function IsNumber(c As Char) As Boolean
        <Rust("is_number_at")> Public Shared Function IsNumber(s As String, index As Integer) As Boolean
        Public Shared Function IsPunctuation(c As Char) As Boolean
        <Rust("is_punctuation_at")> Public Shared Function IsPunctuation(s As String, index As Integer) As Boolean
        Public Shared Function IsSeparator(c As Char) As Boolean
        <Rust("is_separator_at")> Public Shared Function IsSeparator(s As String, index As Integer) As Boolean
        Public Shared Function IsSurrogate(c As Char) As Boolean
        <Rust("is_surrogate_at")> Public Shared Function IsSurrogate(s As String, index As Integer) As Boolean
        Public Shared Function IsSymbol(c As Char) As Boolean
        <Rust("is_symbol_at")> Public Shared Function IsSymbol(s As String, index As Integer) As Boolean
        Public Shared Function IsUpper(c As Char) As Boolean
        <Rust("is_upper_at")> Public Shared Function IsUpper(s As String, index As Integer) As Boolean
        Public Shared Function IsWhiteSpace(c As Char) As Boolean
        <Rust("is_white_space_at")> Public Shared Function IsWhiteSpace(s As String, index As Integer) As Boolean
        Public Shared Function IsBetween(c As Char, minInclusive As Char, maxInclusive As Char) As Boolean
        Public Shared Function IsSurrogatePair(highSurrogate As Char, lowSurrogate As Char) As Boolean
        <Rust("is_surrogate_pair_at")> Public Shared Function IsSurrogatePair(s As String, index As Integer) As Boolean
    End Structure
End Namespace

Namespace System.Globalization
    Public Enum UnicodeCategory
        UppercaseLetter = 0
        LowercaseLetter = 1
        TitlecaseLetter = 2
        ModifierLetter = 3
        OtherLetter = 4
        NonSpacingMark = 5
        SpacingCombiningMark = 6
        EnclosingMark = 7
        DecimalDigitNumber = 8
        LetterNumber = 9
        OtherNumber = 10
        SpaceSeparator = 11
        LineSeparator = 12
        ParagraphSeparator = 13
        Control = 14
        Format = 15
        Surrogate = 16
        PrivateUse = 17
        ConnectorPunctuation = 18
        DashPunctuation = 19
        OpenPunctuation = 20
        ClosePunctuation = 21
        InitialQuotePunctuation = 22
        FinalQuotePunctuation = 23
        OtherPunctuation = 24
        MathSymbol = 25
        CurrencySymbol = 26
        ModifierSymbol = 27
        OtherSymbol = 28
        OtherNotAssigned = 29
    End Enum

    <Lacks("GetDecimalDigitValue GetDigitValue GetNumericValue")>
    Public NotInheritable Class CharUnicodeInfo
        Public Shared Function GetUnicodeCategory(ch As Char) As UnicodeCategory
        <Rust("get_unicode_category_at")> Public Shared Function GetUnicodeCategory(s As String, index As Integer) As UnicodeCategory
        <Unsupported> Public Shared Function GetUnicodeCategory(codePoint As Integer) As UnicodeCategory
    End Class
End Namespace
