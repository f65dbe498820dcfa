''' <summary>What one customer has bought.</summary>
Public Class Order
    Private ReadOnly lines As New List(Of (Item As String, Cents As Integer))

    Public Sub Add(item As String, cents As Integer)
        If cents < 0 Then Throw New ArgumentException($"{item} has a negative price")
        lines.Add((item, cents))
    End Sub

    Public ReadOnly Property Cents As Integer
        Get
            Return Aggregate line In lines Into Sum(line.Cents)
        End Get
    End Property

    Public Iterator Function Items() As IEnumerable(Of String)
        For Each line In lines
            Yield line.Item
        Next
    End Function
End Class
