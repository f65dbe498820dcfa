' A lambda becomes a bare closure, whose result type must still be the one that VB chose.
Module Closures
    Class Counter
        Public Total As Integer

        Function Add(amount As Integer) As Integer
            Total += amount
            Return Total
        End Function
    End Class

    Function IsOdd(number As Integer) As Boolean
        Return number Mod 2 = 1
    End Function

    Sub Show(Of T)(items As IEnumerable(Of T))
        Console.WriteLine(GetType(T).Name & ": " & String.Join(" ", items))
    End Sub

    Sub Main()
        Dim numbers = {3, 1, 2}
        Show(numbers.Select(Function(n) 1L))
        Show(numbers.Select(Function(n) 1.5F))
        Show(numbers.Select(Function(n) CType(Nothing, Counter)))
        Show(numbers.Select(Function(n) CType(Nothing, Integer?)))
        Show(numbers.Select(Function(n) If(n > 1, CByte(1), CByte(2))))
        Show(numbers.Select(Of Object)(Function(n) n))
        Show(numbers.Select(Function(n)
                                If n > 2 Then Return 7US
                            End Function))
        Show(numbers.Take(0).Select(Function(n) As Short
                                        Throw New Exception()
                                    End Function))
        Show(numbers.SelectMany(Iterator Function(n)
                                    Yield n * 2.0
                                End Function))
        Console.WriteLine(numbers.Sum(Function(n) 2000000000L))
        Console.WriteLine(numbers.Average().ToString("F1") & " " & numbers.Average(Function(n) n * 1.5D))
        Console.WriteLine(numbers.Aggregate(1, Function(product, n) product * n).ToString("D3"))

        Dim tally As New Counter()
        Show(numbers.Where(AddressOf IsOdd).Select(AddressOf tally.Add))
        Dim list = numbers.ToList()
        list.Sort(Function(a, b) b - a)
        list.ForEach(AddressOf Console.Write)
        list.ForEach(Sub(n) tally.Add(n))
        Console.WriteLine(" " & tally.Total)

        Dim test As Func(Of Integer, Boolean) = AddressOf IsOdd
        Dim odd = numbers.Where(test)
        test = Nothing
        Show(odd)
        Try
            odd = numbers.Where(test)
        Catch ex As ArgumentNullException
            Console.WriteLine(ex.Message)
        End Try

        Dim late As Object = list
        Console.WriteLine(late.Find(New Predicate(Of Integer)(Function(n) n < 3)))
    End Sub
End Module
