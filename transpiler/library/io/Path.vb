Namespace System.IO
    <Lacks("InvalidPathChars TryJoin")>
    Public NotInheritable Class Path
        Public Shared ReadOnly AltDirectorySeparatorChar As Char
        Public Shared ReadOnly DirectorySeparatorChar As Char
        Public Shared ReadOnly PathSeparator As Char
        Public Shared ReadOnly VolumeSeparatorChar As Char

        Public Shared Function ChangeExtension(path As String, extension As String) As String
        Public Shared Function Combine(path1 As String, path2 As String) As String
        <Rust("combine_all")> Public Shared Function Combine(ParamArray paths As String()) As String
        Public Shared Function Join(path1 As String, path2 As String) As String
        <Rust("join_all")> Public Shared Function Join(ParamArray paths As String()) As String
        Public Shared Function EndsInDirectorySeparator(path As String) As Boolean
        Public Shared Function Exists(path As String) As Boolean
        Public Shared Function HasExtension(path As String) As Boolean
        Public Shared Function IsPathFullyQualified(path As String) As Boolean
        Public Shared Function IsPathRooted(path As String) As Boolean
        Public Shared Function GetDirectoryName(path As String) As String
        Public Shared Function GetExtension(path As String) As String
        Public Shared Function GetFileName(path As String) As String
        Public Shared Function GetFileNameWithoutExtension(path As String) As String
        Public Shared Function GetPathRoot(path As String) As String
        Public Shared Function TrimEndingDirectorySeparator(path As String) As String
        Public Shared Function GetFullPath(path As String) As String
        <Rust("get_full_path_from")> Public Shared Function GetFullPath(path As String, basePath As String) As String
        Public Shared Function GetInvalidFileNameChars() As Char()
        Public Shared Function GetInvalidPathChars() As Char()
        Public Shared Function GetRandomFileName() As String
        Public Shared Function GetRelativePath(relativeTo As String, path As String) As String
        Public Shared Function GetTempFileName() As String
        Public Shared Function GetTempPath() As String
    End Class
End Namespace
