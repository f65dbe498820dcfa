Namespace System.Threading
    <Lacks("LockContentionCount")>
    Public NotInheritable Class Monitor
        Public Shared Sub Enter(obj As Object)
        Public Shared Sub Enter(obj As Object, ByRef lockTaken As Boolean)
        Public Shared Sub [Exit](obj As Object)
        Public Shared Function TryEnter(obj As Object) As Boolean
        Public Shared Sub TryEnter(obj As Object, ByRef lockTaken As Boolean)
        <Rust("try_enter_milliseconds")> Public Shared Function TryEnter(obj As Object, millisecondsTimeout As Integer) As Boolean
        <Rust("try_enter_time_span")> Public Shared Function TryEnter(obj As Object, timeout As TimeSpan) As Boolean
        <Rust("try_enter_milliseconds_with_lock_taken")> Public Shared Sub TryEnter(obj As Object, millisecondsTimeout As Integer, ByRef lockTaken As Boolean)
        <Unsupported> Public Shared Sub TryEnter(obj As Object, timeout As TimeSpan, ByRef lockTaken As Boolean)
        Public Shared Function IsEntered(obj As Object) As Boolean
        Public Shared Function Wait(obj As Object) As Boolean
        <Rust("wait_milliseconds")> Public Shared Function Wait(obj As Object, millisecondsTimeout As Integer) As Boolean
        <Rust("wait_time_span")> Public Shared Function Wait(obj As Object, timeout As TimeSpan) As Boolean
        <Unsupported> Public Shared Function Wait(obj As Object, millisecondsTimeout As Integer, exitContext As Boolean) As Boolean
        <Unsupported> Public Shared Function Wait(obj As Object, timeout As TimeSpan, exitContext As Boolean) As Boolean
        Public Shared Sub Pulse(obj As Object)
        Public Shared Sub PulseAll(obj As Object)
    End Class

    Public Class SynchronizationLockException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace
