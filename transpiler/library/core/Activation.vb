Namespace System
    <Lacks("CreateInstanceFrom")>
    Public NotInheritable Class Activator
        Public Shared Function CreateInstance(type As Type) As Object
        <Rust("create_instance_of")> Public Shared Function CreateInstance(Of T)() As T
        <Unsupported> Public Shared Function CreateInstance(type As Type, ParamArray args As Object()) As Object
        <Unsupported> Public Shared Function CreateInstance(assemblyName As String, typeName As String) As System.Runtime.Remoting.ObjectHandle
        <Unsupported> Public Shared Function CreateInstance(type As Type, nonPublic As Boolean) As Object
        <Unsupported> Public Shared Function CreateInstance(type As Type, args As Object(), activationAttributes As Object()) As Object
        <Unsupported> Public Shared Function CreateInstance(assemblyName As String, typeName As String, activationAttributes As Object()) As System.Runtime.Remoting.ObjectHandle
        <Unsupported> Public Shared Function CreateInstance(type As Type, bindingAttr As System.Reflection.BindingFlags, binder As System.Reflection.Binder, args As Object(), culture As CultureInfo) As Object
        <Unsupported> Public Shared Function CreateInstance(type As Type, bindingAttr As System.Reflection.BindingFlags, binder As System.Reflection.Binder, args As Object(), culture As CultureInfo, activationAttributes As Object()) As Object
        <Unsupported> Public Shared Function CreateInstance(assemblyName As String, typeName As String, ignoreCase As Boolean, bindingAttr As System.Reflection.BindingFlags, binder As System.Reflection.Binder, args As Object(), culture As CultureInfo, activationAttributes As Object()) As System.Runtime.Remoting.ObjectHandle
    End Class

    <Lacks("AddMemoryPressure AllocateArray AllocateUninitializedArray CancelFullGCNotification CollectionCount EndNoGCRegion GetAllocatedBytesForCurrentThread GetConfigurationVariables GetGCMemoryInfo GetGeneration GetTotalAllocatedBytes GetTotalMemory GetTotalPauseDuration MaxGeneration RefreshMemoryLimit RegisterForFullGCNotification RegisterNoGCRegionCallback RemoveMemoryPressure TryStartNoGCRegion WaitForFullGCApproach WaitForFullGCComplete")>
    Public NotInheritable Class GC
        Public Shared Sub Collect()
        Public Shared Sub Collect(generation As Integer)
        <Unsupported> Public Shared Sub Collect(generation As Integer, mode As GCCollectionMode)
        <Unsupported> Public Shared Sub Collect(generation As Integer, mode As GCCollectionMode, blocking As Boolean)
        <Unsupported> Public Shared Sub Collect(generation As Integer, mode As GCCollectionMode, blocking As Boolean, compacting As Boolean)
        Public Shared Sub KeepAlive(obj As Object)
        Public Shared Sub WaitForPendingFinalizers()
        Public Shared Sub SuppressFinalize(obj As Object)
        Public Shared Sub ReRegisterForFinalize(obj As Object)
    End Class

    <Lacks("GetLifetimeService InitializeLifetimeService")>
    Public MustInherit Class MarshalByRefObject
        Protected Sub New()
    End Class
End Namespace
