' Plain VB warns of unused locals and of references that may be used before they are assigned.
Structure Named
    Public Name As String
    Public Size As Integer
End Structure

Module Program
    Sub Fill(ByRef text As String)
        text = "filled"
    End Sub

    Function Sign(number As Integer) As String
        If number > 0 Then Return "plus"
    End Function '~ warning BC42105

    Function Grown() As Integer
        Dim cells() As Integer
        ReDim Preserve cells(1)
        Do
            If cells.Length > 1 Then Exit Function
        Loop
    End Function '~ warning BC42353

    Sub Main()
        Dim unused As Integer '~ warning BC42024
        Const Spare = 1 '~ warning BC42099
        Dim counted As Integer, sometimes, always, passed As String
        Dim partly As Named
        If counted = 0 Then sometimes = "set"
        Try
            Fill(passed) '~ warning BC42030
        Finally
            always = "set"
        End Try
        Console.WriteLine(sometimes) '~ warning BC42104
        Console.WriteLine(always & sometimes)
        partly.Size = 1
        Dim copy = partly '~ warning BC42109
    End Sub
End Module
