Namespace System.Threading
    <Lacks("Handle InvalidHandle SafeWaitHandle SignalAndWait WaitAny")>
    Public MustInherit Class WaitHandle
        Inherits MarshalByRefObject
        Implements IDisposable

        Public Const WaitTimeout As Integer = 258

        <Unsupported> Protected Sub New()

        Public Sub Close()
        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(explicitDisposing As Boolean)
        Public Function WaitOne() As Boolean
        <Rust("wait_one_milliseconds")> Public Function WaitOne(millisecondsTimeout As Integer) As Boolean
        <Rust("wait_one_time_span")> Public Function WaitOne(timeout As TimeSpan) As Boolean
        <Unsupported> Public Function WaitOne(millisecondsTimeout As Integer, exitContext As Boolean) As Boolean
        <Unsupported> Public Function WaitOne(timeout As TimeSpan, exitContext As Boolean) As Boolean
        Public Shared Function WaitAll(waitHandles As WaitHandle()) As Boolean
    End Class

    <Lacks("OpenExisting TryOpenExisting")>
    Public Class EventWaitHandle
        Inherits WaitHandle

        <Unsupported> Public Sub New(initialState As Boolean, mode As EventResetMode)
        <Unsupported> Public Sub New(initialState As Boolean, mode As EventResetMode, name As String)
        <Unsupported> Public Sub New(initialState As Boolean, mode As EventResetMode, name As String, options As NamedWaitHandleOptions)
        <Unsupported> Public Sub New(initialState As Boolean, mode As EventResetMode, name As String, ByRef createdNew As Boolean)
        <Unsupported> Public Sub New(initialState As Boolean, mode As EventResetMode, name As String, options As NamedWaitHandleOptions, ByRef createdNew As Boolean)

        Public Function Reset() As Boolean
        Public Function [Set]() As Boolean
    End Class

    Public NotInheritable Class ManualResetEvent
        Inherits EventWaitHandle

        Public Sub New(initialState As Boolean)
    End Class

    Public NotInheritable Class AutoResetEvent
        Inherits EventWaitHandle

        Public Sub New(initialState As Boolean)
    End Class

    <Lacks("Inherits SpinCount WaitHandle")>
    Public NotInheritable Class ManualResetEventSlim
        Implements IDisposable

        Public Sub New()
        Public Sub New(initialState As Boolean)
        <Unsupported> Public Sub New(initialState As Boolean, spinCount As Integer)

        Public ReadOnly Property IsSet As Boolean

        Public Sub [Set]()
        Public Sub Reset()
        Public Sub Wait()
        <Rust("wait_time_span")> Public Function Wait(timeout As TimeSpan) As Boolean
        <Rust("wait_milliseconds")> Public Function Wait(millisecondsTimeout As Integer) As Boolean
        <Unsupported> Public Sub Wait(cancellationToken As CancellationToken)
        <Unsupported> Public Function Wait(timeout As TimeSpan, cancellationToken As CancellationToken) As Boolean
        <Unsupported> Public Function Wait(millisecondsTimeout As Integer, cancellationToken As CancellationToken) As Boolean
        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
    End Class

    <Lacks("Reset TryAddCount WaitHandle")>
    Public Class CountdownEvent
        Implements IDisposable

        Public Sub New(initialCount As Integer)

        Public ReadOnly Property CurrentCount As Integer
        Public ReadOnly Property InitialCount As Integer
        Public ReadOnly Property IsSet As Boolean

        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
        Public Function Signal() As Boolean
        <Unsupported> Public Function Signal(signalCount As Integer) As Boolean
        Public Sub AddCount()
        <Unsupported> Public Sub AddCount(signalCount As Integer)
        Public Sub Wait()
        <Rust("wait_time_span")> Public Function Wait(timeout As TimeSpan) As Boolean
        <Rust("wait_milliseconds")> Public Function Wait(millisecondsTimeout As Integer) As Boolean
        <Unsupported> Public Sub Wait(cancellationToken As CancellationToken)
        <Unsupported> Public Function Wait(timeout As TimeSpan, cancellationToken As CancellationToken) As Boolean
        <Unsupported> Public Function Wait(millisecondsTimeout As Integer, cancellationToken As CancellationToken) As Boolean
    End Class

    <Lacks("Inherits AvailableWaitHandle")>
    Public NotInheritable Class SemaphoreSlim
        Implements IDisposable

        Public Sub New(initialCount As Integer)
        Public Sub New(initialCount As Integer, maxCount As Integer)

        Public ReadOnly Property CurrentCount As Integer

        Public Sub Wait()
        <Rust("wait_time_span")> Public Function Wait(timeout As TimeSpan) As Boolean
        <Rust("wait_milliseconds")> Public Function Wait(millisecondsTimeout As Integer) As Boolean
        <Rust("wait_with_token")> Public Sub Wait(cancellationToken As CancellationToken)
        <Unsupported> Public Function Wait(timeout As TimeSpan, cancellationToken As CancellationToken) As Boolean
        <Unsupported> Public Function Wait(millisecondsTimeout As Integer, cancellationToken As CancellationToken) As Boolean
        Public Function WaitAsync() As Task
        <Rust("wait_async_with_token")> Public Function WaitAsync(cancellationToken As CancellationToken) As Task
        <Rust("wait_async_milliseconds")> Public Function WaitAsync(millisecondsTimeout As Integer) As Task(Of Boolean)
        <Rust("wait_async_time_span")> Public Function WaitAsync(timeout As TimeSpan) As Task(Of Boolean)
        <Unsupported> Public Function WaitAsync(timeout As TimeSpan, cancellationToken As CancellationToken) As Task(Of Boolean)
        <Unsupported> Public Function WaitAsync(millisecondsTimeout As Integer, cancellationToken As CancellationToken) As Task(Of Boolean)
        Public Function Release() As Integer
        <Rust("release_count")> Public Function Release(releaseCount As Integer) As Integer
        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
    End Class

    Public Class SemaphoreFullException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    <Lacks("OpenExisting TryOpenExisting")>
    Public NotInheritable Class Semaphore
        Inherits WaitHandle

        Public Sub New(initialCount As Integer, maximumCount As Integer)
        <Unsupported> Public Sub New(initialCount As Integer, maximumCount As Integer, name As String, options As NamedWaitHandleOptions)
        <Unsupported> Public Sub New(initialCount As Integer, maximumCount As Integer, name As String)
        <Unsupported> Public Sub New(initialCount As Integer, maximumCount As Integer, name As String, options As NamedWaitHandleOptions, ByRef createdNew As Boolean)
        <Unsupported> Public Sub New(initialCount As Integer, maximumCount As Integer, name As String, ByRef createdNew As Boolean)

        Public Function Release(Optional releaseCount As Integer = 1) As Integer
    End Class
End Namespace
