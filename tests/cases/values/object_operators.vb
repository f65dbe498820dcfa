' Each operator on Object, over each pair of types: the result and its type, or the exception.
Module ObjectOperators
    ReadOnly Operands As Object() = {Nothing, True, CByte(200), -3S, Integer.MaxValue, 7UL, 2.5D, 1.5, "4", "a"c, #1/2/2000#, DayOfWeek.Friday}

    Function Apply(symbol As String, a As Object, b As Object) As Object
        Select Case symbol
            Case "+" : Return a + b
            Case "-" : Return a - b
            Case "*" : Return a * b
            Case "/" : Return a / b
            Case "\" : Return a \ b
            Case "Mod" : Return a Mod b
            Case "^" : Return a ^ b
            Case "&" : Return a & b
            Case "And" : Return a And b
            Case "Xor" : Return a Xor b
            Case "<<" : Return a << b
            Case "=" : Return a = b
            Case "<" : Return a < b
            Case "Not" : Return Not b
            Case Else : Return -b
        End Select
    End Function

    Sub ShowRow(symbol As String, a As Object)
        Console.Write(symbol & " " & TypeName(a) & ":")
        For Each b In Operands
            Try
                Dim result = Apply(symbol, a, b)
                Console.Write(" " & CStr(result).Replace(vbNullChar, "") & "/" & TypeName(result).Substring(0, 3))
            Catch ex As Exception
                Console.Write(" !" & ex.GetType().Name.Substring(0, 3))
            End Try
        Next
        Console.WriteLine()
    End Sub

    Sub Main()
        For Each symbol In "+ - * / \ Mod ^ & And Xor << = <".Split(" "c)
            For Each a In Operands
                ShowRow(symbol, a)
            Next
        Next
        ShowRow("Not", Nothing)
        ShowRow("negate", Nothing)
    End Sub
End Module
