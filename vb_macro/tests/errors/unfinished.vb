Module Unfinished
    Sub Main()
        Do
    End Sub
End Module
