Namespace System.Threading.Tasks
    <Lacks("ForAsync ForEachAsync")>
    Public NotInheritable Class Parallel
        Public Shared Sub Invoke(ParamArray actions As Action())
        <Unsupported> Public Shared Sub Invoke(parallelOptions As ParallelOptions, ParamArray actions As Action())
        <Rust("for_range")> Public Shared Function [For](fromInclusive As Integer, toExclusive As Integer, body As Action(Of Integer)) As ParallelLoopResult
        <Rust("for_range_i64")> Public Shared Function [For](fromInclusive As Long, toExclusive As Long, body As Action(Of Long)) As ParallelLoopResult
        <Rust("for_range_state")> Public Shared Function [For](fromInclusive As Integer, toExclusive As Integer, body As Action(Of Integer, ParallelLoopState)) As ParallelLoopResult
        <Rust("for_range_with")> Public Shared Function [For](fromInclusive As Integer, toExclusive As Integer, parallelOptions As ParallelOptions, body As Action(Of Integer)) As ParallelLoopResult
        <Rust("for_range_state_with")> Public Shared Function [For](fromInclusive As Integer, toExclusive As Integer, parallelOptions As ParallelOptions, body As Action(Of Integer, ParallelLoopState)) As ParallelLoopResult
        <Unsupported> Public Shared Function [For](fromInclusive As Long, toExclusive As Long, body As Action(Of Long, ParallelLoopState)) As ParallelLoopResult
        <Unsupported> Public Shared Function [For](fromInclusive As Long, toExclusive As Long, parallelOptions As ParallelOptions, body As Action(Of Long)) As ParallelLoopResult
        <Unsupported> Public Shared Function [For](fromInclusive As Long, toExclusive As Long, parallelOptions As ParallelOptions, body As Action(Of Long, ParallelLoopState)) As ParallelLoopResult
        <Rust("for_range_local")> Public Shared Function [For](Of TLocal)(fromInclusive As Integer, toExclusive As Integer, localInit As Func(Of TLocal), body As Func(Of Integer, ParallelLoopState, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        <Unsupported> Public Shared Function [For](Of TLocal)(fromInclusive As Long, toExclusive As Long, localInit As Func(Of TLocal), body As Func(Of Long, ParallelLoopState, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        <Rust("for_range_local_with")> Public Shared Function [For](Of TLocal)(fromInclusive As Integer, toExclusive As Integer, parallelOptions As ParallelOptions, localInit As Func(Of TLocal), body As Func(Of Integer, ParallelLoopState, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        <Unsupported> Public Shared Function [For](Of TLocal)(fromInclusive As Long, toExclusive As Long, parallelOptions As ParallelOptions, localInit As Func(Of TLocal), body As Func(Of Long, ParallelLoopState, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        Public Shared Function ForEach(Of TSource)(source As IEnumerable(Of TSource), body As Action(Of TSource)) As ParallelLoopResult
        <Rust("for_each_state")> Public Shared Function ForEach(Of TSource)(source As IEnumerable(Of TSource), body As Action(Of TSource, ParallelLoopState)) As ParallelLoopResult
        <Rust("for_each_with")> Public Shared Function ForEach(Of TSource)(source As IEnumerable(Of TSource), parallelOptions As ParallelOptions, body As Action(Of TSource)) As ParallelLoopResult
        <Rust("for_each_state_with")> Public Shared Function ForEach(Of TSource)(source As IEnumerable(Of TSource), parallelOptions As ParallelOptions, body As Action(Of TSource, ParallelLoopState)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource)(source As IEnumerable(Of TSource), body As Action(Of TSource, ParallelLoopState, Long)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource)(source As System.Collections.Concurrent.Partitioner(Of TSource), body As Action(Of TSource)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource)(source As System.Collections.Concurrent.Partitioner(Of TSource), body As Action(Of TSource, ParallelLoopState)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource)(source As System.Collections.Concurrent.OrderablePartitioner(Of TSource), body As Action(Of TSource, ParallelLoopState, Long)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource)(source As IEnumerable(Of TSource), parallelOptions As ParallelOptions, body As Action(Of TSource, ParallelLoopState, Long)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource)(source As System.Collections.Concurrent.Partitioner(Of TSource), parallelOptions As ParallelOptions, body As Action(Of TSource)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource)(source As System.Collections.Concurrent.Partitioner(Of TSource), parallelOptions As ParallelOptions, body As Action(Of TSource, ParallelLoopState)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource)(source As System.Collections.Concurrent.OrderablePartitioner(Of TSource), parallelOptions As ParallelOptions, body As Action(Of TSource, ParallelLoopState, Long)) As ParallelLoopResult
        <Rust("for_each_local")> Public Shared Function ForEach(Of TSource, TLocal)(source As IEnumerable(Of TSource), localInit As Func(Of TLocal), body As Func(Of TSource, ParallelLoopState, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource, TLocal)(source As IEnumerable(Of TSource), localInit As Func(Of TLocal), body As Func(Of TSource, ParallelLoopState, Long, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource, TLocal)(source As System.Collections.Concurrent.Partitioner(Of TSource), localInit As Func(Of TLocal), body As Func(Of TSource, ParallelLoopState, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource, TLocal)(source As System.Collections.Concurrent.OrderablePartitioner(Of TSource), localInit As Func(Of TLocal), body As Func(Of TSource, ParallelLoopState, Long, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource, TLocal)(source As IEnumerable(Of TSource), parallelOptions As ParallelOptions, localInit As Func(Of TLocal), body As Func(Of TSource, ParallelLoopState, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource, TLocal)(source As IEnumerable(Of TSource), parallelOptions As ParallelOptions, localInit As Func(Of TLocal), body As Func(Of TSource, ParallelLoopState, Long, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource, TLocal)(source As System.Collections.Concurrent.Partitioner(Of TSource), parallelOptions As ParallelOptions, localInit As Func(Of TLocal), body As Func(Of TSource, ParallelLoopState, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
        <Unsupported> Public Shared Function ForEach(Of TSource, TLocal)(source As System.Collections.Concurrent.OrderablePartitioner(Of TSource), parallelOptions As ParallelOptions, localInit As Func(Of TLocal), body As Func(Of TSource, ParallelLoopState, Long, TLocal, TLocal), localFinally As Action(Of TLocal)) As ParallelLoopResult
    End Class

    <Lacks("Inherits TaskScheduler")>
    Public NotInheritable Class ParallelOptions
        Public Sub New()

        Public Property MaxDegreeOfParallelism As Integer
        Public Property CancellationToken As CancellationToken
    End Class

    Public Class ParallelLoopState
        Public ReadOnly Property ShouldExitCurrentIteration As Boolean
        Public ReadOnly Property IsStopped As Boolean
        Public ReadOnly Property IsExceptional As Boolean
        Public ReadOnly Property LowestBreakIteration As Long?

        Public Sub [Stop]()
        <Rust("break_loop")> Public Sub Break()
    End Class

    Public Structure ParallelLoopResult
        Public ReadOnly Property IsCompleted As Boolean
        Public ReadOnly Property LowestBreakIteration As Long?
    End Structure
End Namespace
