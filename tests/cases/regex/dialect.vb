Imports System.Text.RegularExpressions

Module Dialect
    Sub Show(pattern As String, input As String, Optional options As RegexOptions = RegexOptions.None)
        Console.Write(pattern & " =>")
        Try
            For Each found As Match In Regex.Matches(input, pattern, options)
                Console.Write(" {")
                For Each group As Group In found.Groups
                    Console.Write(group.Name & "=")
                    For Each capture As Capture In group.Captures
                        Console.Write("'" & capture.Value & "'@" & capture.Index)
                    Next
                    Console.Write(";")
                Next
                Console.Write("}")
            Next
            Console.WriteLine()
        Catch ex As ArgumentException
            Console.WriteLine(" " & ex.Message)
        End Try
    End Sub

    Sub Main()
        Show("\b(\w+)\s+\1\b", "the The cat cat", RegexOptions.IgnoreCase)
        Show("(?<year>\d{4})-(\d\d)(?:-(?<day>\d\d))?", "2024-02-29 1999-12")
        Show("(a|ab)(c|bcd)(d*)", "abcd")
        Show("(\w)+?c", "aabcbc")
        Show("a*", "baac")
        Show("(a*)*b|(a*)+", "aac")
        Show("(?<=\$)\d+(?!\.)|(?<!\w)x", "$12 $3.5 x ax")
        Show("(?>a+)ab|a{2,}?", "aaab")
        Show("^(?:(?<open>\()|(?<inner-open>\))|[^()])*(?(open)(?!))$", "(a(b)c)")
        Show("(<)?\w+(?(1)>|!)", "<a> b! <c!")
        Show("[a-z-[aeiou]]+|[^\W\d]|[]x]", "stream É]")
        Show("\p{Lu}\P{Lu}|\x41\u0042|\101\cI", "Éa AB A" & vbTab)
        Show("^\w+$", "one" & vbLf & "two" & vbLf, RegexOptions.Multiline)
        Show("(?i)a(?-i)b(?s:.)", "Ab" & vbLf & "AB ")
        Show("\d+ # digits" & vbLf & " \ x", "12 x", RegexOptions.IgnorePatternWhitespace)
        Show("(\d)(\d)", "12345", RegexOptions.RightToLeft)
        Show("(a)(?<3>b)(?<n>c)\k<n>", "abcc")
        Show("\G\d|x{,2}", "12 3x{,2}")
        For Each wrong In {"(a", "a)", "[a", "*a", "a**", "[z-a]", "\q", "\2", "a{3,1}", "\p{Nope}", "(?<a", "\"}
            Show(wrong, "")
        Next
    End Sub
End Module
