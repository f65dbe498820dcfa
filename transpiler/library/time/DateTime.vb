Namespace System
    <Rust("Date"), Lacks("Deconstruct GetDateTimeFormats TryFormat")>
    Public Structure DateTime
        Implements IComparable, IConvertible, IComparable(Of Date), IEquatable(Of Date), IFormattable

        Public Shared ReadOnly MinValue As Date
        Public Shared ReadOnly MaxValue As Date
        Public Shared ReadOnly UnixEpoch As Date

        Public Sub New(year As Integer, month As Integer, day As Integer)
        <Rust("new_with_time")> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer)
        <Rust("new_with_time_kind")> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, kind As DateTimeKind)
        <Rust("new_with_millisecond")> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer)
        <Rust("new_with_millisecond_kind")> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, kind As DateTimeKind)
        <Rust("from_ticks")> Public Sub New(ticks As Long)
        <Rust("from_ticks_with_kind")> Public Sub New(ticks As Long, kind As DateTimeKind)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, microsecond As Integer, Optional kind As DateTimeKind = DateTimeKind.Unspecified)
        <Rust("new_in_calendar")> Public Sub New(year As Integer, month As Integer, day As Integer, calendar As Calendar)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, calendar As Calendar)

        Public Shared ReadOnly Property Now As Date
        Public Shared ReadOnly Property Today As Date
        Public Shared ReadOnly Property UtcNow As Date
        Public ReadOnly Property [Date] As Date
        Public ReadOnly Property DayOfWeek As DayOfWeek
        Public ReadOnly Property Kind As DateTimeKind
        Public ReadOnly Property Ticks As Long
        Public ReadOnly Property TimeOfDay As TimeSpan
        Public ReadOnly Property Year As Integer
        Public ReadOnly Property Month As Integer
        Public ReadOnly Property Day As Integer
        Public ReadOnly Property DayOfYear As Integer
        Public ReadOnly Property Hour As Integer
        Public ReadOnly Property Minute As Integer
        Public ReadOnly Property Second As Integer
        Public ReadOnly Property Millisecond As Integer
        Public ReadOnly Property Microsecond As Integer
        Public ReadOnly Property Nanosecond As Integer

        <Rust("add_span")> Public Function Add(value As TimeSpan) As Date
        Public Function AddYears(value As Integer) As Date
        Public Function AddMonths(months As Integer) As Date
        Public Function AddDays(value As Double) As Date
        Public Function AddHours(value As Double) As Date
        Public Function AddMinutes(value As Double) As Date
        Public Function AddSeconds(value As Double) As Date
        Public Function AddMilliseconds(value As Double) As Date
        Public Function AddMicroseconds(value As Double) As Date
        Public Function AddTicks(value As Long) As Date
        Public Function Subtract(value As Date) As TimeSpan
        Public Function Subtract(value As TimeSpan) As Date
        Public Shared Function DaysInMonth(year As Integer, month As Integer) As Integer
        Public Shared Function FromOADate(d As Double) As Date
        Public Function IsDaylightSavingTime() As Boolean
        Public Shared Function IsLeapYear(year As Integer) As Boolean
        Public Shared Function SpecifyKind(value As Date, kind As DateTimeKind) As Date
        Public Function ToLocalTime() As Date
        Public Function ToOADate() As Double
        Public Function ToUniversalTime() As Date

        Public Function CompareTo(value As Date) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(value As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(value As Date) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function ToLongDateString() As String
        Public Function ToLongTimeString() As String
        Public Function ToShortDateString() As String
        Public Function ToShortTimeString() As String
        Public Function GetTypeCode() As TypeCode
        Public Shared Function Compare(t1 As Date, t2 As Date) As Integer
        <Rust("are_equal")> Public Overloads Shared Function Equals(t1 As Date, t2 As Date) As Boolean

        Public Shared Function Parse(s As String) As Date
        Public Shared Function Parse(s As String, provider As IFormatProvider) As Date
        Public Shared Function Parse(s As String, provider As IFormatProvider, styles As DateTimeStyles) As Date
        Public Shared Function ParseExact(s As String, format As String, provider As IFormatProvider, Optional style As DateTimeStyles = DateTimeStyles.None) As Date
        <Rust("parse_exact_any")> Public Shared Function ParseExact(s As String, formats As String(), provider As IFormatProvider, style As DateTimeStyles) As Date
        Public Shared Function TryParse(s As String, ByRef result As Date) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As Date) As Boolean
        <Rust("try_parse_with_styles")> Public Shared Function TryParse(s As String, provider As IFormatProvider, styles As DateTimeStyles, ByRef result As Date) As Boolean
        Public Shared Function TryParseExact(s As String, format As String, provider As IFormatProvider, style As DateTimeStyles, ByRef result As Date) As Boolean
        <Rust("try_parse_exact_any")> Public Shared Function TryParseExact(s As String, formats As String(), provider As IFormatProvider, style As DateTimeStyles, ByRef result As Date) As Boolean

        Public Shared Operator +(d As Date, t As TimeSpan) As Date
        Public Shared Operator -(d1 As Date, d2 As Date) As TimeSpan
        Public Shared Operator -(d As Date, t As TimeSpan) As Date
        Public Shared Operator =(left As Date, right As Date) As Boolean
        Public Shared Operator <>(left As Date, right As Date) As Boolean
        Public Shared Operator <(left As Date, right As Date) As Boolean
        Public Shared Operator <=(left As Date, right As Date) As Boolean
        Public Shared Operator >(left As Date, right As Date) As Boolean
        Public Shared Operator >=(left As Date, right As Date) As Boolean

        Public Shared Function FromBinary(dateData As Long) As Date
        Public Shared Function FromFileTime(fileTime As Long) As Date
        Public Shared Function FromFileTimeUtc(fileTime As Long) As Date
        Public Function ToBinary() As Long
        Public Function ToFileTime() As Long
        Public Function ToFileTimeUtc() As Long
        <Rust("from_day_and_time")> Public Sub New([date] As DateOnly, time As TimeOnly)
        <Unsupported> Public Sub New([date] As DateOnly, time As TimeOnly, kind As DateTimeKind)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, calendar As Calendar, kind As DateTimeKind)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, calendar As Calendar)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, microsecond As Integer, calendar As Calendar)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, microsecond As Integer, calendar As Calendar, kind As DateTimeKind)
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

Namespace System.Globalization
    <Flags> Public Enum DateTimeStyles
        None = 0
        AllowLeadingWhite = 1
        AllowTrailingWhite = 2
        AllowInnerWhite = 4
        AllowWhiteSpaces = 7
        NoCurrentDateDefault = 8
        AdjustToUniversal = 16
        AssumeLocal = 32
        AssumeUniversal = 64
        RoundtripKind = 128
    End Enum
End Namespace
