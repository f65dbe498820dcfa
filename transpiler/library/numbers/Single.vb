Namespace System
    <Lacks("SinCos SinCosPi TryFormat")>
    Public Structure [Single]
        Implements IComparable, IComparable(Of Single), IEquatable(Of Single)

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

        Public Shared Function Abs(value As Single) As Single
        Public Shared Function Acos(x As Single) As Single
        Public Shared Function AcosPi(x As Single) As Single
        Public Shared Function Acosh(x As Single) As Single
        Public Shared Function Asin(x As Single) As Single
        Public Shared Function AsinPi(x As Single) As Single
        Public Shared Function Asinh(x As Single) As Single
        Public Shared Function Atan(x As Single) As Single
        Public Shared Function Atan2(y As Single, x As Single) As Single
        Public Shared Function Atan2Pi(y As Single, x As Single) As Single
        Public Shared Function AtanPi(x As Single) As Single
        Public Shared Function Atanh(x As Single) As Single
        Public Shared Function BitDecrement(x As Single) As Single
        Public Shared Function BitIncrement(x As Single) As Single
        Public Shared Function Cbrt(x As Single) As Single
        Public Shared Function Ceiling(x As Single) As Single
        Public Shared Function Clamp(value As Single, min As Single, max As Single) As Single
        Public Shared Function ClampNative(value As Single, min As Single, max As Single) As Single
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As Single) As Integer
        Public Shared Function ConvertToInteger(Of TInteger)(value As Single) As TInteger
        Public Shared Function ConvertToIntegerNative(Of TInteger)(value As Single) As TInteger
        Public Shared Function CopySign(value As Single, sign As Single) As Single
        Public Shared Function Cos(x As Single) As Single
        Public Shared Function CosPi(x As Single) As Single
        Public Shared Function Cosh(x As Single) As Single
        Public Shared Function CreateChecked(Of TOther)(value As TOther) As Single
        Public Shared Function CreateSaturating(Of TOther)(value As TOther) As Single
        Public Shared Function CreateTruncating(Of TOther)(value As TOther) As Single
        Public Shared Function DegreesToRadians(degrees As Single) As Single
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(obj As Single) As Boolean
        Public Shared Function Exp(x As Single) As Single
        Public Shared Function Exp10(x As Single) As Single
        Public Shared Function Exp10M1(x As Single) As Single
        Public Shared Function Exp2(x As Single) As Single
        Public Shared Function Exp2M1(x As Single) As Single
        Public Shared Function ExpM1(x As Single) As Single
        Public Shared Function Floor(x As Single) As Single
        Public Shared Function FusedMultiplyAdd(left As Single, right As Single, addend As Single) As Single
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Shared Function Hypot(x As Single, y As Single) As Single
        Public Shared Function ILogB(x As Single) As Integer
        Public Shared Function Ieee754Remainder(left As Single, right As Single) As Single
        Public Shared Function IsEvenInteger(value As Single) As Boolean
        Public Shared Function IsFinite(f As Single) As Boolean
        Public Shared Function IsInfinity(f As Single) As Boolean
        Public Shared Function IsInteger(value As Single) As Boolean
        Public Shared Function IsNaN(f As Single) As Boolean
        Public Shared Function IsNegative(f As Single) As Boolean
        Public Shared Function IsNegativeInfinity(f As Single) As Boolean
        Public Shared Function IsNormal(f As Single) As Boolean
        Public Shared Function IsOddInteger(value As Single) As Boolean
        Public Shared Function IsPositive(value As Single) As Boolean
        Public Shared Function IsPositiveInfinity(f As Single) As Boolean
        Public Shared Function IsPow2(value As Single) As Boolean
        Public Shared Function IsRealNumber(value As Single) As Boolean
        Public Shared Function IsSubnormal(f As Single) As Boolean
        Public Shared Function Lerp(value1 As Single, value2 As Single, amount As Single) As Single
        Public Shared Function Log(x As Single) As Single
        Public Shared Function Log(x As Single, newBase As Single) As Single
        Public Shared Function Log10(x As Single) As Single
        Public Shared Function Log10P1(x As Single) As Single
        Public Shared Function Log2(value As Single) As Single
        Public Shared Function Log2P1(x As Single) As Single
        Public Shared Function LogP1(x As Single) As Single
        Public Shared Function Max(x As Single, y As Single) As Single
        Public Shared Function MaxMagnitude(x As Single, y As Single) As Single
        Public Shared Function MaxMagnitudeNumber(x As Single, y As Single) As Single
        Public Shared Function MaxNative(x As Single, y As Single) As Single
        Public Shared Function MaxNumber(x As Single, y As Single) As Single
        Public Shared Function Min(x As Single, y As Single) As Single
        Public Shared Function MinMagnitude(x As Single, y As Single) As Single
        Public Shared Function MinMagnitudeNumber(x As Single, y As Single) As Single
        Public Shared Function MinNative(x As Single, y As Single) As Single
        Public Shared Function MinNumber(x As Single, y As Single) As Single
        Public Shared Function MultiplyAddEstimate(left As Single, right As Single, addend As Single) As Single
        Public Shared Function Parse(s As String) As Single
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles) As Single
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As Single
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider) As Single
        Public Shared Function Pow(x As Single, y As Single) As Single
        Public Shared Function RadiansToDegrees(radians As Single) As Single
        Public Shared Function ReciprocalEstimate(x As Single) As Single
        Public Shared Function ReciprocalSqrtEstimate(x As Single) As Single
        Public Shared Function RootN(x As Single, n As Integer) As Single
        Public Shared Function Round(x As Single) As Single
        Public Shared Function Round(x As Single, digits As Integer) As Single
        Public Shared Function Round(x As Single, mode As MidpointRounding) As Single
        Public Shared Function Round(x As Single, digits As Integer, mode As MidpointRounding) As Single
        Public Shared Function ScaleB(x As Single, n As Integer) As Single
        Public Shared Function Sign(value As Single) As Integer
        Public Shared Function Sin(x As Single) As Single
        Public Shared Function SinPi(x As Single) As Single
        Public Shared Function Sinh(x As Single) As Single
        Public Shared Function Sqrt(x As Single) As Single
        Public Shared Function Tan(x As Single) As Single
        Public Shared Function TanPi(x As Single) As Single
        Public Shared Function Tanh(x As Single) As Single
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function Truncate(x As Single) As Single
        Public Shared Function TryParse(s As String, ByRef result As Single) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider, ByRef result As Single) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Single) As Boolean
    End Structure
End Namespace
