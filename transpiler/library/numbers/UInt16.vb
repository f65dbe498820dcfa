Namespace System
    <Lacks("Clamp CreateChecked CreateSaturating CreateTruncating DivRem IsEvenInteger IsOddInteger IsPow2 LeadingZeroCount Log2 PopCount RotateLeft RotateRight Sign TrailingZeroCount TryFormat")>
    Public Structure UInt16
        Implements IComparable, IComparable(Of UShort), IEquatable(Of UShort), IFormattable

        Public Const MaxValue As UShort = 65535
        Public Const MinValue As UShort = 0

        Public Shared Function Max(x As UShort, y As UShort) As UShort
        Public Shared Function Min(x As UShort, y As UShort) As UShort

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
    End Structure
End Namespace
