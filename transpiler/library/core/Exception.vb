Namespace System
    <Lacks("SerializeObjectState TargetSite")>
    <Lacks("GetObjectData")>
    Public Class Exception
        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)

        Public Overridable ReadOnly Property Message As String
        Public ReadOnly Property Data As IDictionary
        Public ReadOnly Property InnerException As Exception
        Public Overridable Property HelpLink As String
        Public Overridable Property Source As String
        Public Property HResult As Integer
        Public Overridable ReadOnly Property StackTrace As String

        Public Overridable Function GetBaseException() As Exception
        Public Overrides Function ToString() As String
    End Class

    Public Class SystemException
        Inherits Exception

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace
