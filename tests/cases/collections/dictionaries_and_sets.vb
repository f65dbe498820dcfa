Class Inventory
    Inherits Dictionary(Of String, Integer)

    Sub New()
        MyBase.New(StringComparer.OrdinalIgnoreCase)
    End Sub
End Class

Module Keyed
    Sub Main()
        Dictionaries()
        Sets()
        Sorted()
    End Sub

    Sub Dictionaries()
        Dim stock As New Inventory From {{"a", 1}, {"b", 2}, {"c", 3}, {"d", 4}}
        stock.Remove("A")
        stock.Remove("c")
        stock("e") = 5
        stock("f") = 6
        stock("B") += 10
        Show(stock)
        Show(stock.Keys)
        Dim found = 9
        Console.WriteLine(stock.TryGetValue("z", found) & " " & found & " " & stock.GetValueOrDefault("z", -1) & " " & stock.Values.Sum())
        For Each key In stock.Keys
            If key = "b" Then stock.Remove(key) Else stock(key) = 0
        Next
        Show(stock)
        Attempt(Sub() stock.Add("d", 1))
        Attempt(Sub() Console.WriteLine(stock("z")))
        Attempt(Sub() stock.ContainsKey(Nothing))
        Attempt(Sub()
                    For Each pair In stock
                        stock.Add(pair.Key & "x", 0)
                    Next
                End Sub)
        Dim cells As New Dictionary(Of (Row As Integer, Column As Integer), String) From {{(1, 2), "x"}}
        Console.WriteLine(cells((1, 2)) & cells.First().Key.ToString())
    End Sub

    Sub Sets()
        Dim numbers As New HashSet(Of Integer)({4, 1, 4, 3, 2})
        numbers.IntersectWith({1, 2, 3, 9})
        numbers.SymmetricExceptWith({2, 7, 8})
        Show(numbers)
        Show({numbers.IsSubsetOf(numbers), numbers.IsProperSupersetOf({1, 1}), numbers.Overlaps({0}), numbers.SetEquals({8, 7, 3, 1}), numbers.Add(1)})
    End Sub

    Sub Sorted()
        Dim ordered As New SortedSet(Of Integer)(Enumerable.Range(0, 1000).Select(Function(n) n * 37 Mod 1000))
        ordered.RemoveWhere(Function(n) n Mod 100 <> 0)
        Show(ordered.Reverse())
        Show(ordered.GetViewBetween(150, 400))
        Dim byName As New SortedDictionary(Of String, Integer) From {{"b", 1}, {"A", 2}, {"c", 3}}
        Dim list As New SortedList(Of String, Integer)(byName)
        Show(byName)
        Console.WriteLine(list.Keys(1) & list.Values(2) & list.IndexOfKey("c") & ordered.Min & ordered.Max)
        Attempt(Sub() byName.Add("b", 5))
        Attempt(Sub() list.Add("b", 5))
        Attempt(Sub() list.RemoveAt(3))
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
