Namespace System
    <Lacks("CreateChecked CreateSaturating CreateTruncating DivRem TryFormat")>
    Public Structure UInt16
        Implements IComparable, IConvertible, IComparable(Of UShort), IEquatable(Of UShort), IFormattable

        Public Const MaxValue As UShort = 65535
        Public Const MinValue As UShort = 0

        Public Function CompareTo(value As UShort) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As UShort) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As UShort
        Public Shared Function Parse(s As String, style As NumberStyles) As UShort
        Public Shared Function Parse(s As String, provider As IFormatProvider) As UShort
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As UShort
        Public Shared Function TryParse(s As String, ByRef result As UShort) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As UShort) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As UShort) As Boolean

        <Rust("maximum_of")> Public Shared Function Max(x As UShort, y As UShort) As UShort
        <Rust("minimum_of")> Public Shared Function Min(x As UShort, y As UShort) As UShort
        <Rust("clamped")> Public Shared Function Clamp(value As UShort, min As UShort, max As UShort) As UShort
        Public Shared Function Sign(value As UShort) As Integer
        Public Shared Function IsEvenInteger(value As UShort) As Boolean
        Public Shared Function IsOddInteger(value As UShort) As Boolean
        Public Shared Function IsPow2(value As UShort) As Boolean
        Public Shared Function LeadingZeroCount(value As UShort) As UShort
        Public Shared Function Log2(value As UShort) As UShort
        Public Shared Function PopCount(value As UShort) As UShort
        Public Shared Function TrailingZeroCount(value As UShort) As UShort
        <Rust("rotated_left")> Public Shared Function RotateLeft(value As UShort, rotateAmount As Integer) As UShort
        <Rust("rotated_right")> Public Shared Function RotateRight(value As UShort, rotateAmount As Integer) As UShort
    End Structure
End Namespace
