Namespace System.Threading
    <Lacks("Close OpenExisting TryOpenExisting")>
    Public NotInheritable Class Mutex
        Implements IDisposable

        Public Sub New()
        Public Sub New(initiallyOwned As Boolean)
        <Unsupported> Public Sub New(initiallyOwned As Boolean, name As String)
        <Unsupported> Public Sub New(name As String, options As NamedWaitHandleOptions)
        <Unsupported> Public Sub New(initiallyOwned As Boolean, name As String, ByRef createdNew As Boolean)
        <Unsupported> Public Sub New(initiallyOwned As Boolean, name As String, options As NamedWaitHandleOptions)
        <Unsupported> Public Sub New(initiallyOwned As Boolean, name As String, options As NamedWaitHandleOptions, ByRef createdNew As Boolean)

        Public Sub ReleaseMutex()
        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(explicitDisposing As Boolean)
        Public Function WaitOne() As Boolean
        <Rust("wait_one_milliseconds")> Public Function WaitOne(millisecondsTimeout As Integer) As Boolean
        <Unsupported> Public Function WaitOne(timeout As TimeSpan) As Boolean
        <Unsupported> Public Function WaitOne(millisecondsTimeout As Integer, exitContext As Boolean) As Boolean
        <Unsupported> Public Function WaitOne(timeout As TimeSpan, exitContext As Boolean) As Boolean
    End Class

    <Lacks("EnterUpgradeableReadLock ExitUpgradeableReadLock Inherits IsUpgradeableReadLockHeld RecursionPolicy")>
    <Lacks("RecursiveReadCount RecursiveUpgradeCount RecursiveWriteCount TryEnterReadLock TryEnterUpgradeableReadLock")>
    <Lacks("TryEnterWriteLock WaitingReadCount WaitingUpgradeCount WaitingWriteCount")>
    Public NotInheritable Class ReaderWriterLockSlim
        Implements IDisposable

        Public Sub New()
        <Unsupported> Public Sub New(recursionPolicy As LockRecursionPolicy)

        Public ReadOnly Property IsReadLockHeld As Boolean
        Public ReadOnly Property IsWriteLockHeld As Boolean
        Public ReadOnly Property CurrentReadCount As Integer

        Public Sub EnterReadLock()
        Public Sub EnterWriteLock()
        Public Sub ExitReadLock()
        Public Sub ExitWriteLock()
        Public Sub Dispose()
    End Class

    Public Class LockRecursionException
        Inherits Exception

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    <Lacks("AddParticipant AddParticipants Inherits ParticipantsRemaining RemoveParticipant RemoveParticipants")>
    Public NotInheritable Class Barrier
        Implements IDisposable

        Public Sub New(participantCount As Integer)
        Public Sub New(participantCount As Integer, postPhaseAction As Action(Of Barrier))

        Public ReadOnly Property ParticipantCount As Integer
        Public ReadOnly Property CurrentPhaseNumber As Long

        Public Sub SignalAndWait()
        <Unsupported> Public Sub SignalAndWait(cancellationToken As CancellationToken)
        <Unsupported> Public Function SignalAndWait(timeout As TimeSpan) As Boolean
        <Unsupported> Public Function SignalAndWait(millisecondsTimeout As Integer) As Boolean
        <Unsupported> Public Function SignalAndWait(timeout As TimeSpan, cancellationToken As CancellationToken) As Boolean
        <Unsupported> Public Function SignalAndWait(millisecondsTimeout As Integer, cancellationToken As CancellationToken) As Boolean
        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
    End Class
End Namespace
