Namespace System
    <Lacks("Abs Clamp CopySign CreateChecked CreateSaturating CreateTruncating DivRem IsEvenInteger IsNegative IsOddInteger IsPositive IsPow2 LeadingZeroCount Log2 MaxMagnitude MinMagnitude PopCount RotateLeft RotateRight Sign TrailingZeroCount TryFormat")>
    Public Structure [SByte]
        Implements IComparable, IComparable(Of SByte), IEquatable(Of SByte), IFormattable

        Public Const MaxValue As SByte = 127
        Public Const MinValue As SByte = -128

        Public Shared Function Max(x As SByte, y As SByte) As SByte
        Public Shared Function Min(x As SByte, y As SByte) As SByte

        Public Function CompareTo(value As SByte) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As SByte) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As SByte
        Public Shared Function Parse(s As String, style As NumberStyles) As SByte
        Public Shared Function Parse(s As String, provider As IFormatProvider) As SByte
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As SByte
        Public Shared Function TryParse(s As String, ByRef result As SByte) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As SByte) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As SByte) As Boolean
    End Structure
End Namespace
