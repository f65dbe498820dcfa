Namespace System
    <Lacks("Abs Clamp CopySign CreateChecked CreateSaturating CreateTruncating DivRem IsEvenInteger IsNegative IsOddInteger IsPositive IsPow2 LeadingZeroCount Log2 MaxMagnitude MinMagnitude PopCount RotateLeft RotateRight Sign TrailingZeroCount TryFormat")>
    Public Structure Int16
        Implements IComparable, IComparable(Of Short), IEquatable(Of Short), IFormattable

        Public Const MaxValue As Short = 32767
        Public Const MinValue As Short = -32768

        Public Shared Function Max(x As Short, y As Short) As Short
        Public Shared Function Min(x As Short, y As Short) As Short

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
    End Structure
End Namespace
