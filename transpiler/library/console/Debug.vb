Namespace System.Diagnostics
    <Rust("Diagnostics"), Lacks("AutoFlush Close IndentLevel IndentSize")>
    <Lacks("SetProvider")>
    Public NotInheritable Class Debug
        <Conditional("DEBUG")> Public Shared Sub Assert(condition As Boolean, Optional message As String = "", Optional detailMessage As String = "")
        <Conditional("DEBUG")> Public Shared Sub Fail(message As String, Optional detailMessage As String = "")
        <Rust("write"), Conditional("DEBUG")> Public Shared Sub Write(value As Object, Optional category As String = Nothing)
        <Rust("write_if"), Conditional("DEBUG")> Public Shared Sub WriteIf(condition As Boolean, value As Object, Optional category As String = Nothing)
        <Rust("write"), Conditional("DEBUG")> Public Shared Sub WriteLine(value As Object, Optional category As String = Nothing)
        <Rust("write_if"), Conditional("DEBUG")> Public Shared Sub WriteLineIf(condition As Boolean, value As Object, Optional category As String = Nothing)
        <Rust("write_format"), Conditional("DEBUG")> Public Shared Sub Print(format As String, ParamArray args As Object())
        <Rust("write_format"), Conditional("DEBUG")> Public Shared Sub WriteLine(format As String, ParamArray args As Object())
        <Rust("arrange"), Conditional("DEBUG")> Public Shared Sub Flush()
        <Rust("arrange"), Conditional("DEBUG")> Public Shared Sub Indent()
        <Rust("arrange"), Conditional("DEBUG")> Public Shared Sub Unindent()
    End Class

    <Rust("Diagnostics")>
    <Lacks("AutoFlush Close CorrelationManager IndentLevel IndentSize Listeners Refresh Refreshing UseGlobalLock")>
    Public NotInheritable Class Trace
        <Conditional("TRACE")> Public Shared Sub Assert(condition As Boolean, Optional message As String = "", Optional detailMessage As String = "")
        <Conditional("TRACE")> Public Shared Sub Fail(message As String, Optional detailMessage As String = "")
        <Rust("write"), Conditional("TRACE")> Public Shared Sub Write(value As Object, Optional category As String = Nothing)
        <Rust("write_if"), Conditional("TRACE")> Public Shared Sub WriteIf(condition As Boolean, value As Object, Optional category As String = Nothing)
        <Rust("write"), Conditional("TRACE")> Public Shared Sub WriteLine(value As Object, Optional category As String = Nothing)
        <Rust("write_if"), Conditional("TRACE")> Public Shared Sub WriteLineIf(condition As Boolean, value As Object, Optional category As String = Nothing)
        <Rust("write_format"), Conditional("TRACE")> Public Shared Sub TraceError(format As String, ParamArray args As Object())
        <Rust("write_format"), Conditional("TRACE")> Public Shared Sub TraceInformation(format As String, ParamArray args As Object())
        <Rust("write_format"), Conditional("TRACE")> Public Shared Sub TraceWarning(format As String, ParamArray args As Object())
        <Rust("arrange"), Conditional("TRACE")> Public Shared Sub Flush()
        <Rust("arrange"), Conditional("TRACE")> Public Shared Sub Indent()
        <Rust("arrange"), Conditional("TRACE")> Public Shared Sub Unindent()
    End Class

    <Lacks("IsLogging Launch Log")>
    <Lacks("BreakForUserUnhandledException DefaultCategory NotifyOfCrossThreadDependency")>
    Public NotInheritable Class Debugger
        Public Shared ReadOnly Property IsAttached As Boolean
        Public Shared Sub Break()
    End Class

    Public Enum TraceLevel
        Off = 0
        [Error] = 1
        Warning = 2
        Info = 3
        Verbose = 4
    End Enum
End Namespace
