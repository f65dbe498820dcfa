' The selector is not called for the elements of a list that later operators pass over.
Module Program
    Function Seen(number As Integer) As Integer
        Console.Write($"{number} ")
        Return number
    End Function

    Sub Main()
        For Each source As IEnumerable(Of Integer) In {{1, 2, 3, 4}.AsEnumerable(), {1, 2, 3, 4}.ToList(), Enumerable.Range(1, 4)}
            Dim seenOnes = source.Select(AddressOf Seen)
            Console.WriteLine($"= {seenOnes.Skip(2).Sum()} {seenOnes.Last()} {seenOnes.ElementAt(1)} {seenOnes.Take(3).Last()}")
        Next
        Console.WriteLine({1, 2, 3}.Where(Function(n) n > 0).Select(AddressOf Seen).Skip(2).Sum())
    End Sub
End Module
