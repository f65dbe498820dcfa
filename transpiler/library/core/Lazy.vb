Namespace System
    <Lacks("Inherits")>
    Public NotInheritable Class Lazy(Of T)
        Public Sub New(valueFactory As Func(Of T))
        Public Sub New()
        <Rust("new_created")> Public Sub New(value As T)
        Public Sub New(isThreadSafe As Boolean)
        Public Sub New(valueFactory As Func(Of T), isThreadSafe As Boolean)
        Public Sub New(valueFactory As Func(Of T), mode As LazyThreadSafetyMode)
        <Unsupported> Public Sub New(mode As LazyThreadSafetyMode)

        Public ReadOnly Property IsValueCreated As Boolean
        Public ReadOnly Property Value As T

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
