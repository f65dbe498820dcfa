Namespace System
    <Lacks("IsValueCreated Value")>
    Public Class Lazy(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(value As T)
        <Unsupported> Public Sub New(valueFactory As Func(Of T))
        <Unsupported> Public Sub New(isThreadSafe As Boolean)
        <Unsupported> Public Sub New(mode As LazyThreadSafetyMode)
        <Unsupported> Public Sub New(valueFactory As Func(Of T), isThreadSafe As Boolean)
        <Unsupported> Public Sub New(valueFactory As Func(Of T), mode As LazyThreadSafetyMode)

        Public Overrides Function ToString() As String
    End Class
End Namespace

Namespace System.Threading
    Public Enum LazyThreadSafetyMode
        None = 0
        PublicationOnly = 1
        ExecutionAndPublication = 2
    End Enum
End Namespace
