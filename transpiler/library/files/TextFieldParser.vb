Namespace Microsoft.VisualBasic.FileIO
    <Lacks("Inherits")>
    Public NotInheritable Class TextFieldParser
        Implements IDisposable

        Public Sub New(path As String)
        <Rust("new_encoded")> Public Sub New(path As String, defaultEncoding As Encoding)
        <Rust("over")> Public Sub New(stream As Stream)
        <Rust("over_encoded")> Public Sub New(stream As Stream, defaultEncoding As Encoding)
        <Rust("over_reader")> Public Sub New(reader As TextReader)
        <Unsupported> Public Sub New(path As String, defaultEncoding As Encoding, detectEncoding As Boolean)
        <Unsupported> Public Sub New(stream As Stream, defaultEncoding As Encoding, detectEncoding As Boolean)
        <Unsupported> Public Sub New(stream As Stream, defaultEncoding As Encoding, detectEncoding As Boolean, leaveOpen As Boolean)

        Public Property CommentTokens As String()
        Public Property Delimiters As String()
        Public ReadOnly Property EndOfData As Boolean
        Public ReadOnly Property ErrorLine As String
        Public ReadOnly Property ErrorLineNumber As Long
        Public Property FieldWidths As Integer()
        Public Property HasFieldsEnclosedInQuotes As Boolean
        Public ReadOnly Property LineNumber As Long
        Public Property TextFieldType As FieldType
        Public Property TrimWhiteSpace As Boolean

        Public Sub Close()
        Public Sub Dispose() Implements IDisposable.Dispose
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
        Public Function PeekChars(numberOfChars As Integer) As String
        Public Function ReadFields() As String()
        Public Function ReadLine() As String
        Public Function ReadToEnd() As String
        <Rust("set_delimiters")> Public Sub SetDelimiters(ParamArray delimiters As String())
        <Rust("set_field_widths")> Public Sub SetFieldWidths(ParamArray fieldWidths As Integer())
    End Class

    <Lacks("GetObjectData set_LineNumber")>
    Public Class MalformedLineException
        Inherits Exception

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(message As String, lineNumber As Long)
        <Unsupported> Public Sub New(message As String, lineNumber As Long, innerException As Exception)

        Public ReadOnly Property LineNumber As Long
    End Class

    Public Enum FieldType
        Delimited = 0
        FixedWidth = 1
    End Enum
End Namespace
