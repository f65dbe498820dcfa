' Where Resume Next goes on when the heading or the step of a block fails.
Module Program
    Function Bad() As Integer
        Throw New Exception("bad")
    End Function

    Iterator Function Breaks() As IEnumerable(Of Integer)
        Try
            Yield 1
            Bad()
        Finally
            Console.Write("finally ")
        End Try
    End Function

    Sub Main()
        Dim missing As List(Of Integer), passes As Integer
        On Error Resume Next
        For i = 1 To Bad()
            Console.WriteLine("for " & i)
        Next
        For Each item In missing
            Console.WriteLine("each")
        Next
        For Each item In Breaks()
            Console.Write(item & " ")
        Next
        For Each item As Integer In New Object() {1, "q", 3}
            Console.WriteLine("converted " & item)
        Next
        For small As Byte = 254 To 255
            If small = 254 Then Continue For
            Console.WriteLine(small)
        Next
        For down As Object = 2.5 To 1 Step -1
            Console.WriteLine(down)
        Next
        Select Case Bad()
            Case Else : Console.WriteLine("not reached")
        End Select
        Select Case 1
            Case Bad()
                Console.WriteLine("failed case")
                Exit Select
            Case Else : Console.WriteLine("not reached")
        End Select
        Do
            Console.WriteLine("once")
        Loop While Bad() > 0
        Do Until Bad() > 0
            passes += 1
            For Each letter In "ab"
                If passes = 3 Then Exit Do
            Next
        Loop
        Dim first = Bad(), second = 4
        Console.WriteLine(passes & " " & second)
    End Sub
End Module
