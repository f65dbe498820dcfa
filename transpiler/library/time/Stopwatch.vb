Namespace System.Diagnostics
    <Lacks("Inherits")>
    Public NotInheritable Class Stopwatch
        Public Shared ReadOnly Frequency As Long
        Public Shared ReadOnly IsHighResolution As Boolean

        Public Sub New()
        Public Shared Function StartNew() As Stopwatch
        Public Shared Function GetTimestamp() As Long
        Public Shared Function GetElapsedTime(startingTimestamp As Long) As TimeSpan
        <Rust("get_elapsed_time_between")> Public Shared Function GetElapsedTime(startingTimestamp As Long, endingTimestamp As Long) As TimeSpan

        Public ReadOnly Property Elapsed As TimeSpan
        Public ReadOnly Property ElapsedMilliseconds As Long
        Public ReadOnly Property ElapsedTicks As Long
        Public ReadOnly Property IsRunning As Boolean
        Public Sub Reset()
        Public Sub Restart()
        Public Sub Start()
        Public Sub [Stop]()
    End Class
End Namespace
