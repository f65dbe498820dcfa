Namespace Microsoft.VisualBasic
    Public Module Interaction
        <Unsupported> Public Sub AppActivate(ProcessId As Integer)
        <Unsupported> Public Sub AppActivate(Title As String)
        Public Sub Beep()
        Public Function CallByName(ObjectRef As Object, ProcName As String, UseCallType As CallType, ParamArray Args As Object()) As Object
        Public Function Choose(Index As Double, ParamArray Choice As Object()) As Object
        Public Function Command() As String
        <Unsupported> Public Function CreateObject(ProgId As String, Optional ServerName As String = "") As Object
        <Unsupported> Public Sub DeleteSetting(AppName As String, Optional Section As String = Nothing, Optional Key As String = Nothing)
        Public Function Environ(Expression As String) As String
        Public Function Environ(Expression As Integer) As String
        <Unsupported> Public Function GetAllSettings(AppName As String, Section As String) As String(,)
        <Unsupported> Public Function GetObject(Optional PathName As String = Nothing, Optional [Class] As String = Nothing) As Object
        <Unsupported> Public Function GetSetting(AppName As String, Section As String, Key As String, Optional [Default] As String = "") As String
        Public Function IIf(Expression As Boolean, TruePart As Object, FalsePart As Object) As Object
        Public Function InputBox(Prompt As String, Optional Title As String = "", Optional DefaultResponse As String = "", Optional XPos As Integer = -1, Optional YPos As Integer = -1) As String
        Public Function MsgBox(Prompt As Object, Optional Buttons As MsgBoxStyle = MsgBoxStyle.OkOnly, Optional Title As Object = Nothing) As MsgBoxResult
        Public Function Partition(Number As Long, Start As Long, [Stop] As Long, Interval As Long) As String
        <Unsupported> Public Sub SaveSetting(AppName As String, Section As String, Key As String, Setting As String)
        <Unsupported> Public Function Shell(PathName As String, Optional Style As AppWinStyle = AppWinStyle.MinimizedFocus, Optional Wait As Boolean = False, Optional Timeout As Integer = -1) As Integer
        Public Function Switch(ParamArray VarExpr As Object()) As Object
    End Module
End Namespace
