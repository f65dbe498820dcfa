Namespace System
    <Lacks("DivRem TryFormat")>
    Public Structure Int16
        Implements IComparable, IComparable(Of Short), IEquatable(Of Short)

        Public Const MaxValue As Short = 32767
        Public Const MinValue As Short = -32768

        Public Shared Function Abs(value As Short) As Short
        Public Shared Function Clamp(value As Short, min As Short, max As Short) As Short
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As Short) As Integer
        Public Shared Function CopySign(value As Short, sign As Short) As Short
        Public Shared Function CreateChecked(Of TOther)(value As TOther) As Short
        Public Shared Function CreateSaturating(Of TOther)(value As TOther) As Short
        Public Shared Function CreateTruncating(Of TOther)(value As TOther) As Short
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(obj As Short) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Shared Function IsEvenInteger(value As Short) As Boolean
        Public Shared Function IsNegative(value As Short) As Boolean
        Public Shared Function IsOddInteger(value As Short) As Boolean
        Public Shared Function IsPositive(value As Short) As Boolean
        Public Shared Function IsPow2(value As Short) As Boolean
        Public Shared Function LeadingZeroCount(value As Short) As Short
        Public Shared Function Log2(value As Short) As Short
        Public Shared Function Max(x As Short, y As Short) As Short
        Public Shared Function MaxMagnitude(x As Short, y As Short) As Short
        Public Shared Function Min(x As Short, y As Short) As Short
        Public Shared Function MinMagnitude(x As Short, y As Short) As Short
        Public Shared Function Parse(s As String) As Short
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles) As Short
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As Short
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider) As Short
        Public Shared Function PopCount(value As Short) As Short
        Public Shared Function RotateLeft(value As Short, rotateAmount As Integer) As Short
        Public Shared Function RotateRight(value As Short, rotateAmount As Integer) As Short
        Public Shared Function Sign(value As Short) As Integer
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function TrailingZeroCount(value As Short) As Short
        Public Shared Function TryParse(s As String, ByRef result As Short) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider, ByRef result As Short) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Short) As Boolean
    End Structure
End Namespace
