Namespace System
    <Lacks("Acos AcosPi Acosh Asin AsinPi Asinh Atan Atan2 Atan2Pi AtanPi Atanh BitDecrement BitIncrement Cbrt Ceiling Clamp ClampNative ConvertToInteger ConvertToIntegerNative CopySign Cos CosPi Cosh CreateChecked CreateSaturating CreateTruncating DegreesToRadians Exp Exp10 Exp10M1 Exp2 Exp2M1 ExpM1 Floor FusedMultiplyAdd ILogB Ieee754Remainder IsEvenInteger IsOddInteger IsPow2 IsRealNumber Lerp Log Log10 Log10P1 Log2 Log2P1 LogP1 Max MaxMagnitude MaxMagnitudeNumber MaxNative MaxNumber Min MinMagnitude MinMagnitudeNumber MinNative MinNumber MultiplyAddEstimate Pow RadiansToDegrees ReciprocalEstimate ReciprocalSqrtEstimate RootN Round ScaleB Sign Sin SinCos SinCosPi SinPi Sinh Tan TanPi Tanh Truncate TryFormat")>
    Public Structure [Double]
        Implements IComparable, IComparable(Of Double), IEquatable(Of Double), IFormattable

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
        <Rust("is_whole")> Public Shared Function IsInteger(d As Double) As Boolean
        <Rust("is_nan")> Public Shared Function IsNaN(d As Double) As Boolean
        <Rust("is_sign_negative")> Public Shared Function IsNegative(d As Double) As Boolean
        Public Shared Function IsNegativeInfinity(d As Double) As Boolean
        Public Shared Function IsNormal(d As Double) As Boolean
        <Rust("is_sign_positive")> Public Shared Function IsPositive(d As Double) As Boolean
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
    End Structure
End Namespace
