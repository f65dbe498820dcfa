Namespace System
    <Lacks("Abs BigMul Clamp CopySign CreateChecked CreateSaturating CreateTruncating DivRem IsEvenInteger IsNegative IsOddInteger IsPositive IsPow2 LeadingZeroCount Log2 MaxMagnitude MinMagnitude PopCount RotateLeft RotateRight Sign TrailingZeroCount TryFormat")>
    Public Structure Int32
        Implements IComparable, IComparable(Of Integer), IEquatable(Of Integer), IFormattable

        Public Const MaxValue As Integer = 2147483647
        Public Const MinValue As Integer = &H80000000

        Public Shared Function Max(x As Integer, y As Integer) As Integer
        Public Shared Function Min(x As Integer, y As Integer) As Integer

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
    End Structure
End Namespace
