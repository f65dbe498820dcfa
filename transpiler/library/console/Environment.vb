Namespace System
    <Lacks("CpuUsage GetEnvironmentVariables GetLogicalDrives HasShutdownStarted IsPrivilegedProcess OSVersion StackTrace SystemDirectory SystemPageSize UserDomainName Version WorkingSet")>
    Partial Public NotInheritable Class Environment
        Public Shared ReadOnly Property CommandLine As String
        Public Shared Property CurrentDirectory As String
        Public Shared ReadOnly Property CurrentManagedThreadId As Integer
        Public Shared Property ExitCode As Integer
        <Rust("is64_bit_process")> Public Shared ReadOnly Property Is64BitOperatingSystem As Boolean
        Public Shared ReadOnly Property Is64BitProcess As Boolean
        Public Shared ReadOnly Property MachineName As String
        Public Shared ReadOnly Property NewLine As String
        Public Shared ReadOnly Property ProcessId As Integer
        Public Shared ReadOnly Property ProcessorCount As Integer
        Public Shared ReadOnly Property TickCount As Integer
        Public Shared ReadOnly Property TickCount64 As Long
        Public Shared ReadOnly Property UserName As String

        Public Shared Sub [Exit](exitCode As Integer)
        Public Shared Function GetCommandLineArgs() As String()
        Public Shared Function GetEnvironmentVariable(variable As String) As String
        <Unsupported> Public Shared Function GetEnvironmentVariable(variable As String, target As EnvironmentVariableTarget) As String
        Public Shared Sub SetEnvironmentVariable(variable As String, value As String)
        <Unsupported> Public Shared Sub SetEnvironmentVariable(variable As String, value As String, target As EnvironmentVariableTarget)

        Public Shared Function ExpandEnvironmentVariables(name As String) As String
        Public Shared Sub FailFast(message As String)
        <Unsupported> Public Shared Sub FailFast(message As String, exception As Exception)
        Public Shared ReadOnly Property ProcessPath As String
        Public Shared ReadOnly Property UserInteractive As Boolean
        Public Shared Function GetFolderPath(folder As Environment.SpecialFolder) As String
        <Unsupported> Public Shared Function GetFolderPath(folder As SpecialFolder, [option] As SpecialFolderOption) As String

        <Lacks("AdminTools CDBurning CommonAdminTools CommonDesktopDirectory CommonDocuments CommonMusic CommonOemLinks")>
        <Lacks("CommonPictures CommonProgramFiles CommonProgramFilesX86 CommonPrograms CommonStartMenu CommonStartup")>
        <Lacks("CommonTemplates CommonVideos Cookies Favorites History InternetCache LocalizedResources MyComputer")>
        <Lacks("NetworkShortcuts PrinterShortcuts Recent Resources SendTo StartMenu SystemX86 Templates")>
        Public Enum SpecialFolder
            Desktop = 0
            MyDocuments = 5
            Personal = 5
            MyMusic = 13
            MyVideos = 14
            DesktopDirectory = 16
            ApplicationData = 26
            LocalApplicationData = 28
            CommonApplicationData = 35
            MyPictures = 39
            UserProfile = 40
            <Unsupported> Programs = 2
            <Unsupported> Startup = 7
            <Unsupported> Fonts = 20
            <Unsupported> Windows = 36
            <Unsupported> System = 37
            <Unsupported> ProgramFiles = 38
            <Unsupported> ProgramFilesX86 = 42
        End Enum
    End Class
End Namespace
