Namespace System
    <Lacks("BigMul CreateChecked CreateSaturating CreateTruncating DivRem TryFormat")>
    Public Structure UInt32
        Implements IComparable, IConvertible, IComparable(Of UInteger), IEquatable(Of UInteger), IFormattable

        Public Const MaxValue As UInteger = 4294967295
        Public Const MinValue As UInteger = 0

        Public Function CompareTo(value As UInteger) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As UInteger) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As UInteger
        Public Shared Function Parse(s As String, style As NumberStyles) As UInteger
        Public Shared Function Parse(s As String, provider As IFormatProvider) As UInteger
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As UInteger
        Public Shared Function TryParse(s As String, ByRef result As UInteger) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As UInteger) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As UInteger) As Boolean

        <Rust("maximum_of")> Public Shared Function Max(x As UInteger, y As UInteger) As UInteger
        <Rust("minimum_of")> Public Shared Function Min(x As UInteger, y As UInteger) As UInteger
        <Rust("clamped")> Public Shared Function Clamp(value As UInteger, min As UInteger, max As UInteger) As UInteger
        Public Shared Function Sign(value As UInteger) As Integer
        Public Shared Function IsEvenInteger(value As UInteger) As Boolean
        Public Shared Function IsOddInteger(value As UInteger) As Boolean
        Public Shared Function IsPow2(value As UInteger) As Boolean
        Public Shared Function LeadingZeroCount(value As UInteger) As UInteger
        Public Shared Function Log2(value As UInteger) As UInteger
        Public Shared Function PopCount(value As UInteger) As UInteger
        Public Shared Function TrailingZeroCount(value As UInteger) As UInteger
        <Rust("rotated_left")> Public Shared Function RotateLeft(value As UInteger, rotateAmount As Integer) As UInteger
        <Rust("rotated_right")> Public Shared Function RotateRight(value As UInteger, rotateAmount As Integer) As UInteger
    End Structure
End Namespace
