Namespace System
    <Lacks("SinCos SinCosPi TryFormat")>
    Public Structure [Double]
        Implements IComparable, IComparable(Of Double), IEquatable(Of Double)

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

        Public Shared Function Abs(value As Double) As Double
        Public Shared Function Acos(x As Double) As Double
        Public Shared Function AcosPi(x As Double) As Double
        Public Shared Function Acosh(x As Double) As Double
        Public Shared Function Asin(x As Double) As Double
        Public Shared Function AsinPi(x As Double) As Double
        Public Shared Function Asinh(x As Double) As Double
        Public Shared Function Atan(x As Double) As Double
        Public Shared Function Atan2(y As Double, x As Double) As Double
        Public Shared Function Atan2Pi(y As Double, x As Double) As Double
        Public Shared Function AtanPi(x As Double) As Double
        Public Shared Function Atanh(x As Double) As Double
        Public Shared Function BitDecrement(x As Double) As Double
        Public Shared Function BitIncrement(x As Double) As Double
        Public Shared Function Cbrt(x As Double) As Double
        Public Shared Function Ceiling(x As Double) As Double
        Public Shared Function Clamp(value As Double, min As Double, max As Double) As Double
        Public Shared Function ClampNative(value As Double, min As Double, max As Double) As Double
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As Double) As Integer
        Public Shared Function ConvertToInteger(Of TInteger)(value As Double) As TInteger
        Public Shared Function ConvertToIntegerNative(Of TInteger)(value As Double) As TInteger
        Public Shared Function CopySign(value As Double, sign As Double) As Double
        Public Shared Function Cos(x As Double) As Double
        Public Shared Function CosPi(x As Double) As Double
        Public Shared Function Cosh(x As Double) As Double
        Public Shared Function CreateChecked(Of TOther)(value As TOther) As Double
        Public Shared Function CreateSaturating(Of TOther)(value As TOther) As Double
        Public Shared Function CreateTruncating(Of TOther)(value As TOther) As Double
        Public Shared Function DegreesToRadians(degrees As Double) As Double
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(obj As Double) As Boolean
        Public Shared Function Exp(x As Double) As Double
        Public Shared Function Exp10(x As Double) As Double
        Public Shared Function Exp10M1(x As Double) As Double
        Public Shared Function Exp2(x As Double) As Double
        Public Shared Function Exp2M1(x As Double) As Double
        Public Shared Function ExpM1(x As Double) As Double
        Public Shared Function Floor(x As Double) As Double
        Public Shared Function FusedMultiplyAdd(left As Double, right As Double, addend As Double) As Double
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Shared Function Hypot(x As Double, y As Double) As Double
        Public Shared Function ILogB(x As Double) As Integer
        Public Shared Function Ieee754Remainder(left As Double, right As Double) As Double
        Public Shared Function IsEvenInteger(value As Double) As Boolean
        Public Shared Function IsFinite(d As Double) As Boolean
        Public Shared Function IsInfinity(d As Double) As Boolean
        Public Shared Function IsInteger(value As Double) As Boolean
        Public Shared Function IsNaN(d As Double) As Boolean
        Public Shared Function IsNegative(d As Double) As Boolean
        Public Shared Function IsNegativeInfinity(d As Double) As Boolean
        Public Shared Function IsNormal(d As Double) As Boolean
        Public Shared Function IsOddInteger(value As Double) As Boolean
        Public Shared Function IsPositive(value As Double) As Boolean
        Public Shared Function IsPositiveInfinity(d As Double) As Boolean
        Public Shared Function IsPow2(value As Double) As Boolean
        Public Shared Function IsRealNumber(value As Double) As Boolean
        Public Shared Function IsSubnormal(d As Double) As Boolean
        Public Shared Function Lerp(value1 As Double, value2 As Double, amount As Double) As Double
        Public Shared Function Log(x As Double) As Double
        Public Shared Function Log(x As Double, newBase As Double) As Double
        Public Shared Function Log10(x As Double) As Double
        Public Shared Function Log10P1(x As Double) As Double
        Public Shared Function Log2(value As Double) As Double
        Public Shared Function Log2P1(x As Double) As Double
        Public Shared Function LogP1(x As Double) As Double
        Public Shared Function Max(x As Double, y As Double) As Double
        Public Shared Function MaxMagnitude(x As Double, y As Double) As Double
        Public Shared Function MaxMagnitudeNumber(x As Double, y As Double) As Double
        Public Shared Function MaxNative(x As Double, y As Double) As Double
        Public Shared Function MaxNumber(x As Double, y As Double) As Double
        Public Shared Function Min(x As Double, y As Double) As Double
        Public Shared Function MinMagnitude(x As Double, y As Double) As Double
        Public Shared Function MinMagnitudeNumber(x As Double, y As Double) As Double
        Public Shared Function MinNative(x As Double, y As Double) As Double
        Public Shared Function MinNumber(x As Double, y As Double) As Double
        Public Shared Function MultiplyAddEstimate(left As Double, right As Double, addend As Double) As Double
        Public Shared Function Parse(s As String) As Double
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles) As Double
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As Double
        <Unsupported> Public Shared Function Parse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider) As Double
        Public Shared Function Pow(x As Double, y As Double) As Double
        Public Shared Function RadiansToDegrees(radians As Double) As Double
        Public Shared Function ReciprocalEstimate(x As Double) As Double
        Public Shared Function ReciprocalSqrtEstimate(x As Double) As Double
        Public Shared Function RootN(x As Double, n As Integer) As Double
        Public Shared Function Round(x As Double) As Double
        Public Shared Function Round(x As Double, digits As Integer) As Double
        Public Shared Function Round(x As Double, mode As MidpointRounding) As Double
        Public Shared Function Round(x As Double, digits As Integer, mode As MidpointRounding) As Double
        Public Shared Function ScaleB(x As Double, n As Integer) As Double
        Public Shared Function Sign(value As Double) As Integer
        Public Shared Function Sin(x As Double) As Double
        Public Shared Function SinPi(x As Double) As Double
        Public Shared Function Sinh(x As Double) As Double
        Public Shared Function Sqrt(x As Double) As Double
        Public Shared Function Tan(x As Double) As Double
        Public Shared Function TanPi(x As Double) As Double
        Public Shared Function Tanh(x As Double) As Double
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function Truncate(x As Double) As Double
        Public Shared Function TryParse(s As String, ByRef result As Double) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, style As System.Globalization.NumberStyles, provider As IFormatProvider, ByRef result As Double) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Double) As Boolean
    End Structure
End Namespace
