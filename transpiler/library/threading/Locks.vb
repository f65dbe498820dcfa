Namespace System.Threading
    <Lacks("Close Dispose OpenExisting ReleaseMutex TryOpenExisting WaitOne")>
    Public NotInheritable Class Mutex
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(initiallyOwned As Boolean)
        <Unsupported> Public Sub New(initiallyOwned As Boolean, name As String)
        <Unsupported> Public Sub New(name As String, options As NamedWaitHandleOptions)
        <Unsupported> Public Sub New(initiallyOwned As Boolean, name As String, ByRef createdNew As Boolean)
        <Unsupported> Public Sub New(initiallyOwned As Boolean, name As String, options As NamedWaitHandleOptions)
        <Unsupported> Public Sub New(initiallyOwned As Boolean, name As String, options As NamedWaitHandleOptions, ByRef createdNew As Boolean)
    End Class

    <Lacks("CurrentReadCount Dispose EnterReadLock EnterUpgradeableReadLock EnterWriteLock ExitReadLock ExitUpgradeableReadLock ExitWriteLock IsReadLockHeld IsUpgradeableReadLockHeld IsWriteLockHeld RecursionPolicy RecursiveReadCount RecursiveUpgradeCount RecursiveWriteCount TryEnterReadLock TryEnterUpgradeableReadLock TryEnterWriteLock WaitingReadCount WaitingUpgradeCount WaitingWriteCount")>
    Public Class ReaderWriterLockSlim
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(recursionPolicy As LockRecursionPolicy)
    End Class

    Public Class LockRecursionException
        Inherits Exception

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    <Lacks("AddParticipant AddParticipants CurrentPhaseNumber Dispose ParticipantCount ParticipantsRemaining RemoveParticipant RemoveParticipants SignalAndWait")>
    Public Class Barrier
        <Unsupported> Public Sub New(participantCount As Integer)
        <Unsupported> Public Sub New(participantCount As Integer, postPhaseAction As Action(Of Barrier))
    End Class
End Namespace
