Namespace System.Threading
    <Lacks("ActiveCount Change Dispose DisposeAsync")>
    Public NotInheritable Class Timer
        <Unsupported> Public Sub New(callback As TimerCallback)
        <Unsupported> Public Sub New(callback As TimerCallback, state As Object, dueTime As Integer, period As Integer)
        <Unsupported> Public Sub New(callback As TimerCallback, state As Object, dueTime As TimeSpan, period As TimeSpan)
        <Unsupported> Public Sub New(callback As TimerCallback, state As Object, dueTime As UInteger, period As UInteger)
        <Unsupported> Public Sub New(callback As TimerCallback, state As Object, dueTime As Long, period As Long)
    End Class

    Public Delegate Sub TimerCallback(state As Object)
End Namespace
