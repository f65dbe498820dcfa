' The Parse methods, Convert and VB's conversions each accept different strings.
Imports System.Globalization

Module NumberParsing
    Sub Show(read As Func(Of Object))
        Try
            Console.Write(read().ToString() & "|")
        Catch ex As Exception
            Console.Write(ex.GetType().Name.Substring(0, 4) & "|")
        End Try
    End Sub

    Sub Explain(read As Func(Of Object))
        Try
            Console.WriteLine(read())
        Catch ex As Exception
            Console.WriteLine(ex.GetType().Name & ": " & ex.Message)
        End Try
    End Sub

    Sub Main()
        For Each text As String In {Nothing, "", " ", "0", "-0", " 12 ", "+7", "- 7", "7-", "(7)", "1,234", ",1", "1,,2", "1.0", "2.5", "3.5", ".5", "5.", ".",
                "1e3", "1E-2", "1e", "1e400", "$5", "-$5", "5$", "&HFF", "&hFFFFFFFF", "&O17", "&H", "ff", "0x1F", "2147483648", "-129",
                "9223372036854775808", "0.000", "1.23456789012345678901234567895", "1e30", "NaN", "∞", "-Infinity", "True", " false ", "1 2"}
            Dim s = text
            Console.Write("[" & s & "] ")
            Show(Function() Integer.Parse(s))
            Show(Function() Byte.Parse(s))
            Show(Function() Long.Parse(s, NumberStyles.Any))
            Show(Function() Short.Parse(s, NumberStyles.HexNumber))
            Show(Function() Double.Parse(s))
            Show(Function() Single.Parse(s, New CultureInfo("de-DE")))
            Show(Function() Decimal.Parse(s))
            Show(Function() Boolean.Parse(s))
            Show(Function() Convert.ToInt32(s))
            Show(Function() Convert.ToInt32(s, 16))
            Show(Function() CInt(s))
            Show(Function() CULng(s))
            Show(Function() CLng(s))
            Show(Function() CDbl(s))
            Show(Function() CSng(s))
            Show(Function() CDec(s))
            Show(Function() CBool(s))
            Show(Function() Val(s))
            Show(Function() IsNumeric(s))
            Console.WriteLine()
        Next
        Dim big = "99999999999999999999999999999999", word = "twelve"
        Explain(Function() Integer.Parse(word))
        Explain(Function() UShort.Parse(big))
        Explain(Function() Decimal.Parse(big))
        Explain(Function() Boolean.Parse(word))
        Explain(Function() CInt(word))
        Explain(Function() CInt(big))
        Explain(Function() CLng(big))
        Explain(Function() CDec(big))
        Explain(Function() CBool(word))
        Explain(Function() Convert.ToInt32("12", 2))
        Explain(Function() Convert.ToInt32("1FFFFFFFF", 16))
        Explain(Function() Convert.ToByte(256))
        Explain(Function() Convert.ToInt32(1.0E+20))
        Explain(Function() Convert.ToInt64(1.0E+20))
        Explain(Function() Convert.ToDouble("a"c))
        Explain(Function() Convert.ToInt32(New Object()))
        Explain(Function() Convert.ChangeType("12", GetType(Long)))
        Explain(Function() Convert.ToString(-2S, 2) & " " & Convert.ToString(255, 16) & " " & Convert.ToInt32(True))
    End Sub
End Module
