Namespace System.IO
    <Lacks("Null ReadAsync ReadBlockAsync Synchronized")>
    Public MustInherit Class TextReader
        Implements IDisposable

        <Unsupported> Protected Sub New()

        Public Sub Close()
        Public Sub Dispose() Implements IDisposable.Dispose
        Public Function Peek() As Integer
        Public Function Read() As Integer
        <Rust("read_block")> Public Function Read(buffer As Char(), index As Integer, count As Integer) As Integer
        Public Function ReadBlock(buffer As Char(), index As Integer, count As Integer) As Integer
        Public Function ReadLine() As String
        Public Function ReadLineAsync() As Task(Of String)
        Public Function ReadToEnd() As String
        Public Function ReadToEndAsync() As Task(Of String)
    End Class

    <Lacks("Inherits")>
    Public NotInheritable Class StringReader
        Inherits TextReader

        Public Sub New(s As String)
    End Class
End Namespace
