' VB's Collection counts from 1, ignores the case of keys, and may change during For Each.
Module BasicCollection
    Sub Attempt(action As Action)
        Try
            action()
        Catch ex As Exception
            Console.WriteLine(ex.GetType().Name & ": " & ex.Message)
        End Try
    End Sub

    Sub Main()
        Dim items As New Collection
        items.Add("b", "Second")
        items.Add("a", "First", "second")
        items.Add("c", , , 2)
        items.Add("d", "Last")
        Console.WriteLine(items(1) & items("SECOND") & items.Count & items.Contains("last"))
        For Each item In items
            Console.Write(item)
            If item = "b" Then items.Remove("first")
            If item = "c" Then items.Add("e")
        Next
        Console.WriteLine()
        Attempt(Sub() items.Add(0, "LAST"))
        Attempt(Sub() items.Add(0, , 1, 1))
        Attempt(Sub() items.Add(0, , "none"))
        Attempt(Sub() items.Add(0, , 9))
        Attempt(Sub() items.Remove(0))
        Attempt(Sub() items.Remove("none"))
        Attempt(Sub() Console.WriteLine(items(9)))
        Attempt(Sub() Console.WriteLine(items("none")))
    End Sub
End Module
