Imports System.Collections.Specialized

Class Stock
    Inherits DictionaryBase

    Protected Overrides Sub OnValidate(key As Object, value As Object)
        Console.WriteLine($"validate {key}")
    End Sub

    Protected Overrides Sub OnSetComplete(key As Object, oldValue As Object, newValue As Object)
        If newValue < 0 Then Throw New ArgumentException($"keeping {oldValue}")
    End Sub
End Class

Module Program
    Sub Main()
        Dim stock As IDictionary = New Stock
        stock.Add(1, 10)
        stock(2) = 20
        Try
            stock(1) = -1
        Catch e As ArgumentException
            Console.WriteLine(e.Message)
        End Try
        stock.Remove(2)
        For Each entry As DictionaryEntry In stock
            Console.WriteLine(entry)
        Next

        Dim settings As New NameValueCollection From {{"Host", "a"}, {"port", "1"}, {"HOST", "b"}, {"empty", Nothing}}
        settings("Port") = "2"
        Dim lines As New StringCollection
        For Each name As String In settings
            lines.Insert(0, $"{name}={If(settings(name), "nothing")}")
        Next
        Console.WriteLine($"{String.Join(" ", lines.Cast(Of String))} {lines.IndexOf("port=2")} {settings.GetValues(0).Length}")
    End Sub
End Module
