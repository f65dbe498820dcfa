Module Lists
    Sub Main()
        Editing()
        Searching()
        Sorting()
        Failures()
    End Sub

    Sub Editing()
        Dim list As New List(Of Integer) From {5, 3, 8}
        Console.WriteLine(list.Capacity)
        list.AddRange({1, 9})
        list.Insert(1, 7)
        list.InsertRange(0, list)
        Console.WriteLine(list.RemoveAll(Function(n) n = 8) & " " & list.Remove(42) & " " & list.Capacity)
        list.RemoveRange(2, 3)
        list.Reverse(0, 3)
        Show(list)
        Show(list.GetRange(1, 2).ConvertAll(Function(n) "#" & n))
        Dim untyped As IList = list
        Console.WriteLine(untyped.Add(4) & " " & untyped.Contains("4") & " " & list.ToString())
    End Sub

    Sub Searching()
        Dim odd = {1, 3, 3, 5, 7}
        Dim list = odd.ToList()
        Show({list.IndexOf(3), list.LastIndexOf(3), list.IndexOf(3, 2), list.BinarySearch(4), list.FindLastIndex(Function(n) n < 5)})
        Show({Array.IndexOf(odd, 5), Array.BinarySearch(odd, 9), Array.Find(odd, Function(n) n > 9), Array.FindIndex(odd, 2, Function(n) n = 3)})
    End Sub

    Sub Sorting()
        For Each size In {3, 16, 17, 60}
            Dim items = Enumerable.Range(0, size).ToList()
            items.Sort(Function(a, b) (a * 7 Mod 5).CompareTo(b * 7 Mod 5))
            Show(items)
        Next
        Dim keys = {3, 1, 2}, names = {"c", "a", "b"}
        Array.Sort(keys, names)
        Show(names)
        Dim words = {"pear", "Apple", Nothing, "apple", "Fig"}
        Array.Sort(words)
        Show(words)
        Array.Sort(words, StringComparer.Ordinal)
        Array.Reverse(words)
        Show(words)
    End Sub

    Sub Failures()
        Dim list As New List(Of Integer) From {1, 2}
        Attempt(Sub() Console.WriteLine(list(2)))
        Attempt(Sub() list.RemoveAt(-1))
        Attempt(Sub() list.Insert(3, 0))
        Attempt(Sub() list.InsertRange(3, list))
        Attempt(Sub() list.GetRange(1, 2))
        Attempt(Sub() list.RemoveRange(-1, 1))
        Attempt(Sub() list.IndexOf(1, 3))
        Attempt(Sub() list.FindIndex(1, 2, Function(n) True))
        Attempt(Sub() list.AddRange(Nothing))
        Attempt(Sub() list.CopyTo(New Integer(0) {}))
        Attempt(Sub() list.ForEach(Sub(n) list.Add(n)))
        Attempt(Sub() CType(list, IList).Add("x"))
        Attempt(Sub() CType(list.AsReadOnly(), IList(Of Integer)).Add(1))
        Attempt(Sub() Console.WriteLine(New List(Of Integer)(-1)))
        Attempt(Sub() Array.Sort({New Object(), New Object()}))
        Attempt(Sub() Array.Copy({1}, {1, 2}, 2))
        Attempt(Sub() Array.IndexOf({1}, 1, 2))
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
