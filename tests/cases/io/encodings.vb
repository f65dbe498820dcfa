Imports System.Net
Imports System.Text

Module Program
    Sub Main()
        Dim text = "zß€" & Char.ConvertFromUtf32(&H1F600), chars = text.ToCharArray()
        For Each code In {Encoding.UTF8, Encoding.Unicode, Encoding.Latin1, New UTF32Encoding(True, True)}
            Dim bytes(19) As Byte, back(9) As Char
            Dim count = code.GetBytes(chars, 1, 2, bytes, 1)
            Console.Write($"{code.HeaderName} {Convert.ToHexString(code.GetPreamble())} {Convert.ToHexString(bytes, 1, count)} ")
            Console.Write($"{code.GetByteCount(chars, 0, 3)} {code.GetMaxByteCount(5)} {code.GetMaxCharCount(5)} {code.GetCharCount(bytes, 1, count)} ")
            Console.WriteLine(New String(back, 0, code.GetChars(bytes, 1, count, back, 0)))
        Next

        Dim strict As New UTF8Encoding(False, True)
        Try
            strict.GetString({65, &HE2, &H82, 66})
        Catch e As DecoderFallbackException
            Console.WriteLine(e.Message)
        End Try
        Try
            strict.GetBytes("a" & ChrW(&HD800))
        Catch e As EncoderFallbackException
            Console.WriteLine(e.Message)
        End Try

        Dim odd = "a b+c/é~(*)'<&>" & Char.ConvertFromUtf32(&H1F600)
        Console.WriteLine(Uri.EscapeDataString(odd) & " " & WebUtility.UrlEncode(odd) & " " & WebUtility.HtmlEncode(odd))
        Console.WriteLine(Uri.UnescapeDataString("a+%20%C3%A9%FF%2") & " " & WebUtility.UrlDecode("a+%20%c3%a9%zz"))
    End Sub
End Module
