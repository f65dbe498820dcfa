Imports System.IO

Module AttributesAndStandardStreams
    Async Function CopyLater(source As Stream) As Task(Of Integer)
        Dim copy As New MemoryStream(), buffer(9) As Byte
        Await source.CopyToAsync(copy)
        Await copy.WriteAsync(buffer, 0, 2)
        copy.Position = 0
        Return Await copy.ReadAsync(buffer, 0, 10)
    End Function

    Sub Main()
        File.WriteAllText(".settings", "abc")
        File.SetAttributes(".settings", FileAttributes.Normal)
        File.SetLastWriteTime(".settings", #2020-02-03 04:05:06#)
        Dim info As New FileInfo(".settings")
        Console.WriteLine($"{info.Attributes} {info.LastWriteTime:s} {File.GetAttributes("/")} {File.GetLastWriteTimeUtc("none"):s}")
        Using buffered As New BufferedStream(info.OpenRead())
            Console.WriteLine(CopyLater(buffered).Result)
        End Using
        Console.WriteLine(Environment.GetFolderPath(Environment.SpecialFolder.CommonApplicationData))

        Dim output As New StreamWriter(Console.OpenStandardOutput())
        output.WriteLine(New StreamReader(Console.OpenStandardInput()).ReadToEnd().ToUpper())
        Console.WriteLine("first, since the writer is not flushed yet")
        output.Flush()
    End Sub
End Module
