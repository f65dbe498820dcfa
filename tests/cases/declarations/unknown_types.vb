' Each unknown type is reported once, and nothing that follows from it.
Class Shelf
    Inherits List(Of Book) '~ error BC30002

    Sub Put(item As Magazine) '~ error BC30002
    End Sub

    Sub Put(item As String)
    End Sub

    Sub Browse()
        Put("atlas")
        Dim all As IEnumerable = Me
        For Each item In Me
            Console.WriteLine(Me(0))
        Next
    End Sub
End Class

Class Catalogue
    Implements IIndex '~ error BC30002

    Sub Close() Implements IDisposable.Dispose
    End Sub
End Class
