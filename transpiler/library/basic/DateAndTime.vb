Namespace Microsoft.VisualBasic
    <Lacks("set_DateString set_TimeOfDay set_TimeString set_Today")>
    Public Module DateAndTime
        Public ReadOnly Property DateString As String
        Public ReadOnly Property Now As Date
        Public ReadOnly Property TimeOfDay As Date
        Public ReadOnly Property Timer As Double
        Public ReadOnly Property TimeString As String
        Public ReadOnly Property Today As Date

        Public Function DateAdd(Interval As DateInterval, Number As Double, DateValue As Date) As Date
        Public Function DateAdd(Interval As String, Number As Double, DateValue As Object) As Date
        Public Function DateDiff(Interval As DateInterval, Date1 As Date, Date2 As Date, Optional DayOfWeek As FirstDayOfWeek = FirstDayOfWeek.Sunday, Optional WeekOfYear As FirstWeekOfYear = FirstWeekOfYear.Jan1) As Long
        Public Function DateDiff(Interval As String, Date1 As Object, Date2 As Object, Optional DayOfWeek As FirstDayOfWeek = FirstDayOfWeek.Sunday, Optional WeekOfYear As FirstWeekOfYear = FirstWeekOfYear.Jan1) As Long
        Public Function DatePart(Interval As DateInterval, DateValue As Date, Optional FirstDayOfWeekValue As FirstDayOfWeek = FirstDayOfWeek.Sunday, Optional FirstWeekOfYearValue As FirstWeekOfYear = FirstWeekOfYear.Jan1) As Integer
        Public Function DatePart(Interval As String, DateValue As Object, Optional DayOfWeek As FirstDayOfWeek = FirstDayOfWeek.Sunday, Optional WeekOfYear As FirstWeekOfYear = FirstWeekOfYear.Jan1) As Integer
        Public Function DateSerial(Year As Integer, Month As Integer, Day As Integer) As Date
        Public Function DateValue(StringDate As String) As Date
        Public Function TimeSerial(Hour As Integer, Minute As Integer, Second As Integer) As Date
        Public Function TimeValue(StringTime As String) As Date
        Public Function Year(DateValue As Date) As Integer
        Public Function Month(DateValue As Date) As Integer
        Public Function Day(DateValue As Date) As Integer
        Public Function Hour(TimeValue As Date) As Integer
        Public Function Minute(TimeValue As Date) As Integer
        Public Function Second(TimeValue As Date) As Integer
        Public Function MonthName(Month As Integer, Optional Abbreviate As Boolean = False) As String
        Public Function Weekday(DateValue As Date, Optional DayOfWeek As FirstDayOfWeek = FirstDayOfWeek.Sunday) As Integer
        Public Function WeekdayName(Weekday As Integer, Optional Abbreviate As Boolean = False, Optional FirstDayOfWeekValue As FirstDayOfWeek = FirstDayOfWeek.System) As String
    End Module
End Namespace
