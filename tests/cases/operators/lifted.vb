' Operators over nullables: Nothing spreads, but for three-valued logic and joined text.
Module Program
    Function Show(value As Object) As String
        Return If(value Is Nothing, "-", TypeName(value) & ":" & value.ToString()) & " "
    End Function

    Sub Main()
        Dim none As Integer?, three As Short? = 3, unknown As Boolean?
        Console.WriteLine(Show(none + 1) & Show(three * 2L) & Show(three / 2) & Show(-three) & Show(three << none))
        Console.WriteLine(Show(none = none) & Show(three > 2) & Show(none & "x") & Show(three & three) & Show(three + "1"))
        For Each known In {True, False}
            Console.WriteLine(Show(unknown And known) & Show(unknown Or known) & Show(known AndAlso unknown) & Show(unknown OrElse known))
        Next
        If Not unknown Then Console.WriteLine("wrong") Else Console.WriteLine("neither")
        Dim passes = 0
        Do Until unknown OrElse passes = 2
            passes += 1
        Loop
        Console.WriteLine(passes)
    End Sub
End Module
