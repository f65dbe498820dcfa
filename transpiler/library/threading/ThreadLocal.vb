Namespace System.Threading
    <Lacks("Dispose IsValueCreated Value Values")>
    Public Class ThreadLocal(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(trackAllValues As Boolean)
        <Unsupported> Public Sub New(valueFactory As Func(Of T))
        <Unsupported> Public Sub New(valueFactory As Func(Of T), trackAllValues As Boolean)

        Public Overrides Function ToString() As String
    End Class
End Namespace
