' Formats, parsing and arithmetic of dates and durations.
Imports System.Globalization

Module Dates
    Sub Show(label As String, compute As Func(Of Object))
        Try
            Console.WriteLine(label & " = " & compute().ToString())
        Catch ex As Exception
            Console.WriteLine(label & " ! " & ex.GetType().Name & ": " & ex.Message)
        End Try
    End Sub

    Sub Formats()
        Dim moment = New Date(2024, 3, 5, 14, 7, 9, 120)
        For Each name In {"current", "", "de-DE", "fr-FR", "ru-RU", "ja-JP", "es-ES"}
            Dim culture = If(name = "current", CultureInfo.CurrentCulture, New CultureInfo(name))
            For Each format As String In {"d", "D", "f", "G", "m", "o", "r", "s", "t", "u", "y", "ddd d MMM yy", "MMMM", "h:m:s t", "ss.FFFF K zzz", "%d", "\d 'd' yyyyy g"}
                Console.Write(moment.ToString(format, culture) & "|")
            Next
            Console.WriteLine(Date.Parse(moment.ToString("G", culture), culture).Ticks)
        Next
        For Each span In {TimeSpan.Zero, New TimeSpan(1, 2, 3), New TimeSpan(-3, -4, -5, -6, -70), TimeSpan.MinValue}
            Console.WriteLine("{0} {0:g} {0:G} {0:hh\:mm} {0:%d} {0:ss\.ff} {1}", span, span.TotalHours)
        Next
        Show("span format", Function() TimeSpan.Zero.ToString("hh:mm"))
    End Sub

    Sub Parsing()
        For Each text As String In {"2024-03-05", "3/5/2024", "3/5/24", "3-5-99", "13/5/2024", "2/30/2024", "March 5, 2024", "5 Mar 2024", "05-Mar-24", "Mar 2024",
                "Tuesday, March 5, 2024 2:07 PM", "Monday, March 5, 2024", "2024-03-05T14:07:09.5", "2024-03-05T14:07:09Z", "2024-03-05 14:07 -05:00",
                "Tue, 05 Mar 2024 14:07:09 GMT", "3/5/2024 12:00 AM", "3/5/2024 3 pm", "3/5/2024 25:00", "#3/5/2024#", "2024/3", "20240305", "5", "", "soon", "March 5th, 2024"}
            Show(text, Function() Date.Parse(text).ToString("o"))
        Next
        For Each pair In {"20240305|yyyyMMdd", "5/3/24|d/M/yy", "5/3/24|dd/MM/yy", "2024-02-30|yyyy-MM-dd", "Mar 5 2024 02:07 PM|MMM d yyyy hh:mm tt", "2024-03-05T14:07:09|s", "2024-03-05 |yyyy-MM-dd", "2024 -06|yyyy zzz", "2024 -06:00|yyyy zzz"}
            Dim parts = pair.Split("|"c)
            Show(pair, Function() Date.ParseExact(parts(0), parts(1), CultureInfo.InvariantCulture).ToString("o"))
        Next
        For Each text As String In {"5", "1:30", "1:30:15.25", "-2.03:04:05", "1:2:3:4", "25:00", "25:00:00", "0:60", "1.5", "x"}
            Show(text, Function() TimeSpan.Parse(text))
        Next
        Show("date with time", Function() DateOnly.Parse("3/5/2024 10:00"))
        Show("time with date", Function() TimeOnly.Parse("3/5/2024 10:00"))
        Show("no date", Function() DateOnly.Parse("soon"))
        Show("named culture", Function() Date.ParseExact("3/5/2024 2:07 PM", "g", New CultureInfo("en-US")).ToString("t", New CultureInfo("en-US")))
        Show("own names", Function() #3/5/2024#.ToString("d MMM", New DateTimeFormatInfo With {.AbbreviatedMonthNames = "a b c d e f g h i j k l ".Split(" "c)}))
        Show("long span", Function() TimeSpan.TryParseExact("17:14:48", "G", Nothing, Nothing) & TimeSpan.TryParseExact("1:17:14:48.5", "G", Nothing, Nothing))
        Show("long name", Function() Date.ParseExact("March 5 2024", "MMM d yyyy", Nothing))
        Show("touching name", Function() Date.ParseExact("05Mar2024 0207PM", "ddMMMyyyy hhmmtt", Nothing))
        Show("time only", Function() CDate(" 3:04 PM ".Trim()).Ticks)
    End Sub

    Sub Arithmetic()
        Dim start = #1/31/2024 10:30:00 AM#
        Show("months", Function() start.AddMonths(1) & " " & start.AddMonths(-14) & " " & start.AddDays(1.5) & " " & start.AddYears(1).DayOfYear)
        Show("difference", Function() (start - #12/25/1999#).ToString() & " " & start.DayOfWeek.ToString() & " " & start.ToOADate())
        Show("serial", Function() start.ToFileTimeUtc() & " " & Date.FromBinary(start.ToLocalTime().ToBinary()).ToString("o") & " " & Date.FromOADate(-1.25))
        Show("beyond", Function() Date.MaxValue.AddDays(1))
        Show("no such day", Function() New Date(2023, 2, 29))
        Show("no such month", Function() Date.DaysInMonth(2023, 13))
        Show("week", Function() ISOWeek.GetWeekOfYear(#1/1/2021#) & " " & DatePart("ww", start) & " " & DateDiff("m", #12/31/2023#, start))
        Show("scaled", Function() TimeSpan.FromMinutes(90.5) * 2 + TimeSpan.FromSeconds(0.0015) - TimeSpan.FromHours(1) / 7)
        Dim day As New DateOnly(2024, 2, 29), time As New TimeOnly(23, 30)
        Show("date only", Function() $"{day} {day.AddYears(1):o} {day.DayNumber} {day.ToDateTime(time)} {DateOnly.Parse("2024-01-02") < day}")
        Show("time only", Function() $"{time} {time.AddHours(1):HH:mm} {New TimeOnly(1, 0) - time}")
        Dim zoned As New DateTimeOffset(start, TimeSpan.FromHours(-5))
        Show("offset", Function() $"{zoned} {zoned:o} {zoned:u} {zoned.ToUnixTimeSeconds()} {zoned.ToOffset(TimeSpan.FromHours(5.5))} {zoned = zoned.ToUniversalTime()}")
    End Sub

    Sub Main()
        Formats()
        Parsing()
        Arithmetic()
    End Sub
End Module
