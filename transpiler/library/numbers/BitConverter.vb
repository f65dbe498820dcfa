Namespace System
    <Lacks("DoubleToUInt64Bits HalfToInt16Bits HalfToUInt16Bits Int16BitsToHalf SingleToUInt32Bits ToHalf ToInt128 ToUInt128 TryWriteBytes UInt16BitsToHalf UInt32BitsToSingle UInt64BitsToDouble")>
    Public NotInheritable Class BitConverter
        Public Shared ReadOnly IsLittleEndian As Boolean

        <Rust("get_bytes")> Public Shared Function GetBytes(value As Short) As Byte()
        <Rust("get_bytes")> Public Shared Function GetBytes(value As UShort) As Byte()
        <Rust("get_bytes")> Public Shared Function GetBytes(value As Integer) As Byte()
        <Rust("get_bytes")> Public Shared Function GetBytes(value As UInteger) As Byte()
        <Rust("get_bytes")> Public Shared Function GetBytes(value As Long) As Byte()
        <Rust("get_bytes")> Public Shared Function GetBytes(value As ULong) As Byte()
        <Rust("get_bytes")> Public Shared Function GetBytes(value As Single) As Byte()
        <Rust("get_bytes")> Public Shared Function GetBytes(value As Double) As Byte()
        <Rust("get_bytes")> Public Shared Function GetBytes(value As Boolean) As Byte()
        <Rust("get_bytes")> Public Shared Function GetBytes(value As Char) As Byte()
        Public Shared Function ToInt16(value As Byte(), startIndex As Integer) As Short
        Public Shared Function ToUInt16(value As Byte(), startIndex As Integer) As UShort
        Public Shared Function ToInt32(value As Byte(), startIndex As Integer) As Integer
        Public Shared Function ToUInt32(value As Byte(), startIndex As Integer) As UInteger
        Public Shared Function ToInt64(value As Byte(), startIndex As Integer) As Long
        Public Shared Function ToUInt64(value As Byte(), startIndex As Integer) As ULong
        Public Shared Function ToSingle(value As Byte(), startIndex As Integer) As Single
        Public Shared Function ToDouble(value As Byte(), startIndex As Integer) As Double
        Public Shared Function ToBoolean(value As Byte(), startIndex As Integer) As Boolean
        Public Shared Function ToChar(value As Byte(), startIndex As Integer) As Char
        <Rust("to_hex")> Public Overloads Shared Function ToString(value As Byte()) As String
        <Rust("to_hex_from")> Public Overloads Shared Function ToString(value As Byte(), startIndex As Integer) As String
        <Rust("to_hex_range")> Public Overloads Shared Function ToString(value As Byte(), startIndex As Integer, length As Integer) As String
        Public Shared Function DoubleToInt64Bits(value As Double) As Long
        Public Shared Function Int32BitsToSingle(value As Integer) As Single
        Public Shared Function Int64BitsToDouble(value As Long) As Double
        Public Shared Function SingleToInt32Bits(value As Single) As Integer
    End Class
End Namespace
