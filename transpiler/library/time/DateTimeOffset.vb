Namespace System
    <Lacks("AddMicroseconds Deconstruct FromFileTime Microsecond Nanosecond ToFileTime TotalOffsetMinutes TryFormat")>
    Public Structure DateTimeOffset
        Implements IComparable, IComparable(Of DateTimeOffset), IEquatable(Of DateTimeOffset), IFormattable

        Public Shared ReadOnly MaxValue As DateTimeOffset
        Public Shared ReadOnly MinValue As DateTimeOffset
        Public Shared ReadOnly UnixEpoch As DateTimeOffset

        Public Sub New(dateTime As Date, offset As TimeSpan)
        <Rust("from_date")> Public Sub New(dateTime As Date)
        <Rust("from_ticks")> Public Sub New(ticks As Long, offset As TimeSpan)
        <Rust("from_parts")> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, offset As TimeSpan)
        <Rust("from_parts_with_millisecond")> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, offset As TimeSpan)
        <Unsupported> Public Sub New([date] As DateOnly, time As TimeOnly, offset As TimeSpan)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, calendar As Calendar, offset As TimeSpan)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, microsecond As Integer, offset As TimeSpan)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, hour As Integer, minute As Integer, second As Integer, millisecond As Integer, microsecond As Integer, calendar As Calendar, offset As TimeSpan)
        Public Shared Function FromUnixTimeMilliseconds(milliseconds As Long) As DateTimeOffset
        Public Shared Function FromUnixTimeSeconds(seconds As Long) As DateTimeOffset
        Public Shared ReadOnly Property Now As DateTimeOffset
        Public Shared ReadOnly Property UtcNow As DateTimeOffset

        Public ReadOnly Property Year As Integer
        Public ReadOnly Property Month As Integer
        Public ReadOnly Property Day As Integer
        Public ReadOnly Property DayOfYear As Integer
        Public ReadOnly Property Hour As Integer
        Public ReadOnly Property Minute As Integer
        Public ReadOnly Property Second As Integer
        Public ReadOnly Property Millisecond As Integer
        Public ReadOnly Property [Date] As Date
        Public ReadOnly Property DateTime As Date
        Public ReadOnly Property LocalDateTime As Date
        Public ReadOnly Property UtcDateTime As Date
        Public ReadOnly Property DayOfWeek As DayOfWeek
        Public ReadOnly Property Offset As TimeSpan
        Public ReadOnly Property TimeOfDay As TimeSpan
        Public ReadOnly Property Ticks As Long
        Public ReadOnly Property UtcTicks As Long

        <Rust("add_span")> Public Function Add(timeSpan As TimeSpan) As DateTimeOffset
        Public Function AddYears(years As Integer) As DateTimeOffset
        Public Function AddMonths(months As Integer) As DateTimeOffset
        Public Function AddDays(days As Double) As DateTimeOffset
        Public Function AddHours(hours As Double) As DateTimeOffset
        Public Function AddMinutes(minutes As Double) As DateTimeOffset
        Public Function AddSeconds(seconds As Double) As DateTimeOffset
        Public Function AddMilliseconds(milliseconds As Double) As DateTimeOffset
        Public Function AddTicks(ticks As Long) As DateTimeOffset
        Public Function Subtract(value As DateTimeOffset) As TimeSpan
        Public Function Subtract(value As TimeSpan) As DateTimeOffset
        Public Function ToLocalTime() As DateTimeOffset
        Public Function ToOffset(offset As TimeSpan) As DateTimeOffset
        Public Function ToUniversalTime() As DateTimeOffset
        Public Function ToUnixTimeMilliseconds() As Long
        Public Function ToUnixTimeSeconds() As Long

        Public Function CompareTo(other As DateTimeOffset) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(other As DateTimeOffset) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function Compare(first As DateTimeOffset, second As DateTimeOffset) As Integer
        <Rust("are_equal")> Public Overloads Shared Function Equals(first As DateTimeOffset, second As DateTimeOffset) As Boolean
        Public Function EqualsExact(other As DateTimeOffset) As Boolean

        Public Shared Function Parse(input As String) As DateTimeOffset
        Public Shared Function Parse(s As String, provider As IFormatProvider) As DateTimeOffset
        Public Shared Function Parse(s As String, provider As IFormatProvider, styles As DateTimeStyles) As DateTimeOffset
        Public Shared Function ParseExact(input As String, format As String, formatProvider As IFormatProvider, Optional styles As DateTimeStyles = DateTimeStyles.None) As DateTimeOffset
        <Rust("parse_exact_any")> Public Shared Function ParseExact(input As String, formats As String(), formatProvider As IFormatProvider, styles As DateTimeStyles) As DateTimeOffset
        Public Shared Function TryParse(input As String, ByRef result As DateTimeOffset) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As DateTimeOffset) As Boolean
        <Rust("try_parse_with_styles")> Public Shared Function TryParse(input As String, formatProvider As IFormatProvider, styles As DateTimeStyles, ByRef result As DateTimeOffset) As Boolean
        Public Shared Function TryParseExact(input As String, format As String, formatProvider As IFormatProvider, styles As DateTimeStyles, ByRef result As DateTimeOffset) As Boolean
        <Rust("try_parse_exact_any")> Public Shared Function TryParseExact(input As String, formats As String(), formatProvider As IFormatProvider, styles As DateTimeStyles, ByRef result As DateTimeOffset) As Boolean

        <Rust("from_date")> Public Shared Widening Operator CType(dateTime As Date) As DateTimeOffset
        Public Shared Operator +(dateTimeOffset As DateTimeOffset, timeSpan As TimeSpan) As DateTimeOffset
        Public Shared Operator -(left As DateTimeOffset, right As DateTimeOffset) As TimeSpan
        Public Shared Operator -(dateTimeOffset As DateTimeOffset, timeSpan As TimeSpan) As DateTimeOffset
        Public Shared Operator =(left As DateTimeOffset, right As DateTimeOffset) As Boolean
        Public Shared Operator <>(left As DateTimeOffset, right As DateTimeOffset) As Boolean
        Public Shared Operator <(left As DateTimeOffset, right As DateTimeOffset) As Boolean
        Public Shared Operator <=(left As DateTimeOffset, right As DateTimeOffset) As Boolean
        Public Shared Operator >(left As DateTimeOffset, right As DateTimeOffset) As Boolean
        Public Shared Operator >=(left As DateTimeOffset, right As DateTimeOffset) As Boolean
    End Structure
End Namespace
