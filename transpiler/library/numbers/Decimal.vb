Namespace System
    <Lacks("TryFormat TryGetBits")>
    Public Structure [Decimal]
        Implements IComparable, IComparable(Of Decimal), IEquatable(Of Decimal)

        Public Const Zero As Decimal = 0D
        Public Const One As Decimal = 1D
        Public Const MinusOne As Decimal = -1D
        Public Const MaxValue As Decimal = 79228162514264337593543950335D
        Public Const MinValue As Decimal = -79228162514264337593543950335D

        Public Sub New(value As Integer)
        Public Sub New(value As UInteger)
        Public Sub New(value As Long)
        Public Sub New(value As ULong)
        Public Sub New(value As Single)
        Public Sub New(value As Double)
        Public Sub New(bits As Integer())
        Public Sub New(lo As Integer, mid As Integer, hi As Integer, isNegative As Boolean, scale As Byte)

        Public ReadOnly Property Scale As Byte

        Public Shared Function Abs(value As Decimal) As Decimal
        Public Shared Function Add(d1 As Decimal, d2 As Decimal) As Decimal
        Public Shared Function Ceiling(d As Decimal) As Decimal
        Public Shared Function Clamp(value As Decimal, min As Decimal, max As Decimal) As Decimal
        Public Shared Function Compare(d1 As Decimal, d2 As Decimal) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As Decimal) As Integer
        Public Shared Function ConvertToInteger(Of TInteger)(value As Decimal) As TInteger
        Public Shared Function ConvertToIntegerNative(Of TInteger)(value As Decimal) As TInteger
        Public Shared Function CopySign(value As Decimal, sign As Decimal) As Decimal
        Public Shared Function CreateChecked(Of TOther)(value As TOther) As Decimal
        Public Shared Function CreateSaturating(Of TOther)(value As TOther) As Decimal
        Public Shared Function CreateTruncating(Of TOther)(value As TOther) As Decimal
        Public Shared Function Divide(d1 As Decimal, d2 As Decimal) As Decimal
        Public Overrides Function Equals(value As Object) As Boolean
        Public Overloads Function Equals(value As Decimal) As Boolean
        Public Overloads Shared Function Equals(d1 As Decimal, d2 As Decimal) As Boolean
        Public Shared Function Floor(d As Decimal) As Decimal
        Public Shared Function FromOACurrency(cy As Long) As Decimal
        Public Shared Function GetBits(d As Decimal) As Integer()
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Shared Function IsCanonical(value As Decimal) As Boolean
        Public Shared Function IsEvenInteger(value As Decimal) As Boolean
        Public Shared Function IsInteger(value As Decimal) As Boolean
        Public Shared Function IsNegative(value As Decimal) As Boolean
        Public Shared Function IsOddInteger(value As Decimal) As Boolean
        Public Shared Function IsPositive(value As Decimal) As Boolean
        Public Shared Function Max(x As Decimal, y As Decimal) As Decimal
        Public Shared Function MaxMagnitude(x As Decimal, y As Decimal) As Decimal
        Public Shared Function Min(x As Decimal, y As Decimal) As Decimal
        Public Shared Function MinMagnitude(x As Decimal, y As Decimal) As Decimal
        Public Shared Function Multiply(d1 As Decimal, d2 As Decimal) As Decimal
        Public Shared Function Negate(d As Decimal) As Decimal
        Public Shared Function Parse(s As String) As Decimal
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles) As Decimal
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As Decimal
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider) As Decimal
        Public Shared Function Remainder(d1 As Decimal, d2 As Decimal) As Decimal
        Public Shared Function Round(d As Decimal) As Decimal
        Public Shared Function Round(d As Decimal, decimals As Integer) As Decimal
        Public Shared Function Round(d As Decimal, mode As MidpointRounding) As Decimal
        Public Shared Function Round(d As Decimal, decimals As Integer, mode As MidpointRounding) As Decimal
        Public Shared Function Sign(d As Decimal) As Integer
        Public Shared Function Subtract(d1 As Decimal, d2 As Decimal) As Decimal
        Public Shared Function ToByte(value As Decimal) As Byte
        Public Shared Function ToDouble(d As Decimal) As Double
        Public Shared Function ToInt16(value As Decimal) As Short
        Public Shared Function ToInt32(d As Decimal) As Integer
        Public Shared Function ToInt64(d As Decimal) As Long
        Public Shared Function ToOACurrency(value As Decimal) As Long
        Public Shared Function ToSByte(value As Decimal) As SByte
        Public Shared Function ToSingle(d As Decimal) As Single
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function ToUInt16(value As Decimal) As UShort
        Public Shared Function ToUInt32(d As Decimal) As UInteger
        Public Shared Function ToUInt64(d As Decimal) As ULong
        Public Shared Function Truncate(d As Decimal) As Decimal
        Public Shared Function TryParse(s As String, ByRef result As Decimal) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider, ByRef result As Decimal) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Decimal) As Boolean
    End Structure
End Namespace
