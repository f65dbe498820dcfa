Namespace System.IO
    <Lacks("AppendAllBytes AppendAllBytesAsync CreateSymbolicLink Decrypt Encrypt GetLastAccessTimeUtc GetUnixFileMode")>
    <Lacks("OpenHandle ReadLinesAsync Replace ResolveLinkTarget SetCreationTime SetCreationTimeUtc SetLastAccessTime")>
    <Lacks("SetLastAccessTimeUtc SetUnixFileMode")>
    Public NotInheritable Class File
        Public Shared Sub Copy(sourceFileName As String, destFileName As String, Optional overwrite As Boolean = False)
        Public Shared Sub Delete(path As String)
        Public Shared Function Exists(path As String) As Boolean
        <Rust("move_file")> Public Shared Sub Move(sourceFileName As String, destFileName As String, Optional overwrite As Boolean = False)
        Public Shared Function GetAttributes(path As String) As FileAttributes
        Public Shared Sub SetAttributes(path As String, fileAttributes As FileAttributes)
        Public Shared Sub SetLastWriteTime(path As String, lastWriteTime As Date)
        Public Shared Function GetCreationTime(path As String) As Date
        Public Shared Function GetCreationTimeUtc(path As String) As Date
        Public Shared Function GetLastAccessTime(path As String) As Date
        Public Shared Function GetLastWriteTime(path As String) As Date
        Public Shared Function GetLastWriteTimeUtc(path As String) As Date

        Public Shared Function AppendText(path As String) As StreamWriter
        Public Shared Function Create(path As String) As FileStream
        <Unsupported> Public Shared Function Create(path As String, bufferSize As Integer) As FileStream
        <Unsupported> Public Shared Function Create(path As String, bufferSize As Integer, options As FileOptions) As FileStream
        Public Shared Function CreateText(path As String) As StreamWriter
        Public Shared Function Open(path As String, mode As FileMode) As FileStream
        Public Shared Function Open(path As String, mode As FileMode, access As FileAccess) As FileStream
        <Rust("open_shared")> Public Shared Function Open(path As String, mode As FileMode, access As FileAccess, share As FileShare) As FileStream
        <Unsupported> Public Shared Function Open(path As String, options As FileStreamOptions) As FileStream
        Public Shared Function OpenRead(path As String) As FileStream
        Public Shared Function OpenText(path As String) As StreamReader
        Public Shared Function OpenWrite(path As String) As FileStream

        Public Shared Function ReadAllBytes(path As String) As Byte()
        Public Shared Sub WriteAllBytes(path As String, bytes As Byte())
        Public Shared Function ReadAllLines(path As String) As String()
        Public Shared Function ReadAllLines(path As String, encoding As Encoding) As String()
        Public Shared Function ReadAllText(path As String) As String
        Public Shared Function ReadAllText(path As String, encoding As Encoding) As String
        Public Shared Function ReadLines(path As String) As IEnumerable(Of String)
        Public Shared Function ReadLines(path As String, encoding As Encoding) As IEnumerable(Of String)
        Public Shared Sub WriteAllLines(path As String, contents As IEnumerable(Of String))
        Public Shared Sub WriteAllLines(path As String, contents As IEnumerable(Of String), encoding As Encoding)
        Public Shared Sub WriteAllText(path As String, contents As String)
        Public Shared Sub WriteAllText(path As String, contents As String, encoding As Encoding)
        Public Shared Sub AppendAllLines(path As String, contents As IEnumerable(Of String))
        Public Shared Sub AppendAllLines(path As String, contents As IEnumerable(Of String), encoding As Encoding)
        Public Shared Sub AppendAllText(path As String, contents As String)
        Public Shared Sub AppendAllText(path As String, contents As String, encoding As Encoding)

        <Rust("read_all_bytes_async")> Public Shared Function ReadAllBytesAsync(path As String, Optional cancellationToken As CancellationToken = Nothing) As Task(Of Byte())
        <Rust("read_all_lines_async")> Public Shared Function ReadAllLinesAsync(path As String, Optional cancellationToken As CancellationToken = Nothing) As Task(Of String())
        <Rust("read_all_lines_with_encoding_async")> Public Shared Function ReadAllLinesAsync(path As String, encoding As Encoding, Optional cancellationToken As CancellationToken = Nothing) As Task(Of String())
        <Rust("read_all_text_async")> Public Shared Function ReadAllTextAsync(path As String, Optional cancellationToken As CancellationToken = Nothing) As Task(Of String)
        <Rust("read_all_text_with_encoding_async")> Public Shared Function ReadAllTextAsync(path As String, encoding As Encoding, Optional cancellationToken As CancellationToken = Nothing) As Task(Of String)
        <Rust("write_all_bytes_async")> Public Shared Function WriteAllBytesAsync(path As String, bytes As Byte(), Optional cancellationToken As CancellationToken = Nothing) As Task
        <Rust("write_all_lines_async")> Public Shared Function WriteAllLinesAsync(path As String, contents As IEnumerable(Of String), Optional cancellationToken As CancellationToken = Nothing) As Task
        <Rust("write_all_lines_with_encoding_async")> Public Shared Function WriteAllLinesAsync(path As String, contents As IEnumerable(Of String), encoding As Encoding, Optional cancellationToken As CancellationToken = Nothing) As Task
        <Rust("write_all_text_async")> Public Shared Function WriteAllTextAsync(path As String, contents As String, Optional cancellationToken As CancellationToken = Nothing) As Task
        <Rust("write_all_text_with_encoding_async")> Public Shared Function WriteAllTextAsync(path As String, contents As String, encoding As Encoding, Optional cancellationToken As CancellationToken = Nothing) As Task
        <Rust("append_all_lines_async")> Public Shared Function AppendAllLinesAsync(path As String, contents As IEnumerable(Of String), Optional cancellationToken As CancellationToken = Nothing) As Task
        <Rust("append_all_lines_with_encoding_async")> Public Shared Function AppendAllLinesAsync(path As String, contents As IEnumerable(Of String), encoding As Encoding, Optional cancellationToken As CancellationToken = Nothing) As Task
        <Rust("append_all_text_async")> Public Shared Function AppendAllTextAsync(path As String, contents As String, Optional cancellationToken As CancellationToken = Nothing) As Task
        <Rust("append_all_text_with_encoding_async")> Public Shared Function AppendAllTextAsync(path As String, contents As String, encoding As Encoding, Optional cancellationToken As CancellationToken = Nothing) As Task
        Public Shared Sub SetLastWriteTimeUtc(path As String, lastWriteTimeUtc As Date)
    End Class

    <Lacks("Device IntegrityStream NoScrubData NotContentIndexed Offline SparseFile")>
    <Flags> Public Enum FileAttributes
        None = 0
        [ReadOnly] = 1
        Hidden = 2
        System = 4
        Directory = 16
        Archive = 32
        Normal = 128
        Temporary = 256
        ReparsePoint = 1024
        Compressed = 2048
        Encrypted = 16384
    End Enum
End Namespace
