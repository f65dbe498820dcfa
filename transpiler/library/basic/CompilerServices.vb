Namespace Microsoft.VisualBasic.CompilerServices
    Public NotInheritable Class ProjectData
        Public Shared Sub ClearProjectError()
        Public Shared Function CreateProjectError(hr As Integer) As Exception
        Public Shared Sub EndApp()
        Public Shared Sub SetProjectError(ex As Exception)
        <Rust("set_project_error_with_line")> Public Shared Sub SetProjectError(ex As Exception, lErl As Integer)
    End Class

    Public NotInheritable Class ObjectFlowControl
        Public Shared Sub CheckForSyncLockOnValueType(Expression As Object)
    End Class

    <Lacks("FromBoolean FromByte FromChar FromDate FromDecimal FromDouble FromInteger FromLong FromObject FromShort FromSingle StrCmp StrLike StrLikeBinary StrLikeText")>
    Public NotInheritable Class StaticLocalInitFlag
        Public State As Short

        Public Sub New()
    End Class

    <Lacks("FromBoolean FromByte FromChar FromDate FromDecimal FromDouble FromInteger FromLong FromObject")>
    <Lacks("FromShort FromSingle StrCmp StrLike StrLikeBinary StrLikeText")>
    Public NotInheritable Class StringType
        Public Shared Sub MidStmtStr(ByRef sDest As String, StartPosition As Integer, MaxInsertLength As Integer, sInsert As String)
    End Class
End Namespace
