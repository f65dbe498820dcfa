Namespace System.Numerics
    <Lacks("Clamp CopySign CreateChecked CreateSaturating CreateTruncating GetByteCount IsEvenInteger IsNegative")>
    <Lacks("IsOddInteger IsPositive IsPow2 LeadingZeroCount Log2 MaxMagnitude MinMagnitude PopCount RotateLeft RotateRight")>
    <Lacks("TrailingZeroCount TryFormat TryWriteBytes op_Decrement op_Increment op_UnsignedRightShift")>
    Public Structure BigInteger
        Implements IComparable, IComparable(Of BigInteger), IEquatable(Of BigInteger), IFormattable

        <Rust("of")> Public Sub New(value As Integer)
        <Rust("of")> Public Sub New(value As UInteger)
        <Rust("of")> Public Sub New(value As Long)
        <Rust("of")> Public Sub New(value As ULong)
        <Rust("from_float")> Public Sub New(value As Single)
        <Rust("from_float")> Public Sub New(value As Double)
        <Rust("from_decimal")> Public Sub New(value As Decimal)
        <Rust("from_bytes")> Public Sub New(value As Byte())

        Public Shared ReadOnly Property MinusOne As BigInteger
        Public Shared ReadOnly Property One As BigInteger
        Public Shared ReadOnly Property Zero As BigInteger
        Public ReadOnly Property IsEven As Boolean
        Public ReadOnly Property IsOne As Boolean
        Public ReadOnly Property IsPowerOfTwo As Boolean
        Public ReadOnly Property IsZero As Boolean
        Public ReadOnly Property Sign As Integer

        <Rust("sum")> Public Shared Function Add(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Function Subtract(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Function Multiply(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Function Divide(dividend As BigInteger, divisor As BigInteger) As BigInteger
        Public Shared Function Remainder(dividend As BigInteger, divisor As BigInteger) As BigInteger
        Public Shared Function GreatestCommonDivisor(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Function Max(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Function Min(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Function Abs(value As BigInteger) As BigInteger
        Public Shared Function Compare(left As BigInteger, right As BigInteger) As Integer
        Public Shared Function DivRem(dividend As BigInteger, divisor As BigInteger, ByRef remainder As BigInteger) As BigInteger
        <Unsupported> Public Shared Function DivRem(left As BigInteger, right As BigInteger) As (Quotient As BigInteger, Remainder As BigInteger)
        Public Function GetBitLength() As Long
        Public Shared Function Log(value As BigInteger) As Double
        Public Shared Function Log(value As BigInteger, baseValue As Double) As Double
        Public Shared Function Log10(value As BigInteger) As Double
        Public Shared Function ModPow(value As BigInteger, exponent As BigInteger, modulus As BigInteger) As BigInteger
        Public Shared Function Negate(value As BigInteger) As BigInteger
        Public Shared Function Pow(value As BigInteger, exponent As Integer) As BigInteger
        Public Function ToByteArray() As Byte()
        <Unsupported> Public Function ToByteArray(Optional isUnsigned As Boolean = Nothing, Optional isBigEndian As Boolean = Nothing) As Byte()

        Public Function CompareTo(other As BigInteger) As Integer
        Public Function CompareTo(obj As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As BigInteger) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String

        Public Shared Function Parse(value As String) As BigInteger
        Public Shared Function Parse(value As String, style As NumberStyles) As BigInteger
        Public Shared Function Parse(value As String, provider As IFormatProvider) As BigInteger
        Public Shared Function Parse(value As String, style As NumberStyles, provider As IFormatProvider) As BigInteger
        Public Shared Function TryParse(value As String, ByRef result As BigInteger) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As BigInteger) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(value As String, style As NumberStyles, provider As IFormatProvider, ByRef result As BigInteger) As Boolean

        Public Shared Operator +(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Operator -(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Operator *(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Operator /(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Operator Mod(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Operator And(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Operator Or(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Operator Xor(left As BigInteger, right As BigInteger) As BigInteger
        Public Shared Operator <<(value As BigInteger, shift As Integer) As BigInteger
        Public Shared Operator >>(value As BigInteger, shift As Integer) As BigInteger
        Public Shared Operator -(value As BigInteger) As BigInteger
        Public Shared Operator +(value As BigInteger) As BigInteger
        Public Shared Operator Not(value As BigInteger) As BigInteger
        Public Shared Operator =(left As BigInteger, right As BigInteger) As Boolean
        Public Shared Operator <>(left As BigInteger, right As BigInteger) As Boolean
        Public Shared Operator <(left As BigInteger, right As BigInteger) As Boolean
        Public Shared Operator <=(left As BigInteger, right As BigInteger) As Boolean
        Public Shared Operator >(left As BigInteger, right As BigInteger) As Boolean
        Public Shared Operator >=(left As BigInteger, right As BigInteger) As Boolean

        <Rust("of")> Public Shared Widening Operator CType(value As SByte) As BigInteger
        <Rust("of")> Public Shared Widening Operator CType(value As Byte) As BigInteger
        <Rust("of")> Public Shared Widening Operator CType(value As Short) As BigInteger
        <Rust("of")> Public Shared Widening Operator CType(value As UShort) As BigInteger
        <Rust("of")> Public Shared Widening Operator CType(value As Integer) As BigInteger
        <Rust("of")> Public Shared Widening Operator CType(value As UInteger) As BigInteger
        <Rust("of")> Public Shared Widening Operator CType(value As Long) As BigInteger
        <Rust("of")> Public Shared Widening Operator CType(value As ULong) As BigInteger
        <Rust("from_float")> Public Shared Narrowing Operator CType(value As Single) As BigInteger
        <Rust("from_float")> Public Shared Narrowing Operator CType(value As Double) As BigInteger
        <Rust("from_decimal")> Public Shared Narrowing Operator CType(value As Decimal) As BigInteger
        <Rust("to_s_byte")> Public Shared Narrowing Operator CType(value As BigInteger) As SByte
        <Rust("to_byte")> Public Shared Narrowing Operator CType(value As BigInteger) As Byte
        <Rust("to_int16")> Public Shared Narrowing Operator CType(value As BigInteger) As Short
        <Rust("to_u_int16")> Public Shared Narrowing Operator CType(value As BigInteger) As UShort
        <Rust("to_int32")> Public Shared Narrowing Operator CType(value As BigInteger) As Integer
        <Rust("to_u_int32")> Public Shared Narrowing Operator CType(value As BigInteger) As UInteger
        <Rust("to_int64")> Public Shared Narrowing Operator CType(value As BigInteger) As Long
        <Rust("to_u_int64")> Public Shared Narrowing Operator CType(value As BigInteger) As ULong
        <Rust("to_single")> Public Shared Narrowing Operator CType(value As BigInteger) As Single
        <Rust("to_double")> Public Shared Narrowing Operator CType(value As BigInteger) As Double
        <Rust("to_decimal")> Public Shared Narrowing Operator CType(value As BigInteger) As Decimal
    End Structure
End Namespace
