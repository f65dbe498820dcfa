Namespace System
    <Lacks("DivRem TryFormat")>
    Public Structure Int32
        Implements IComparable, IComparable(Of Integer), IEquatable(Of Integer)

        Public Const MaxValue As Integer = 2147483647
        Public Const MinValue As Integer = &H80000000

        Public Shared Function Abs(value As Integer) As Integer
        Public Shared Function BigMul(left As Integer, right As Integer) As Long
        Public Shared Function Clamp(value As Integer, min As Integer, max As Integer) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As Integer) As Integer
        Public Shared Function CopySign(value As Integer, sign As Integer) As Integer
        Public Shared Function CreateChecked(Of TOther)(value As TOther) As Integer
        Public Shared Function CreateSaturating(Of TOther)(value As TOther) As Integer
        Public Shared Function CreateTruncating(Of TOther)(value As TOther) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(obj As Integer) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Shared Function IsEvenInteger(value As Integer) As Boolean
        Public Shared Function IsNegative(value As Integer) As Boolean
        Public Shared Function IsOddInteger(value As Integer) As Boolean
        Public Shared Function IsPositive(value As Integer) As Boolean
        Public Shared Function IsPow2(value As Integer) As Boolean
        Public Shared Function LeadingZeroCount(value As Integer) As Integer
        Public Shared Function Log2(value As Integer) As Integer
        Public Shared Function Max(x As Integer, y As Integer) As Integer
        Public Shared Function MaxMagnitude(x As Integer, y As Integer) As Integer
        Public Shared Function Min(x As Integer, y As Integer) As Integer
        Public Shared Function MinMagnitude(x As Integer, y As Integer) As Integer
        Public Shared Function Parse(s As String) As Integer
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles) As Integer
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As Integer
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider) As Integer
        Public Shared Function PopCount(value As Integer) As Integer
        Public Shared Function RotateLeft(value As Integer, rotateAmount As Integer) As Integer
        Public Shared Function RotateRight(value As Integer, rotateAmount As Integer) As Integer
        Public Shared Function Sign(value As Integer) As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function TrailingZeroCount(value As Integer) As Integer
        Public Shared Function TryParse(s As String, ByRef result As Integer) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider, ByRef result As Integer) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Integer) As Boolean
    End Structure
End Namespace
