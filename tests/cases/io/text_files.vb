Imports System.IO
Imports System.Text

Module TextFiles
    Sub Attempt(action As Action)
        Try
            action()
            Console.WriteLine("no exception")
        Catch ex As Exception
            Console.WriteLine(ex.GetType().Name & ": " & ex.Message.Replace(Directory.GetCurrentDirectory(), "."))
        End Try
    End Sub

    Function Hex(path As String) As String
        Return String.Join(" ", File.ReadAllBytes(path).Select(Function(b) b.ToString("X2")))
    End Function

    Sub Encodings()
        For Each encoding As Encoding In {Text.Encoding.UTF8, New UTF8Encoding(False), Text.Encoding.Unicode, Text.Encoding.BigEndianUnicode, Text.Encoding.UTF32, Text.Encoding.ASCII, Text.Encoding.Latin1}
            File.WriteAllText("a.txt", "é€", encoding)
            File.AppendAllText("a.txt", "!", encoding)
            Console.WriteLine($"{encoding.WebName} {encoding.CodePage}: {Hex("a.txt")} {File.ReadAllText("a.txt")}")
        Next
        Attempt(Sub() Encoding.GetEncoding("klingon"))
    End Sub

    Sub ReadersAndWriters()
        Using writer As New StreamWriter("b.txt")
            writer.Write(1.5) : writer.Write("x"c) : writer.WriteLine(True)
            writer.WriteLine("{0,4}|{1:N1}", "ab", 1234.56)
            writer.Write("mac" & vbCr & "dos" & vbCrLf & vbLf & New String("é"c, 9000))
        End Using
        Console.WriteLine(String.Join(",", File.ReadLines("b.txt").Select(Function(line) line.Length)))
        Dim reader = File.OpenText("b.txt")
        Console.WriteLine($"{reader.Peek()} {reader.Read()} {reader.ReadLine()} {reader.ReadLine()} {reader.EndOfStream}")
        Console.WriteLine($"{reader.ReadToEnd().Length} {reader.ReadLine() Is Nothing} {reader.EndOfStream}")
        Attempt(Sub() File.Create("b.txt"))
        reader.Close()
        Attempt(Sub() reader.Read())

        Dim captured As New StringWriter(), console_ = Console.Out
        Console.SetOut(captured)
        Console.SetIn(New StringReader("typed" & vbLf))
        Console.Write("{0}!", Console.ReadLine())
        Console.SetOut(console_)
        Console.Out.WriteLine($"[{captured}] {Console.Read()}")
    End Sub

    Sub Folders()
        Directory.CreateDirectory("top/inner")
        File.WriteAllLines("top/one.txt", {"1", "2"})
        File.Copy("top/one.txt", "top/inner/two.log")
        File.Move("b.txt", "top/three")
        For Each pattern In {"*", "*.*", "*.txt", "t??.*", "inner/*"}
            Console.WriteLine(String.Join(" ", Directory.GetFiles("top", pattern, SearchOption.AllDirectories).OrderBy(Function(it) it)))
        Next
        Dim info As New FileInfo("top/inner/two.log")
        Console.WriteLine($"{info} {info.Name} {info.Extension} {info.Length} {info.Directory.Name} {info.Directory.Parent.GetFiles().Length}")
        Attempt(Sub() File.ReadAllText("missing.txt"))
        Attempt(Sub() File.ReadLines("nowhere/missing.txt"))
        Attempt(Sub() File.ReadAllText("top"))
        Attempt(Sub() File.ReadAllText(""))
        Attempt(Sub() File.Copy("top/one.txt", "top/three"))
        Attempt(Sub() File.Move("top/one.txt", "top/three"))
        Attempt(Sub() File.Delete("missing.txt"))
        Attempt(Sub() Directory.GetFiles("nowhere"))
        Attempt(Sub() Directory.Delete("top"))
        Directory.Delete("top", True)
        Console.WriteLine($"{Directory.Exists("top")} {info.Directory.Exists}")
    End Sub

    Async Function Later() As Task
        Await File.WriteAllTextAsync("c.txt", "later")
        Console.WriteLine(Await File.ReadAllTextAsync("c.txt"))
    End Function

    Sub Main()
        Encodings()
        ReadersAndWriters()
        Folders()
        Later().Wait()
        For Each name In {"/a/b.tar.gz", "a//b/", "/", ".rc", "a.b/c.", ""}
            Console.WriteLine(String.Join("|", Path.GetDirectoryName(name), Path.GetFileName(name), Path.GetExtension(name),
                Path.GetFileNameWithoutExtension(name), Path.ChangeExtension(name, "x"), Path.GetPathRoot(name), Path.Combine("p", name, "q")))
        Next
        Console.WriteLine(Path.GetFullPath("/a/./b/../c/") & " " & Path.GetRelativePath("/a/b", "/a/c/d"))
    End Sub
End Module
