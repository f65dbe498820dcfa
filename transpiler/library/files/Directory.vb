Namespace System.IO
    <Lacks("CreateSymbolicLink GetLastAccessTime GetLogicalDrives ResolveLinkTarget SetCreationTime SetLastAccessTime SetLastWriteTime")>
    <Lacks("GetCreationTimeUtc GetLastAccessTimeUtc GetLastWriteTimeUtc SetCreationTimeUtc SetLastAccessTimeUtc")>
    <Lacks("SetLastWriteTimeUtc")>
    Public NotInheritable Class Directory
        Public Shared Function CreateDirectory(path As String) As DirectoryInfo
        <Unsupported> Public Shared Function CreateDirectory(path As String, unixCreateMode As UnixFileMode) As DirectoryInfo
        Public Shared Function CreateTempSubdirectory(Optional prefix As String = Nothing) As DirectoryInfo
        Public Shared Sub Delete(path As String, Optional recursive As Boolean = False)
        Public Shared Function Exists(path As String) As Boolean
        Public Shared Function GetCreationTime(path As String) As Date
        Public Shared Function GetLastWriteTime(path As String) As Date
        Public Shared Function GetCurrentDirectory() As String
        Public Shared Function GetDirectoryRoot(path As String) As String
        Public Shared Function GetParent(path As String) As DirectoryInfo
        <Rust("move_directory")> Public Shared Sub Move(sourceDirName As String, destDirName As String)
        Public Shared Sub SetCurrentDirectory(path As String)

        Public Shared Function GetDirectories(path As String, Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As String()
        <Unsupported> Public Shared Function GetDirectories(path As String, searchPattern As String, enumerationOptions As EnumerationOptions) As String()
        Public Shared Function GetFiles(path As String, Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As String()
        <Unsupported> Public Shared Function GetFiles(path As String, searchPattern As String, enumerationOptions As EnumerationOptions) As String()
        Public Shared Function GetFileSystemEntries(path As String, Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As String()
        <Unsupported> Public Shared Function GetFileSystemEntries(path As String, searchPattern As String, enumerationOptions As EnumerationOptions) As String()
        Public Shared Function EnumerateDirectories(path As String, Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As IEnumerable(Of String)
        <Unsupported> Public Shared Function EnumerateDirectories(path As String, searchPattern As String, enumerationOptions As EnumerationOptions) As IEnumerable(Of String)
        Public Shared Function EnumerateFiles(path As String, Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As IEnumerable(Of String)
        <Unsupported> Public Shared Function EnumerateFiles(path As String, searchPattern As String, enumerationOptions As EnumerationOptions) As IEnumerable(Of String)
        Public Shared Function EnumerateFileSystemEntries(path As String, Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As IEnumerable(Of String)
        <Unsupported> Public Shared Function EnumerateFileSystemEntries(path As String, searchPattern As String, enumerationOptions As EnumerationOptions) As IEnumerable(Of String)
    End Class

    <Lacks("CreateAsSymbolicLink FullPath GetObjectData LastAccessTimeUtc LinkTarget OriginalPath ResolveLinkTarget")>
    <Lacks("UnixFileMode set_CreationTime set_CreationTimeUtc set_LastAccessTime ")>
    Public MustInherit Class FileSystemInfo
        <Unsupported> Protected Sub New()

        Public Property Attributes As FileAttributes
        Public ReadOnly Property CreationTime As Date
        Public ReadOnly Property CreationTimeUtc As Date
        Public ReadOnly Property LastAccessTime As Date
        Public Property LastWriteTime As Date
        Public Property LastWriteTimeUtc As Date
        Public ReadOnly Property Exists As Boolean
        Public ReadOnly Property Extension As String
        Public ReadOnly Property FullName As String
        Public ReadOnly Property Name As String

        Public Sub Delete()
        Public Sub Refresh()
    End Class

    <Lacks("Decrypt Encrypt Replace")>
    Public NotInheritable Class FileInfo
        Inherits FileSystemInfo

        Public Sub New(fileName As String)

        Public ReadOnly Property Directory As DirectoryInfo
        Public ReadOnly Property DirectoryName As String
        Public Property IsReadOnly As Boolean
        Public ReadOnly Property Length As Long

        Public Function AppendText() As StreamWriter
        Public Function CopyTo(destFileName As String, Optional overwrite As Boolean = False) As FileInfo
        Public Function Create() As FileStream
        Public Function CreateText() As StreamWriter
        Public Sub MoveTo(destFileName As String, Optional overwrite As Boolean = False)
        Public Function Open(mode As FileMode) As FileStream
        Public Function Open(mode As FileMode, access As FileAccess) As FileStream
        <Rust("open_shared")> Public Function Open(mode As FileMode, access As FileAccess, share As FileShare) As FileStream
        <Unsupported> Public Function Open(options As FileStreamOptions) As FileStream
        Public Function OpenRead() As FileStream
        Public Function OpenText() As StreamReader
        Public Function OpenWrite() As FileStream
    End Class

    Public NotInheritable Class DirectoryInfo
        Inherits FileSystemInfo

        Public Sub New(path As String)

        Public ReadOnly Property Parent As DirectoryInfo
        Public ReadOnly Property Root As DirectoryInfo

        Public Sub Create()
        Public Function CreateSubdirectory(path As String) As DirectoryInfo
        <Rust("delete_tree")> Public Sub Delete(recursive As Boolean)
        Public Function EnumerateDirectories(Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As IEnumerable(Of DirectoryInfo)
        <Unsupported> Public Function EnumerateDirectories(searchPattern As String, enumerationOptions As EnumerationOptions) As IEnumerable(Of DirectoryInfo)
        Public Function EnumerateFiles(Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As IEnumerable(Of FileInfo)
        <Unsupported> Public Function EnumerateFiles(searchPattern As String, enumerationOptions As EnumerationOptions) As IEnumerable(Of FileInfo)
        Public Function GetDirectories(Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As DirectoryInfo()
        <Unsupported> Public Function GetDirectories(searchPattern As String, enumerationOptions As EnumerationOptions) As DirectoryInfo()
        Public Function GetFiles(Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As FileInfo()
        <Unsupported> Public Function GetFiles(searchPattern As String, enumerationOptions As EnumerationOptions) As FileInfo()
        Public Function GetFileSystemInfos(Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As FileSystemInfo()
        <Unsupported> Public Function GetFileSystemInfos(searchPattern As String, enumerationOptions As EnumerationOptions) As FileSystemInfo()
        Public Sub MoveTo(destDirName As String)
        Public Function EnumerateFileSystemInfos(Optional searchPattern As String = "*", Optional searchOption As SearchOption = SearchOption.TopDirectoryOnly) As IEnumerable(Of FileSystemInfo)
        <Unsupported> Public Function EnumerateFileSystemInfos(searchPattern As String, enumerationOptions As EnumerationOptions) As IEnumerable(Of FileSystemInfo)
    End Class

    Public Enum SearchOption
        TopDirectoryOnly = 0
        AllDirectories = 1
    End Enum
End Namespace
