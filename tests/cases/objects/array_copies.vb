Module ArrayCopies
    Sub Main()
        Dim numbers = {1, 2, 3, 4, 5}, words = {"a", "b", "c", "d", "e"}
        Array.Copy(numbers, 0, numbers, 1, 3)
        Array.Copy(words, 0, words, 1, 3)
        Console.WriteLine(String.Join("", numbers) & String.Join("", words))
        Array.Copy(numbers, 2, numbers, 1, 3)
        Array.Copy(words, 2, words, 1, 3)
        Array.Clear(numbers, 4, 1)
        Array.Clear(words, 0, 1)
        Console.WriteLine(String.Join("", numbers) & String.Join(",", words))

        Dim rows = {numbers, Nothing}
        rows(0)(1) += rows(0)(2)
        Dim texts As Object()() = {words}
        Console.WriteLine(rows(0)(1) & texts(0)(1).ToString())
        Try
            rows(1)(0) = 1
        Catch ex As NullReferenceException
            Console.WriteLine("no row")
        End Try

        Dim many = Enumerable.Range(0, 70).Select(Function(n) If(n = 69, Double.NaN, n)).ToList()
        Console.WriteLine($"{many.Contains(33)} {many.Contains(Double.NaN)} {many.Contains(69)}")
        Console.WriteLine($"{words.ToList().Contains(Nothing)} {words.ToList().Contains("")}")
    End Sub
End Module
