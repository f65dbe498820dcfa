' Every way out of a Try runs its Finally, and a filter runs before the Finally blocks inside it.
Module Program
    Function Scan(stopAt As Integer) As String
        Dim log As String = ""
        For i = 1 To 3
            Dim j = 0
            Do
                j += 1
                Try
                    If j = 1 Then Continue Do
                    If i = stopAt Then Return log & "!"
                    If i = 2 Then Exit For
                    If j = 2 Then Exit Try
                    If j = 3 Then Continue For
                    Exit Do
                Finally
                    log &= i & j & " "
                End Try
            Loop Until j > 5
        Next
        Return log
    End Function

    Function Classify(text As String) As Integer
        Try
            Return 100 \ Integer.Parse(text)
        Catch ex As FormatException
            Return -1
        Catch ex As ArithmeticException When text = "0"
            Console.Write(ex.GetType().Name & " ")
            Return -2
        Catch
            Throw
        Finally
            Console.Write("done ")
        End Try
    End Function

    Sub FilterSeesProgress()
        Dim stage As Integer
        Dim failure As Exception = Nothing
        Try
            Try
                stage = 1
                Throw New ArgumentException("bad")
            Finally
                stage = 2
            End Try
        Catch failure When stage = 1
            Console.WriteLine("stage " & stage)
        End Try
        Console.WriteLine(failure.Message)
    End Sub

    Sub RethrowsTheOriginal()
        Try
            Throw New ArgumentException("first")
        Catch ex As ArgumentException
            ex = New ArgumentException("second")
            Console.WriteLine(ex.Message)
            Throw
        End Try
    End Sub

    Iterator Function Guarded() As IEnumerable(Of Integer)
        Try
            For i = 1 To 5
                Try
                    Yield 12 \ (3 - i)
                Catch ex As DivideByZeroException
                    Continue For
                End Try
                If i = 4 Then Exit Function
            Next
        Finally
            Console.WriteLine("closed")
        End Try
    End Function

    Sub Main()
        Console.WriteLine(Scan(1) & "|" & Scan(3))
        Console.WriteLine(Classify("5") & " " & Classify("x") & " " & Classify("0"))
        FilterSeesProgress()
        Try
            RethrowsTheOriginal()
        Catch ex As Exception
            Console.WriteLine(ex.Message)
        End Try
        For Each limit In {0, 99}
            For Each n In Guarded()
                Console.Write(n & " ")
                If n > limit Then Exit For
            Next
        Next
    End Sub
End Module
