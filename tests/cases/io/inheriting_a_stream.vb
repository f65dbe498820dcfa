Imports System.IO
Imports System.Security.Cryptography

Class Scrambler
    Inherits Stream

    Private ReadOnly inner As Stream

    Sub New(inner As Stream)
        Me.inner = inner
    End Sub

    Public Overrides ReadOnly Property CanRead As Boolean = True
    Public Overrides ReadOnly Property CanWrite As Boolean = True
    Public Overrides ReadOnly Property CanSeek As Boolean
    Public Overrides ReadOnly Property Length As Long
    Public Overrides Property Position As Long

    Public Overrides Function Read(buffer As Byte(), offset As Integer, count As Integer) As Integer
        Read = inner.Read(buffer, offset, Math.Min(count, 3))
        For i = offset To offset + Read - 1
            buffer(i) = buffer(i) Xor 1
        Next
    End Function

    Public Overrides Sub Write(buffer As Byte(), offset As Integer, count As Integer)
        For Each value In New ArraySegment(Of Byte)(buffer, offset, count)
            inner.WriteByte(value Xor 1)
        Next
    End Sub

    Public Overrides Sub Flush()
    End Sub

    Public Overrides Sub SetLength(value As Long)
        Throw New NotSupportedException
    End Sub

    Public Overrides Function Seek(offset As Long, origin As SeekOrigin) As Long
        Throw New NotSupportedException
    End Function

    Protected Overrides Sub Dispose(disposing As Boolean)
        inner.Position = 0
        MyBase.Dispose(disposing)
    End Sub
End Class

Module Program
    Sub Main()
        Dim memory As New MemoryStream
        Using writer As New StreamWriter(New Scrambler(memory))
            writer.Write("héllo world")
        End Using
        Using reader As New StreamReader(New Scrambler(memory))
            Dim letters As CharEnumerator = reader.ReadToEnd().GetEnumerator()
            While letters.MoveNext()
                Console.Write(letters.Current)
            End While
        End Using
        Console.WriteLine(" " & Convert.ToHexString(MD5.HashData(memory.ToArray())))
        Using hasher As HashAlgorithm = SHA256.Create()
            Console.WriteLine($"{hasher.HashSize} {Convert.ToHexString(hasher.ComputeHash(New Scrambler(memory)))}")
        End Using
    End Sub
End Module
