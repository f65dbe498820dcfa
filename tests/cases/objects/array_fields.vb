' An element belongs to the array that the variable held before the index and value were evaluated.
Module ArrayFields
    Private ReadOnly Early As Integer = If(Table Is Nothing, -1, 0)
    Private ReadOnly Table As Integer() = {1, 2, 3}
    Private cells As Integer() = {1, 2, 3}
    Private grid As Object(,)

    Function Replaced(result As Integer) As Integer
        cells = {10, 20, 30}
        Return result
    End Function

    Sub Attempt(action As Action)
        Try
            action()
        Catch ex As Exception
            Console.WriteLine(ex.GetType().Name)
        End Try
    End Sub

    Sub Main()
        Table(1) += Early
        Console.WriteLine(String.Join(" ", Table))
        Dim old = cells
        cells(0) = Replaced(7)
        Console.WriteLine($"{old(0)} {cells(0)}")
        cells = old
        Console.WriteLine(cells(Replaced(1)))
        cells = old
        cells(2) += Replaced(5)
        cells(1) += cells(2)
        Console.WriteLine($"{old(2)} {cells(1)}")

        Attempt(Sub() grid(0, 0) = 1)
        grid = New String(,) {{"a", "b"}, {"c", "d"}}
        grid(1, 0) = "e"
        Console.WriteLine($"{grid(1, 0)}{grid(0, 1)} {UBound(grid, 2)}")
        Attempt(Sub() grid(0, 0) = 1)
        Attempt(Sub() Console.WriteLine(grid(0, 2)))
        Attempt(Sub() Console.WriteLine(grid(-1, 0)))
        ReDim grid(2, -1)
        Attempt(Sub() Console.WriteLine(grid(0, 0)))
    End Sub
End Module
