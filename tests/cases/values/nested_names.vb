Module Program
    Class Inner(Of T)
    End Class

    Sub Main()
        Console.WriteLine($"{New Version(1, 2, 3).ToString(2)} {GetType(Inner(Of Integer))}")
        Try
            Console.WriteLine(DirectCast(New Object, Inner(Of Inner(Of Integer))))
        Catch e As InvalidCastException
            Console.WriteLine(e.Message)
        End Try
    End Sub
End Module
