Namespace System
    <Lacks("AcosPi AsinPi Atan2Pi AtanPi ClampNative ConvertToInteger ConvertToIntegerNative CosPi CreateChecked")>
    <Lacks("CreateSaturating CreateTruncating Exp10 Exp10M1 Exp2M1 ExpM1 ILogB Ieee754Remainder IsEvenInteger IsOddInteger")>
    <Lacks("IsPow2 IsRealNumber Lerp Log10P1 Log2P1 LogP1 MaxMagnitude MaxMagnitudeNumber MaxNative MaxNumber MinMagnitude")>
    <Lacks("MinMagnitudeNumber MinNative MinNumber MultiplyAddEstimate ReciprocalEstimate ReciprocalSqrtEstimate RootN")>
    <Lacks("ScaleB SinCos SinCosPi SinPi TanPi TryFormat op_Equality op_GreaterThan op_GreaterThanOrEqual op_Inequality")>
    <Lacks("op_LessThan op_LessThanOrEqual")>
    Public Structure [Double]
        Implements IComparable, IConvertible, IComparable(Of Double), IEquatable(Of Double), IFormattable

        Public Const MinValue As Double = -1.7976931348623157E+308
        Public Const MaxValue As Double = 1.7976931348623157E+308
        Public Const Epsilon As Double = 5E-324
        Public Const NegativeInfinity As Double = -1.0 / 0.0
        Public Const PositiveInfinity As Double = 1.0 / 0.0
        Public Const NaN As Double = 0.0 / 0.0
        Public Const NegativeZero As Double = -0.0
        Public Const E As Double = 2.718281828459045
        Public Const Pi As Double = 3.141592653589793
        Public Const Tau As Double = 6.283185307179586

        Public Shared Function IsFinite(d As Double) As Boolean
        <Rust("is_infinite")> Public Shared Function IsInfinity(d As Double) As Boolean
        <Rust("is_whole")> Public Shared Function IsInteger(value As Double) As Boolean
        <Rust("is_nan")> Public Shared Function IsNaN(d As Double) As Boolean
        <Rust("is_sign_negative")> Public Shared Function IsNegative(d As Double) As Boolean
        Public Shared Function IsNegativeInfinity(d As Double) As Boolean
        Public Shared Function IsNormal(d As Double) As Boolean
        <Rust("is_sign_positive")> Public Shared Function IsPositive(value As Double) As Boolean
        Public Shared Function IsPositiveInfinity(d As Double) As Boolean
        Public Shared Function IsSubnormal(d As Double) As Boolean
        Public Shared Function Abs(value As Double) As Double
        Public Shared Function Sqrt(x As Double) As Double
        Public Shared Function Hypot(x As Double, y As Double) As Double

        Public Function CompareTo(value As Double) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As Double) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As Double
        Public Shared Function Parse(s As String, style As NumberStyles) As Double
        Public Shared Function Parse(s As String, provider As IFormatProvider) As Double
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As Double
        Public Shared Function TryParse(s As String, ByRef result As Double) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Double) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As Double) As Boolean

        <Rust("maximum_of")> Public Shared Function Max(x As Double, y As Double) As Double
        <Rust("minimum_of")> Public Shared Function Min(x As Double, y As Double) As Double
        <Rust("clamped")> Public Shared Function Clamp(value As Double, min As Double, max As Double) As Double
        Public Shared Function Sign(value As Double) As Integer
        Public Shared Function Acos(x As Double) As Double
        Public Shared Function Acosh(x As Double) As Double
        Public Shared Function Asin(x As Double) As Double
        Public Shared Function Asinh(x As Double) As Double
        Public Shared Function Atan(x As Double) As Double
        Public Shared Function Atanh(x As Double) As Double
        Public Shared Function Cbrt(x As Double) As Double
        Public Shared Function Cos(x As Double) As Double
        Public Shared Function Cosh(x As Double) As Double
        Public Shared Function Exp(x As Double) As Double
        Public Shared Function Exp2(x As Double) As Double
        Public Shared Function Floor(x As Double) As Double
        Public Shared Function Log10(x As Double) As Double
        Public Shared Function Log2(value As Double) As Double
        Public Shared Function Sin(x As Double) As Double
        Public Shared Function Sinh(x As Double) As Double
        Public Shared Function Tan(x As Double) As Double
        Public Shared Function Tanh(x As Double) As Double
        <Rust("next_down")> Public Shared Function BitDecrement(x As Double) As Double
        <Rust("next_up")> Public Shared Function BitIncrement(x As Double) As Double
        <Rust("ceil")> Public Shared Function Ceiling(x As Double) As Double
        <Rust("ln")> Public Shared Function Log(x As Double) As Double
        <Rust("trunc")> Public Shared Function Truncate(x As Double) As Double
        <Rust("round_ties_even")> Public Shared Function Round(x As Double) As Double
        <Rust("round_to")> Public Shared Function Round(x As Double, digits As Integer) As Double
        Public Shared Function Round(x As Double, mode As MidpointRounding) As Double
        <Rust("round_to_with_mode")> Public Shared Function Round(x As Double, digits As Integer, mode As MidpointRounding) As Double
        <Rust("log")> Public Shared Function Log(x As Double, newBase As Double) As Double
        Public Shared Function Atan2(y As Double, x As Double) As Double
        <Rust("copysign")> Public Shared Function CopySign(value As Double, sign As Double) As Double
        <Rust("to_radians")> Public Shared Function DegreesToRadians(degrees As Double) As Double
        <Rust("to_degrees")> Public Shared Function RadiansToDegrees(radians As Double) As Double
        <Rust("mul_add")> Public Shared Function FusedMultiplyAdd(left As Double, right As Double, addend As Double) As Double
        <Rust("powf")> Public Shared Function Pow(x As Double, y As Double) As Double
    End Structure
End Namespace
