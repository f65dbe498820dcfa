Namespace System
    <Lacks("CreateChecked CreateSaturating CreateTruncating DivRem TryFormat")>
    Public Structure [Byte]
        Implements IComparable, IConvertible, IComparable(Of Byte), IEquatable(Of Byte), IFormattable

        Public Const MaxValue As Byte = 255
        Public Const MinValue As Byte = 0

        Public Function CompareTo(value As Byte) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As Byte) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As Byte
        Public Shared Function Parse(s As String, style As NumberStyles) As Byte
        Public Shared Function Parse(s As String, provider As IFormatProvider) As Byte
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As Byte
        Public Shared Function TryParse(s As String, ByRef result As Byte) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Byte) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As Byte) As Boolean

        <Rust("maximum_of")> Public Shared Function Max(x As Byte, y As Byte) As Byte
        <Rust("minimum_of")> Public Shared Function Min(x As Byte, y As Byte) As Byte
        <Rust("clamped")> Public Shared Function Clamp(value As Byte, min As Byte, max As Byte) As Byte
        Public Shared Function Sign(value As Byte) As Integer
        Public Shared Function IsEvenInteger(value As Byte) As Boolean
        Public Shared Function IsOddInteger(value As Byte) As Boolean
        Public Shared Function IsPow2(value As Byte) As Boolean
        Public Shared Function LeadingZeroCount(value As Byte) As Byte
        Public Shared Function Log2(value As Byte) As Byte
        Public Shared Function PopCount(value As Byte) As Byte
        Public Shared Function TrailingZeroCount(value As Byte) As Byte
        <Rust("rotated_left")> Public Shared Function RotateLeft(value As Byte, rotateAmount As Integer) As Byte
        <Rust("rotated_right")> Public Shared Function RotateRight(value As Byte, rotateAmount As Integer) As Byte
    End Structure
End Namespace
