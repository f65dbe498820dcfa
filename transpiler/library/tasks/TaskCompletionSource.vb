Namespace System.Threading.Tasks
    <Lacks("Inherits SetFromTask TrySetFromTask")>
    Public NotInheritable Class TaskCompletionSource
        Public Sub New()
        Public Sub New(creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New(state As Object)
        <Unsupported> Public Sub New(state As Object, creationOptions As TaskCreationOptions)

        Public ReadOnly Property Task As Task

        Public Sub SetException(exception As Exception)
        <Unsupported> Public Sub SetException(exceptions As IEnumerable(Of Exception))
        Public Function TrySetException(exception As Exception) As Boolean
        <Unsupported> Public Function TrySetException(exceptions As IEnumerable(Of Exception)) As Boolean
        Public Sub SetResult()
        Public Function TrySetResult() As Boolean
        Public Sub SetCanceled()
        <Unsupported> Public Sub SetCanceled(cancellationToken As CancellationToken)
        Public Function TrySetCanceled() As Boolean
        <Unsupported> Public Function TrySetCanceled(cancellationToken As CancellationToken) As Boolean
    End Class

    <Rust("TaskCompletionSourceOf"), Lacks("SetFromTask TrySetFromTask")>
    <Lacks("Inherits")>
    Public NotInheritable Class TaskCompletionSource(Of TResult)
        Public Sub New()
        Public Sub New(creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New(state As Object)
        <Unsupported> Public Sub New(state As Object, creationOptions As TaskCreationOptions)

        Public ReadOnly Property Task As Task(Of TResult)

        Public Sub SetException(exception As Exception)
        <Unsupported> Public Sub SetException(exceptions As IEnumerable(Of Exception))
        Public Function TrySetException(exception As Exception) As Boolean
        <Unsupported> Public Function TrySetException(exceptions As IEnumerable(Of Exception)) As Boolean
        Public Sub SetResult(result As TResult)
        Public Function TrySetResult(result As TResult) As Boolean
        Public Sub SetCanceled()
        <Unsupported> Public Sub SetCanceled(cancellationToken As CancellationToken)
        Public Function TrySetCanceled() As Boolean
        <Unsupported> Public Function TrySetCanceled(cancellationToken As CancellationToken) As Boolean
    End Class
End Namespace
