' For Each takes the enumerator pattern before the interfaces, and disposes what it can.
Class Countdown
    Function GetEnumerator() As Cursor
        Return New Cursor With {.Remaining = 3}
    End Function
End Class

Structure Cursor
    Implements IDisposable
    Public Remaining As Integer

    Function MoveNext() As Boolean
        Remaining -= 1
        Return Remaining >= 0
    End Function
    ReadOnly Property Current As Integer
        Get
            Return Remaining
        End Get
    End Property
    Sub Release() Implements IDisposable.Dispose
        Console.WriteLine("released at " & Remaining)
    End Sub
End Structure

Module Program
    Iterator Function Untyped() As IEnumerable
        Try
            Yield "7"
            Yield 8.5
        Finally
            Console.WriteLine("finished")
        End Try
    End Function

    Sub Main()
        For Each n In New Countdown()
            Console.Write(n & " ")
            If n = 1 Then Exit For
        Next
        For Each n As Integer In Untyped()
            Console.Write(n + 1 & " ")
            Exit For
        Next
        For Each cell In {{1, 2}, {3, 4}}
            Console.Write(cell)
        Next
        Dim letter As String
        For Each letter In "ab"
        Next
        Dim anything As Object = {1.5, 2.5}
        For Each rounded As Byte In anything
            Console.Write(letter & rounded)
        Next
        Console.WriteLine()
    End Sub
End Module
