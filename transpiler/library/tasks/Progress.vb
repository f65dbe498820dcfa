Namespace System
    <Lacks("Inherits OnReport ProgressChanged")>
    Public NotInheritable Class Progress(Of T)
        Implements IProgress(Of T)

        Public Sub New(handler As Action(Of T))
        <Unsupported> Public Sub New()
    End Class
End Namespace
