Namespace System
    <Lacks("CopySign CreateChecked CreateSaturating CreateTruncating DivRem MaxMagnitude MinMagnitude TryFormat")>
    Public Structure Int16
        Implements IComparable, IConvertible, IComparable(Of Short), IEquatable(Of Short), IFormattable

        Public Const MaxValue As Short = 32767
        Public Const MinValue As Short = -32768

        Public Function CompareTo(value As Short) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As Short) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As Short
        Public Shared Function Parse(s As String, style As NumberStyles) As Short
        Public Shared Function Parse(s As String, provider As IFormatProvider) As Short
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As Short
        Public Shared Function TryParse(s As String, ByRef result As Short) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Short) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As Short) As Boolean

        <Rust("maximum_of")> Public Shared Function Max(x As Short, y As Short) As Short
        <Rust("minimum_of")> Public Shared Function Min(x As Short, y As Short) As Short
        <Rust("clamped")> Public Shared Function Clamp(value As Short, min As Short, max As Short) As Short
        Public Shared Function Sign(value As Short) As Integer
        <Rust("absolute")> Public Shared Function Abs(value As Short) As Short
        Public Shared Function IsNegative(value As Short) As Boolean
        <Rust("is_not_negative")> Public Shared Function IsPositive(value As Short) As Boolean
        Public Shared Function IsEvenInteger(value As Short) As Boolean
        Public Shared Function IsOddInteger(value As Short) As Boolean
        Public Shared Function IsPow2(value As Short) As Boolean
        Public Shared Function LeadingZeroCount(value As Short) As Short
        Public Shared Function Log2(value As Short) As Short
        Public Shared Function PopCount(value As Short) As Short
        Public Shared Function TrailingZeroCount(value As Short) As Short
        <Rust("rotated_left")> Public Shared Function RotateLeft(value As Short, rotateAmount As Integer) As Short
        <Rust("rotated_right")> Public Shared Function RotateRight(value As Short, rotateAmount As Integer) As Short
    End Structure
End Namespace
