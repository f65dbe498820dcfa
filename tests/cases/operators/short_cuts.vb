' The quick paths of Decimal division and of operators on Object, at their edges.
Module ShortCuts
    Sub Main()
        Dim decimals = {0D, 0.00D, 1D, -2.5D, 100D, 8D, 0.16D, 3D, 12.50D, 1844674407370955D, 1844674407370956D, 0.0000000000000000000000001D}
        For Each a In decimals
            For Each b In decimals.Skip(2).Take(7)
                Console.Write(a / b & " ")
            Next
            Console.WriteLine()
        Next

        Dim objects = New Object() {-1, Integer.MinValue, 7L, Long.MaxValue, Long.MinValue, 2.5}
        For Each a In objects
            For Each b In objects
                For Each result In {a + b, a - b, a * b}
                    Console.Write($"{result}:{TypeName(result)(0)} ")
                Next
                Console.WriteLine(If(a < b, "less", "not") & If(a = b, " equal", ""))
            Next
        Next
        Console.WriteLine(objects(2) Mod objects(1) & " " & objects(3) Mod objects(5))
    End Sub
End Module
