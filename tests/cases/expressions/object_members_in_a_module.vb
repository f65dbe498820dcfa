Module Program
    Sub Main()
        Dim first As Object = "a", second As Object = New String("a"c, 1)
        Console.WriteLine(Equals(first, second))
        Console.WriteLine(ReferenceEquals(first, second))
        Console.WriteLine(Program.Equals(1, 2))
    End Sub
End Module
