Namespace System
    <Lacks("GetData SetData SetSwitch TargetFrameworkName TryGetSwitch")>
    Public NotInheritable Class AppContext
        Public Shared ReadOnly Property BaseDirectory As String
    End Class

    <Lacks("AppendPrivatePath ApplyPolicy AssemblyLoad AssemblyResolve ClearPrivatePath ClearShadowCopyPath CreateDomain")>
    <Lacks("CreateInstance CreateInstanceAndUnwrap CreateInstanceFrom CreateInstanceFromAndUnwrap DomainUnload")>
    <Lacks("DynamicDirectory ExecuteAssembly ExecuteAssemblyByName FirstChanceException GetAssemblies GetCurrentThreadId")>
    <Lacks("GetData Id IsCompatibilitySwitchSet IsDefaultAppDomain IsFinalizingForUnload IsFullyTrusted IsHomogenous Load")>
    <Lacks("MonitoringIsEnabled MonitoringSurvivedMemorySize MonitoringSurvivedProcessMemorySize")>
    <Lacks("MonitoringTotalAllocatedMemorySize MonitoringTotalProcessorTime PermissionSet ProcessExit")>
    <Lacks("ReflectionOnlyAssemblyResolve ReflectionOnlyGetAssemblies RelativeSearchPath ResourceResolve SetCachePath")>
    <Lacks("SetData SetDynamicBase SetPrincipalPolicy SetShadowCopyFiles SetShadowCopyPath SetThreadPrincipal")>
    <Lacks("SetupInformation ShadowCopyFiles TypeResolve UnhandledException Unload")>
    Public NotInheritable Class AppDomain
        Public Shared ReadOnly Property CurrentDomain As AppDomain
        Public ReadOnly Property BaseDirectory As String
        Public ReadOnly Property FriendlyName As String
    End Class
End Namespace
