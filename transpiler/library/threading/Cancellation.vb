Namespace System.Threading
    <Lacks("CanBeCanceled IsCancellationRequested None Register ThrowIfCancellationRequested UnsafeRegister WaitHandle")>
    Public Structure CancellationToken
        <Unsupported> Public Sub New(canceled As Boolean)

        Public Overrides Function Equals(other As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As CancellationToken) As Boolean
        Public Overrides Function GetHashCode() As Integer
    End Structure

    <Lacks("Cancel CancelAfter CancelAsync Dispose IsCancellationRequested Token TryReset")>
    Public Class CancellationTokenSource
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(delay As TimeSpan)
        <Unsupported> Public Sub New(millisecondsDelay As Integer)
        <Unsupported> Public Sub New(delay As TimeSpan, timeProvider As TimeProvider)
    End Class

    <Lacks("Dispose DisposeAsync Token Unregister")>
    Public Structure CancellationTokenRegistration
        Public Overrides Function Equals(obj As Object) As Boolean
        <Unsupported> Public Overloads Function Equals(other As CancellationTokenRegistration) As Boolean
        Public Overrides Function GetHashCode() As Integer
    End Structure
End Namespace

Namespace System
    <Lacks("CancellationToken")>
    Public Class OperationCanceledException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(token As CancellationToken)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(message As String, token As CancellationToken)
        <Unsupported> Public Sub New(message As String, innerException As Exception, token As CancellationToken)
    End Class
End Namespace
