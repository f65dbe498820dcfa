Namespace System
    <Lacks("CreateInstance CreateInstanceFrom")>
    Public NotInheritable Class Activator
    End Class

    <Lacks("AddMemoryPressure AllocateArray AllocateUninitializedArray CancelFullGCNotification Collect CollectionCount EndNoGCRegion GetAllocatedBytesForCurrentThread GetConfigurationVariables GetGCMemoryInfo GetGeneration GetTotalAllocatedBytes GetTotalMemory GetTotalPauseDuration KeepAlive MaxGeneration ReRegisterForFinalize RefreshMemoryLimit RegisterForFullGCNotification RegisterNoGCRegionCallback RemoveMemoryPressure SuppressFinalize TryStartNoGCRegion WaitForFullGCApproach WaitForFullGCComplete WaitForPendingFinalizers")>
    Public NotInheritable Class GC
    End Class

    <Lacks("GetLifetimeService InitializeLifetimeService")>
    Public MustInherit Class MarshalByRefObject
        <Unsupported> Protected Sub New()
    End Class
End Namespace
