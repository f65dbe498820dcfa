Namespace System
    <Lacks("Clamp CreateChecked CreateSaturating CreateTruncating DivRem IsEvenInteger IsOddInteger IsPow2 LeadingZeroCount Log2 PopCount RotateLeft RotateRight Sign TrailingZeroCount TryFormat")>
    Public Structure [Byte]
        Implements IComparable, IComparable(Of Byte), IEquatable(Of Byte), IFormattable

        Public Const MaxValue As Byte = 255
        Public Const MinValue As Byte = 0

        Public Shared Function Max(x As Byte, y As Byte) As Byte
        Public Shared Function Min(x As Byte, y As Byte) As Byte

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
    End Structure
End Namespace
