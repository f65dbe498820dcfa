Module Program
    Dim later As Func(Of Integer)

    Function Answer() As Integer
        later = Function() Answer
        Return 5
    End Function

    Sub Main()
        Answer()
        Console.WriteLine(later())
    End Sub
End Module
