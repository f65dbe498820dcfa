Namespace System
    <Lacks("MemoryCopy")>
    Public NotInheritable Class Buffer
        Public Shared Sub BlockCopy(src As Array, srcOffset As Integer, dst As Array, dstOffset As Integer, count As Integer)
        Public Shared Function ByteLength(array As Array) As Integer
        Public Shared Function GetByte(array As Array, index As Integer) As Byte
        Public Shared Sub SetByte(array As Array, index As Integer, value As Byte)
    End Class
End Namespace
