Namespace System
    <Lacks("BitDecrement BitIncrement FusedMultiplyAdd IEEERemainder ILogB MaxMagnitude MinMagnitude ReciprocalEstimate ReciprocalSqrtEstimate ScaleB SinCos")>
    Public NotInheritable Class MathF
        Public Const E As Single = 2.7182817F
        Public Const PI As Single = 3.1415927F
        Public Const Tau As Single = 6.2831855F

        Public Shared Function Acos(x As Single) As Single
        Public Shared Function Acosh(x As Single) As Single
        Public Shared Function Asin(x As Single) As Single
        Public Shared Function Asinh(x As Single) As Single
        Public Shared Function Atan(x As Single) As Single
        Public Shared Function Atanh(x As Single) As Single
        Public Shared Function Cbrt(x As Single) As Single
        Public Shared Function Cos(x As Single) As Single
        Public Shared Function Cosh(x As Single) As Single
        Public Shared Function Exp(x As Single) As Single
        Public Shared Function Log10(x As Single) As Single
        Public Shared Function Log2(x As Single) As Single
        Public Shared Function Sin(x As Single) As Single
        Public Shared Function Sinh(x As Single) As Single
        Public Shared Function Sqrt(x As Single) As Single
        Public Shared Function Tan(x As Single) As Single
        Public Shared Function Tanh(x As Single) As Single
        Public Shared Function Log(x As Single) As Single
        Public Shared Function Log(a As Single, newBase As Single) As Single
        Public Shared Function Atan2(y As Single, x As Single) As Single
        Public Shared Function CopySign(x As Single, y As Single) As Single
        Public Shared Function Pow(x As Single, y As Single) As Single

        <Rust("abs")> Public Shared Function Abs(x As Single) As Single
        <Rust("sign")> Public Shared Function Sign(x As Single) As Integer
        <Rust("max")> Public Shared Function Max(x As Single, y As Single) As Single
        <Rust("min")> Public Shared Function Min(x As Single, y As Single) As Single

        <Rust("ceiling")> Public Shared Function Ceiling(x As Single) As Single
        <Rust("floor")> Public Shared Function Floor(x As Single) As Single
        <Rust("truncate")> Public Shared Function Truncate(x As Single) As Single
        <Rust("round")> Public Shared Function Round(x As Single) As Single
        <Rust("round_to")> Public Shared Function Round(x As Single, digits As Integer) As Single
        <Rust("round_with_mode")> Public Shared Function Round(x As Single, mode As MidpointRounding) As Single
        <Rust("round_to_with_mode")> Public Shared Function Round(x As Single, digits As Integer, mode As MidpointRounding) As Single
    End Class
End Namespace
