Namespace System.Timers
    <Rust("ElapsingTimer")>
    <Lacks("BeginInit Container Disposed EndInit Inherits SynchronizingObject")>
    Public NotInheritable Class Timer
        Implements IDisposable

        Public Sub New(Optional interval As Double = 100)
        <Unsupported> Public Sub New(interval As TimeSpan)

        Public Property AutoReset As Boolean
        Public Property Enabled As Boolean
        Public Property Interval As Double

        Public Event Elapsed As ElapsedEventHandler

        <Rust("stop")> Public Sub Close()
        <Rust("stop")> Public Sub Dispose()
        Public Sub Start()
        Public Sub [Stop]()
    End Class

    Public NotInheritable Class ElapsedEventArgs
        Inherits EventArgs

        Public ReadOnly Property SignalTime As Date
        <Unsupported> Public Sub New(signalTime As Date)
    End Class

    Public Delegate Sub ElapsedEventHandler(sender As Object, e As ElapsedEventArgs)
End Namespace
