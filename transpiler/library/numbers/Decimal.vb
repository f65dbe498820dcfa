Namespace System
    <Lacks("ConvertToInteger ConvertToIntegerNative CopySign CreateChecked CreateSaturating CreateTruncating FromOACurrency IsCanonical IsEvenInteger IsOddInteger IsPositive MaxMagnitude MinMagnitude ToOACurrency TryFormat TryGetBits op_Addition op_Decrement op_Division op_Equality op_Explicit op_GreaterThan op_GreaterThanOrEqual op_Implicit op_Increment op_Inequality op_LessThan op_LessThanOrEqual op_Modulus op_Multiply op_Subtraction op_UnaryNegation op_UnaryPlus")>
    Public Structure [Decimal]
        Implements IComparable, IConvertible, IComparable(Of Decimal), IEquatable(Of Decimal), IFormattable

        Public Const Zero As Decimal = 0D
        Public Const One As Decimal = 1D
        Public Const MinusOne As Decimal = -1D
        Public Const MaxValue As Decimal = 79228162514264337593543950335D
        Public Const MinValue As Decimal = -79228162514264337593543950335D

        <Rust("of")> Public Sub New(value As Integer)
        <Rust("of")> Public Sub New(value As UInteger)
        <Rust("of")> Public Sub New(value As Long)
        <Rust("of")> Public Sub New(value As ULong)
        <Rust("of")> Public Sub New(value As Single)
        <Rust("of")> Public Sub New(value As Double)
        <Rust("from_bits")> Public Sub New(bits As Integer())
        <Rust("from_words")> Public Sub New(lo As Integer, mid As Integer, hi As Integer, isNegative As Boolean, scale As Byte)

        Public ReadOnly Property Scale As Byte

        <Rust("sum")> Public Shared Function Add(d1 As Decimal, d2 As Decimal) As Decimal
        Public Shared Function Subtract(d1 As Decimal, d2 As Decimal) As Decimal
        Public Shared Function Multiply(d1 As Decimal, d2 As Decimal) As Decimal
        Public Shared Function Divide(d1 As Decimal, d2 As Decimal) As Decimal
        Public Shared Function Remainder(d1 As Decimal, d2 As Decimal) As Decimal
        Public Shared Function Abs(value As Decimal) As Decimal
        Public Shared Function Ceiling(d As Decimal) As Decimal
        Public Shared Function Floor(d As Decimal) As Decimal
        Public Shared Function Negate(d As Decimal) As Decimal
        Public Shared Function Truncate(d As Decimal) As Decimal
        Public Shared Function Round(d As Decimal) As Decimal
        <Rust("round_to")> Public Shared Function Round(d As Decimal, decimals As Integer) As Decimal
        Public Shared Function Round(d As Decimal, mode As MidpointRounding) As Decimal
        <Rust("round_to_with_mode")> Public Shared Function Round(d As Decimal, decimals As Integer, mode As MidpointRounding) As Decimal
        Public Shared Function Compare(d1 As Decimal, d2 As Decimal) As Integer
        Public Shared Function GetBits(d As Decimal) As Integer()
        Public Shared Function IsInteger(value As Decimal) As Boolean
        Public Shared Function IsNegative(value As Decimal) As Boolean
        Public Shared Function ToSByte(value As Decimal) As SByte
        Public Shared Function ToByte(value As Decimal) As Byte
        Public Shared Function ToInt16(value As Decimal) As Short
        Public Shared Function ToUInt16(value As Decimal) As UShort
        Public Shared Function ToInt32(d As Decimal) As Integer
        Public Shared Function ToUInt32(d As Decimal) As UInteger
        Public Shared Function ToInt64(d As Decimal) As Long
        Public Shared Function ToUInt64(d As Decimal) As ULong
        Public Shared Function ToSingle(d As Decimal) As Single
        Public Shared Function ToDouble(d As Decimal) As Double

        Public Function CompareTo(value As Decimal) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(value As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(value As Decimal) As Boolean
        <Rust("are_equal")> Public Overloads Shared Function Equals(d1 As Decimal, d2 As Decimal) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function GetTypeCode() As TypeCode

        Public Shared Function Parse(s As String) As Decimal
        Public Shared Function Parse(s As String, style As NumberStyles) As Decimal
        Public Shared Function Parse(s As String, provider As IFormatProvider) As Decimal
        Public Shared Function Parse(s As String, style As NumberStyles, provider As IFormatProvider) As Decimal
        Public Shared Function TryParse(s As String, ByRef result As Decimal) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Decimal) As Boolean
        <Rust("try_parse_with_style")> Public Shared Function TryParse(s As String, style As NumberStyles, provider As IFormatProvider, ByRef result As Decimal) As Boolean

        <Rust("maximum_of")> Public Shared Function Max(x As Decimal, y As Decimal) As Decimal
        <Rust("minimum_of")> Public Shared Function Min(x As Decimal, y As Decimal) As Decimal
        <Rust("clamped")> Public Shared Function Clamp(value As Decimal, min As Decimal, max As Decimal) As Decimal
        Public Shared Function Sign(d As Decimal) As Integer
    End Structure
End Namespace
