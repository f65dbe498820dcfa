Namespace System
    <Lacks("BigMul DivRem TryFormat")>
    Public Structure Int64
        Implements IComparable, IComparable(Of Long), IEquatable(Of Long)

        Public Const MaxValue As Long = 9223372036854775807
        Public Const MinValue As Long = &H8000000000000000L

        Public Shared Function Abs(value As Long) As Long
        Public Shared Function Clamp(value As Long, min As Long, max As Long) As Long
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As Long) As Integer
        Public Shared Function CopySign(value As Long, sign As Long) As Long
        Public Shared Function CreateChecked(Of TOther)(value As TOther) As Long
        Public Shared Function CreateSaturating(Of TOther)(value As TOther) As Long
        Public Shared Function CreateTruncating(Of TOther)(value As TOther) As Long
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(obj As Long) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Shared Function IsEvenInteger(value As Long) As Boolean
        Public Shared Function IsNegative(value As Long) As Boolean
        Public Shared Function IsOddInteger(value As Long) As Boolean
        Public Shared Function IsPositive(value As Long) As Boolean
        Public Shared Function IsPow2(value As Long) As Boolean
        Public Shared Function LeadingZeroCount(value As Long) As Long
        Public Shared Function Log2(value As Long) As Long
        Public Shared Function Max(x As Long, y As Long) As Long
        Public Shared Function MaxMagnitude(x As Long, y As Long) As Long
        Public Shared Function Min(x As Long, y As Long) As Long
        Public Shared Function MinMagnitude(x As Long, y As Long) As Long
        Public Shared Function Parse(s As String) As Long
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles) As Long
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As Long
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider) As Long
        Public Shared Function PopCount(value As Long) As Long
        Public Shared Function RotateLeft(value As Long, rotateAmount As Integer) As Long
        Public Shared Function RotateRight(value As Long, rotateAmount As Integer) As Long
        Public Shared Function Sign(value As Long) As Integer
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function TrailingZeroCount(value As Long) As Long
        Public Shared Function TryParse(s As String, ByRef result As Long) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider, ByRef result As Long) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Long) As Boolean
    End Structure
End Namespace
