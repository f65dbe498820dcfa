' Decimal keeps .NET's digits and scale, over operands of every length.
Module DecimalArithmetic
    Const Rounds As Integer = 60
    ReadOnly Source As New Random(7)

    Function Operand() As Decimal
        Dim words(2) As Integer
        For index = 0 To Source.Next(3)
            words(index) = Source.Next(Integer.MinValue, Integer.MaxValue)
            If Source.Next(3) = 0 Then words(index) = Source.Next(20) * 50
        Next
        Return New Decimal(words(0), words(1), words(2), Source.Next(2) = 0, CByte(Source.Next(If(Source.Next(2) = 0, 5, 29))))
    End Function

    Sub Show(compute As Func(Of Object))
        Try
            Console.Write(compute().ToString() & " ")
        Catch ex As ArithmeticException
            Console.Write(ex.GetType().Name & " ")
        End Try
    End Sub

    Sub Main()
        For round = 1 To Rounds
            Dim a = Operand(), b = Operand()
            Console.Write(a & " " & b & ": ")
            Show(Function() a + b)
            Show(Function() a - b)
            Show(Function() a * b)
            Show(Function() a / b)
            Show(Function() a Mod b)
            Show(Function() a.CompareTo(b))
            Show(Function() Math.Round(a, 2))
            Show(Function() Math.Floor(a))
            Show(Function() CLng(a))
            Show(Function() CDbl(a))
            Show(Function() CDec(CDbl(a)))
            Show(Function() CDec(CSng(a)))
            Show(Function() Math.Round(CDbl(a), 3, MidpointRounding.AwayFromZero))
            Show(Function() CDbl(a).ToString("N2"))
            Console.WriteLine()
        Next
    End Sub
End Module
