Namespace System
    <Lacks("DivRem TryFormat")>
    Public Structure UInt16
        Implements IComparable, IComparable(Of UShort), IEquatable(Of UShort)

        Public Const MaxValue As UShort = 65535
        Public Const MinValue As UShort = 0

        Public Shared Function Clamp(value As UShort, min As UShort, max As UShort) As UShort
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As UShort) As Integer
        Public Shared Function CreateChecked(Of TOther)(value As TOther) As UShort
        Public Shared Function CreateSaturating(Of TOther)(value As TOther) As UShort
        Public Shared Function CreateTruncating(Of TOther)(value As TOther) As UShort
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(obj As UShort) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Shared Function IsEvenInteger(value As UShort) As Boolean
        Public Shared Function IsOddInteger(value As UShort) As Boolean
        Public Shared Function IsPow2(value As UShort) As Boolean
        Public Shared Function LeadingZeroCount(value As UShort) As UShort
        Public Shared Function Log2(value As UShort) As UShort
        Public Shared Function Max(x As UShort, y As UShort) As UShort
        Public Shared Function Min(x As UShort, y As UShort) As UShort
        Public Shared Function Parse(s As String) As UShort
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles) As UShort
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As UShort
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider) As UShort
        Public Shared Function PopCount(value As UShort) As UShort
        Public Shared Function RotateLeft(value As UShort, rotateAmount As Integer) As UShort
        Public Shared Function RotateRight(value As UShort, rotateAmount As Integer) As UShort
        Public Shared Function Sign(value As UShort) As Integer
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function TrailingZeroCount(value As UShort) As UShort
        Public Shared Function TryParse(s As String, ByRef result As UShort) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider, ByRef result As UShort) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As UShort) As Boolean
    End Structure
End Namespace
