Namespace System.Threading
    <Lacks("Inherits Values")>
    Public NotInheritable Class ThreadLocal(Of T)
        Implements IDisposable

        Public Sub New()
        Public Sub New(valueFactory As Func(Of T))
        <Unsupported> Public Sub New(trackAllValues As Boolean)
        <Unsupported> Public Sub New(valueFactory As Func(Of T), trackAllValues As Boolean)

        Public Property Value As T
        Public ReadOnly Property IsValueCreated As Boolean

        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
        Public Overrides Function ToString() As String
    End Class
End Namespace
