Namespace System.Globalization
    <Lacks("AlgorithmType Clone CurrentEra DaysInYearBeforeMinSupportedYear Eras GetLeapMonth Inherits IsLeapMonth")>
    <Lacks("IsReadOnly MaxSupportedDateTime MinSupportedDateTime ReadOnly ToDateTime TwoDigitYearMax")>
    Public MustInherit Class Calendar
        Public Function GetDayOfWeek(time As Date) As DayOfWeek
        Public Function GetDaysInMonth(year As Integer, month As Integer) As Integer
        <Unsupported> Public Function GetDaysInMonth(year As Integer, month As Integer, era As Integer) As Integer
        Public Function GetDaysInYear(year As Integer) As Integer
        <Unsupported> Public Function GetDaysInYear(year As Integer, era As Integer) As Integer
        Public Function GetWeekOfYear(time As Date, rule As CalendarWeekRule, firstDayOfWeek As DayOfWeek) As Integer
        Public Function IsLeapYear(year As Integer) As Boolean
        <Unsupported> Public Function IsLeapYear(year As Integer, era As Integer) As Boolean
        Public Function GetEra(time As Date) As Integer
        Public Function GetYear(time As Date) As Integer
        Public Function GetMonth(time As Date) As Integer
        Public Function GetDayOfMonth(time As Date) As Integer
        Public Function GetDayOfYear(time As Date) As Integer
        Public Function GetHour(time As Date) As Integer
        Public Function GetMinute(time As Date) As Integer
        Public Function GetSecond(time As Date) As Integer
        Public Function AddYears(time As Date, years As Integer) As Date
        Public Function AddMonths(time As Date, months As Integer) As Date
        Public Function AddWeeks(time As Date, weeks As Integer) As Date
        Public Function AddDays(time As Date, days As Integer) As Date
        Public Function AddHours(time As Date, hours As Integer) As Date
        Public Function AddMinutes(time As Date, minutes As Integer) As Date
        Public Function AddSeconds(time As Date, seconds As Integer) As Date
        Public Function AddMilliseconds(time As Date, milliseconds As Double) As Date
        Public Function GetMilliseconds(time As Date) As Double
        Public Function GetMonthsInYear(year As Integer) As Integer
        <Unsupported> Public Function GetMonthsInYear(year As Integer, era As Integer) As Integer
        Public Function IsLeapDay(year As Integer, month As Integer, day As Integer) As Boolean
        <Unsupported> Public Function IsLeapDay(year As Integer, month As Integer, day As Integer, era As Integer) As Boolean
        Public Function ToFourDigitYear(year As Integer) As Integer
    End Class

    <Lacks("ToDateOnly")>
    Public NotInheritable Class ISOWeek
        Public Shared Function GetWeekOfYear([date] As Date) As Integer
        <Unsupported> Public Shared Function GetWeekOfYear([date] As DateOnly) As Integer
        Public Shared Function GetWeeksInYear(year As Integer) As Integer
        Public Shared Function GetYear([date] As Date) As Integer
        <Unsupported> Public Shared Function GetYear([date] As DateOnly) As Integer
        Public Shared Function GetYearEnd(year As Integer) As Date
        Public Shared Function GetYearStart(year As Integer) As Date
        Public Shared Function ToDateTime(year As Integer, week As Integer, dayOfWeek As DayOfWeek) As Date
    End Class

    Public Enum CalendarWeekRule
        FirstDay = 0
        FirstFullWeek = 1
        FirstFourDayWeek = 2
    End Enum

    <Lacks("ADEra CalendarType Inherits")>
    Public NotInheritable Class GregorianCalendar
        Inherits Calendar

        Public Sub New()
        <Unsupported> Public Sub New(type As GregorianCalendarTypes)
    End Class
End Namespace
