' Rust cannot compile a method that calls itself with an ever larger type.
Module Program
    Function Depth(Of T)(value As T, levels As Integer) As Integer
        If levels = 0 Then Return 0
        Return 1 + Depth({value}, levels - 1) '~ error VR0004
    End Function

    Sub Main()
        Console.WriteLine(Depth(1, 3))
    End Sub
End Module
