Namespace System
    <Lacks("AcosPi AsinPi Atan2Pi AtanPi ClampNative ConvertToInteger ConvertToIntegerNative CosPi CreateChecked")>
    <Lacks("CreateSaturating CreateTruncating Exp10 Exp10M1 Exp2M1 ExpM1 ILogB Ieee754Remainder IsEvenInteger IsOddInteger")>
    <Lacks("IsPow2 IsRealNumber Lerp Log10P1 Log2P1 LogP1 MaxMagnitude MaxMagnitudeNumber MaxNative MaxNumber MinMagnitude")>
    <Lacks("MinMagnitudeNumber MinNative MinNumber MultiplyAddEstimate ReciprocalEstimate ReciprocalSqrtEstimate RootN")>
    <Lacks("ScaleB SinCos SinCosPi SinPi TanPi TryFormat op_Equality op_GreaterThan op_GreaterThanOrEqual op_Inequality")>
    <Lacks("op_LessThan op_LessThanOrEqual")>
    Public Structure [Single]
        Implements IComparable, IConvertible, IComparable(Of Single), IEquatable(Of Single), IFormattable

        Public Const MinValue As Single = -3.4028235E+38F
        Public Const MaxValue As Single = 3.4028235E+38F
        Public Const Epsilon As Single = 1E-45F
        Public Const NegativeInfinity As Single = -1.0F / 0.0F
        Public Const PositiveInfinity As Single = 1.0F / 0.0F
        Public Const NaN As Single = 0.0F / 0.0F
        Public Const NegativeZero As Single = -0.0F
        Public Const E As Single = 2.7182817F
        Public Const Pi As Single = 3.1415927F
        Public Const Tau As Single = 6.2831855F

        Public Shared Function IsFinite(f As Single) As Boolean
        <Rust("is_infinite")> Public Shared Function IsInfinity(f As Single) As Boolean
        <Rust("is_whole")> Public Shared Function IsInteger(value As Single) As Boolean
        <Rust("is_nan")> Public Shared Function IsNaN(f As Single) As Boolean
        <Rust("is_sign_negative")> Public Shared Function IsNegative(f As Single) As Boolean
        Public Shared Function IsNegativeInfinity(f As Single) As Boolean
        Public Shared Function IsNormal(f As Single) As Boolean
        <Rust("is_sign_positive")> Public Shared Function IsPositive(value As Single) As Boolean
        Public Shared Function IsPositiveInfinity(f As Single) As Boolean
        Public Shared Function IsSubnormal(f As Single) As Boolean
        Public Shared Function Abs(value As Single) As Single
        Public Shared Function Sqrt(x As Single) As Single
        Public Shared Function Hypot(x As Single, y As Single) As Single

        Public Function CompareTo(value As Single) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As Single) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As Single
        Public Shared Function Parse(s As String, style As NumberStyles) As Single
        Public Shared Function Parse(s As String, provider As IFormatProvider) As Single
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As Single
        Public Shared Function TryParse(s As String, ByRef result As Single) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Single) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As Single) As Boolean

        <Rust("maximum_of")> Public Shared Function Max(x As Single, y As Single) As Single
        <Rust("minimum_of")> Public Shared Function Min(x As Single, y As Single) As Single
        <Rust("clamped")> Public Shared Function Clamp(value As Single, min As Single, max As Single) As Single
        Public Shared Function Sign(value As Single) As Integer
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
        Public Shared Function Exp2(x As Single) As Single
        Public Shared Function Floor(x As Single) As Single
        Public Shared Function Log10(x As Single) As Single
        Public Shared Function Log2(value As Single) As Single
        Public Shared Function Sin(x As Single) As Single
        Public Shared Function Sinh(x As Single) As Single
        Public Shared Function Tan(x As Single) As Single
        Public Shared Function Tanh(x As Single) As Single
        <Rust("next_down")> Public Shared Function BitDecrement(x As Single) As Single
        <Rust("next_up")> Public Shared Function BitIncrement(x As Single) As Single
        <Rust("ceil")> Public Shared Function Ceiling(x As Single) As Single
        <Rust("ln")> Public Shared Function Log(x As Single) As Single
        <Rust("trunc")> Public Shared Function Truncate(x As Single) As Single
        <Rust("round_ties_even")> Public Shared Function Round(x As Single) As Single
        <Rust("round_to")> Public Shared Function Round(x As Single, digits As Integer) As Single
        Public Shared Function Round(x As Single, mode As MidpointRounding) As Single
        <Rust("round_to_with_mode")> Public Shared Function Round(x As Single, digits As Integer, mode As MidpointRounding) As Single
        <Rust("log")> Public Shared Function Log(x As Single, newBase As Single) As Single
        Public Shared Function Atan2(y As Single, x As Single) As Single
        <Rust("copysign")> Public Shared Function CopySign(value As Single, sign As Single) As Single
        <Rust("to_radians")> Public Shared Function DegreesToRadians(degrees As Single) As Single
        <Rust("to_degrees")> Public Shared Function RadiansToDegrees(radians As Single) As Single
        <Rust("mul_add")> Public Shared Function FusedMultiplyAdd(left As Single, right As Single, addend As Single) As Single
        <Rust("powf")> Public Shared Function Pow(x As Single, y As Single) As Single
    End Structure
End Namespace
