Namespace System.IO
    <Lacks("Inherits")>
    Public NotInheritable Class StreamReader
        Inherits TextReader

        Public Sub New(path As String)
        <Rust("new_detecting")> Public Sub New(path As String, detectEncodingFromByteOrderMarks As Boolean)
        <Rust("new_encoded")> Public Sub New(path As String, encoding As Encoding)
        <Rust("new_encoded_detecting")> Public Sub New(path As String, encoding As Encoding, detectEncodingFromByteOrderMarks As Boolean)
        <Rust("over")> Public Sub New(stream As Stream)
        <Rust("over_detecting")> Public Sub New(stream As Stream, detectEncodingFromByteOrderMarks As Boolean)
        <Rust("over_encoded")> Public Sub New(stream As Stream, encoding As Encoding)
        <Rust("over_with")> Public Sub New(stream As Stream, Optional encoding As Encoding = Nothing, Optional detectEncodingFromByteOrderMarks As Boolean = True, Optional bufferSize As Integer = -1, Optional leaveOpen As Boolean = False)
        <Rust("new_buffered")> Public Sub New(path As String, encoding As Encoding, detectEncodingFromByteOrderMarks As Boolean, bufferSize As Integer)
        <Unsupported> Public Sub New(path As String, options As FileStreamOptions)
        <Unsupported> Public Sub New(path As String, encoding As Encoding, detectEncodingFromByteOrderMarks As Boolean, options As FileStreamOptions)

        Public ReadOnly Property BaseStream As Stream
        Public ReadOnly Property CurrentEncoding As Encoding
        Public ReadOnly Property EndOfStream As Boolean

        Public Sub DiscardBufferedData()
    End Class

    <Lacks("Inherits")>
    Public NotInheritable Class StreamWriter
        Inherits TextWriter

        Public Sub New(path As String)
        <Rust("new_appending")> Public Sub New(path As String, append As Boolean)
        <Rust("new_encoded")> Public Sub New(path As String, append As Boolean, encoding As Encoding)
        <Rust("over")> Public Sub New(stream As Stream)
        <Rust("over_encoded")> Public Sub New(stream As Stream, encoding As Encoding)
        <Rust("over_with")> Public Sub New(stream As Stream, Optional encoding As Encoding = Nothing, Optional bufferSize As Integer = -1, Optional leaveOpen As Boolean = False)
        <Rust("new_buffered")> Public Sub New(path As String, append As Boolean, encoding As Encoding, bufferSize As Integer)
        <Unsupported> Public Sub New(path As String, options As FileStreamOptions)
        <Unsupported> Public Sub New(path As String, encoding As Encoding, options As FileStreamOptions)

        Public Property AutoFlush As Boolean
        Public ReadOnly Property BaseStream As Stream
    End Class
End Namespace
