Namespace System
    <Lacks("BigMul CopySign CreateChecked CreateSaturating CreateTruncating DivRem MaxMagnitude MinMagnitude TryFormat")>
    Public Structure Int32
        Implements IComparable, IConvertible, IComparable(Of Integer), IEquatable(Of Integer), IFormattable

        Public Const MaxValue As Integer = 2147483647
        Public Const MinValue As Integer = &H80000000

        Public Function CompareTo(value As Integer) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As Integer) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As Integer
        Public Shared Function Parse(s As String, style As NumberStyles) As Integer
        Public Shared Function Parse(s As String, provider As IFormatProvider) As Integer
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As Integer
        Public Shared Function TryParse(s As String, ByRef result As Integer) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Integer) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As Integer) As Boolean

        <Rust("maximum_of")> Public Shared Function Max(x As Integer, y As Integer) As Integer
        <Rust("minimum_of")> Public Shared Function Min(x As Integer, y As Integer) As Integer
        <Rust("clamped")> Public Shared Function Clamp(value As Integer, min As Integer, max As Integer) As Integer
        Public Shared Function Sign(value As Integer) As Integer
        <Rust("absolute")> Public Shared Function Abs(value As Integer) As Integer
        Public Shared Function IsNegative(value As Integer) As Boolean
        <Rust("is_not_negative")> Public Shared Function IsPositive(value As Integer) As Boolean
        Public Shared Function IsEvenInteger(value As Integer) As Boolean
        Public Shared Function IsOddInteger(value As Integer) As Boolean
        Public Shared Function IsPow2(value As Integer) As Boolean
        Public Shared Function LeadingZeroCount(value As Integer) As Integer
        Public Shared Function Log2(value As Integer) As Integer
        Public Shared Function PopCount(value As Integer) As Integer
        Public Shared Function TrailingZeroCount(value As Integer) As Integer
        <Rust("rotated_left")> Public Shared Function RotateLeft(value As Integer, rotateAmount As Integer) As Integer
        <Rust("rotated_right")> Public Shared Function RotateRight(value As Integer, rotateAmount As Integer) As Integer
    End Structure
End Namespace
