Module Program
    Sub Main()
        Dim place As New Drawing.Point(1, 2), visited As New HashSet(Of Drawing.Point) From {place}
        place.X += 1
        Console.WriteLine($"{place} {place = New Drawing.Point(2, 2)} {visited.Contains(New Drawing.Point(1, 2))}")

        Dim change = 7.25D
        change = change Mod 2
        Console.WriteLine(change)
    End Sub
End Module
