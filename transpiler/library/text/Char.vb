Namespace System
    <Lacks("GetUnicodeCategory")>
    Public Structure [Char]
        Implements IComparable, IComparable(Of Char), IEquatable(Of Char)

        Public Const MaxValue As Char = ChrW(65535)
        Public Const MinValue As Char = ChrW(0)

        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As Char) As Integer
        Public Shared Function ConvertFromUtf32(utf32 As Integer) As String
        Public Shared Function ConvertToUtf32(highSurrogate As Char, lowSurrogate As Char) As Integer
        Public Shared Function ConvertToUtf32(s As String, index As Integer) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(obj As Char) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Shared Function GetNumericValue(c As Char) As Double
        Public Shared Function GetNumericValue(s As String, index As Integer) As Double
        Public Function GetTypeCode() As TypeCode
        Public Shared Function IsAscii(c As Char) As Boolean
        Public Shared Function IsAsciiDigit(c As Char) As Boolean
        Public Shared Function IsAsciiHexDigit(c As Char) As Boolean
        Public Shared Function IsAsciiHexDigitLower(c As Char) As Boolean
        Public Shared Function IsAsciiHexDigitUpper(c As Char) As Boolean
        Public Shared Function IsAsciiLetter(c As Char) As Boolean
        Public Shared Function IsAsciiLetterLower(c As Char) As Boolean
        Public Shared Function IsAsciiLetterOrDigit(c As Char) As Boolean
        Public Shared Function IsAsciiLetterUpper(c As Char) As Boolean
        Public Shared Function IsBetween(c As Char, minInclusive As Char, maxInclusive As Char) As Boolean
        Public Shared Function IsControl(c As Char) As Boolean
        Public Shared Function IsControl(s As String, index As Integer) As Boolean
        Public Shared Function IsDigit(c As Char) As Boolean
        Public Shared Function IsDigit(s As String, index As Integer) As Boolean
        Public Shared Function IsHighSurrogate(c As Char) As Boolean
        Public Shared Function IsHighSurrogate(s As String, index As Integer) As Boolean
        Public Shared Function IsLetter(c As Char) As Boolean
        Public Shared Function IsLetter(s As String, index As Integer) As Boolean
        Public Shared Function IsLetterOrDigit(c As Char) As Boolean
        Public Shared Function IsLetterOrDigit(s As String, index As Integer) As Boolean
        Public Shared Function IsLowSurrogate(c As Char) As Boolean
        Public Shared Function IsLowSurrogate(s As String, index As Integer) As Boolean
        Public Shared Function IsLower(c As Char) As Boolean
        Public Shared Function IsLower(s As String, index As Integer) As Boolean
        Public Shared Function IsNumber(c As Char) As Boolean
        Public Shared Function IsNumber(s As String, index As Integer) As Boolean
        Public Shared Function IsPunctuation(c As Char) As Boolean
        Public Shared Function IsPunctuation(s As String, index As Integer) As Boolean
        Public Shared Function IsSeparator(c As Char) As Boolean
        Public Shared Function IsSeparator(s As String, index As Integer) As Boolean
        Public Shared Function IsSurrogate(c As Char) As Boolean
        Public Shared Function IsSurrogate(s As String, index As Integer) As Boolean
        Public Shared Function IsSurrogatePair(s As String, index As Integer) As Boolean
        Public Shared Function IsSurrogatePair(highSurrogate As Char, lowSurrogate As Char) As Boolean
        Public Shared Function IsSymbol(c As Char) As Boolean
        Public Shared Function IsSymbol(s As String, index As Integer) As Boolean
        Public Shared Function IsUpper(c As Char) As Boolean
        Public Shared Function IsUpper(s As String, index As Integer) As Boolean
        Public Shared Function IsWhiteSpace(c As Char) As Boolean
        Public Shared Function IsWhiteSpace(s As String, index As Integer) As Boolean
        Public Shared Function Parse(s As String) As Char
        <Unsupported> Public Shared Function ToLower(c As Char, culture As System.Globalization.CultureInfo) As Char
        Public Shared Function ToLower(c As Char) As Char
        Public Shared Function ToLowerInvariant(c As Char) As Char
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Shared Function ToString(c As Char) As String
        <Unsupported> Public Shared Function ToUpper(c As Char, culture As System.Globalization.CultureInfo) As Char
        Public Shared Function ToUpper(c As Char) As Char
        Public Shared Function ToUpperInvariant(c As Char) As Char
        Public Shared Function TryParse(s As String, ByRef result As Char) As Boolean
    End Structure
End Namespace
