Namespace System
    <Lacks("Data GetBaseException HResult HelpLink InnerException Message SerializeObjectState Source StackTrace TargetSite")>
    Public Class Exception
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)

        Public Overrides Function ToString() As String
    End Class

    Public Class SystemException
        Inherits Exception

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace
