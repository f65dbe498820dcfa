Namespace System
    <Lacks("ReciprocalEstimate ReciprocalSqrtEstimate")>
    Public NotInheritable Class Math
        Public Const E As Double = 2.718281828459045
        Public Const PI As Double = 3.141592653589793
        Public Const Tau As Double = 6.283185307179586

        Public Shared Function Acos(d As Double) As Double
        Public Shared Function Acosh(d As Double) As Double
        Public Shared Function Asin(d As Double) As Double
        Public Shared Function Asinh(d As Double) As Double
        Public Shared Function Atan(d As Double) As Double
        Public Shared Function Atanh(d As Double) As Double
        Public Shared Function Cbrt(d As Double) As Double
        Public Shared Function Cos(d As Double) As Double
        Public Shared Function Cosh(value As Double) As Double
        Public Shared Function Exp(d As Double) As Double
        Public Shared Function Log10(d As Double) As Double
        Public Shared Function Log2(x As Double) As Double
        Public Shared Function Sin(a As Double) As Double
        Public Shared Function Sinh(value As Double) As Double
        Public Shared Function Sqrt(d As Double) As Double
        Public Shared Function Tan(a As Double) As Double
        Public Shared Function Tanh(value As Double) As Double
        Public Shared Function Log(d As Double) As Double
        Public Shared Function Log(a As Double, newBase As Double) As Double
        Public Shared Function Atan2(y As Double, x As Double) As Double
        Public Shared Function CopySign(x As Double, y As Double) As Double
        Public Shared Function Pow(x As Double, y As Double) As Double

        <Rust("abs")> Public Shared Function Abs(value As SByte) As SByte
        <Rust("abs")> Public Shared Function Abs(value As Short) As Short
        <Rust("abs")> Public Shared Function Abs(value As Integer) As Integer
        <Rust("abs")> Public Shared Function Abs(value As Long) As Long
        <Rust("abs")> Public Shared Function Abs(value As Single) As Single
        <Rust("abs")> Public Shared Function Abs(value As Double) As Double
        <Rust("abs")> Public Shared Function Abs(value As Decimal) As Decimal
        <Rust("sign")> Public Shared Function Sign(value As SByte) As Integer
        <Rust("sign")> Public Shared Function Sign(value As Short) As Integer
        <Rust("sign")> Public Shared Function Sign(value As Integer) As Integer
        <Rust("sign")> Public Shared Function Sign(value As Long) As Integer
        <Rust("sign")> Public Shared Function Sign(value As Single) As Integer
        <Rust("sign")> Public Shared Function Sign(value As Double) As Integer
        <Rust("sign")> Public Shared Function Sign(value As Decimal) As Integer
        <Rust("max")> Public Shared Function Max(val1 As SByte, val2 As SByte) As SByte
        <Rust("max")> Public Shared Function Max(val1 As Byte, val2 As Byte) As Byte
        <Rust("max")> Public Shared Function Max(val1 As Short, val2 As Short) As Short
        <Rust("max")> Public Shared Function Max(val1 As UShort, val2 As UShort) As UShort
        <Rust("max")> Public Shared Function Max(val1 As Integer, val2 As Integer) As Integer
        <Rust("max")> Public Shared Function Max(val1 As UInteger, val2 As UInteger) As UInteger
        <Rust("max")> Public Shared Function Max(val1 As Long, val2 As Long) As Long
        <Rust("max")> Public Shared Function Max(val1 As ULong, val2 As ULong) As ULong
        <Rust("max")> Public Shared Function Max(val1 As Single, val2 As Single) As Single
        <Rust("max")> Public Shared Function Max(val1 As Double, val2 As Double) As Double
        <Rust("max")> Public Shared Function Max(val1 As Decimal, val2 As Decimal) As Decimal
        <Rust("min")> Public Shared Function Min(val1 As SByte, val2 As SByte) As SByte
        <Rust("min")> Public Shared Function Min(val1 As Byte, val2 As Byte) As Byte
        <Rust("min")> Public Shared Function Min(val1 As Short, val2 As Short) As Short
        <Rust("min")> Public Shared Function Min(val1 As UShort, val2 As UShort) As UShort
        <Rust("min")> Public Shared Function Min(val1 As Integer, val2 As Integer) As Integer
        <Rust("min")> Public Shared Function Min(val1 As UInteger, val2 As UInteger) As UInteger
        <Rust("min")> Public Shared Function Min(val1 As Long, val2 As Long) As Long
        <Rust("min")> Public Shared Function Min(val1 As ULong, val2 As ULong) As ULong
        <Rust("min")> Public Shared Function Min(val1 As Single, val2 As Single) As Single
        <Rust("min")> Public Shared Function Min(val1 As Double, val2 As Double) As Double
        <Rust("min")> Public Shared Function Min(val1 As Decimal, val2 As Decimal) As Decimal

        <Rust("ceiling")> Public Shared Function Ceiling(a As Double) As Double
        <Rust("ceiling")> Public Shared Function Ceiling(d As Decimal) As Decimal
        <Rust("floor")> Public Shared Function Floor(d As Double) As Double
        <Rust("floor")> Public Shared Function Floor(d As Decimal) As Decimal
        <Rust("truncate")> Public Shared Function Truncate(d As Double) As Double
        <Rust("truncate")> Public Shared Function Truncate(d As Decimal) As Decimal
        <Rust("round")> Public Shared Function Round(a As Double) As Double
        <Rust("round")> Public Shared Function Round(d As Decimal) As Decimal
        <Rust("round_to")> Public Shared Function Round(value As Double, digits As Integer) As Double
        <Rust("round_to")> Public Shared Function Round(d As Decimal, decimals As Integer) As Decimal
        <Rust("round_with_mode")> Public Shared Function Round(value As Double, mode As MidpointRounding) As Double
        <Rust("round_with_mode")> Public Shared Function Round(d As Decimal, mode As MidpointRounding) As Decimal
        <Rust("round_to_with_mode")> Public Shared Function Round(value As Double, digits As Integer, mode As MidpointRounding) As Double
        <Rust("round_to_with_mode")> Public Shared Function Round(d As Decimal, decimals As Integer, mode As MidpointRounding) As Decimal

        <Rust("clamp")> Public Shared Function Clamp(value As SByte, min As SByte, max As SByte) As SByte
        <Rust("clamp")> Public Shared Function Clamp(value As Byte, min As Byte, max As Byte) As Byte
        <Rust("clamp")> Public Shared Function Clamp(value As Short, min As Short, max As Short) As Short
        <Rust("clamp")> Public Shared Function Clamp(value As UShort, min As UShort, max As UShort) As UShort
        <Rust("clamp")> Public Shared Function Clamp(value As Integer, min As Integer, max As Integer) As Integer
        <Rust("clamp")> Public Shared Function Clamp(value As UInteger, min As UInteger, max As UInteger) As UInteger
        <Rust("clamp")> Public Shared Function Clamp(value As Long, min As Long, max As Long) As Long
        <Rust("clamp")> Public Shared Function Clamp(value As ULong, min As ULong, max As ULong) As ULong
        <Rust("clamp")> Public Shared Function Clamp(value As Single, min As Single, max As Single) As Single
        <Rust("clamp")> Public Shared Function Clamp(value As Double, min As Double, max As Double) As Double
        <Rust("clamp")> Public Shared Function Clamp(value As Decimal, min As Decimal, max As Decimal) As Decimal
        <Rust("div_rem")> Public Shared Function DivRem(a As Integer, b As Integer, ByRef result As Integer) As Integer
        <Rust("div_rem")> Public Shared Function DivRem(a As Long, b As Long, ByRef result As Long) As Long
        <Rust("div_rem_pair")> Public Shared Function DivRem(left As SByte, right As SByte) As (Quotient As SByte, Remainder As SByte)
        <Rust("div_rem_pair")> Public Shared Function DivRem(left As Byte, right As Byte) As (Quotient As Byte, Remainder As Byte)
        <Rust("div_rem_pair")> Public Shared Function DivRem(left As Short, right As Short) As (Quotient As Short, Remainder As Short)
        <Rust("div_rem_pair")> Public Shared Function DivRem(left As UShort, right As UShort) As (Quotient As UShort, Remainder As UShort)
        <Rust("div_rem_pair")> Public Shared Function DivRem(left As Integer, right As Integer) As (Quotient As Integer, Remainder As Integer)
        <Rust("div_rem_pair")> Public Shared Function DivRem(left As UInteger, right As UInteger) As (Quotient As UInteger, Remainder As UInteger)
        <Rust("div_rem_pair")> Public Shared Function DivRem(left As Long, right As Long) As (Quotient As Long, Remainder As Long)
        <Rust("div_rem_pair")> Public Shared Function DivRem(left As ULong, right As ULong) As (Quotient As ULong, Remainder As ULong)
        Public Shared Function BigMul(a As Integer, b As Integer) As Long
        Public Shared Function BitDecrement(x As Double) As Double
        Public Shared Function BitIncrement(x As Double) As Double
        Public Shared Function FusedMultiplyAdd(x As Double, y As Double, z As Double) As Double
        Public Shared Function IEEERemainder(x As Double, y As Double) As Double
        Public Shared Function ScaleB(x As Double, n As Integer) As Double

        Public Shared Function ILogB(x As Double) As Integer
        Public Shared Function MaxMagnitude(x As Double, y As Double) As Double
        Public Shared Function MinMagnitude(x As Double, y As Double) As Double
        Public Shared Function SinCos(x As Double) As (Sin As Double, Cos As Double)
    End Class

    Public Enum MidpointRounding
        ToEven = 0
        AwayFromZero = 1
        ToZero = 2
        ToNegativeInfinity = 3
        ToPositiveInfinity = 4
    End Enum
End Namespace
