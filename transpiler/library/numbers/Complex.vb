Namespace System.Numerics
    <Lacks("Acos Asin Atan CreateChecked CreateSaturating CreateTruncating Infinity IsComplexNumber IsEvenInteger IsFinite")>
    <Lacks("IsImaginaryNumber IsInfinity IsInteger IsNaN IsNegative IsNegativeInfinity IsNormal IsOddInteger IsPositive")>
    <Lacks("IsPositiveInfinity IsRealNumber IsSubnormal Log10 MaxMagnitude MinMagnitude NaN Parse TryFormat TryParse")>
    <Lacks("op_Decrement op_Increment op_UnaryPlus")>
    Public Structure Complex
        Implements IEquatable(Of Complex), IFormattable

        Public Shared ReadOnly ImaginaryOne As Complex
        Public Shared ReadOnly One As Complex
        Public Shared ReadOnly Zero As Complex

        Public Sub New(real As Double, imaginary As Double)
        Public Shared Function FromPolarCoordinates(magnitude As Double, phase As Double) As Complex

        Public ReadOnly Property Imaginary As Double
        Public ReadOnly Property Magnitude As Double
        Public ReadOnly Property Phase As Double
        Public ReadOnly Property Real As Double

        <Rust("magnitude")> Public Shared Function Abs(value As Complex) As Double
        <Rust("sum")> Public Shared Function Add(left As Complex, right As Complex) As Complex
        Public Shared Function Subtract(left As Complex, right As Complex) As Complex
        Public Shared Function Multiply(left As Complex, right As Complex) As Complex
        Public Shared Function Divide(dividend As Complex, divisor As Complex) As Complex
        Public Shared Function Conjugate(value As Complex) As Complex
        Public Shared Function Cos(value As Complex) As Complex
        Public Shared Function Exp(value As Complex) As Complex
        Public Shared Function Log(value As Complex) As Complex
        <Unsupported> Public Shared Function Log(value As Complex, baseValue As Double) As Complex
        Public Shared Function Negate(value As Complex) As Complex
        Public Shared Function Reciprocal(value As Complex) As Complex
        Public Shared Function Sin(value As Complex) As Complex
        Public Shared Function Sqrt(value As Complex) As Complex
        Public Shared Function Pow(value As Complex, power As Complex) As Complex

        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(value As Complex) As Boolean
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String

        Public Shared Operator +(left As Complex, right As Complex) As Complex
        Public Shared Operator -(left As Complex, right As Complex) As Complex
        Public Shared Operator *(left As Complex, right As Complex) As Complex
        Public Shared Operator /(left As Complex, right As Complex) As Complex
        Public Shared Operator *(left As Complex, right As Double) As Complex
        Public Shared Operator *(left As Double, right As Complex) As Complex
        Public Shared Operator /(left As Complex, right As Double) As Complex
        Public Shared Operator -(value As Complex) As Complex
        Public Shared Operator =(left As Complex, right As Complex) As Boolean
        Public Shared Operator <>(left As Complex, right As Complex) As Boolean
        <Rust("of")> Public Shared Widening Operator CType(value As SByte) As Complex
        <Rust("of")> Public Shared Widening Operator CType(value As Byte) As Complex
        <Rust("of")> Public Shared Widening Operator CType(value As Short) As Complex
        <Rust("of")> Public Shared Widening Operator CType(value As UShort) As Complex
        <Rust("of")> Public Shared Widening Operator CType(value As Integer) As Complex
        <Rust("of")> Public Shared Widening Operator CType(value As UInteger) As Complex
        <Rust("of")> Public Shared Widening Operator CType(value As Long) As Complex
        <Rust("of")> Public Shared Widening Operator CType(value As ULong) As Complex
        <Rust("of")> Public Shared Widening Operator CType(value As Single) As Complex
        <Rust("of")> Public Shared Widening Operator CType(value As Double) As Complex
        <Rust("of")> Public Shared Narrowing Operator CType(value As Decimal) As Complex
        <Unsupported> Public Shared Narrowing Operator CType(value As BigInteger) As Complex
        Public Shared Function Cosh(value As Complex) As Complex
        Public Shared Function Sinh(value As Complex) As Complex
        Public Shared Function Tan(value As Complex) As Complex
        Public Shared Function Tanh(value As Complex) As Complex
    End Structure
End Namespace
