Imports System.IO

Module SequentialFiles
    Sub Attempt(action As Action)
        Try
            action()
        Catch ex As Exception
            Console.WriteLine($"{ex.GetType().Name}: {ex.Message} ({Err.Number})")
        End Try
    End Sub

    Sub Main()
        Dim out = FreeFile()
        FileOpen(out, "data.txt", OpenMode.Output)
        Console.WriteLine($"{out} {FreeFile()}")
        WriteLine(out, "Ada, A.", 36, -1.5, True, #2024-02-29 13:05:00#, #2024-02-29#, 2.50D, "x"c)
        Write(out, "a", DBNull.Value)
        WriteLine(out, 7L)
        PrintLine(out, "left", 12, -3.5, False)
        Print(out, "a", "b")
        Print(out, "c", TAB(25), "d", SPC(3), "e", TAB(), "f")
        PrintLine(out)
        PrintLine(out, "a very long first column", TAB(3), "next", Nothing, 1E+20, #2024-02-29#)
        FileClose(out)
        FileOpen(2, "data.txt", OpenMode.Append)
        Print(2, "end")
        FileClose()
        Console.WriteLine(File.ReadAllText("data.txt").Replace(vbCr, "\r").Replace(" ", "."))
        ' On Linux, .NET's Input takes only a carriage return for the end of a line.
        File.WriteAllText("data.txt", File.ReadAllText("data.txt").Replace(vbLf, vbCrLf))

        Dim name As String = "", age As Integer, score As Double, ready As Boolean, moment As Date
        FileOpen(1, "data.txt", OpenMode.Input)
        Input(1, name) : Input(1, age) : Input(1, score) : Input(1, ready) : Input(1, moment)
        Console.WriteLine($"{name}|{age}|{score}|{ready}|{moment:s}|{LOF(1) = FileLen("data.txt")}")
        For field = 1 To 6
            Input(1, name)
            Console.WriteLine(name)
        Next
        Console.WriteLine(InputString(1, 3))
        Do Until EOF(1)
            Console.WriteLine("[" & LineInput(1) & "]")
        Loop
        Attempt(Sub() LineInput(1))
        Attempt(Sub() PrintLine(1, "x"))
        Attempt(Sub() FileOpen(1, "other.txt", OpenMode.Output))
        FileClose(1)
        Attempt(Sub() EOF(1))
        Attempt(Sub() EOF(0))

        FileCopy("data.txt", "copy.txt")
        Kill("data.txt")
        Attempt(Sub() Kill("data.txt"))
        Attempt(Sub() FileLen("data.txt"))
        MkDir("box")
        Attempt(Sub() MkDir("box"))
        RmDir("box")
        Console.WriteLine($"{File.Exists("data.txt")} {File.Exists("copy.txt")}")
        Attempt(Sub() Console.WriteLine(Dir("*.txt") & "|" & Dir()))
    End Sub
End Module
