Namespace System.Threading
    <Lacks("MemoryBarrierProcessWide")>
    Public NotInheritable Class Interlocked
        Public Shared Function Increment(ByRef location As Integer) As Integer
        Public Shared Function Increment(ByRef location As Long) As Long
        Public Shared Function Increment(ByRef location As UInteger) As UInteger
        Public Shared Function Increment(ByRef location As ULong) As ULong
        Public Shared Function Decrement(ByRef location As Integer) As Integer
        Public Shared Function Decrement(ByRef location As Long) As Long
        Public Shared Function Decrement(ByRef location As UInteger) As UInteger
        Public Shared Function Decrement(ByRef location As ULong) As ULong
        Public Shared Function Add(ByRef location1 As Integer, value As Integer) As Integer
        <Rust("add_i64")> Public Shared Function Add(ByRef location1 As Long, value As Long) As Long
        <Rust("add_u32")> Public Shared Function Add(ByRef location1 As UInteger, value As UInteger) As UInteger
        <Rust("add_u64")> Public Shared Function Add(ByRef location1 As ULong, value As ULong) As ULong
        Public Shared Function Read(ByRef location As Long) As Long
        <Unsupported> Public Shared Function Read(ByRef location As ULong) As ULong
        Public Shared Function Exchange(Of T)(ByRef location1 As T, value As T) As T
        Public Shared Function CompareExchange(Of T)(ByRef location1 As T, value As T, comparand As T) As T
        Public Shared Function [And](ByRef location1 As Integer, value As Integer) As Integer
        <Rust("and_u32")> Public Shared Function [And](ByRef location1 As UInteger, value As UInteger) As UInteger
        <Rust("and_i64")> Public Shared Function [And](ByRef location1 As Long, value As Long) As Long
        <Rust("and_u64")> Public Shared Function [And](ByRef location1 As ULong, value As ULong) As ULong
        Public Shared Function [Or](ByRef location1 As Integer, value As Integer) As Integer
        <Rust("or_u32")> Public Shared Function [Or](ByRef location1 As UInteger, value As UInteger) As UInteger
        <Rust("or_i64")> Public Shared Function [Or](ByRef location1 As Long, value As Long) As Long
        <Rust("or_u64")> Public Shared Function [Or](ByRef location1 As ULong, value As ULong) As ULong
        Public Shared Sub MemoryBarrier()
    End Class

    <Lacks("ReadBarrier WriteBarrier")>
    Public NotInheritable Class Volatile
        Public Shared Function Read(Of T)(ByRef location As T) As T
        Public Shared Sub Write(Of T)(ByRef location As T, value As T)
    End Class
End Namespace
