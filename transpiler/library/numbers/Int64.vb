Namespace System
    <Lacks("BigMul CopySign CreateChecked CreateSaturating CreateTruncating DivRem MaxMagnitude MinMagnitude TryFormat")>
    Public Structure Int64
        Implements IComparable, IConvertible, IComparable(Of Long), IEquatable(Of Long), IFormattable

        Public Const MaxValue As Long = 9223372036854775807
        Public Const MinValue As Long = &H8000000000000000L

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

        <Rust("maximum_of")> Public Shared Function Max(x As Long, y As Long) As Long
        <Rust("minimum_of")> Public Shared Function Min(x As Long, y As Long) As Long
        <Rust("clamped")> Public Shared Function Clamp(value As Long, min As Long, max As Long) As Long
        Public Shared Function Sign(value As Long) As Integer
        <Rust("absolute")> Public Shared Function Abs(value As Long) As Long
        Public Shared Function IsNegative(value As Long) As Boolean
        <Rust("is_not_negative")> Public Shared Function IsPositive(value As Long) As Boolean
        Public Shared Function IsEvenInteger(value As Long) As Boolean
        Public Shared Function IsOddInteger(value As Long) As Boolean
        Public Shared Function IsPow2(value As Long) As Boolean
        Public Shared Function LeadingZeroCount(value As Long) As Long
        Public Shared Function Log2(value As Long) As Long
        Public Shared Function PopCount(value As Long) As Long
        Public Shared Function TrailingZeroCount(value As Long) As Long
        <Rust("rotated_left")> Public Shared Function RotateLeft(value As Long, rotateAmount As Integer) As Long
        <Rust("rotated_right")> Public Shared Function RotateRight(value As Long, rotateAmount As Integer) As Long
    End Structure
End Namespace
