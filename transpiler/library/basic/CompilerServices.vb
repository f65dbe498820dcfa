Namespace Microsoft.VisualBasic.CompilerServices
    Public NotInheritable Class ProjectData
        Public Shared Sub ClearProjectError()
        Public Shared Function CreateProjectError(hr As Integer) As Exception
        Public Shared Sub EndApp()
        Public Shared Sub SetProjectError(ex As Exception)
        Public Shared Sub SetProjectError(ex As Exception, lErl As Integer)
    End Class

    Public NotInheritable Class StringType
        Public Shared Function FromBoolean(Value As Boolean) As String
        Public Shared Function FromByte(Value As Byte) As String
        Public Shared Function FromChar(Value As Char) As String
        Public Shared Function FromDate(Value As Date) As String
        Public Shared Function FromDecimal(Value As Decimal) As String
        <Unsupported> Public Shared Function FromDecimal(Value As Decimal, NumberFormat As System.Globalization.NumberFormatInfo) As String
        Public Shared Function FromDouble(Value As Double) As String
        <Unsupported> Public Shared Function FromDouble(Value As Double, NumberFormat As System.Globalization.NumberFormatInfo) As String
        Public Shared Function FromInteger(Value As Integer) As String
        Public Shared Function FromLong(Value As Long) As String
        Public Shared Function FromObject(Value As Object) As String
        Public Shared Function FromShort(Value As Short) As String
        Public Shared Function FromSingle(Value As Single) As String
        <Unsupported> Public Shared Function FromSingle(Value As Single, NumberFormat As System.Globalization.NumberFormatInfo) As String
        Public Shared Sub MidStmtStr(ByRef sDest As String, StartPosition As Integer, MaxInsertLength As Integer, sInsert As String)
        Public Shared Function StrCmp(sLeft As String, sRight As String, TextCompare As Boolean) As Integer
        Public Shared Function StrLike(Source As String, Pattern As String, CompareOption As CompareMethod) As Boolean
        Public Shared Function StrLikeBinary(Source As String, Pattern As String) As Boolean
        Public Shared Function StrLikeText(Source As String, Pattern As String) As Boolean
    End Class

    Public NotInheritable Class Utils
        Public Shared Function CopyArray(arySrc As Array, aryDest As Array) As Array
        Public Shared Function GetResourceString(ResourceKey As String, ParamArray Args As String()) As String
    End Class
End Namespace
