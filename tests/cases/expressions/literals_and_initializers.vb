Structure Point
    Public X, Y As Integer
End Structure

Class Shape
    Public Corner As Point
    Property Name As String
    Property Size As Integer
    ReadOnly Property Tags As New List(Of String) From {"new"}
End Class

Module Program
    Function Split(total As Integer) As (Half As Long, Rest_ As Double)
        Dim parts = (total \ 2, total Mod 2)
        Return parts
    End Function

    Sub Main()
        Dim grid = {{1, 2.5}, {3, 4}}
        Dim jagged = {({1}), ({2, 3})}
        Dim longs As IList(Of Long) = {1, 2}
        Dim empty As String(,) = {}
        Console.WriteLine($"{grid.GetType().Name} {jagged(1)(1)} {longs(1).GetType().Name} {empty.Rank} { {1, "a"}.GetType().Name}")

        Dim count = 3
        Dim pair = (count, Label:="x")
        pair.count += 1
        Dim wide = (1, 2, 3, 4, 5, 6, 7, Eighth:=8, 9)
        Dim maybe As (A As String, B As Integer?)? = (Nothing, 2)
        Console.WriteLine($"{pair} {wide.Eighth + wide.Item9} {wide} {maybe.Value.B} {Split(7).Half}")

        Dim first = New With {Key .Id = count, .Twice = .Id * 2, pair.Label}
        Console.WriteLine($"{first} {first.Equals(New With {Key .Id = 3, .Twice = 0, .Label = ""})}")

        Dim shape As New Shape With {.Name = "box", .Size = .Name.Length, .Corner = New Point With {.X = 1, .Y = .X + 1}}
        Dim sizes As New Dictionary(Of String, Integer()) From {{"a", {1, 2}}}
        Console.WriteLine($"{shape.Size} {shape.Corner.Y} {shape.Tags(0)} {sizes!a(1)} {NameOf(shape.Corner.X)}")

        Dim missing As Shape = Nothing
        Dim none As Integer? = If(count > 5, 1, Nothing)
        Console.WriteLine($"{missing?.Name.Length Is Nothing} {If(missing?.Size, -1L).GetType().Name} {none} {shape?.Tags?(0)}")
        missing?.Tags.Clear()
    End Sub
End Module
