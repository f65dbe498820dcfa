' Prints the most frequent words of its input:  vb2rs run examples/word_count.vb < README.md
Imports System.Text.RegularExpressions

Module WordCount
    Sub Main()
        Dim counts As New Dictionary(Of String, Integer)
        For Each found As Match In Regex.Matches(Console.In.ReadToEnd(), "\p{L}+")
            Dim word = found.Value.ToLower()
            counts(word) = counts.GetValueOrDefault(word) + 1
        Next

        Dim ranking = From entry In counts
                      Order By entry.Value Descending, entry.Key
                      Take 5
        For Each entry In ranking
            Console.WriteLine($"{entry.Value,4} {entry.Key}")
        Next
    End Sub
End Module
