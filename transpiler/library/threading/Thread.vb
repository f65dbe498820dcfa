Namespace System.Threading
    <Lacks("Abort AllocateDataSlot AllocateNamedDataSlot ApartmentState BeginCriticalRegion BeginThreadAffinity CurrentPrincipal DisableComObjectEagerCleanup EndCriticalRegion EndThreadAffinity ExecutionContext FreeNamedDataSlot GetApartmentState GetCompressedStack GetCurrentProcessorId GetData GetDomain GetDomainID GetNamedDataSlot Interrupt IsThreadPoolThread ResetAbort Resume SetApartmentState SetCompressedStack SetData Suspend ThreadState TrySetApartmentState UnsafeStart VolatileRead VolatileWrite")>
    Public NotInheritable Class Thread
        Public Sub New(start As ThreadStart)
        <Rust("new_parameterized")> Public Sub New(start As ParameterizedThreadStart)
        <Rust("new_with_stack")> Public Sub New(start As ThreadStart, maxStackSize As Integer)
        <Rust("new_parameterized_with_stack")> Public Sub New(start As ParameterizedThreadStart, maxStackSize As Integer)

        Public ReadOnly Property ManagedThreadId As Integer
        Public ReadOnly Property IsAlive As Boolean
        Public Property IsBackground As Boolean
        Public Property Priority As ThreadPriority
        Public Property CurrentCulture As CultureInfo
        Public Property CurrentUICulture As CultureInfo
        Public Shared ReadOnly Property CurrentThread As Thread
        Public Property Name As String

        Public Shared Sub SpinWait(iterations As Integer)
        <Rust("yield_now")> Public Shared Function Yield() As Boolean
        Public Sub Join()
        <Rust("join_milliseconds")> Public Function Join(millisecondsTimeout As Integer) As Boolean
        <Rust("join_time_span")> Public Function Join(timeout As TimeSpan) As Boolean
        Public Sub Start()
        Public Sub Start(parameter As Object)
        Public Shared Sub Sleep(millisecondsTimeout As Integer)
        Public Shared Sub Sleep(timeout As TimeSpan)
        Public Overrides Function GetHashCode() As Integer
        Public Shared Sub MemoryBarrier()
    End Class

    Public Delegate Sub ThreadStart()
    Public Delegate Sub ParameterizedThreadStart(obj As Object)

    Public Enum ThreadPriority
        Lowest = 0
        BelowNormal = 1
        Normal = 2
        AboveNormal = 3
        Highest = 4
    End Enum

    Public Class ThreadStateException
        Inherits SystemException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

    Public NotInheritable Class Timeout
        Public Shared ReadOnly InfiniteTimeSpan As TimeSpan
        Public Const Infinite As Integer = -1
    End Class

    <Lacks("BindHandle CompletedWorkItemCount GetAvailableThreads GetMaxThreads GetMinThreads PendingWorkItemCount")>
    <Lacks("RegisterWaitForSingleObject SetMaxThreads SetMinThreads ThreadCount UnsafeQueueNativeOverlapped")>
    <Lacks("UnsafeQueueUserWorkItem UnsafeRegisterWaitForSingleObject")>
    Public NotInheritable Class ThreadPool
        Public Shared Function QueueUserWorkItem(callBack As WaitCallback) As Boolean
        Public Shared Function QueueUserWorkItem(callBack As WaitCallback, state As Object) As Boolean
        <Unsupported> Public Shared Function QueueUserWorkItem(Of TState)(callBack As Action(Of TState), state As TState, preferLocal As Boolean) As Boolean
    End Class

    Public Delegate Sub WaitCallback(state As Object)
End Namespace
