' GoTo forwards, backwards, out of loops and Trys, and into blocks and loops.
Module Program
    Sub Retry()
        Dim tries As Integer
again:
        tries += 1
        If tries = 2 Then GoTo skip
        Console.Write("try" & tries & " ")
skip:
        If tries < 3 Then GoTo again
        Console.WriteLine()
    End Sub

    Function Find(grid(,) As Integer, wanted As Integer) As String
        Dim row, column As Integer
        For row = 0 To 1
            For column = 0 To 1
                If grid(row, column) = wanted Then GoTo found
            Next
        Next
        Return "missing"
found:
        Return row & "," & column
    End Function

    Sub IntoBlocks(start As Integer)
        Dim n As Integer
        If start = 1 Then GoTo inLoop
        If start = 2 Then GoTo inCase
        If start = 3 Then GoTo inElse
        Do While n < 4
            n += 1
            If n = 2 Then Continue Do
            Console.Write("a")
inLoop:
            Console.Write("b")
            Select Case n
                Case 1
                    Console.Write("c")
inCase:
                    If start = 2 Then Exit Select
                    Console.Write("d")
                Case 3
                    If start = 0 Then
                        Exit Do
                    Else
inElse:
                        Console.Write("e")
                    End If
            End Select
        Loop
        Console.WriteLine(n)
    End Sub

    Sub BackIntoTry()
        Dim failures As Integer
        Try
            Console.Write("start ")
middle:
            If failures < 2 Then Throw New InvalidOperationException()
            GoTo done
        Catch ex As InvalidOperationException
            failures += 1
            Console.Write("caught ")
            GoTo middle
        Finally
            Console.Write("finally ")
        End Try
        Console.Write("skipped ")
done:
        Console.WriteLine(failures)
    End Sub

    Sub Main()
        Retry()
        Console.WriteLine(Find({{1, 2}, {3, 4}}, 3) & " " & Find({{1, 2}, {3, 4}}, 5))
        For start = 0 To 3
            IntoBlocks(start)
        Next
        BackIntoTry()
    End Sub
End Module
