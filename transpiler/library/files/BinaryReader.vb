Namespace System.IO
    <Lacks("Inherits Read7BitEncodedInt64 ReadExactly ReadHalf")>
    <Lacks("FillBuffer")>
    Public NotInheritable Class BinaryReader
        Implements IDisposable

        Public Sub New(input As Stream)
        <Rust("new_encoded")> Public Sub New(input As Stream, encoding As Encoding, Optional leaveOpen As Boolean = False)

        Public ReadOnly Property BaseStream As Stream

        Public Sub Close()
        Public Sub Dispose() Implements IDisposable.Dispose
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
        Public Function PeekChar() As Integer
        Public Function Read() As Integer
        <Rust("read_block")> Public Function Read(buffer As Byte(), index As Integer, count As Integer) As Integer
        <Unsupported> Public Function Read(buffer As Char(), index As Integer, count As Integer) As Integer
        <Rust("read_variable_i32")> Public Function Read7BitEncodedInt() As Integer
        Public Function ReadBoolean() As Boolean
        Public Function ReadBytes(count As Integer) As Byte()
        Public Function ReadChar() As Char
        Public Function ReadChars(count As Integer) As Char()
        Public Function ReadDecimal() As Decimal
        Public Function ReadString() As String
        <Rust("read_u8")> Public Function ReadByte() As Byte
        <Rust("read_i8")> Public Function ReadSByte() As SByte
        <Rust("read_i16")> Public Function ReadInt16() As Short
        <Rust("read_u16")> Public Function ReadUInt16() As UShort
        <Rust("read_i32")> Public Function ReadInt32() As Integer
        <Rust("read_u32")> Public Function ReadUInt32() As UInteger
        <Rust("read_i64")> Public Function ReadInt64() As Long
        <Rust("read_u64")> Public Function ReadUInt64() As ULong
        <Rust("read_f32")> Public Function ReadSingle() As Single
        <Rust("read_f64")> Public Function ReadDouble() As Double
    End Class

    <Lacks("Inherits DisposeAsync Null Write7BitEncodedInt64")>
    <Lacks("OutStream")>
    Public NotInheritable Class BinaryWriter
        Implements IDisposable

        Public Sub New(output As Stream)
        <Rust("new_encoded")> Public Sub New(output As Stream, encoding As Encoding, Optional leaveOpen As Boolean = False)

        Public ReadOnly Property BaseStream As Stream

        Public Sub Close()
        Public Sub Dispose() Implements IDisposable.Dispose
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
        Public Sub Flush()
        Public Function Seek(offset As Integer, origin As SeekOrigin) As Long
        Public Sub Write(value As String)
        Public Sub Write(value As Boolean)
        Public Sub Write(ch As Char)
        Public Sub Write(chars As Char())
        Public Sub Write(buffer As Byte())
        <Rust("write_range")> Public Sub Write(buffer As Byte(), index As Integer, count As Integer)
        Public Sub Write(value As Decimal)
        Public Sub Write(value As Byte)
        Public Sub Write(value As SByte)
        Public Sub Write(value As Short)
        Public Sub Write(value As UShort)
        Public Sub Write(value As Integer)
        Public Sub Write(value As UInteger)
        Public Sub Write(value As Long)
        Public Sub Write(value As ULong)
        Public Sub Write(value As Single)
        Public Sub Write(value As Double)
        <Unsupported> Public Sub Write(chars As Char(), index As Integer, count As Integer)
        <Rust("write_variable_i32")> Public Sub Write7BitEncodedInt(value As Integer)
    End Class
End Namespace
