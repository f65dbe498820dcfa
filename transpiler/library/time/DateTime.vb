Namespace System
    <Rust("Date"), Lacks("ParseExact TryFormat TryParseExact")>
    Public Structure DateTime
        Implements IComparable, IComparable(Of Date), IEquatable(Of Date)

        Public Shared ReadOnly MinValue As Date
        Public Shared ReadOnly MaxValue As Date
        Public Shared ReadOnly UnixEpoch As Date

        Public Sub New(ticks As Long)
        Public Sub New(ticks As Long, kind As DateTimeKind)
        <Unsupported> Public Sub New([date] As DateOnly, time As TimeOnly)
        <Unsupported> Public Sub New([date] As DateOnly, time As TimeOnly, kind As DateTimeKind)
        Public Sub New(year As Integer, month As Integer, day As Integer)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, calendar As System.Globalization.Calendar)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, calendar As System.Globalization.Calendar, kind As DateTimeKind)
        Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer)
        Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, kind As DateTimeKind)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, calendar As System.Globalization.Calendar)
        Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer)
        Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, kind As DateTimeKind)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, calendar As System.Globalization.Calendar)
        Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, microsecond As Integer)
        Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, microsecond As Integer, kind As DateTimeKind)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, microsecond As Integer, calendar As System.Globalization.Calendar)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, microsecond As Integer, calendar As System.Globalization.Calendar, kind As DateTimeKind)

        Public ReadOnly Property [Date] As Date
        Public ReadOnly Property Day As Integer
        Public ReadOnly Property DayOfWeek As DayOfWeek
        Public ReadOnly Property DayOfYear As Integer
        Public ReadOnly Property Hour As Integer
        Public ReadOnly Property Kind As DateTimeKind
        Public ReadOnly Property Microsecond As Integer
        Public ReadOnly Property Millisecond As Integer
        Public ReadOnly Property Minute As Integer
        Public ReadOnly Property Month As Integer
        Public ReadOnly Property Nanosecond As Integer
        Public Shared ReadOnly Property Now As Date
        Public ReadOnly Property Second As Integer
        Public ReadOnly Property Ticks As Long
        Public ReadOnly Property TimeOfDay As TimeSpan
        Public Shared ReadOnly Property Today As Date
        Public Shared ReadOnly Property UtcNow As Date
        Public ReadOnly Property Year As Integer

        Public Function Add(value As TimeSpan) As Date
        Public Function AddDays(value As Double) As Date
        Public Function AddHours(value As Double) As Date
        Public Function AddMicroseconds(value As Double) As Date
        Public Function AddMilliseconds(value As Double) As Date
        Public Function AddMinutes(value As Double) As Date
        Public Function AddMonths(months As Integer) As Date
        Public Function AddSeconds(value As Double) As Date
        Public Function AddTicks(value As Long) As Date
        Public Function AddYears(value As Integer) As Date
        Public Shared Function Compare(t1 As Date, t2 As Date) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(value As Date) As Integer
        Public Shared Function DaysInMonth(year As Integer, month As Integer) As Integer
        <Unsupported> Public Sub Deconstruct(ByRef [date] As DateOnly, ByRef time As TimeOnly)
        Public Sub Deconstruct(ByRef year As Integer, ByRef month As Integer, ByRef day As Integer)
        Public Overrides Function Equals(value As Object) As Boolean
        Public Overloads Function Equals(value As Date) As Boolean
        Public Overloads Shared Function Equals(t1 As Date, t2 As Date) As Boolean
        Public Shared Function FromBinary(dateData As Long) As Date
        Public Shared Function FromFileTime(fileTime As Long) As Date
        Public Shared Function FromFileTimeUtc(fileTime As Long) As Date
        Public Shared Function FromOADate(d As Double) As Date
        Public Function GetDateTimeFormats() As String()
        <Unsupported> Public Function GetDateTimeFormats(provider As IFormatProvider) As String()
        Public Function GetDateTimeFormats(format As Char) As String()
        <Unsupported> Public Function GetDateTimeFormats(format As Char, provider As IFormatProvider) As String()
        Public Overrides Function GetHashCode() As Integer
        Public Function GetTypeCode() As TypeCode
        Public Function IsDaylightSavingTime() As Boolean
        Public Shared Function IsLeapYear(year As Integer) As Boolean
        Public Shared Function Parse(s As String) As Date
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider) As Date
        <Unsupported> Public Shared Function Parse(s As String, provider As IFormatProvider, styles As System.Globalization.DateTimeStyles) As Date
        Public Shared Function SpecifyKind(value As Date, kind As DateTimeKind) As Date
        Public Function Subtract(value As Date) As TimeSpan
        Public Function Subtract(value As TimeSpan) As Date
        Public Function ToBinary() As Long
        Public Function ToFileTime() As Long
        Public Function ToFileTimeUtc() As Long
        Public Function ToLocalTime() As Date
        Public Function ToLongDateString() As String
        Public Function ToLongTimeString() As String
        Public Function ToOADate() As Double
        Public Function ToShortDateString() As String
        Public Function ToShortTimeString() As String
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function ToUniversalTime() As Date
        Public Shared Function TryParse(s As String, ByRef result As Date) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, styles As System.Globalization.DateTimeStyles, ByRef result As Date) As Boolean
        <Unsupported> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Date) As Boolean

        Public Shared Operator +(d As Date, t As TimeSpan) As Date
        Public Shared Operator =(d1 As Date, d2 As Date) As Boolean
        Public Shared Operator >(t1 As Date, t2 As Date) As Boolean
        Public Shared Operator >=(t1 As Date, t2 As Date) As Boolean
        Public Shared Operator <>(d1 As Date, d2 As Date) As Boolean
        Public Shared Operator <(t1 As Date, t2 As Date) As Boolean
        Public Shared Operator <=(t1 As Date, t2 As Date) As Boolean
        Public Shared Operator -(d As Date, t As TimeSpan) As Date
        Public Shared Operator -(d1 As Date, d2 As Date) As TimeSpan
    End Structure

    Public Enum DateTimeKind
        Unspecified = 0
        Utc = 1
        Local = 2
    End Enum

    Public Enum DayOfWeek
        Sunday = 0
        Monday = 1
        Tuesday = 2
        Wednesday = 3
        Thursday = 4
        Friday = 5
        Saturday = 6
    End Enum
End Namespace
