Namespace Microsoft.VisualBasic
    Public Module Strings
        Public Function Asc([String] As Char) As Integer
        Public Function Asc([String] As String) As Integer
        Public Function AscW([String] As Char) As Integer
        Public Function AscW([String] As String) As Integer
        Public Function Chr(CharCode As Integer) As Char
        Public Function ChrW(CharCode As Integer) As Char
        <Rust("filter")> Public Function Filter(Source As Object(), Match As String, Optional Include As Boolean = True, <OptionCompare> Optional Compare As CompareMethod = CompareMethod.Binary) As String()
        <Rust("filter")> Public Function Filter(Source As String(), Match As String, Optional Include As Boolean = True, <OptionCompare> Optional Compare As CompareMethod = CompareMethod.Binary) As String()
        Public Function Format(Expression As Object, Optional Style As String = "") As String
        Public Function FormatCurrency(Expression As Object, Optional NumDigitsAfterDecimal As Integer = -1, Optional IncludeLeadingDigit As TriState = TriState.UseDefault, Optional UseParensForNegativeNumbers As TriState = TriState.UseDefault, Optional GroupDigits As TriState = TriState.UseDefault) As String
        Public Function FormatDateTime(Expression As Date, Optional NamedFormat As DateFormat = DateFormat.GeneralDate) As String
        Public Function FormatNumber(Expression As Object, Optional NumDigitsAfterDecimal As Integer = -1, Optional IncludeLeadingDigit As TriState = TriState.UseDefault, Optional UseParensForNegativeNumbers As TriState = TriState.UseDefault, Optional GroupDigits As TriState = TriState.UseDefault) As String
        Public Function FormatPercent(Expression As Object, Optional NumDigitsAfterDecimal As Integer = -1, Optional IncludeLeadingDigit As TriState = TriState.UseDefault, Optional UseParensForNegativeNumbers As TriState = TriState.UseDefault, Optional GroupDigits As TriState = TriState.UseDefault) As String
        Public Function GetChar(str As String, Index As Integer) As Char
        Public Function InStr(String1 As String, String2 As String, <OptionCompare> Optional Compare As CompareMethod = CompareMethod.Binary) As Integer
        <Rust("in_str_from")> Public Function InStr(Start As Integer, String1 As String, String2 As String, <OptionCompare> Optional Compare As CompareMethod = CompareMethod.Binary) As Integer
        Public Function InStrRev(StringCheck As String, StringMatch As String, Optional Start As Integer = -1, <OptionCompare> Optional Compare As CompareMethod = CompareMethod.Binary) As Integer
        <Rust("join")> Public Function Join(SourceArray As Object(), Optional Delimiter As String = " ") As String
        <Rust("join")> Public Function Join(SourceArray As String(), Optional Delimiter As String = " ") As String
        Public Function LCase(Value As String) As String
        Public Function LCase(Value As Char) As Char
        Public Function LSet(Source As String, Length As Integer) As String
        Public Function LTrim(str As String) As String
        Public Function Left(str As String, Length As Integer) As String
        Public Function Len(Expression As String) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As Boolean) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As SByte) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As Byte) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As Short) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As UShort) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As Integer) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As UInteger) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As Long) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As ULong) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As Decimal) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As Single) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As Double) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As Date) As Integer
        <Rust("len_of_value")> Public Function Len(Expression As Char) As Integer
        Public Function Len(Expression As Object) As Integer
        <Unsupported> Public Function Len(Expression As ValueType) As Integer
        Public Function Mid(str As String, Start As Integer) As String
        Public Function Mid(str As String, Start As Integer, Length As Integer) As String
        Public Function RSet(Source As String, Length As Integer) As String
        Public Function RTrim(str As String) As String
        Public Function Replace(Expression As String, Find As String, Replacement As String, Optional Start As Integer = 1, Optional Count As Integer = -1, <OptionCompare> Optional Compare As CompareMethod = CompareMethod.Binary) As String
        Public Function Right(str As String, Length As Integer) As String
        Public Function Space(Number As Integer) As String
        Public Function Split(Expression As String, Optional Delimiter As String = " ", Optional Limit As Integer = -1, <OptionCompare> Optional Compare As CompareMethod = CompareMethod.Binary) As String()
        Public Function StrComp(String1 As String, String2 As String, <OptionCompare> Optional Compare As CompareMethod = CompareMethod.Binary) As Integer
        Public Function StrConv(str As String, Conversion As VbStrConv, Optional LocaleID As Integer = 0) As String
        Public Function StrDup(Number As Integer, Character As Char) As String
        Public Function StrDup(Number As Integer, Character As Object) As Object
        Public Function StrDup(Number As Integer, Character As String) As String
        Public Function StrReverse(Expression As String) As String
        Public Function Trim(str As String) As String
        Public Function UCase(Value As String) As String
        Public Function UCase(Value As Char) As Char
    End Module

    Public Enum CompareMethod
        Binary = 0
        Text = 1
    End Enum
End Namespace
