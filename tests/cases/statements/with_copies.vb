' With changes a structure in place if it is a variable, and otherwise one copy of it.
Structure Counter
    Public Count As Integer

    Sub Tick()
        Count += 1
    End Sub
End Structure

Module Program
    ReadOnly fixed As Counter

    Sub Main()
        Dim counters(1) As Counter, index = 0
        With counters(index)
            index = 1
            .Tick()
        End With
        With New Counter
            .Tick()
            Console.WriteLine(.Count)
        End With
        With fixed
            .Tick()
            Console.WriteLine(.Count)
        End With
        Console.WriteLine(counters(0).Count & " " & counters(1).Count & " " & fixed.Count)
    End Sub
End Module
