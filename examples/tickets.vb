Class Desk
    ' Numbers start at 100 for each desk.
    Function NextTicket() As Integer
        Static number As Integer = 100
        number += 1
        Return number
    End Function
End Class

Module Program
    Sub Main()
        Dim north As New Desk, south As New Desk
        For customer = 1 To 3
            Dim ticket As Integer = north.NextTicket()
            Console.WriteLine($"North serves {ticket}")
        Next
        Console.WriteLine($"South serves {south.NextTicket()}")
    End Sub
End Module
