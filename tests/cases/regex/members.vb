Imports System.Text.RegularExpressions

Module Members
    Sub Main()
        Dim pair As New Regex("(?<key>\w+)=(\d+)")
        Dim text = "a=1, bb=22, c=3"
        Console.WriteLine(pair.Replace(text, "$1:${key}$$[$&]$9${no}$"))
        Console.WriteLine(pair.Replace(text, "<$`|$'|$+>", 1, 3))
        Console.WriteLine(pair.Replace(text, Function(m) m.Groups("key").Value.ToUpper(), 2))
        Console.WriteLine(Regex.Replace("abc", "", "-"))
        Console.WriteLine(New Regex("\d+", RegexOptions.RightToLeft).Replace(text, "<$0>", 2))
        Console.WriteLine(String.Join("|", Regex.Split(text, "(,) ")))
        Console.WriteLine(String.Join("|", Regex.Split("abc", "")))
        Console.WriteLine(String.Join("|", New Regex(", ").Split(text, 2)))
        Console.WriteLine(String.Join(",", pair.GetGroupNames()) & " " & pair.GroupNumberFromName("key"))

        Dim found = pair.Match(text, 2)
        Do While found.Success
            Console.WriteLine($"{found} {found.Index} {found.Length} {found.Result("$1")} {found.Groups(7).Success}")
            found = found.NextMatch()
        Loop
        Console.WriteLine($"[{found.Value}] {found.Groups.Count} [{found.Groups("key")}] {found Is Match.Empty}")
        Console.WriteLine(pair.Match(text, 6, 3).Value & " " & pair.Match(text, 6, 3).Groups(1).Index)
        Console.WriteLine(pair.Matches(text).Select(Function(m) CInt(m.Groups(1).Value)).Sum())
        Console.WriteLine($"{pair.Count(text)} {Regex.IsMatch(text, "^B", RegexOptions.IgnoreCase)} {pair}")
        Console.WriteLine(Regex.Escape("1 + (2.5)*[x]" & vbTab) & " " & Regex.Unescape("\x41\.b"))

        Try
            Regex.IsMatch(New String("a"c, 60) & "!", "^(a|aa)+\1$", RegexOptions.None, TimeSpan.FromMilliseconds(5))
        Catch ex As RegexMatchTimeoutException
            Console.WriteLine("timed out: " & ex.Pattern)
        End Try
        Try
            pair.IsMatch(CStr(Nothing))
        Catch ex As ArgumentNullException
            Console.WriteLine(ex.Message)
        End Try
    End Sub
End Module
