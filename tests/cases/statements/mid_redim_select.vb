' Statements that convert or evaluate their operands in ways of their own.
Module Program
    Property Title As String = "abcdef"

    Function Noted(value As Integer) As Integer
        Console.Write("<" & value & ">")
        Return value
    End Function

    Sub Main()
        Dim text = "abcdef"
        Mid(text, 2, 2) = "XYZ"
        Mid(text, Noted(5)) = "!"
        Mid(Title, 6) = 42
        Console.WriteLine(text & " " & Title)

        Dim rows(1)() As Integer, anything As Object
        ReDim rows(Noted(1))(2), anything(1, 2)
        rows(1)(2) = 9
        ReDim Preserve rows(Noted(1))(4)
        Console.WriteLine(rows(1).Length & " " & rows(1)(2) & " " & TypeName(anything))
        ReDim Preserve anything(1, 3)
        Console.WriteLine(anything.Length)
        Erase rows, anything
        Console.WriteLine(rows Is Nothing AndAlso anything Is Nothing)

        Select Case Noted(2)
            Case 1.4, Noted(3) To Noted(4)
                Console.WriteLine("wrong")
            Case "2.4", Noted(9)
                Console.WriteLine("two")
        End Select
        Dim unknown As Integer?
        Select Case unknown
            Case Nothing, Is <> 1
                Console.WriteLine("wrong")
            Case Else
                Console.WriteLine("nothing matches Nothing")
        End Select
    End Sub
End Module
