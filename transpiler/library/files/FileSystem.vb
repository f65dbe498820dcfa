Namespace Microsoft.VisualBasic
    Public Module FileSystem
        Public Function EOF(FileNumber As Integer) As Boolean
        Public Sub FileClose(ParamArray FileNumbers As Integer())
        Public Sub FileOpen(FileNumber As Integer, FileName As String, Mode As OpenMode, Optional Access As OpenAccess = OpenAccess.Default, Optional Share As OpenShare = OpenShare.Default, Optional RecordLength As Integer = -1)
        Public Function FreeFile() As Integer
        Public Function LOF(FileNumber As Integer) As Long
        Public Sub Reset()

        Public Sub Print(FileNumber As Integer, ParamArray Output As Object())
        Public Sub PrintLine(FileNumber As Integer, ParamArray Output As Object())
        Public Sub Write(FileNumber As Integer, ParamArray Output As Object())
        Public Sub WriteLine(FileNumber As Integer, ParamArray Output As Object())
        Public Function SPC(Count As Short) As SpcInfo
        Public Function TAB() As TabInfo
        Public Function TAB(Column As Short) As TabInfo

        Public Sub Input(FileNumber As Integer, ByRef Value As String)
        Public Sub Input(FileNumber As Integer, ByRef Value As Object)
        Public Sub Input(FileNumber As Integer, ByRef Value As Boolean)
        Public Sub Input(FileNumber As Integer, ByRef Value As Byte)
        Public Sub Input(FileNumber As Integer, ByRef Value As Short)
        Public Sub Input(FileNumber As Integer, ByRef Value As Integer)
        Public Sub Input(FileNumber As Integer, ByRef Value As Long)
        Public Sub Input(FileNumber As Integer, ByRef Value As Char)
        Public Sub Input(FileNumber As Integer, ByRef Value As Single)
        Public Sub Input(FileNumber As Integer, ByRef Value As Double)
        Public Sub Input(FileNumber As Integer, ByRef Value As Decimal)
        Public Sub Input(FileNumber As Integer, ByRef Value As Date)
        Public Function InputString(FileNumber As Integer, CharCount As Integer) As String
        Public Function LineInput(FileNumber As Integer) As String

        Public Sub ChDir(Path As String)
        Public Function CurDir() As String
        <Unsupported> Public Function CurDir(Drive As Char) As String
        Public Function Dir() As String
        <Rust("dir_with_pattern")> Public Function Dir(PathName As String) As String
        <Unsupported> Public Function Dir(PathName As String, Attributes As Integer) As String
        Public Sub FileCopy(Source As String, Destination As String)
        Public Function FileDateTime(PathName As String) As Date
        Public Function FileLen(PathName As String) As Long
        Public Sub Kill(PathName As String)
        Public Sub MkDir(Path As String)
        Public Sub Rename(OldPath As String, NewPath As String)
        Public Sub RmDir(Path As String)

        <Unsupported> Public Sub ChDrive(Drive As String)
        <Unsupported> Public Sub ChDrive(Drive As Char)
        <Unsupported> Public Function FileAttr(FileNumber As Integer) As OpenMode
        <Unsupported> Public Sub FileGet(FileNumber As Integer, ByRef Value As Object, Optional RecordNumber As Long = -1)
        <Unsupported> Public Sub FileGetObject(FileNumber As Integer, ByRef Value As Object, Optional RecordNumber As Long = -1)
        <Unsupported> Public Sub FilePut(FileNumber As Integer, Value As Object, Optional RecordNumber As Long = -1)
        <Unsupported> Public Sub FilePutObject(FileNumber As Integer, Value As Object, Optional RecordNumber As Long = -1)
        <Unsupported> Public Sub FileWidth(FileNumber As Integer, RecordWidth As Integer)
        <Unsupported> Public Function GetAttr(PathName As String) As Integer
        <Unsupported> Public Function Loc(FileNumber As Integer) As Long
        <Unsupported> Public Sub Lock(FileNumber As Integer, Optional FromRecord As Long = 0, Optional ToRecord As Long = 0)
        <Unsupported> Public Sub Lock(FileNumber As Integer)
        <Unsupported> Public Sub Lock(FileNumber As Integer, Record As Long)
        <Unsupported> Public Function Seek(FileNumber As Integer) As Long
        <Unsupported> Public Sub Seek(FileNumber As Integer, Position As Long)
        <Unsupported> Public Sub SetAttr(PathName As String, Attributes As Integer)
        <Unsupported> Public Sub Unlock(FileNumber As Integer, Optional FromRecord As Long = 0, Optional ToRecord As Long = 0)
        <Unsupported> Public Sub Unlock(FileNumber As Integer)
        <Unsupported> Public Sub Unlock(FileNumber As Integer, Record As Long)
    End Module

    Public Structure SpcInfo
        Public Count As Short
    End Structure

    Public Structure TabInfo
        Public Column As Short
    End Structure

    Public Enum OpenMode
        Input = 1
        Output = 2
        <Unsupported> Random = 4
        Append = 8
        <Unsupported> Binary = 32
    End Enum

    Public Enum OpenAccess
        Read = 1
        Write = 2
        ReadWrite = 3
        [Default] = -1
    End Enum

    Public Enum OpenShare
        LockReadWrite = 0
        LockWrite = 1
        LockRead = 2
        [Shared] = 3
        [Default] = -1
    End Enum
End Namespace
