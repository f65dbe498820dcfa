Namespace System.Threading.Tasks
    <Lacks("AsyncState CompletedTask ConfigureAwait ContinueWith CreationOptions CurrentId Delay Dispose Exception Factory FromCanceled FromException FromResult GetAwaiter Id IsCanceled IsCompleted IsCompletedSuccessfully IsFaulted Run RunSynchronously Start Status Wait WaitAll WaitAny WaitAsync WhenAll WhenEach Yield")>
    Public Class Task
        <Unsupported> Public Sub New(action As Action)
        <Unsupported> Public Sub New(action As Action, cancellationToken As CancellationToken)
        <Unsupported> Public Sub New(action As Action, creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New(action As Action(Of Object), state As Object)
        <Unsupported> Public Sub New(action As Action, cancellationToken As CancellationToken, creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New(action As Action(Of Object), state As Object, cancellationToken As CancellationToken)
        <Unsupported> Public Sub New(action As Action(Of Object), state As Object, creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New(action As Action(Of Object), state As Object, cancellationToken As CancellationToken, creationOptions As TaskCreationOptions)
    End Class

    <Rust("TaskOf"), Lacks("Result")>
    Public Class Task(Of TResult)
        Inherits Task

        <Unsupported> Public Sub New([function] As Func(Of TResult))
        <Unsupported> Public Sub New([function] As Func(Of TResult), cancellationToken As CancellationToken)
        <Unsupported> Public Sub New([function] As Func(Of TResult), creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New([function] As Func(Of Object, TResult), state As Object)
        <Unsupported> Public Sub New([function] As Func(Of TResult), cancellationToken As CancellationToken, creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New([function] As Func(Of Object, TResult), state As Object, cancellationToken As CancellationToken)
        <Unsupported> Public Sub New([function] As Func(Of Object, TResult), state As Object, creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New([function] As Func(Of Object, TResult), state As Object, cancellationToken As CancellationToken, creationOptions As TaskCreationOptions)
    End Class

    Public Enum TaskStatus
        Created = 0
        WaitingForActivation = 1
        WaitingToRun = 2
        Running = 3
        WaitingForChildrenToComplete = 4
        RanToCompletion = 5
        Canceled = 6
        Faulted = 7
    End Enum

    <Lacks("Task")>
    Public Class TaskCanceledException
        Inherits OperationCanceledException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(task As Task)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(message As String, innerException As Exception, token As CancellationToken)
    End Class

    <Lacks("CancellationToken ContinuationOptions ContinueWhenAll ContinueWhenAny CreationOptions FromAsync Scheduler StartNew")>
    Public Class TaskFactory
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(cancellationToken As CancellationToken)
        <Unsupported> Public Sub New(scheduler As TaskScheduler)
        <Unsupported> Public Sub New(creationOptions As TaskCreationOptions, continuationOptions As TaskContinuationOptions)
        <Unsupported> Public Sub New(cancellationToken As CancellationToken, creationOptions As TaskCreationOptions, continuationOptions As TaskContinuationOptions, scheduler As TaskScheduler)
    End Class
End Namespace

Namespace System.Runtime.CompilerServices
    <Lacks("GetResult IsCompleted OnCompleted UnsafeOnCompleted")>
    Public Structure TaskAwaiter
    End Structure

    <Rust("TaskAwaiterOf"), Lacks("GetResult IsCompleted OnCompleted UnsafeOnCompleted")>
    Public Structure TaskAwaiter(Of TResult)
    End Structure
End Namespace
