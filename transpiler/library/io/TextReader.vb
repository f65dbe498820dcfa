Namespace System.IO
    <Lacks("Null Synchronized")>
    Public MustInherit Class TextReader
        Implements IDisposable

        <Unsupported> Protected Sub New()

        Public Sub Close()
        Public Sub Dispose() Implements IDisposable.Dispose
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
        Public Function Peek() As Integer
        Public Function Read() As Integer
        <Rust("read_block")> Public Function Read(buffer As Char(), index As Integer, count As Integer) As Integer
        Public Function ReadBlock(buffer As Char(), index As Integer, count As Integer) As Integer
        Public Function ReadLine() As String
        Public Function ReadLineAsync() As Task(Of String)
        <Unsupported> Public Function ReadLineAsync(cancellationToken As CancellationToken) As ValueTask(Of String)
        Public Function ReadToEnd() As String
        Public Function ReadToEndAsync() As Task(Of String)
        <Unsupported> Public Function ReadToEndAsync(cancellationToken As CancellationToken) As Task(Of String)
        <Rust("read_block_async")> Public Function ReadAsync(buffer As Char(), index As Integer, count As Integer) As Task(Of Integer)
        Public Function ReadBlockAsync(buffer As Char(), index As Integer, count As Integer) As Task(Of Integer)
    End Class

    <Lacks("Inherits")>
    Public NotInheritable Class StringReader
        Inherits TextReader

        Public Sub New(s As String)
    End Class
End Namespace
