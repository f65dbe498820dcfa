Namespace System.Globalization
    <Lacks("Inherits AddDays AddHours AddMinutes AddMonths AddSeconds AddWeeks AddYears GetDayOfMonth GetDayOfYear GetEra GetHour GetMinute GetMonth GetMonthsInYear GetSecond GetYear IsLeapDay IsLeapMonth ToDateTime ToFourDigitYear TwoDigitYearMax AddMilliseconds AlgorithmType Clone CurrentEra Eras GetLeapMonth GetMilliseconds IsReadOnly MaxSupportedDateTime MinSupportedDateTime ReadOnly")>
    Public NotInheritable Class Calendar
        Public Function GetDayOfWeek(time As Date) As DayOfWeek
        Public Function GetDaysInMonth(year As Integer, month As Integer) As Integer
        Public Function GetDaysInYear(year As Integer) As Integer
        Public Function GetWeekOfYear(time As Date, rule As CalendarWeekRule, firstDayOfWeek As DayOfWeek) As Integer
        Public Function IsLeapYear(year As Integer) As Boolean
    End Class

    <Lacks("GetYearEnd GetYearStart ToDateOnly ToDateTime")>
    Public NotInheritable Class ISOWeek
        Public Shared Function GetWeekOfYear([date] As Date) As Integer
        Public Shared Function GetWeeksInYear(year As Integer) As Integer
        Public Shared Function GetYear([date] As Date) As Integer
    End Class

    Public Enum CalendarWeekRule
        FirstDay = 0
        FirstFullWeek = 1
        FirstFourDayWeek = 2
    End Enum
End Namespace
