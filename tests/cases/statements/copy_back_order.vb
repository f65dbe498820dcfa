' Arguments that are copied back are stored from the last to the first.
Module Program
    Sub Fill(ByRef first As Long, ByRef second As Long)
        first = 1
        second = 2
    End Sub

    Sub Main()
        Dim both As Integer
        Fill(both, both)
        Console.WriteLine(both)
    End Sub
End Module
