Namespace System.Threading.Tasks
    <Lacks("SetCanceled SetException SetFromTask SetResult Task TrySetCanceled TrySetException TrySetFromTask TrySetResult")>
    Public Class TaskCompletionSource
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New(state As Object)
        <Unsupported> Public Sub New(state As Object, creationOptions As TaskCreationOptions)
    End Class

    <Rust("TaskCompletionSourceOf"), Lacks("SetCanceled SetException SetFromTask SetResult Task TrySetCanceled TrySetException TrySetFromTask TrySetResult")>
    Public Class TaskCompletionSource(Of TResult)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New(state As Object)
        <Unsupported> Public Sub New(state As Object, creationOptions As TaskCreationOptions)
    End Class
End Namespace
