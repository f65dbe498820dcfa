' A composite format evaluates each argument once and in order, wherever its holes are.
Module Program
    Const Row = "{0,4}|{1,-4}|"

    Function Noted(n As Integer) As Integer
        Console.Write("<" & n & ">")
        Return n
    End Function

    Sub Main()
        Dim name = "Ann", missing As String = Nothing, absent As Integer? = Nothing
        Console.WriteLine("{{{0}}} {1,6:N1}|{2,-7:yyyy}|{3:}", name, 2.25, #1/2/2003#, DayOfWeek.Friday)
        Console.WriteLine("{1} {0} {1:X}", Noted(1), Noted(12))
        Console.WriteLine("{1}", Noted(3), Noted(4))
        Console.WriteLine("{0}{1}{0}", name, Noted(5))
        Console.WriteLine("[{0}][{1,2}][{2}][{3}][{4}]", missing, absent, Nothing, True, #1/2/2003#)
        Console.WriteLine("{0} and {1}", {1, 2}, 4.50D)
        Console.WriteLine("{0} and {1}", New Object() {1, 2})
        Console.WriteLine("{0 ,3}|{0, 3}|{0:0}}}", 7)
        Console.WriteLine(Row, 1, -0.010D)
        Console.WriteLine(New Text.StringBuilder().AppendFormat("{0:D3}-{1}", 7, name))
        For Each attempt In New Func(Of String)() {
            Function() String.Format("{1}", 1),
            Function() String.Format("{0", 1),
            Function() String.Format("{0}}", 1),
            Function() String.Format("{-1}", 1),
            Function() String.Format("{0:Q}", 1)}
            Try
                Console.WriteLine(attempt())
            Catch ex As FormatException
                Console.WriteLine(ex.Message)
            End Try
        Next
    End Sub
End Module
