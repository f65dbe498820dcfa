' The cases of a Select are tried in order, whichever form it takes in Rust.
Module Program
    Const Quit = "quit"
    Const Limit = 100

    Function Grade(score As Integer) As String
        Select Case score
            Case Limit : Return "perfect"
            Case Is >= 90 : Return "A"
            Case Is >= 80, 7 : Return "B"
            Case 0 To 85 : Return "C"
            Case Else : Return "?"
        End Select
    End Function

    Function Kind(c As Char) As String
        Select Case c
            Case "0"c To "9"c, "."c : Return "number"
            Case "+", "-" : Return "sign"
            Case "5"c, "x"c : Return "x"
            Case Is > "z"c : Return "beyond"
            Case Else : Return "other"
        End Select
    End Function

    Function Half(c As Char) As String
        Select Case c
            Case ChrW(&HFFFD) : Return "replacement"
            Case ChrW(&HD800) To ChrW(&HDBFF) : Return "high"
            Case Else : Return "neither"
        End Select
    End Function

    Sub Obey(command As String)
        Select Case command
            Case "" : Console.Write("empty ")
            Case "go", "run" : Console.Write("moves ")
            Case Quit : Console.Write("quits ")
            Case Else : Console.Write("unknown ")
        End Select
        Select Case command
            Case "gö" : Console.WriteLine("umlaut")
            Case "go", "go" : Console.WriteLine("twice")
            Case Else : Console.WriteLine()
        End Select
    End Sub

    Sub Main()
        For Each score In {100, 101, 90, 85, 80, 7, 8, -1}
            Console.WriteLine(Grade(score))
        Next
        For Each c In "5.+xa{" & ChrW(&HD800) & ChrW(&HFFFD) & ChrW(&HFFFF)
            Console.WriteLine(Kind(c) & " " & Half(c))
        Next
        For Each typed In {Nothing, "", "go", "Go", "quit", "gö", "g" & ChrW(&H16F), New String("g"c, 40)}
            Obey(typed)
        Next
        Select Case True
            Case Grade(1) = "B" : Console.WriteLine("first")
            Case Grade(1) = "C" : Console.WriteLine("second")
        End Select
    End Sub
End Module
