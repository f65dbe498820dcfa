' Arguments and assigned values are evaluated before a receiver that is Nothing throws.
Interface ISink
    Sub Take(a As Integer, b As Integer)
End Interface

Class Box
    Public Field As Integer
    Public Property Value As Integer
    Public Inner As Box

    Sub Take(a As Integer, b As Integer)
    End Sub

    Overridable Function Number() As Integer
        Return 0
    End Function
End Class

Class LoudBox
    Inherits Box

    Overrides Function Number() As Integer
        Return Noted(9)
    End Function
End Class

Module Program
    Function Noted(n As Integer) As Integer
        Console.Write(n & " ")
        Return n
    End Function

    Sub Attempt(action As Action)
        Try
            action()
            Console.WriteLine("done")
        Catch ex As NullReferenceException
            Console.WriteLine("Nothing")
        End Try
    End Sub

    Sub Main()
        Dim box As Box = Nothing, sink As ISink = Nothing, loud As Box = New LoudBox()
        Dim list As List(Of Integer) = Nothing, notify As Action(Of Integer) = Nothing
        Dim queue As New Queue(Of Integer)({1, 2})
        Attempt(Sub() box.Take(Noted(1), Noted(2)))
        Attempt(Sub() sink.Take(0, Noted(3)))
        Attempt(Sub() box.Field = Noted(4))
        Attempt(Sub() loud.Inner.Value = Noted(5))
        Attempt(Sub() list(Noted(6)) = Noted(7))
        Attempt(Sub() Console.Write(list(Noted(8))))
        Attempt(Sub() list.Add(loud.Number()))
        Attempt(Sub() notify(queue.Dequeue()))
        Attempt(Sub() box.Field += Noted(10))
        Console.WriteLine(queue.Count)
    End Sub
End Module
