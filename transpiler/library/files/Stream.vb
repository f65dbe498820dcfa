Namespace System.IO
    <Lacks("BeginRead BeginWrite CanTimeout CreateWaitHandle DisposeAsync EndRead EndWrite ObjectInvariant ReadAtLeast")>
    <Lacks("ReadAtLeastAsync ReadExactlyAsync ReadTimeout Synchronized ValidateBufferArguments ValidateCopyToArguments")>
    <Lacks("WriteTimeout")>
    Public MustInherit Class Stream
        Implements IDisposable

        Protected Sub New()

        Public MustOverride ReadOnly Property CanRead As Boolean
        Public MustOverride ReadOnly Property CanSeek As Boolean
        Public MustOverride ReadOnly Property CanWrite As Boolean
        Public MustOverride ReadOnly Property Length As Long
        Public MustOverride Property Position As Long

        Public Overridable Sub Close()
        Public Sub Dispose() Implements IDisposable.Dispose
        <Rust("release")> Protected Overridable Sub Dispose(disposing As Boolean)
        Public Sub CopyTo(destination As Stream, Optional bufferSize As Integer = 81920)
        Public MustOverride Sub Flush()
        Public MustOverride Function Read(buffer As Byte(), offset As Integer, count As Integer) As Integer
        <Rust("read_into")> Public Function Read(buffer As Byte()) As Integer
        Public Function ReadByte() As Integer
        Public Sub ReadExactly(buffer As Byte(), offset As Integer, count As Integer)
        Public MustOverride Function Seek(offset As Long, origin As SeekOrigin) As Long
        Public MustOverride Sub SetLength(value As Long)
        Public MustOverride Sub Write(buffer As Byte(), offset As Integer, count As Integer)
        <Rust("write_all")> Public Sub Write(buffer As Byte())
        Public Sub WriteByte(value As Byte)

        Public Function CopyToAsync(destination As Stream) As Task
        <Unsupported> Public Function CopyToAsync(destination As Stream, bufferSize As Integer) As Task
        <Unsupported> Public Function CopyToAsync(destination As Stream, cancellationToken As CancellationToken) As Task
        <Unsupported> Public Function CopyToAsync(destination As Stream, bufferSize As Integer, cancellationToken As CancellationToken) As Task
        Public Function FlushAsync() As Task
        <Unsupported> Public Function FlushAsync(cancellationToken As CancellationToken) As Task
        Public Function ReadAsync(buffer As Byte(), offset As Integer, count As Integer) As Task(Of Integer)
        <Unsupported> Public Function ReadAsync(buffer As Byte(), offset As Integer, count As Integer, cancellationToken As CancellationToken) As Task(Of Integer)
        Public Function WriteAsync(buffer As Byte(), offset As Integer, count As Integer) As Task
        <Unsupported> Public Function WriteAsync(buffer As Byte(), offset As Integer, count As Integer, cancellationToken As CancellationToken) As Task
        Public Shared ReadOnly Null As Stream
    End Class

        <Lacks("BufferSize UnderlyingStream")>
    Public NotInheritable Class BufferedStream
        Inherits Stream

        Public Sub New(stream As Stream, Optional bufferSize As Integer = 4096)
    End Class

    <Lacks("Inherits TryGetBuffer set_Capacity")>
    Public NotInheritable Class MemoryStream
        Inherits Stream

        Public Sub New()
        Public Sub New(capacity As Integer)
        <Rust("new_over")> Public Sub New(buffer As Byte(), Optional writable As Boolean = True)
        <Rust("new_over_range")> Public Sub New(buffer As Byte(), index As Integer, count As Integer, Optional writable As Boolean = True)
        <Unsupported> Public Sub New(buffer As Byte(), index As Integer, count As Integer, writable As Boolean, publiclyVisible As Boolean)

        Public ReadOnly Property Capacity As Integer

        Public Function GetBuffer() As Byte()
        Public Function ToArray() As Byte()
        Public Sub WriteTo(stream As Stream)
    End Class

    <Lacks("Inherits Handle IsAsync Lock SafeFileHandle Unlock")>
    Public NotInheritable Class FileStream
        Inherits Stream

        Public Sub New(path As String, mode As FileMode)
        Public Sub New(path As String, mode As FileMode, access As FileAccess)
        <Rust("new_shared")> Public Sub New(path As String, mode As FileMode, access As FileAccess, share As FileShare)
        <Rust("new_buffered")> Public Sub New(path As String, mode As FileMode, access As FileAccess, share As FileShare, bufferSize As Integer)
        <Unsupported> Public Sub New(path As String, mode As FileMode, access As FileAccess, share As FileShare, bufferSize As Integer, useAsync As Boolean)
        <Unsupported> Public Sub New(path As String, mode As FileMode, access As FileAccess, share As FileShare, bufferSize As Integer, options As FileOptions)
        <Unsupported> Public Sub New(path As String, options As FileStreamOptions)

        Public ReadOnly Property Name As String
        <Unsupported> Public Overloads Sub Flush(flushToDisk As Boolean)
    End Class

    Public Enum SeekOrigin
        Begin = 0
        Current = 1
        [End] = 2
    End Enum

    Public Enum FileMode
        CreateNew = 1
        Create = 2
        Open = 3
        OpenOrCreate = 4
        Truncate = 5
        Append = 6
    End Enum

    <Flags> Public Enum FileAccess
        Read = 1
        Write = 2
        ReadWrite = 3
    End Enum

    <Flags> Public Enum FileShare
        None = 0
        Read = 1
        Write = 2
        ReadWrite = 3
        Delete = 4
        Inheritable = 16
    End Enum
End Namespace
