Namespace System
    <Lacks("BigMul CreateChecked CreateSaturating CreateTruncating DivRem TryFormat")>
    Public Structure UInt64
        Implements IComparable, IConvertible, IComparable(Of ULong), IEquatable(Of ULong), IFormattable

        Public Const MaxValue As ULong = 18446744073709551615UL
        Public Const MinValue As ULong = 0UL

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

        <Rust("maximum_of")> Public Shared Function Max(x As ULong, y As ULong) As ULong
        <Rust("minimum_of")> Public Shared Function Min(x As ULong, y As ULong) As ULong
        <Rust("clamped")> Public Shared Function Clamp(value As ULong, min As ULong, max As ULong) As ULong
        Public Shared Function Sign(value As ULong) As Integer
        Public Shared Function IsEvenInteger(value As ULong) As Boolean
        Public Shared Function IsOddInteger(value As ULong) As Boolean
        Public Shared Function IsPow2(value As ULong) As Boolean
        Public Shared Function LeadingZeroCount(value As ULong) As ULong
        Public Shared Function Log2(value As ULong) As ULong
        Public Shared Function PopCount(value As ULong) As ULong
        Public Shared Function TrailingZeroCount(value As ULong) As ULong
        <Rust("rotated_left")> Public Shared Function RotateLeft(value As ULong, rotateAmount As Integer) As ULong
        <Rust("rotated_right")> Public Shared Function RotateRight(value As ULong, rotateAmount As Integer) As ULong
    End Structure
End Namespace
