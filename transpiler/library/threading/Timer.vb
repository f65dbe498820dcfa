Namespace System.Threading
    <Lacks("ActiveCount DisposeAsync")>
    Public NotInheritable Class Timer
        Implements IDisposable

        Public Sub New(callback As TimerCallback, state As Object, dueTime As Integer, period As Integer)
        <Rust("new_time_span")> Public Sub New(callback As TimerCallback, state As Object, dueTime As TimeSpan, period As TimeSpan)
        <Unsupported> Public Sub New(callback As TimerCallback)
        <Unsupported> Public Sub New(callback As TimerCallback, state As Object, dueTime As UInteger, period As UInteger)
        <Unsupported> Public Sub New(callback As TimerCallback, state As Object, dueTime As Long, period As Long)

        Public Function Change(dueTime As Integer, period As Integer) As Boolean
        <Rust("change_time_span")> Public Function Change(dueTime As TimeSpan, period As TimeSpan) As Boolean
        <Unsupported> Public Function Change(dueTime As UInteger, period As UInteger) As Boolean
        <Unsupported> Public Function Change(dueTime As Long, period As Long) As Boolean
        Public Sub Dispose()
        <Unsupported> Public Function Dispose(notifyObject As WaitHandle) As Boolean
    End Class

    Public Delegate Sub TimerCallback(state As Object)
End Namespace
