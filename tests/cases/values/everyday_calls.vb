' The library as programs really call it: with literals, Objects, enums, Nothing and method groups.
Imports System.Globalization
Imports System.Numerics
Imports System.Text

Module EverydayCalls
    Enum Level As Byte
        Low = 1
        High = 2
    End Enum

    Structure Money
        Implements IFormattable
        Public Amount As Decimal

        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String Implements IFormattable.ToString
            Return "<" & If(format, "none") & ":" & Amount & ">"
        End Function
    End Structure

    Sub Overloaded()
        Dim boxed As Object = 2.5, text As Object = "12", missing As Integer? = Nothing, some As Double? = 1.5
        Console.WriteLine(5000000000)
        Console.WriteLine(0.1F)
        Console.WriteLine(Level.High)
        Console.WriteLine(missing)
        Console.WriteLine(some)
        Console.WriteLine("abc".ToCharArray())
        Console.WriteLine("{0}|{1}", {"a", "b"})
        Console.WriteLine("{0}|", Nothing)
        Console.WriteLine("{0} {1,6:C} {2:x}", Level.Low, New Money With {.Amount = 2}, New Money)
        Console.WriteLine("{not a format}")
        Console.WriteLine(Math.Round(boxed) & Math.Max(boxed, 3) & Math.Abs(-3L) & Math.Max(1, 2.5F) & Math.Floor(7 \ 2) & Math.Round(2.5F) & Math.Sqrt(16D))
        Console.WriteLine(Math.Max(2000000000L, 1L) * 4 & " " & Math.Abs(-2000000000L) * 4 & " " & Math.Min(Level.Low, Level.High))
        Console.WriteLine(Len(text) & Len(12) & Len(1L) & Mid(text, 2) & UCase(text) & Hex(-1L) & Hex(255) & Oct(8) & Int(-boxed) & Fix(-2.5F) & Int(7 / 2) & Asc(text) & Val(text))
        Console.WriteLine(Convert.ToInt32(text) + Convert.ToInt32("7"c) + Convert.ToInt64(3000000000) + Convert.ToInt32(Level.High) & Convert.ToString(Level.High) & Convert.ToString(-1L, 16))
        Console.WriteLine(String.Join(", ", {1.5, 2}.Select(Function(x) x * 2)) & String.Join("", "abc".Reverse()) & String.Concat(Enumerable.Repeat("ab", 2)) & String.Join("|", New Integer() {1, 2}))
        Console.WriteLine(String.Concat("a"c, "b") & String.Concat("x", 1, Nothing, "y", 2) & New String("abc".Reverse().ToArray()) & Join({"a", "b"}, "") & Join(Split("a b"), "+"))
        Console.WriteLine("1 2 3".Split(" ").Select(AddressOf Integer.Parse).Sum() & "a1b".Count(AddressOf Char.IsLetter) & {"1.5"}.Select(AddressOf Convert.ToDouble).First())
        Array.ForEach({1, 2}, AddressOf Console.Write)
        Call {"x"}.ToList().ForEach(AddressOf Console.WriteLine)
        Dim builder As New StringBuilder("n", 4)
        builder.Append(Level.Low).Append(boxed).Append(1L).Append(#1/2/2000#).Append(builder).AppendLine($"{some,5:F2}").Length -= 1
        builder(0) = Char.ToUpper(builder(0))
        Console.WriteLine(builder)
    End Sub

    Sub Structures()
        Dim number As Integer, day As Date, factorial As BigInteger = 1
        Console.WriteLine(Integer.TryParse("x", Nothing) & Integer.TryParse("42", number) & number.ToString("000") & Date.TryParse("2020-02-29", day) & day.ToString("ddd"))
        For index = 1 To 25
            factorial *= index
        Next
        Console.WriteLine($"{factorial:N0} {factorial Mod 1009 = 0} {factorial > Long.MaxValue} {CType(factorial >> 40, Long)} {factorial.ToString().Length} {BigInteger.Max(factorial, 2).IsEven}")
        Dim spans = {TimeSpan.FromHours(2), TimeSpan.FromMinutes(5), New TimeSpan(10)}.OrderBy(Function(span) span).ToList()
        Dim lookup As New Dictionary(Of Date, TimeSpan) From {{day, spans(1)}}
        Dim late As Object = day
        Console.WriteLine(String.Join(" ", spans) & lookup(#2/29/2020#).TotalSeconds & late.AddDays(1).DayOfYear & (late - CObj(day)).ToString() & Now.Year \ 10000 & (Today <= Now))
        Dim text = "Hello"
        Mid(text, 2, 2) = "ipx"
        Console.WriteLine(text & text.Substring(1, 1).ToUpper() & text(0) & 1.5.CompareTo(2) & 3.Equals(3L) & "a".Equals("A", StringComparison.OrdinalIgnoreCase) & String.Empty.Length & Double.IsNaN(0 / 0))
    End Sub

    Sub Cultures()
        Dim culture = DirectCast(New CultureInfo("de-DE").Clone(), CultureInfo)
        culture.NumberFormat.CurrencySymbol = "EUR"
        Threading.Thread.CurrentThread.CurrentCulture = culture
        Console.WriteLine(1.5 & " " & CDbl("1.234,5") & $" {1234.5:C} " & #1/2/2000 3:04:00 PM# & " " & Str(1.5) & " " & Format(1234.5, "#,##0.0") & " " & MonthName(3) & " " & CDate("2.1.2000").Month & " " & FormatCurrency(-2))
        Console.WriteLine(Task.Run(Function() 2.5.ToString()).Result)
    End Sub

    Sub Errors()
        Try
            Err.Raise(513, "Here", "Custom")
        Catch ex As Exception When Err.Number = 513
            Console.WriteLine(Err.Description & Err.Source & ex.Message)
        End Try
        Console.WriteLine(Err.Number & Environment.CurrentManagedThreadId & Environment.GetFolderPath(Environment.SpecialFolder.CommonApplicationData).Length \ 100)
        Try
            MsgBox("Done", vbOKOnly Or vbInformation)
        Catch ex As PlatformNotSupportedException
            Console.WriteLine(ex.Message)
        End Try
    End Sub

    Sub Main()
        Overloaded()
        Structures()
        Errors()
        Cultures()
    End Sub
End Module
