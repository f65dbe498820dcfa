Namespace System.Threading.Tasks
    <Lacks("For ForAsync ForEach ForEachAsync Invoke")>
    Public NotInheritable Class Parallel
    End Class

    <Lacks("CancellationToken MaxDegreeOfParallelism TaskScheduler")>
    Public Class ParallelOptions
        <Unsupported> Public Sub New()
    End Class

    <Lacks("Break IsExceptional IsStopped LowestBreakIteration ShouldExitCurrentIteration Stop")>
    Public Class ParallelLoopState
    End Class

    <Lacks("IsCompleted LowestBreakIteration")>
    Public Structure ParallelLoopResult
    End Structure
End Namespace
