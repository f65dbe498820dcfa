Namespace System
    <Lacks("DivRem TryFormat")>
    Public Structure SByte
        Implements IComparable, IComparable(Of SByte), IEquatable(Of SByte)

        Public Const MaxValue As SByte = 127
        Public Const MinValue As SByte = -128

        Public Shared Function Abs(value As SByte) As SByte
        Public Shared Function Clamp(value As SByte, min As SByte, max As SByte) As SByte
        Public Function CompareTo(obj As Object) As Integer
        Public Function CompareTo(value As SByte) As Integer
        Public Shared Function CopySign(value As SByte, sign As SByte) As SByte
        Public Shared Function CreateChecked(Of TOther)(value As TOther) As SByte
        Public Shared Function CreateSaturating(Of TOther)(value As TOther) As SByte
        Public Shared Function CreateTruncating(Of TOther)(value As TOther) As SByte
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(obj As SByte) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Shared Function IsEvenInteger(value As SByte) As Boolean
        Public Shared Function IsNegative(value As SByte) As Boolean
        Public Shared Function IsOddInteger(value As SByte) As Boolean
        Public Shared Function IsPositive(value As SByte) As Boolean
        Public Shared Function IsPow2(value As SByte) As Boolean
        Public Shared Function LeadingZeroCount(value As SByte) As SByte
        Public Shared Function Log2(value As SByte) As SByte
        Public Shared Function Max(x As SByte, y As SByte) As SByte
        Public Shared Function MaxMagnitude(x As SByte, y As SByte) As SByte
        Public Shared Function Min(x As SByte, y As SByte) As SByte
        Public Shared Function MinMagnitude(x As SByte, y As SByte) As SByte
        Public Shared Function Parse(s As String) As SByte
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles) As SByte
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As SByte
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider) As SByte
        Public Shared Function PopCount(value As SByte) As SByte
        Public Shared Function RotateLeft(value As SByte, rotateAmount As Integer) As SByte
        Public Shared Function RotateRight(value As SByte, rotateAmount As Integer) As SByte
        Public Shared Function Sign(value As SByte) As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function TrailingZeroCount(value As SByte) As SByte
        Public Shared Function TryParse(s As String, ByRef result As SByte) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider, ByRef result As SByte) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As SByte) As Boolean
    End Structure
End Namespace
