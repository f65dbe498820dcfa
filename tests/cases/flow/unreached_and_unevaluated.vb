Enum Color
    Red
End Enum

Structure Named
    Public Name As String
End Structure

Structure Counted
    Public Count As Integer
End Structure

Module Program
    Function NoName() As Named
    End Function '~ warning BC42105

    Function NoPair() As (String, Integer)
    End Function '~ warning BC42105

    Function NoCount() As Counted
    End Function

    Function Filled() As Named
        Filled.Name = "a"
    End Function

    ' The jump back passes through the Finally, which assigns the local.
    Sub BackThroughFinally()
        Dim text As String
        GoTo attempt
report:
        Console.WriteLine(text)
        Return
attempt:
        Try
            GoTo report
        Finally
            text = "assigned"
        End Try
    End Sub

    Sub Main()
        Dim onlyNamed As Integer
        Console.WriteLine(NameOf(onlyNamed))
        Dim small As Byte = 1
        Console.WriteLine(small.MaxValue) '~ warning BC42025
        Dim color As Color = Color.Red
        Console.WriteLine(color)
        Try
            BackThroughFinally()
        Catch ex As ArgumentException When small > 1
        Catch ex As ArgumentException
        Catch ex As ArgumentNullException '~ warning BC42029
        Catch ex As Exception
        Catch '~ warning BC42031
        End Try
    End Sub
End Module
