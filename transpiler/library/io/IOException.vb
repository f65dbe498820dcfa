Namespace System.IO
    Public Class IOException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(message As String, hresult As Integer)
    End Class

    Public Class DirectoryNotFoundException
        Inherits IOException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class EndOfStreamException
        Inherits IOException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class PathTooLongException
        Inherits IOException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public Class InvalidDataException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    <Lacks("FusionLog GetObjectData")>
    Public Class FileNotFoundException
        Inherits IOException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Rust("new_with_file_name")> Public Sub New(message As String, fileName As String)
        <Unsupported> Public Sub New(message As String, fileName As String, innerException As Exception)

        Public ReadOnly Property FileName As String
    End Class
End Namespace
