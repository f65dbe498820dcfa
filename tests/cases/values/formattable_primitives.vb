Module Program
    Sub Main()
        For Each value In New Object() {True, "c"c, 1, 2.5D, #1/2/2003#, "text", DayOfWeek.Monday}
            Console.WriteLine($"{value,-22:G}{TypeOf value Is IFormattable}")
        Next
    End Sub
End Module
