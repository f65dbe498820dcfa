Namespace System
    <Lacks("DivRem TryFormat")>
    Public Structure UInt32
        Implements IComparable, IComparable(Of UInteger), IEquatable(Of UInteger)

        Public Const MaxValue As UInteger = 4294967295
        Public Const MinValue As UInteger = 0

        Public Shared Function BigMul(left As UInteger, right As UInteger) As ULong
        Public Shared Function Clamp(value As UInteger, min As UInteger, max As UInteger) As UInteger
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As UInteger) As Integer
        Public Shared Function CreateChecked(Of TOther)(value As TOther) As UInteger
        Public Shared Function CreateSaturating(Of TOther)(value As TOther) As UInteger
        Public Shared Function CreateTruncating(Of TOther)(value As TOther) As UInteger
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(obj As UInteger) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Shared Function IsEvenInteger(value As UInteger) As Boolean
        Public Shared Function IsOddInteger(value As UInteger) As Boolean
        Public Shared Function IsPow2(value As UInteger) As Boolean
        Public Shared Function LeadingZeroCount(value As UInteger) As UInteger
        Public Shared Function Log2(value As UInteger) As UInteger
        Public Shared Function Max(x As UInteger, y As UInteger) As UInteger
        Public Shared Function Min(x As UInteger, y As UInteger) As UInteger
        Public Shared Function Parse(s As String) As UInteger
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles) As UInteger
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As UInteger
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider) As UInteger
        Public Shared Function PopCount(value As UInteger) As UInteger
        Public Shared Function RotateLeft(value As UInteger, rotateAmount As Integer) As UInteger
        Public Shared Function RotateRight(value As UInteger, rotateAmount As Integer) As UInteger
        Public Shared Function Sign(value As UInteger) As Integer
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function TrailingZeroCount(value As UInteger) As UInteger
        Public Shared Function TryParse(s As String, ByRef result As UInteger) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider, ByRef result As UInteger) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As UInteger) As Boolean
    End Structure
End Namespace
