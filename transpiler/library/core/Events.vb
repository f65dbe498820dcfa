Namespace System
    Public Class EventArgs
        Public Shared ReadOnly Empty As EventArgs

        Public Sub New()
    End Class

    Public Delegate Sub EventHandler(sender As Object, e As EventArgs)
    <Rust("EventHandlerOf")> Public Delegate Sub EventHandler(Of In TEventArgs)(sender As Object, e As TEventArgs)
End Namespace
