Namespace System
    <Lacks("BigMul DivRem TryFormat")>
    Public Structure UInt64
        Implements IComparable, IComparable(Of ULong), IEquatable(Of ULong)

        Public Const MaxValue As ULong = 18446744073709551615UL
        Public Const MinValue As ULong = 0UL

        Public Shared Function Clamp(value As ULong, min As ULong, max As ULong) As ULong
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As ULong) As Integer
        Public Shared Function CreateChecked(Of TOther)(value As TOther) As ULong
        Public Shared Function CreateSaturating(Of TOther)(value As TOther) As ULong
        Public Shared Function CreateTruncating(Of TOther)(value As TOther) As ULong
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(obj As ULong) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Shared Function IsEvenInteger(value As ULong) As Boolean
        Public Shared Function IsOddInteger(value As ULong) As Boolean
        Public Shared Function IsPow2(value As ULong) As Boolean
        Public Shared Function LeadingZeroCount(value As ULong) As ULong
        Public Shared Function Log2(value As ULong) As ULong
        Public Shared Function Max(x As ULong, y As ULong) As ULong
        Public Shared Function Min(x As ULong, y As ULong) As ULong
        Public Shared Function Parse(s As String) As ULong
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles) As ULong
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As ULong
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider) As ULong
        Public Shared Function PopCount(value As ULong) As ULong
        Public Shared Function RotateLeft(value As ULong, rotateAmount As Integer) As ULong
        Public Shared Function RotateRight(value As ULong, rotateAmount As Integer) As ULong
        Public Shared Function Sign(value As ULong) As Integer
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function TrailingZeroCount(value As ULong) As ULong
        Public Shared Function TryParse(s As String, ByRef result As ULong) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider, ByRef result As ULong) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As ULong) As Boolean
    End Structure
End Namespace
