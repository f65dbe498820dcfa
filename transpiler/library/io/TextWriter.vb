Namespace System.IO
    <Lacks("CoreNewLine CreateBroadcasting DisposeAsync Synchronized")>
    Public MustInherit Class TextWriter
        Implements IDisposable

        Protected Sub New()
        Protected Sub New(formatProvider As IFormatProvider)

        Public Shared ReadOnly Null As TextWriter
        Public MustOverride ReadOnly Property Encoding As Encoding
        Public Property NewLine As String

        Public Overridable Sub Close()
        Public Sub Dispose() Implements IDisposable.Dispose
        <Rust("release")> Protected Overridable Sub Dispose(disposing As Boolean)
        Public Overridable Sub Flush()
        Public Function FlushAsync() As Task
        <Unsupported> Public Function FlushAsync(cancellationToken As CancellationToken) As Task
        Public Overridable Sub Write(value As String)
        Public Sub Write(value As Boolean)
        Public Overridable Sub Write(value As Char)
        Public Sub Write(value As Integer)
        Public Sub Write(value As UInteger)
        Public Sub Write(value As Long)
        Public Sub Write(value As ULong)
        Public Sub Write(value As Single)
        Public Sub Write(value As Double)
        Public Sub Write(value As Decimal)
        Public Sub Write(value As Object)
        Public Sub Write(buffer As Char())
        <Rust("write_range")> Public Overridable Sub Write(buffer As Char(), index As Integer, count As Integer)
        <Rust("write_format_1")> Public Sub Write(format As String, arg0 As Object)
        <Rust("write_format")> Public Sub Write(format As String, ParamArray arg As Object())
        Public Function WriteAsync(value As String) As Task
        Public Function WriteAsync(value As Char) As Task
        <Rust("write_range_async")> Public Function WriteAsync(buffer As Char(), index As Integer, count As Integer) As Task
        <Unsupported> Public Function WriteAsync(value As StringBuilder, Optional cancellationToken As CancellationToken = Nothing) As Task
        <Unsupported> Public Function WriteAsync(buffer As Char()) As Task
        Public Overridable Sub WriteLine(value As String)
        Public Overridable Sub WriteLine()
        Public Sub WriteLine(value As Boolean)
        Public Sub WriteLine(value As Char)
        Public Sub WriteLine(value As Integer)
        Public Sub WriteLine(value As UInteger)
        Public Sub WriteLine(value As Long)
        Public Sub WriteLine(value As ULong)
        Public Sub WriteLine(value As Single)
        Public Sub WriteLine(value As Double)
        Public Sub WriteLine(value As Decimal)
        Public Sub WriteLine(value As Object)
        Public Sub WriteLine(buffer As Char())
        <Rust("write_line_range")> Public Sub WriteLine(buffer As Char(), index As Integer, count As Integer)
        <Rust("write_line_format_1")> Public Sub WriteLine(format As String, arg0 As Object)
        <Rust("write_line_format")> Public Sub WriteLine(format As String, ParamArray arg As Object())
        Public Function WriteLineAsync(value As String) As Task
        Public Function WriteLineAsync() As Task
        Public Function WriteLineAsync(value As Char) As Task
        <Rust("write_line_range_async")> Public Function WriteLineAsync(buffer As Char(), index As Integer, count As Integer) As Task
        <Unsupported> Public Function WriteLineAsync(value As StringBuilder, Optional cancellationToken As CancellationToken = Nothing) As Task
        <Unsupported> Public Function WriteLineAsync(buffer As Char()) As Task
        Public ReadOnly Property FormatProvider As IFormatProvider
    End Class

    <Lacks("Inherits")>
    Public NotInheritable Class StringWriter
        Inherits TextWriter

        Public Sub New()
        <Rust("new_in_culture")> Public Sub New(formatProvider As IFormatProvider)
        <Rust("new_onto")> Public Sub New(sb As StringBuilder)
        <Rust("new_onto_in_culture")> Public Sub New(sb As StringBuilder, formatProvider As IFormatProvider)

        Public Function GetStringBuilder() As StringBuilder
    End Class
End Namespace
