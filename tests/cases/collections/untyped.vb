Class Names
    Inherits CollectionBase

    Sub Add(name As String)
        List.Add(name)
    End Sub

    Protected Overrides Sub OnInsertComplete(index As Integer, value As Object)
        If CStr(value) = "" Then Throw New ArgumentException("empty")
    End Sub
End Class

Module Untyped
    Sub Main()
        Dim list As New ArrayList From {3, 1, 2}
        list.Sort()
        list.AddRange({7, 8})
        list.Remove(2)
        Show(CType(list.ToArray(GetType(Integer)), Integer()))
        Attempt(Sub() list.Insert(9, 0))
        list.Add("x")
        Attempt(Sub() list.Sort())

        Dim table As New Hashtable
        For Each key In {5, 100, 17, 3, 42, 8, 64, 1, 1000}
            table(key) = key * 2
        Next
        Show(table.Keys.Cast(Of Integer)())
        Dim entries = table.GetEnumerator()
        Console.WriteLine(entries.MoveNext() & " " & entries.Key & " " & entries.Value & " " & (table(0) Is Nothing))
        Attempt(Sub() table.Add(5, 0))

        Dim sorted As New SortedList From {{"b", 1}, {"a", 2}}
        For Each entry As DictionaryEntry In sorted
            Console.WriteLine(entry.Key & entry.Value)
        Next
        Dim stack As New Stack(New Queue({1, "two"}))
        Console.WriteLine(stack.Pop())

        Dim names As New Names
        names.Add("Ann")
        Attempt(Sub() names.Add(""))
        Console.WriteLine(names.Count)

        Dim bits As New BitArray(10)
        bits(1) = True
        bits.Not().LeftShift(2)
        Show(bits.Cast(Of Boolean)())
        Attempt(Sub() bits.Get(10))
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
