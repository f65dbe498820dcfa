Namespace System
    <Lacks("SinCos")>
    Public NotInheritable Class Math
        Public Const E As Double = 2.718281828459045
        Public Const PI As Double = 3.141592653589793
        Public Const Tau As Double = 6.283185307179586

        Public Shared Function Abs(value As Short) As Short
        Public Shared Function Abs(value As Integer) As Integer
        Public Shared Function Abs(value As Long) As Long
        <Unsupported> Public Shared Function Abs(value As IntPtr) As IntPtr
        Public Shared Function Abs(value As SByte) As SByte
        Public Shared Function Abs(value As Decimal) As Decimal
        Public Shared Function Abs(value As Double) As Double
        Public Shared Function Abs(value As Single) As Single
        Public Shared Function Acos(d As Double) As Double
        Public Shared Function Acosh(d As Double) As Double
        Public Shared Function Asin(d As Double) As Double
        Public Shared Function Asinh(d As Double) As Double
        Public Shared Function Atan(d As Double) As Double
        Public Shared Function Atan2(y As Double, x As Double) As Double
        Public Shared Function Atanh(d As Double) As Double
        Public Shared Function BigMul(a As UInteger, b As UInteger) As ULong
        Public Shared Function BigMul(a As Integer, b As Integer) As Long
        Public Shared Function BigMul(a As ULong, b As ULong, ByRef low As ULong) As ULong
        Public Shared Function BigMul(a As Long, b As Long, ByRef low As Long) As Long
        <Unsupported> Public Shared Function BigMul(a As ULong, b As ULong) As UInt128
        <Unsupported> Public Shared Function BigMul(a As Long, b As Long) As Int128
        Public Shared Function BitDecrement(x As Double) As Double
        Public Shared Function BitIncrement(x As Double) As Double
        Public Shared Function Cbrt(d As Double) As Double
        Public Shared Function Ceiling(a As Double) As Double
        Public Shared Function Ceiling(d As Decimal) As Decimal
        Public Shared Function Clamp(value As Byte, min As Byte, max As Byte) As Byte
        Public Shared Function Clamp(value As Decimal, min As Decimal, max As Decimal) As Decimal
        Public Shared Function Clamp(value As Double, min As Double, max As Double) As Double
        Public Shared Function Clamp(value As Short, min As Short, max As Short) As Short
        Public Shared Function Clamp(value As Integer, min As Integer, max As Integer) As Integer
        Public Shared Function Clamp(value As Long, min As Long, max As Long) As Long
        <Unsupported> Public Shared Function Clamp(value As IntPtr, min As IntPtr, max As IntPtr) As IntPtr
        Public Shared Function Clamp(value As SByte, min As SByte, max As SByte) As SByte
        Public Shared Function Clamp(value As Single, min As Single, max As Single) As Single
        Public Shared Function Clamp(value As UShort, min As UShort, max As UShort) As UShort
        Public Shared Function Clamp(value As UInteger, min As UInteger, max As UInteger) As UInteger
        Public Shared Function Clamp(value As ULong, min As ULong, max As ULong) As ULong
        <Unsupported> Public Shared Function Clamp(value As UIntPtr, min As UIntPtr, max As UIntPtr) As UIntPtr
        Public Shared Function CopySign(x As Double, y As Double) As Double
        Public Shared Function Cos(d As Double) As Double
        Public Shared Function Cosh(value As Double) As Double
        Public Shared Function DivRem(a As Integer, b As Integer, ByRef result As Integer) As Integer
        Public Shared Function DivRem(a As Long, b As Long, ByRef result As Long) As Long
        <Unsupported> Public Shared Function DivRem(left As SByte, right As SByte) As ValueTuple(Of SByte, SByte)
        <Unsupported> Public Shared Function DivRem(left As Byte, right As Byte) As ValueTuple(Of Byte, Byte)
        <Unsupported> Public Shared Function DivRem(left As Short, right As Short) As ValueTuple(Of Short, Short)
        <Unsupported> Public Shared Function DivRem(left As UShort, right As UShort) As ValueTuple(Of UShort, UShort)
        <Unsupported> Public Shared Function DivRem(left As Integer, right As Integer) As ValueTuple(Of Integer, Integer)
        <Unsupported> Public Shared Function DivRem(left As UInteger, right As UInteger) As ValueTuple(Of UInteger, UInteger)
        <Unsupported> Public Shared Function DivRem(left As Long, right As Long) As ValueTuple(Of Long, Long)
        <Unsupported> Public Shared Function DivRem(left As ULong, right As ULong) As ValueTuple(Of ULong, ULong)
        <Unsupported> Public Shared Function DivRem(left As IntPtr, right As IntPtr) As ValueTuple(Of IntPtr, IntPtr)
        <Unsupported> Public Shared Function DivRem(left As UIntPtr, right As UIntPtr) As ValueTuple(Of UIntPtr, UIntPtr)
        Public Shared Function Exp(d As Double) As Double
        Public Shared Function Floor(d As Double) As Double
        Public Shared Function Floor(d As Decimal) As Decimal
        Public Shared Function FusedMultiplyAdd(x As Double, y As Double, z As Double) As Double
        Public Shared Function IEEERemainder(x As Double, y As Double) As Double
        Public Shared Function ILogB(x As Double) As Integer
        Public Shared Function Log(d As Double) As Double
        Public Shared Function Log(a As Double, newBase As Double) As Double
        Public Shared Function Log10(d As Double) As Double
        Public Shared Function Log2(x As Double) As Double
        Public Shared Function Max(val1 As Byte, val2 As Byte) As Byte
        Public Shared Function Max(val1 As Decimal, val2 As Decimal) As Decimal
        Public Shared Function Max(val1 As Double, val2 As Double) As Double
        Public Shared Function Max(val1 As Short, val2 As Short) As Short
        Public Shared Function Max(val1 As Integer, val2 As Integer) As Integer
        Public Shared Function Max(val1 As Long, val2 As Long) As Long
        <Unsupported> Public Shared Function Max(val1 As IntPtr, val2 As IntPtr) As IntPtr
        Public Shared Function Max(val1 As SByte, val2 As SByte) As SByte
        Public Shared Function Max(val1 As Single, val2 As Single) As Single
        Public Shared Function Max(val1 As UShort, val2 As UShort) As UShort
        Public Shared Function Max(val1 As UInteger, val2 As UInteger) As UInteger
        Public Shared Function Max(val1 As ULong, val2 As ULong) As ULong
        <Unsupported> Public Shared Function Max(val1 As UIntPtr, val2 As UIntPtr) As UIntPtr
        Public Shared Function MaxMagnitude(x As Double, y As Double) As Double
        Public Shared Function Min(val1 As Byte, val2 As Byte) As Byte
        Public Shared Function Min(val1 As Decimal, val2 As Decimal) As Decimal
        Public Shared Function Min(val1 As Double, val2 As Double) As Double
        Public Shared Function Min(val1 As Short, val2 As Short) As Short
        Public Shared Function Min(val1 As Integer, val2 As Integer) As Integer
        Public Shared Function Min(val1 As Long, val2 As Long) As Long
        <Unsupported> Public Shared Function Min(val1 As IntPtr, val2 As IntPtr) As IntPtr
        Public Shared Function Min(val1 As SByte, val2 As SByte) As SByte
        Public Shared Function Min(val1 As Single, val2 As Single) As Single
        Public Shared Function Min(val1 As UShort, val2 As UShort) As UShort
        Public Shared Function Min(val1 As UInteger, val2 As UInteger) As UInteger
        Public Shared Function Min(val1 As ULong, val2 As ULong) As ULong
        <Unsupported> Public Shared Function Min(val1 As UIntPtr, val2 As UIntPtr) As UIntPtr
        Public Shared Function MinMagnitude(x As Double, y As Double) As Double
        Public Shared Function Pow(x As Double, y As Double) As Double
        Public Shared Function ReciprocalEstimate(d As Double) As Double
        Public Shared Function ReciprocalSqrtEstimate(d As Double) As Double
        Public Shared Function Round(d As Decimal) As Decimal
        Public Shared Function Round(d As Decimal, decimals As Integer) As Decimal
        Public Shared Function Round(d As Decimal, mode As MidpointRounding) As Decimal
        Public Shared Function Round(d As Decimal, decimals As Integer, mode As MidpointRounding) As Decimal
        Public Shared Function Round(a As Double) As Double
        Public Shared Function Round(value As Double, digits As Integer) As Double
        Public Shared Function Round(value As Double, mode As MidpointRounding) As Double
        Public Shared Function Round(value As Double, digits As Integer, mode As MidpointRounding) As Double
        Public Shared Function ScaleB(x As Double, n As Integer) As Double
        Public Shared Function Sign(value As Decimal) As Integer
        Public Shared Function Sign(value As Double) As Integer
        Public Shared Function Sign(value As Short) As Integer
        Public Shared Function Sign(value As Integer) As Integer
        Public Shared Function Sign(value As Long) As Integer
        <Unsupported> Public Shared Function Sign(value As IntPtr) As Integer
        Public Shared Function Sign(value As SByte) As Integer
        Public Shared Function Sign(value As Single) As Integer
        Public Shared Function Sin(a As Double) As Double
        Public Shared Function Sinh(value As Double) As Double
        Public Shared Function Sqrt(d As Double) As Double
        Public Shared Function Tan(a As Double) As Double
        Public Shared Function Tanh(value As Double) As Double
        Public Shared Function Truncate(d As Decimal) As Decimal
        Public Shared Function Truncate(d As Double) As Double
    End Class

    Public Enum MidpointRounding
        ToEven = 0
        AwayFromZero = 1
        ToZero = 2
        ToNegativeInfinity = 3
        ToPositiveInfinity = 4
    End Enum
End Namespace
