Namespace System
    <Lacks("OnReport ProgressChanged")>
    Public Class Progress(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(handler As Action(Of T))
    End Class
End Namespace
