Namespace System.Threading
    <Lacks("Abort AllocateDataSlot AllocateNamedDataSlot ApartmentState BeginCriticalRegion BeginThreadAffinity CurrentCulture CurrentPrincipal CurrentThread CurrentUICulture DisableComObjectEagerCleanup EndCriticalRegion EndThreadAffinity ExecutionContext FreeNamedDataSlot GetApartmentState GetCompressedStack GetCurrentProcessorId GetData GetDomain GetDomainID GetNamedDataSlot Interrupt IsAlive IsBackground IsThreadPoolThread Join ManagedThreadId MemoryBarrier Name Priority ResetAbort Resume SetApartmentState SetCompressedStack SetData Sleep SpinWait Start Suspend ThreadState TrySetApartmentState UnsafeStart VolatileRead VolatileWrite Yield")>
    Public NotInheritable Class Thread
        <Unsupported> Public Sub New(start As ThreadStart)
        <Unsupported> Public Sub New(start As ParameterizedThreadStart)
        <Unsupported> Public Sub New(start As ThreadStart, maxStackSize As Integer)
        <Unsupported> Public Sub New(start As ParameterizedThreadStart, maxStackSize As Integer)

        Public Overrides Function GetHashCode() As Integer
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

        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(message As String)
        <Unsupported> Public Sub New(message As String, innerException As Exception)
    End Class

    <Lacks("InfiniteTimeSpan")>
    Public NotInheritable Class Timeout
        Public Const Infinite As Integer = -1
    End Class

    <Lacks("BindHandle CompletedWorkItemCount GetAvailableThreads GetMaxThreads GetMinThreads PendingWorkItemCount QueueUserWorkItem RegisterWaitForSingleObject SetMaxThreads SetMinThreads ThreadCount UnsafeQueueUserWorkItem UnsafeRegisterWaitForSingleObject")>
    Public NotInheritable Class ThreadPool
    End Class

    Public Delegate Sub WaitCallback(state As Object)
End Namespace
