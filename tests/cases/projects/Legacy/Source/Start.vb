Module Chosen
    Sub Main()
#If DEBUG And EDITION = "trial" Then
        undeclared = Max(1, 2)
#End If
        Dim largest As Integer = Integer.MaxValue
        Console.WriteLine(undeclared & " " & (largest + 1))
    End Sub
End Module

Module PassedOver
    Sub Main()
    End Sub
End Module
