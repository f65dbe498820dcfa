Namespace System.Threading
    <Lacks("UnsafeRegister WaitHandle")>
    Public Structure CancellationToken
        Implements IEquatable(Of CancellationToken)

        Public Sub New(canceled As Boolean)

        Public Shared ReadOnly Property None As CancellationToken
        Public ReadOnly Property IsCancellationRequested As Boolean
        Public ReadOnly Property CanBeCanceled As Boolean

        Public Function Register(callback As Action) As CancellationTokenRegistration
        <Unsupported> Public Function Register(callback As Action, useSynchronizationContext As Boolean) As CancellationTokenRegistration
        <Unsupported> Public Function Register(callback As Action(Of Object), state As Object) As CancellationTokenRegistration
        <Unsupported> Public Function Register(callback As Action(Of Object, CancellationToken), state As Object) As CancellationTokenRegistration
        <Unsupported> Public Function Register(callback As Action(Of Object), state As Object, useSynchronizationContext As Boolean) As CancellationTokenRegistration
        Public Overrides Function Equals(other As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As CancellationToken) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Shared Operator =(left As CancellationToken, right As CancellationToken) As Boolean
        Public Shared Operator <>(left As CancellationToken, right As CancellationToken) As Boolean
        Public Sub ThrowIfCancellationRequested()
    End Structure

    <Lacks("CancelAsync TryReset")>
    Public Class CancellationTokenSource
        Implements IDisposable

        Public Sub New()
        <Rust("new_time_span")> Public Sub New(delay As TimeSpan)
        <Rust("new_milliseconds")> Public Sub New(millisecondsDelay As Integer)
        <Unsupported> Public Sub New(delay As TimeSpan, timeProvider As TimeProvider)

        Public ReadOnly Property IsCancellationRequested As Boolean
        Public ReadOnly Property Token As CancellationToken

        Public Sub Cancel()
        <Unsupported> Public Sub Cancel(throwOnFirstException As Boolean)
        Public Sub CancelAfter(millisecondsDelay As Integer)
        Public Sub CancelAfter(delay As TimeSpan)
        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
        Public Shared Function CreateLinkedTokenSource(ParamArray tokens As CancellationToken()) As CancellationTokenSource
    End Class

    <Lacks("DisposeAsync Token op_Equality op_Inequality")>
    Public Structure CancellationTokenRegistration
        Implements IDisposable

        Public Sub Dispose()
        Public Function Unregister() As Boolean
        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As CancellationTokenRegistration) As Boolean
        Public Overrides Function GetHashCode() As Integer
    End Structure
End Namespace

Namespace System
    Public Class OperationCanceledException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        Public Sub New(token As CancellationToken)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        Public Sub New(message As String, token As CancellationToken)
        <Unsupported> Public Sub New(message As String, innerException As Exception, token As CancellationToken)

        Public ReadOnly Property CancellationToken As CancellationToken
    End Class
End Namespace
