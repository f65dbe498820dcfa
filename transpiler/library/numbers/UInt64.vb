Namespace System
    <Lacks("BigMul Clamp CreateChecked CreateSaturating CreateTruncating DivRem IsEvenInteger IsOddInteger IsPow2 LeadingZeroCount Log2 PopCount RotateLeft RotateRight Sign TrailingZeroCount TryFormat")>
    Public Structure UInt64
        Implements IComparable, IComparable(Of ULong), IEquatable(Of ULong), IFormattable

        Public Const MaxValue As ULong = 18446744073709551615UL
        Public Const MinValue As ULong = 0UL

        Public Shared Function Max(x As ULong, y As ULong) As ULong
        Public Shared Function Min(x As ULong, y As ULong) As ULong

        Public Function CompareTo(value As ULong) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As ULong) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As ULong
        Public Shared Function Parse(s As String, style As NumberStyles) As ULong
        Public Shared Function Parse(s As String, provider As IFormatProvider) As ULong
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As ULong
        Public Shared Function TryParse(s As String, ByRef result As ULong) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As ULong) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As ULong) As Boolean
    End Structure
End Namespace
