Namespace Microsoft.VisualBasic.FileIO
    <Rust("FileIO")>
    <Lacks("CombinePath CopyDirectory CopyFile CurrentDirectory DeleteDirectory Drives FindInFiles GetDirectories")>
    <Lacks("GetDirectoryInfo GetDriveInfo GetFileInfo GetFiles GetName GetParentPath GetTempFileName Inherits")>
    <Lacks("MoveDirectory MoveFile OpenTextFieldParser RenameDirectory RenameFile WriteAllBytes")>
    Public NotInheritable Class FileSystem
        Public Shared Sub CreateDirectory(directory As String)
        Public Shared Sub DeleteFile(file As String)
        <Unsupported> Public Shared Sub DeleteFile(file As String, showUI As UIOption, recycle As RecycleOption)
        <Unsupported> Public Shared Sub DeleteFile(file As String, showUI As UIOption, recycle As RecycleOption, onUserCancel As UICancelOption)
        Public Shared Function DirectoryExists(directory As String) As Boolean
        Public Shared Function FileExists(file As String) As Boolean
        Public Shared Function OpenTextFileReader(file As String) As StreamReader
        <Unsupported> Public Shared Function OpenTextFileReader(file As String, encoding As Encoding) As StreamReader
        Public Shared Function OpenTextFileWriter(file As String, append As Boolean) As StreamWriter
        <Unsupported> Public Shared Function OpenTextFileWriter(file As String, append As Boolean, encoding As Encoding) As StreamWriter
        Public Shared Function ReadAllBytes(file As String) As Byte()
        Public Shared Function ReadAllText(file As String) As String
        <Unsupported> Public Shared Function ReadAllText(file As String, encoding As Encoding) As String
        Public Shared Sub WriteAllText(file As String, text As String, append As Boolean)
        <Unsupported> Public Shared Sub WriteAllText(file As String, text As String, append As Boolean, encoding As Encoding)
    End Class
End Namespace
