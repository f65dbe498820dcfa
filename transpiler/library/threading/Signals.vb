Namespace System.Threading
    <Lacks("Close Dispose SafeWaitHandle SignalAndWait WaitAll WaitAny WaitOne")>
    Public MustInherit Class WaitHandle
        Inherits MarshalByRefObject

        Public Const WaitTimeout As Integer = 258

        <Unsupported> Protected Sub New()
    End Class

    <Lacks("OpenExisting Reset Set TryOpenExisting")>
    Public Class EventWaitHandle
        Inherits WaitHandle

        <Unsupported> Public Sub New(initialState As Boolean, mode As EventResetMode)
        <Unsupported> Public Sub New(initialState As Boolean, mode As EventResetMode, name As String)
        <Unsupported> Public Sub New(initialState As Boolean, mode As EventResetMode, name As String, options As NamedWaitHandleOptions)
        <Unsupported> Public Sub New(initialState As Boolean, mode As EventResetMode, name As String, ByRef createdNew As Boolean)
        <Unsupported> Public Sub New(initialState As Boolean, mode As EventResetMode, name As String, options As NamedWaitHandleOptions, ByRef createdNew As Boolean)
    End Class

    Public NotInheritable Class ManualResetEvent
        Inherits EventWaitHandle

        <Unsupported> Public Sub New(initialState As Boolean)
    End Class

    Public NotInheritable Class AutoResetEvent
        Inherits EventWaitHandle

        <Unsupported> Public Sub New(initialState As Boolean)
    End Class

    <Lacks("Dispose IsSet Reset Set SpinCount Wait WaitHandle")>
    Public Class ManualResetEventSlim
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(initialState As Boolean)
        <Unsupported> Public Sub New(initialState As Boolean, spinCount As Integer)
    End Class

    <Lacks("AddCount CurrentCount Dispose InitialCount IsSet Reset Signal TryAddCount Wait WaitHandle")>
    Public Class CountdownEvent
        <Unsupported> Public Sub New(initialCount As Integer)
    End Class

    <Lacks("AvailableWaitHandle CurrentCount Dispose Release Wait WaitAsync")>
    Public Class SemaphoreSlim
        <Unsupported> Public Sub New(initialCount As Integer)
        <Unsupported> Public Sub New(initialCount As Integer, maxCount As Integer)
    End Class

    Public Class SemaphoreFullException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace
