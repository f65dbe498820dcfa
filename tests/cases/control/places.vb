' A place's operands are evaluated once and in order, also around a copy-back.
Structure Point
    Public X, Y As Integer
    Public Label As String

    Sub Move(by As Integer)
        X += by
    End Sub
End Structure

Class Shelf
    Public Corner As Point
    Public Text As String = "a"
    Property Count As Integer
    Private ReadOnly slots(2) As Integer

    Default Property Slot(index As Integer) As Integer
        Get
            Return slots(index)
        End Get
        Set(value As Integer)
            Console.Write("set ")
            slots(index) = value
        End Set
    End Property

    Function Overwrite() As String
        Text = "lost"
        Return "b"
    End Function
End Class

Module Program
    Function Logged(Of T)(name As String, value As T) As T
        Console.Write(name & " ")
        Return value
    End Function

    Function Bump(before As Integer, ByRef n As Integer, after As Integer) As Integer
        n += before + after
        Return n * 2
    End Function

    Sub Main()
        Dim shelf As New Shelf, points(1) As Point, wide As Long = 4
        Logged("shelf", shelf)(Logged("index", 1)) += Logged("value", 5)
        points(Logged("i", 1)).X += 2
        points(1).Move(3)
        shelf.Corner.Move(7)
        Console.WriteLine(shelf(1) & " " & points(1).X & " " & shelf.Corner.X)
        Console.WriteLine(Bump(Logged("a", 1), Logged("b", shelf).Count, Logged("c", 2)) + shelf.Count)
        Console.WriteLine(wide + Bump(1, wide, 1) + wide)
        Console.WriteLine(Bump(1, points(0).Y, 1) & " " & points(0).Y)
        shelf.Text &= shelf.Overwrite()
        Dim doubled = shelf.Text
        doubled &= doubled
        doubled = doubled & "-" & 1.5
        points(0).Label &= "x"
        Console.WriteLine(shelf.Text & " " & doubled & " " & points(0).Label)
        Dim grid(1, 1) As Integer
        grid(1, 1) = 9
        ReDim Preserve grid(1, 2)
        Console.WriteLine(grid(1, 1) & " " & grid.Length)
    End Sub
End Module
