' A bare Dim in a loop is worth a warning only where a pass can see what the last one left.
Module Program
    Sub Main()
        For i = 1 To 2
            Dim total, fresh, never As Integer
            total += i '~ warning VR0201
            fresh = i
            Console.WriteLine(total & " " & fresh & " " & never)
        Next
    End Sub
End Module
