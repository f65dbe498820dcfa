Namespace System
    <Lacks("CopySign CreateChecked CreateSaturating CreateTruncating DivRem MaxMagnitude MinMagnitude TryFormat")>
    Public Structure [SByte]
        Implements IComparable, IConvertible, IComparable(Of SByte), IEquatable(Of SByte), IFormattable

        Public Const MaxValue As SByte = 127
        Public Const MinValue As SByte = -128

        Public Function CompareTo(value As SByte) As Integer
        Public Function CompareTo(obj As Object) As Integer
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

        <Rust("maximum_of")> Public Shared Function Max(x As SByte, y As SByte) As SByte
        <Rust("minimum_of")> Public Shared Function Min(x As SByte, y As SByte) As SByte
        <Rust("clamped")> Public Shared Function Clamp(value As SByte, min As SByte, max As SByte) As SByte
        Public Shared Function Sign(value As SByte) As Integer
        <Rust("absolute")> Public Shared Function Abs(value As SByte) As SByte
        Public Shared Function IsNegative(value As SByte) As Boolean
        <Rust("is_not_negative")> Public Shared Function IsPositive(value As SByte) As Boolean
        Public Shared Function IsEvenInteger(value As SByte) As Boolean
        Public Shared Function IsOddInteger(value As SByte) As Boolean
        Public Shared Function IsPow2(value As SByte) As Boolean
        Public Shared Function LeadingZeroCount(value As SByte) As SByte
        Public Shared Function Log2(value As SByte) As SByte
        Public Shared Function PopCount(value As SByte) As SByte
        Public Shared Function TrailingZeroCount(value As SByte) As SByte
        <Rust("rotated_left")> Public Shared Function RotateLeft(value As SByte, rotateAmount As Integer) As SByte
        <Rust("rotated_right")> Public Shared Function RotateRight(value As SByte, rotateAmount As Integer) As SByte
    End Structure
End Namespace
