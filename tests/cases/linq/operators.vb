Module Operators
    ReadOnly Words As String() = {"pear", "fig", "apple", "kiwi", "plum", "fig"}

    Sub Main()
        Streaming()
        Grouping()
        Reducing()
        Laziness()
    End Sub

    Sub Streaming()
        Dim numbers = Enumerable.Range(1, 7)
        Show(numbers.Where(Function(n, i) i Mod 2 = 0).Select(Function(n, i) n * i).Skip(1).Append(0).Prepend(9))
        Show(numbers.SkipLast(2).TakeLast(3).Reverse().Concat(numbers.TakeWhile(Function(n) n < 3)))
        Show(numbers.Chunk(3).Select(Function(chunk) chunk.Sum()))
        Show(Words.SelectMany(Function(word) word).Distinct().Except("aeiou"))
        Show(numbers.Zip(Words))
        Show(Words.Intersect({"fig", "pear"}).Union({"lime"}).DefaultIfEmpty())
        Show(New Object() {1, "a", 2.5, 3}.OfType(Of Integer)())
    End Sub

    Sub Grouping()
        Show(Words.OrderByDescending(Function(word) word.Length).ThenBy(Function(word) word(1)))
        Show(Words.GroupBy(Function(word) word.Length).Select(Function(group) group.Key & String.Concat(group)))
        Show(Words.ToLookup(Function(word) word(0))("p"c))
        Show(Words.CountBy(Function(word) word))
        Show(From word In Words Join size In {3, 5} On word.Length Equals size Select word & size)
        Show(From size In {3, 6} Group Join word In Words On size Equals word.Length Into Count() Select size & ":" & Count)
        Attempt(Sub() Words.ToDictionary(Function(word) word))
    End Sub

    Sub Reducing()
        Dim none = New Integer() {}, gaps = New Integer?() {Nothing, 4, 1}
        Show(New Object() {Words.Min(), Words.MaxBy(Function(word) word.Length), Words.Average(Function(word) word.Length), gaps.Sum(), gaps.Min(), gaps.Average(), {1.5D, 2D}.Average()})
        Show(New Object() {Words.Last(), Words.ElementAt(2), none.FirstOrDefault(-1), Words.Aggregate(0, Function(sum, word) sum + word.Length), Words.SequenceEqual(Words.Take(5))})
        Attempt(Sub() none.Max())
        Attempt(Sub() Words.First(Function(word) word = ""))
        Attempt(Sub() Words.Single())
        Attempt(Sub() Words.Single(Function(word) word = "fig"))
        Attempt(Sub() Words.ElementAt(9))
        Attempt(Sub() Words.Distinct().ElementAt(9))
        Attempt(Sub() Enumerable.Repeat(Integer.MaxValue, 2).Sum())
        Attempt(Sub() Words.Cast(Of Integer)().ToList())
    End Sub

    Iterator Function Noisy() As IEnumerable(Of Integer)
        Try
            For n = 1 To 5
                Console.Write("<" & n & ">")
                Yield n
            Next
        Finally
            Console.Write("<end>")
        End Try
    End Function

    Sub Laziness()
        Dim query = Noisy().Where(Function(n) n > 1).Take(2)
        Console.WriteLine("built")
        Show(query)
        Console.WriteLine(query.First())
        Console.WriteLine(Noisy().Concat(Noisy()).Any(Function(n) n = 2))
    End Sub

    Sub Show(Of T)(items As IEnumerable(Of T))
        Console.WriteLine(String.Join(" ", items))
    End Sub

    Sub Attempt(action As Action)
        Try
            action()
            Console.WriteLine("no exception")
        Catch ex As Exception
            Console.WriteLine(ex.GetType().Name & ": " & ex.Message)
        End Try
    End Sub
End Module
