Namespace System.Threading
    <Lacks("Enter Exit IsEntered LockContentionCount Pulse PulseAll TryEnter Wait")>
    Public NotInheritable Class Monitor
    End Class

    Public Class SynchronizationLockException
        Inherits SystemException

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace
