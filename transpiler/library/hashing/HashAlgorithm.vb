Namespace System.Security.Cryptography
    <Lacks("CanReuseTransform CanTransformMultipleBlocks ComputeHashAsync Create HashCore HashFinal HashSizeValue Inherits")>
    <Lacks("Initialize InputBlockSize OutputBlockSize State TransformBlock TransformFinalBlock TryComputeHash TryHashFinal")>
    Public MustInherit Class HashAlgorithm
        Implements IDisposable

        Public ReadOnly Property Hash As Byte()
        Public ReadOnly Property HashSize As Integer

        <Rust("dispose")> Public Sub Clear()
        Public Function ComputeHash(buffer As Byte()) As Byte()
        Public Function ComputeHash(buffer As Byte(), offset As Integer, count As Integer) As Byte()
        Public Function ComputeHash(inputStream As Stream) As Byte()
        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
    End Class

    <Lacks("HashDataAsync HashSizeInBits HashSizeInBytes Inherits TryHashData")>
    Public MustInherit Class MD5
        Inherits HashAlgorithm

        Public Shared Function Create() As MD5
        <Unsupported> Public Shared Function Create(algName As String) As MD5
        Public Shared Function HashData(source As Byte()) As Byte()
        Public Shared Function HashData(source As Stream) As Byte()
    End Class

    <Lacks("HashDataAsync HashSizeInBits HashSizeInBytes Inherits TryHashData")>
    Public MustInherit Class SHA1
        Inherits HashAlgorithm

        Public Shared Function Create() As SHA1
        <Unsupported> Public Shared Function Create(hashName As String) As SHA1
        Public Shared Function HashData(source As Byte()) As Byte()
        Public Shared Function HashData(source As Stream) As Byte()
    End Class

    <Lacks("HashDataAsync HashSizeInBits HashSizeInBytes Inherits TryHashData")>
    Public MustInherit Class SHA256
        Inherits HashAlgorithm

        Public Shared Function Create() As SHA256
        <Unsupported> Public Shared Function Create(hashName As String) As SHA256
        Public Shared Function HashData(source As Byte()) As Byte()
        Public Shared Function HashData(source As Stream) As Byte()
    End Class

    <Lacks("HashDataAsync HashSizeInBits HashSizeInBytes Inherits TryHashData")>
    Public MustInherit Class SHA384
        Inherits HashAlgorithm

        Public Shared Function Create() As SHA384
        <Unsupported> Public Shared Function Create(hashName As String) As SHA384
        Public Shared Function HashData(source As Byte()) As Byte()
        Public Shared Function HashData(source As Stream) As Byte()
    End Class

    <Lacks("HashDataAsync HashSizeInBits HashSizeInBytes Inherits TryHashData")>
    Public MustInherit Class SHA512
        Inherits HashAlgorithm

        Public Shared Function Create() As SHA512
        <Unsupported> Public Shared Function Create(hashName As String) As SHA512
        Public Shared Function HashData(source As Byte()) As Byte()
        Public Shared Function HashData(source As Stream) As Byte()
    End Class
End Namespace
