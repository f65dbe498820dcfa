Namespace System
    <Lacks("Acos AcosPi Acosh Asin AsinPi Asinh Atan Atan2 Atan2Pi AtanPi Atanh BitDecrement BitIncrement Cbrt Ceiling Clamp ClampNative ConvertToInteger ConvertToIntegerNative CopySign Cos CosPi Cosh CreateChecked CreateSaturating CreateTruncating DegreesToRadians Exp Exp10 Exp10M1 Exp2 Exp2M1 ExpM1 Floor FusedMultiplyAdd ILogB Ieee754Remainder IsEvenInteger IsOddInteger IsPow2 IsRealNumber Lerp Log Log10 Log10P1 Log2 Log2P1 LogP1 Max MaxMagnitude MaxMagnitudeNumber MaxNative MaxNumber Min MinMagnitude MinMagnitudeNumber MinNative MinNumber MultiplyAddEstimate Pow RadiansToDegrees ReciprocalEstimate ReciprocalSqrtEstimate RootN Round ScaleB Sign Sin SinCos SinCosPi SinPi Sinh Tan TanPi Tanh Truncate TryFormat")>
    Public Structure [Single]
        Implements IComparable, IComparable(Of Single), IEquatable(Of Single), IFormattable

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

        Public Shared Function IsFinite(d As Single) As Boolean
        <Rust("is_infinite")> Public Shared Function IsInfinity(d As Single) As Boolean
        <Rust("is_whole")> Public Shared Function IsInteger(d As Single) As Boolean
        <Rust("is_nan")> Public Shared Function IsNaN(d As Single) As Boolean
        <Rust("is_sign_negative")> Public Shared Function IsNegative(d As Single) As Boolean
        Public Shared Function IsNegativeInfinity(d As Single) As Boolean
        Public Shared Function IsNormal(d As Single) As Boolean
        <Rust("is_sign_positive")> Public Shared Function IsPositive(d As Single) As Boolean
        Public Shared Function IsPositiveInfinity(d As Single) As Boolean
        Public Shared Function IsSubnormal(d As Single) As Boolean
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
    End Structure
End Namespace
