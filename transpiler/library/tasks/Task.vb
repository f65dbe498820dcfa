Namespace System.Threading.Tasks
    <Lacks("CreationOptions WhenEach")>
    Public Class Task
        Implements IDisposable

        Public Sub New(action As Action)
        <Rust("new_with_token")> Public Sub New(action As Action, cancellationToken As CancellationToken)
        <Rust("new_with_options")> Public Sub New(action As Action, creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New(action As Action, cancellationToken As CancellationToken, creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New(action As Action(Of Object), state As Object, creationOptions As TaskCreationOptions)
        <Rust("new_with_state")> Public Sub New(action As Action(Of Object), state As Object, Optional cancellationToken As CancellationToken = Nothing, Optional creationOptions As TaskCreationOptions = TaskCreationOptions.None)

        Public ReadOnly Property Id As Integer
        Public ReadOnly Property Exception As AggregateException
        Public ReadOnly Property Status As TaskStatus
        Public ReadOnly Property IsCanceled As Boolean
        Public ReadOnly Property IsCompleted As Boolean
        Public ReadOnly Property IsCompletedSuccessfully As Boolean
        Public Shared ReadOnly Property Factory As TaskFactory
        Public Shared ReadOnly Property CompletedTask As Task
        Public ReadOnly Property IsFaulted As Boolean

        Public Sub Start()
        <Unsupported> Public Sub Start(scheduler As TaskScheduler)
        Public Sub RunSynchronously()
        <Unsupported> Public Sub RunSynchronously(scheduler As TaskScheduler)
        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
        Public Function GetAwaiter() As System.Runtime.CompilerServices.TaskAwaiter
        Public Function ConfigureAwait(continueOnCapturedContext As Boolean) As Task
        <Unsupported> Public Function ConfigureAwait(options As ConfigureAwaitOptions) As Task
        <Rust("yield_now")> Public Shared Function Yield() As Task
        Public Sub Wait()
        <Rust("wait_time_span")> Public Function Wait(timeout As TimeSpan) As Boolean
        <Rust("wait_with_token")> Public Sub Wait(cancellationToken As CancellationToken)
        <Rust("wait_milliseconds")> Public Function Wait(millisecondsTimeout As Integer) As Boolean
        <Unsupported> Public Function Wait(timeout As TimeSpan, cancellationToken As CancellationToken) As Boolean
        <Unsupported> Public Function Wait(millisecondsTimeout As Integer, cancellationToken As CancellationToken) As Boolean
        Public Function ContinueWith(continuationAction As Action(Of Task)) As Task
        <Rust("continue_with_function")> Public Function ContinueWith(Of TResult)(continuationFunction As Func(Of Task, TResult)) As Task(Of TResult)
        <Rust("continue_with_on")> Public Function ContinueWith(continuationAction As Action(Of Task), scheduler As TaskScheduler) As Task
        <Rust("continue_with_if")> Public Function ContinueWith(continuationAction As Action(Of Task), continuationOptions As TaskContinuationOptions) As Task
        <Unsupported> Public Function ContinueWith(continuationAction As Action(Of Task, Object), state As Object) As Task
        <Rust("continue_with_function_on")> Public Function ContinueWith(Of TResult)(continuationFunction As Func(Of Task, TResult), scheduler As TaskScheduler) As Task(Of TResult)
        <Rust("continue_with_function_if")> Public Function ContinueWith(Of TResult)(continuationFunction As Func(Of Task, TResult), continuationOptions As TaskContinuationOptions) As Task(Of TResult)
        <Unsupported> Public Function ContinueWith(Of TResult)(continuationFunction As Func(Of Task, Object, TResult), state As Object) As Task(Of TResult)
        <Unsupported> Public Function ContinueWith(continuationAction As Action(Of Task, Object), state As Object, cancellationToken As CancellationToken) As Task
        <Unsupported> Public Function ContinueWith(continuationAction As Action(Of Task, Object), state As Object, scheduler As TaskScheduler) As Task
        <Unsupported> Public Function ContinueWith(continuationAction As Action(Of Task, Object), state As Object, continuationOptions As TaskContinuationOptions) As Task
        <Unsupported> Public Function ContinueWith(Of TResult)(continuationFunction As Func(Of Task, Object, TResult), state As Object, cancellationToken As CancellationToken) As Task(Of TResult)
        <Unsupported> Public Function ContinueWith(Of TResult)(continuationFunction As Func(Of Task, Object, TResult), state As Object, scheduler As TaskScheduler) As Task(Of TResult)
        <Unsupported> Public Function ContinueWith(Of TResult)(continuationFunction As Func(Of Task, Object, TResult), state As Object, continuationOptions As TaskContinuationOptions) As Task(Of TResult)
        <Rust("continue_with_unless")> Public Function ContinueWith(continuationAction As Action(Of Task), cancellationToken As CancellationToken, Optional continuationOptions As TaskContinuationOptions = TaskContinuationOptions.None, Optional scheduler As TaskScheduler = Nothing) As Task
        <Rust("continue_with_function_unless")> Public Function ContinueWith(Of TResult)(continuationFunction As Func(Of Task, TResult), cancellationToken As CancellationToken, Optional continuationOptions As TaskContinuationOptions = TaskContinuationOptions.None, Optional scheduler As TaskScheduler = Nothing) As Task(Of TResult)
        <Unsupported> Public Function ContinueWith(continuationAction As Action(Of Task, Object), state As Object, cancellationToken As CancellationToken, continuationOptions As TaskContinuationOptions, scheduler As TaskScheduler) As Task
        <Unsupported> Public Function ContinueWith(Of TResult)(continuationFunction As Func(Of Task, Object, TResult), state As Object, cancellationToken As CancellationToken, continuationOptions As TaskContinuationOptions, scheduler As TaskScheduler) As Task(Of TResult)
        Public Shared Sub WaitAll(ParamArray tasks As Task())
        <Rust("wait_all_milliseconds")> Public Shared Function WaitAll(tasks As Task(), millisecondsTimeout As Integer) As Boolean
        <Rust("wait_all_sequence")> Public Shared Sub WaitAll(tasks As IEnumerable(Of Task), Optional cancellationToken As CancellationToken = Nothing)
        <Rust("wait_all_time_span")> Public Shared Function WaitAll(tasks As Task(), timeout As TimeSpan) As Boolean
        <Unsupported> Public Shared Sub WaitAll(tasks As Task(), cancellationToken As CancellationToken)
        <Unsupported> Public Shared Function WaitAll(tasks As Task(), millisecondsTimeout As Integer, cancellationToken As CancellationToken) As Boolean
        Public Shared Function WaitAny(ParamArray tasks As Task()) As Integer
        <Rust("wait_any_time_span")> Public Shared Function WaitAny(tasks As Task(), timeout As TimeSpan) As Integer
        <Unsupported> Public Shared Function WaitAny(tasks As Task(), cancellationToken As CancellationToken) As Integer
        <Rust("wait_any_milliseconds")> Public Shared Function WaitAny(tasks As Task(), millisecondsTimeout As Integer) As Integer
        <Unsupported> Public Shared Function WaitAny(tasks As Task(), millisecondsTimeout As Integer, cancellationToken As CancellationToken) As Integer
        Public Shared Function FromResult(Of TResult)(result As TResult) As Task(Of TResult)
        Public Shared Function FromException(exception As Exception) As Task
        <Rust("from_exception_of")> Public Shared Function FromException(Of TResult)(exception As Exception) As Task(Of TResult)
        Public Shared Function FromCanceled(cancellationToken As CancellationToken) As Task
        <Rust("from_canceled_of")> Public Shared Function FromCanceled(Of TResult)(cancellationToken As CancellationToken) As Task(Of TResult)
        Public Shared Function Run(action As Action) As Task
        <Rust("run_function")> Public Shared Function Run(Of TResult)([function] As Func(Of TResult)) As Task(Of TResult)
        <Rust("run_task")> Public Shared Function Run([function] As Func(Of Task)) As Task
        <Rust("run_task_of")> Public Shared Function Run(Of TResult)([function] As Func(Of Task(Of TResult))) As Task(Of TResult)
        <Rust("run_with_token")> Public Shared Function Run(action As Action, cancellationToken As CancellationToken) As Task
        <Rust("run_function_with_token")> Public Shared Function Run(Of TResult)([function] As Func(Of TResult), cancellationToken As CancellationToken) As Task(Of TResult)
        <Rust("run_task_with_token")> Public Shared Function Run([function] As Func(Of Task), cancellationToken As CancellationToken) As Task
        <Rust("run_task_of_with_token")> Public Shared Function Run(Of TResult)([function] As Func(Of Task(Of TResult)), cancellationToken As CancellationToken) As Task(Of TResult)
        Public Shared Function Delay(millisecondsDelay As Integer) As Task
        Public Shared Function Delay(delay As TimeSpan) As Task
        <Rust("delay_time_span_with_token")> Public Shared Function Delay(delay As TimeSpan, cancellationToken As CancellationToken) As Task
        <Rust("delay_with_token")> Public Shared Function Delay(millisecondsDelay As Integer, cancellationToken As CancellationToken) As Task
        <Unsupported> Public Shared Function Delay(delay As TimeSpan, timeProvider As TimeProvider) As Task
        <Unsupported> Public Shared Function Delay(delay As TimeSpan, timeProvider As TimeProvider, cancellationToken As CancellationToken) As Task
        Public Shared Function WhenAll(ParamArray tasks As Task()) As Task
        <Rust("when_all_sequence")> Public Shared Function WhenAll(tasks As IEnumerable(Of Task)) As Task
        <Rust("when_all_of_sequence")> Public Shared Function WhenAll(Of TResult)(tasks As IEnumerable(Of Task(Of TResult))) As Task(Of TResult())
        <Rust("when_all_of")> Public Shared Function WhenAll(Of TResult)(ParamArray tasks As Task(Of TResult)()) As Task(Of TResult())
        Public Shared Function WhenAny(ParamArray tasks As Task()) As Task(Of Task)
        <Rust("when_any_sequence")> Public Shared Function WhenAny(tasks As IEnumerable(Of Task)) As Task(Of Task)
        <Rust("when_any_of")> Public Shared Function WhenAny(Of TResult)(ParamArray tasks As Task(Of TResult)()) As Task(Of Task(Of TResult))
        <Rust("when_any_of_sequence")> Public Shared Function WhenAny(Of TResult)(tasks As IEnumerable(Of Task(Of TResult))) As Task(Of Task(Of TResult))
        Public Function WaitAsync(timeout As TimeSpan, Optional cancellationToken As CancellationToken = Nothing) As Task
        <Rust("wait_async_with_token")> Public Function WaitAsync(cancellationToken As CancellationToken) As Task
        <Unsupported> Public Function WaitAsync(timeout As TimeSpan, timeProvider As TimeProvider) As Task
        <Unsupported> Public Function WaitAsync(timeout As TimeSpan, timeProvider As TimeProvider, cancellationToken As CancellationToken) As Task
        Public ReadOnly Property AsyncState As Object
        Public Shared ReadOnly Property CurrentId As Integer?
    End Class

    <Rust("TaskOf")>
    <Lacks("Inherits")>
    Public NotInheritable Class Task(Of TResult)
        Inherits Task

        Public Sub New([function] As Func(Of TResult))
        <Rust("new_with_token")> Public Sub New([function] As Func(Of TResult), cancellationToken As CancellationToken)
        <Unsupported> Public Sub New([function] As Func(Of TResult), creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New([function] As Func(Of TResult), cancellationToken As CancellationToken, creationOptions As TaskCreationOptions)
        <Unsupported> Public Sub New([function] As Func(Of Object, TResult), state As Object, creationOptions As TaskCreationOptions)
        <Rust("new_with_state")> Public Sub New([function] As Func(Of Object, TResult), state As Object, Optional cancellationToken As CancellationToken = Nothing, Optional creationOptions As TaskCreationOptions = TaskCreationOptions.None)

        Public ReadOnly Property Result As TResult

        Public Overloads Function GetAwaiter() As System.Runtime.CompilerServices.TaskAwaiter(Of TResult)
        Public Overloads Function ConfigureAwait(continueOnCapturedContext As Boolean) As Task(Of TResult)
        <Unsupported> Public Overloads Function ConfigureAwait(options As ConfigureAwaitOptions) As Task(Of TResult)
        <Rust("continue_with_typed")> Public Overloads Function ContinueWith(continuationAction As Action(Of Task(Of TResult))) As Task
        <Rust("continue_with_typed_function")> Public Overloads Function ContinueWith(Of TNewResult)(continuationFunction As Func(Of Task(Of TResult), TNewResult)) As Task(Of TNewResult)
        <Rust("continue_with_typed_on")> Public Overloads Function ContinueWith(continuationAction As Action(Of Task(Of TResult)), scheduler As TaskScheduler) As Task
        <Rust("continue_with_typed_if")> Public Overloads Function ContinueWith(continuationAction As Action(Of Task(Of TResult)), continuationOptions As TaskContinuationOptions) As Task
        <Unsupported> Public Overloads Function ContinueWith(continuationAction As Action(Of Task(Of TResult), Object), state As Object) As Task
        <Rust("continue_with_typed_function_on")> Public Overloads Function ContinueWith(Of TNewResult)(continuationFunction As Func(Of Task(Of TResult), TNewResult), scheduler As TaskScheduler) As Task(Of TNewResult)
        <Rust("continue_with_typed_function_if")> Public Overloads Function ContinueWith(Of TNewResult)(continuationFunction As Func(Of Task(Of TResult), TNewResult), continuationOptions As TaskContinuationOptions) As Task(Of TNewResult)
        <Unsupported> Public Overloads Function ContinueWith(Of TNewResult)(continuationFunction As Func(Of Task(Of TResult), Object, TNewResult), state As Object) As Task(Of TNewResult)
        <Unsupported> Public Overloads Function ContinueWith(continuationAction As Action(Of Task(Of TResult), Object), state As Object, cancellationToken As CancellationToken) As Task
        <Unsupported> Public Overloads Function ContinueWith(continuationAction As Action(Of Task(Of TResult), Object), state As Object, scheduler As TaskScheduler) As Task
        <Unsupported> Public Overloads Function ContinueWith(continuationAction As Action(Of Task(Of TResult), Object), state As Object, continuationOptions As TaskContinuationOptions) As Task
        <Unsupported> Public Overloads Function ContinueWith(Of TNewResult)(continuationFunction As Func(Of Task(Of TResult), Object, TNewResult), state As Object, cancellationToken As CancellationToken) As Task(Of TNewResult)
        <Unsupported> Public Overloads Function ContinueWith(Of TNewResult)(continuationFunction As Func(Of Task(Of TResult), Object, TNewResult), state As Object, scheduler As TaskScheduler) As Task(Of TNewResult)
        <Unsupported> Public Overloads Function ContinueWith(Of TNewResult)(continuationFunction As Func(Of Task(Of TResult), Object, TNewResult), state As Object, continuationOptions As TaskContinuationOptions) As Task(Of TNewResult)
        <Rust("continue_with_typed_unless")> Public Overloads Function ContinueWith(continuationAction As Action(Of Task(Of TResult)), cancellationToken As CancellationToken, Optional continuationOptions As TaskContinuationOptions = TaskContinuationOptions.None, Optional scheduler As TaskScheduler = Nothing) As Task
        <Rust("continue_with_typed_function_unless")> Public Overloads Function ContinueWith(Of TNewResult)(continuationFunction As Func(Of Task(Of TResult), TNewResult), cancellationToken As CancellationToken, Optional continuationOptions As TaskContinuationOptions = TaskContinuationOptions.None, Optional scheduler As TaskScheduler = Nothing) As Task(Of TNewResult)
        <Unsupported> Public Overloads Function ContinueWith(continuationAction As Action(Of Task(Of TResult), Object), state As Object, cancellationToken As CancellationToken, continuationOptions As TaskContinuationOptions, scheduler As TaskScheduler) As Task
        <Unsupported> Public Overloads Function ContinueWith(Of TNewResult)(continuationFunction As Func(Of Task(Of TResult), Object, TNewResult), state As Object, cancellationToken As CancellationToken, continuationOptions As TaskContinuationOptions, scheduler As TaskScheduler) As Task(Of TNewResult)
        Public Overloads Function WaitAsync(timeout As TimeSpan, Optional cancellationToken As CancellationToken = Nothing) As Task(Of TResult)
        <Rust("wait_async_with_token")> Public Overloads Function WaitAsync(cancellationToken As CancellationToken) As Task(Of TResult)
        <Unsupported> Public Function WaitAsync(timeout As TimeSpan, timeProvider As TimeProvider) As Task(Of TResult)
        <Unsupported> Public Function WaitAsync(timeout As TimeSpan, timeProvider As TimeProvider, cancellationToken As CancellationToken) As Task(Of TResult)
        <Rust("typed_factory")> Public Shared Shadows ReadOnly Property Factory As TaskFactory(Of TResult)
    End Class

    <Rust("TaskFactoryOf")>
    <Lacks("CancellationToken ContinuationOptions ContinueWhenAll ContinueWhenAny CreationOptions FromAsync Inherits")>
    <Lacks("Scheduler")>
    Public NotInheritable Class TaskFactory(Of TResult)
        Public Function StartNew([function] As Func(Of TResult), Optional cancellationToken As CancellationToken = Nothing) As Task(Of TResult)
        <Rust("start_new_with_state")> Public Function StartNew([function] As Func(Of Object, TResult), state As Object, Optional cancellationToken As CancellationToken = Nothing) As Task(Of TResult)
        <Unsupported> Public Function StartNew([function] As Func(Of TResult), creationOptions As TaskCreationOptions) As Task(Of TResult)
        <Unsupported> Public Function StartNew([function] As Func(Of TResult), cancellationToken As CancellationToken, creationOptions As TaskCreationOptions, scheduler As TaskScheduler) As Task(Of TResult)
        <Unsupported> Public Function StartNew([function] As Func(Of Object, TResult), state As Object, creationOptions As TaskCreationOptions) As Task(Of TResult)
        <Unsupported> Public Function StartNew([function] As Func(Of Object, TResult), state As Object, cancellationToken As CancellationToken, creationOptions As TaskCreationOptions, scheduler As TaskScheduler) As Task(Of TResult)
        <Unsupported> Public Sub New(cancellationToken As CancellationToken)
        <Unsupported> Public Sub New(scheduler As TaskScheduler)
        <Unsupported> Public Sub New(creationOptions As TaskCreationOptions, continuationOptions As TaskContinuationOptions)
        <Unsupported> Public Sub New(cancellationToken As CancellationToken, creationOptions As TaskCreationOptions, continuationOptions As TaskContinuationOptions, scheduler As TaskScheduler)
    End Class

    Public NotInheritable Class TaskExtensions
        <Extension> Public Shared Function Unwrap(task As Task(Of Task)) As Task
        <Extension, Rust("unwrap_of")> Public Shared Function Unwrap(Of TResult)(task As Task(Of Task(Of TResult))) As Task(Of TResult)
    End Class

    <Lacks("FromCurrentSynchronizationContext GetScheduledTasks Id Inherits MaximumConcurrencyLevel QueueTask TryDequeue")>
    <Lacks("TryExecuteTask TryExecuteTaskInline UnobservedTaskException")>
    Public NotInheritable Class TaskScheduler
        <Rust("thread_pool")> Public Shared ReadOnly Property Current As TaskScheduler
        <Rust("thread_pool")> Public Shared ReadOnly Property [Default] As TaskScheduler
    End Class

    <Lacks("AttachedToParent")>
    <Flags> Public Enum TaskCreationOptions
        None = 0
        PreferFairness = 1
        LongRunning = 2
        DenyChildAttach = 8
        HideScheduler = 16
        RunContinuationsAsynchronously = 64
    End Enum

    <Lacks("AttachedToParent LazyCancellation RunContinuationsAsynchronously")>
    <Flags> Public Enum TaskContinuationOptions
        None = 0
        PreferFairness = 1
        LongRunning = 2
        DenyChildAttach = 8
        HideScheduler = 16
        NotOnRanToCompletion = &H10000
        NotOnFaulted = &H20000
        OnlyOnCanceled = &H30000
        NotOnCanceled = &H40000
        OnlyOnFaulted = &H50000
        OnlyOnRanToCompletion = &H60000
        ExecuteSynchronously = &H80000
    End Enum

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

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(task As Task)
        <Unsupported> Public Sub New(message As String, innerException As Exception, token As CancellationToken)
    End Class

    <Lacks("CancellationToken ContinuationOptions ContinueWhenAll ContinueWhenAny CreationOptions FromAsync Scheduler")>
    Public Class TaskFactory
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(cancellationToken As CancellationToken)
        <Unsupported> Public Sub New(scheduler As TaskScheduler)
        <Unsupported> Public Sub New(creationOptions As TaskCreationOptions, continuationOptions As TaskContinuationOptions)
        <Unsupported> Public Sub New(cancellationToken As CancellationToken, creationOptions As TaskCreationOptions, continuationOptions As TaskContinuationOptions, scheduler As TaskScheduler)

        Public Function StartNew(action As Action) As Task
        <Rust("start_new_function")> Public Function StartNew(Of TResult)([function] As Func(Of TResult)) As Task(Of TResult)
        <Rust("start_new_with_options")> Public Function StartNew(action As Action, creationOptions As TaskCreationOptions) As Task
        <Rust("start_new_function_with_options")> Public Function StartNew(Of TResult)([function] As Func(Of TResult), creationOptions As TaskCreationOptions) As Task(Of TResult)
        <Unsupported> Public Function StartNew(action As Action(Of Object), state As Object, creationOptions As TaskCreationOptions) As Task
        <Unsupported> Public Function StartNew(Of TResult)([function] As Func(Of Object, TResult), state As Object, creationOptions As TaskCreationOptions) As Task(Of TResult)
        <Rust("start_new_with_token")> Public Function StartNew(action As Action, cancellationToken As CancellationToken, Optional creationOptions As TaskCreationOptions = TaskCreationOptions.None, Optional scheduler As TaskScheduler = Nothing) As Task
        <Rust("start_new_function_with_token")> Public Function StartNew(Of TResult)([function] As Func(Of TResult), cancellationToken As CancellationToken, Optional creationOptions As TaskCreationOptions = TaskCreationOptions.None, Optional scheduler As TaskScheduler = Nothing) As Task(Of TResult)
        <Rust("start_new_with_state")> Public Function StartNew(action As Action(Of Object), state As Object, Optional cancellationToken As CancellationToken = Nothing, Optional creationOptions As TaskCreationOptions = TaskCreationOptions.None, Optional scheduler As TaskScheduler = Nothing) As Task
        <Rust("start_new_function_with_state")> Public Function StartNew(Of TResult)([function] As Func(Of Object, TResult), state As Object, Optional cancellationToken As CancellationToken = Nothing, Optional creationOptions As TaskCreationOptions = TaskCreationOptions.None, Optional scheduler As TaskScheduler = Nothing) As Task(Of TResult)
    End Class
End Namespace

Namespace System.Runtime.CompilerServices
    <Lacks("UnsafeOnCompleted")>
    Public Structure TaskAwaiter
        Public ReadOnly Property IsCompleted As Boolean

        Public Sub OnCompleted(continuation As Action)
        Public Sub GetResult()
    End Structure

    <Rust("TaskAwaiterOf"), Lacks("UnsafeOnCompleted")>
    Public Structure TaskAwaiter(Of TResult)
        Public ReadOnly Property IsCompleted As Boolean

        Public Sub OnCompleted(continuation As Action)
        Public Function GetResult() As TResult
    End Structure
End Namespace
