Imports System.Globalization

Module Program
    Sub Main()
        Dim eastern = TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time")
        Dim sydney = TimeZoneInfo.FindSystemTimeZoneById("Australia/Sydney")
        Console.WriteLine($"{eastern.Id} {eastern.BaseUtcOffset} {sydney.BaseUtcOffset} {sydney.SupportsDaylightSavingTime}")
        For Each clock In {#1/15/2021 12:00#, #7/15/2021 12:00#, #11/7/2021 1:30#, #3/14/2021 2:30#}
            Console.Write($"{eastern.GetUtcOffset(clock)} {eastern.IsDaylightSavingTime(clock)} {eastern.IsAmbiguousTime(clock)} {eastern.IsInvalidTime(clock)} ")
            Try
                Console.WriteLine($"{TimeZoneInfo.ConvertTime(clock, eastern, sydney):o} {TimeZoneInfo.ConvertTimeToUtc(clock, eastern):o}")
            Catch e As ArgumentException
                Console.WriteLine(e.Message)
            End Try
        Next
        Console.WriteLine(TimeZoneInfo.ConvertTime(DateTimeOffset.UnixEpoch, sydney).ToString("o"))
        Try
            TimeZoneInfo.FindSystemTimeZoneById("Atlantis")
        Catch e As TimeZoneNotFoundException
            Console.WriteLine(e.Message)
        End Try

        Dim calendar As New GregorianCalendar, day = New Date(2020, 2, 29, calendar)
        Console.WriteLine($"{calendar.AddYears(day, 1):d} {calendar.AddWeeks(day, -2):d} {calendar.GetDayOfYear(day)} {calendar.ToFourDigitYear(50)}")
        Console.WriteLine($"{ISOWeek.GetYearStart(2020):d} {ISOWeek.GetYearEnd(2020):d} {ISOWeek.ToDateTime(2021, 10, DayOfWeek.Sunday):d}")

        Dim span As TimeSpan, french = CultureInfo.CreateSpecificCulture("fr")
        For Each written In {"1:2:3:4,5", "1:2:3:4.5", "1.2:3:4.5"}
            Console.WriteLine($"{french} {TimeSpan.TryParse(written, french, span)} {span}")
        Next
    End Sub
End Module
