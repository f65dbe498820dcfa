Namespace System.IO
    <Lacks("CreateBroadcasting DisposeAsync FormatProvider Synchronized")>
    <Lacks("CoreNewLine")>
    Public MustInherit Class TextWriter
        Implements IDisposable

        <Unsupported> Protected Sub New()

        Public Shared ReadOnly Null As TextWriter
        Public ReadOnly Property Encoding As Encoding
        Public Property NewLine As String

        Public Sub Close()
        Public Sub Dispose() Implements IDisposable.Dispose
        Public Sub Flush()
        Public Function FlushAsync() As Task
        Public Sub Write(value As String)
        Public Sub Write(value As Boolean)
        Public Sub Write(value As Char)
        Public Sub Write(value As Integer)
        Public Sub Write(value As UInteger)
        Public Sub Write(value As Long)
        Public Sub Write(value As ULong)
        Public Sub Write(value As Single)
        Public Sub Write(value As Double)
        Public Sub Write(value As Decimal)
        Public Sub Write(value As Object)
        Public Sub Write(buffer As Char())
        <Rust("write_range")> Public Sub Write(buffer As Char(), index As Integer, count As Integer)
        <Rust("write_format_1")> Public Sub Write(format As String, arg0 As Object)
        <Rust("write_format")> Public Sub Write(format As String, ParamArray arg As Object())
        Public Function WriteAsync(value As String) As Task
        Public Sub WriteLine(value As String)
        Public Sub WriteLine()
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
