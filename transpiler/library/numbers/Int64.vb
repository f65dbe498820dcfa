Namespace System
    <Lacks("Abs BigMul Clamp CopySign CreateChecked CreateSaturating CreateTruncating DivRem IsEvenInteger IsNegative IsOddInteger IsPositive IsPow2 LeadingZeroCount Log2 MaxMagnitude MinMagnitude PopCount RotateLeft RotateRight Sign TrailingZeroCount TryFormat")>
    Public Structure Int64
        Implements IComparable, IComparable(Of Long), IEquatable(Of Long), IFormattable

        Public Const MaxValue As Long = 9223372036854775807
        Public Const MinValue As Long = &H8000000000000000L

        Public Shared Function Max(x As Long, y As Long) As Long
        Public Shared Function Min(x As Long, y As Long) As Long

        Public Function CompareTo(value As Long) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As Long) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As Long
        Public Shared Function Parse(s As String, style As NumberStyles) As Long
        Public Shared Function Parse(s As String, provider As IFormatProvider) As Long
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As Long
        Public Shared Function TryParse(s As String, ByRef result As Long) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Long) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As Long) As Boolean
    End Structure
End Namespace
