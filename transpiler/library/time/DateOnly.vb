Namespace System
    <Lacks("Deconstruct TryFormat")>
    Public Structure DateOnly
        Implements IComparable, IComparable(Of DateOnly), IEquatable(Of DateOnly), IFormattable

        Public Sub New(year As Integer, month As Integer, day As Integer)
        <Unsupported> Public Sub New(year As Integer, month As Integer, day As Integer, calendar As Calendar)
        Public Shared Function FromDateTime(dateTime As Date) As DateOnly
        Public Shared Function FromDayNumber(dayNumber As Integer) As DateOnly
        Public Shared ReadOnly Property MaxValue As DateOnly
        Public Shared ReadOnly Property MinValue As DateOnly

        Public ReadOnly Property Year As Integer
        Public ReadOnly Property Month As Integer
        Public ReadOnly Property Day As Integer
        Public ReadOnly Property DayNumber As Integer
        Public ReadOnly Property DayOfYear As Integer
        Public ReadOnly Property DayOfWeek As DayOfWeek
        Public Function AddDays(value As Integer) As DateOnly
        Public Function AddMonths(value As Integer) As DateOnly
        Public Function AddYears(value As Integer) As DateOnly
        Public Function ToDateTime(time As TimeOnly) As Date
        <Unsupported> Public Function ToDateTime(time As TimeOnly, kind As DateTimeKind) As Date

        Public Function CompareTo(value As DateOnly) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(value As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(value As DateOnly) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function ToLongDateString() As String
        Public Function ToShortDateString() As String

        Public Shared Function Parse(s As String) As DateOnly
        Public Shared Function Parse(s As String, provider As IFormatProvider) As DateOnly
        Public Shared Function Parse(s As String, provider As IFormatProvider, styles As DateTimeStyles) As DateOnly
        Public Shared Function ParseExact(s As String, format As String, Optional provider As IFormatProvider = Nothing, Optional style As DateTimeStyles = DateTimeStyles.None) As DateOnly
        <Rust("parse_exact_any")> Public Shared Function ParseExact(s As String, formats As String(), provider As IFormatProvider, style As DateTimeStyles) As DateOnly
        <Unsupported> Public Shared Function ParseExact(s As String, formats As String()) As DateOnly
        Public Shared Function TryParse(s As String, ByRef result As DateOnly) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As DateOnly) As Boolean
        <Rust("try_parse_with_styles")> Public Shared Function TryParse(s As String, provider As IFormatProvider, style As DateTimeStyles, ByRef result As DateOnly) As Boolean
        Public Shared Function TryParseExact(s As String, format As String, provider As IFormatProvider, style As DateTimeStyles, ByRef result As DateOnly) As Boolean
        <Rust("try_parse_exact_any")> Public Shared Function TryParseExact(s As String, formats As String(), provider As IFormatProvider, style As DateTimeStyles, ByRef result As DateOnly) As Boolean
        <Rust("try_parse_exact_plain")> Public Shared Function TryParseExact(s As String, format As String, ByRef result As DateOnly) As Boolean
        <Unsupported> Public Shared Function TryParseExact(s As String, formats As String(), ByRef result As DateOnly) As Boolean

        Public Shared Operator =(left As DateOnly, right As DateOnly) As Boolean
        Public Shared Operator <>(left As DateOnly, right As DateOnly) As Boolean
        Public Shared Operator <(left As DateOnly, right As DateOnly) As Boolean
        Public Shared Operator <=(left As DateOnly, right As DateOnly) As Boolean
        Public Shared Operator >(left As DateOnly, right As DateOnly) As Boolean
        Public Shared Operator >=(left As DateOnly, right As DateOnly) As Boolean
    End Structure

    <Lacks("Deconstruct Microsecond Nanosecond TryFormat")>
    Public Structure TimeOnly
        Implements IComparable, IComparable(Of TimeOnly), IEquatable(Of TimeOnly), IFormattable

        Public Sub New(hour As Integer, minute As Integer, Optional second As Integer = 0, Optional millisecond As Integer = 0)
        <Rust("from_ticks")> Public Sub New(ticks As Long)
        <Unsupported> Public Sub New(hour As Integer, minute As Integer, second As Integer, millisecond As Integer, microsecond As Integer)
        Public Shared Function FromDateTime(dateTime As Date) As TimeOnly
        Public Shared Function FromTimeSpan(timeSpan As TimeSpan) As TimeOnly
        Public Shared ReadOnly Property MaxValue As TimeOnly
        Public Shared ReadOnly Property MinValue As TimeOnly

        Public ReadOnly Property Hour As Integer
        Public ReadOnly Property Minute As Integer
        Public ReadOnly Property Second As Integer
        Public ReadOnly Property Millisecond As Integer
        Public ReadOnly Property Ticks As Long
        <Rust("add_span")> Public Function Add(value As TimeSpan) As TimeOnly
        <Unsupported> Public Function Add(value As TimeSpan, ByRef wrappedDays As Integer) As TimeOnly
        Public Function AddHours(value As Double) As TimeOnly
        <Unsupported> Public Function AddHours(value As Double, ByRef wrappedDays As Integer) As TimeOnly
        Public Function AddMinutes(value As Double) As TimeOnly
        <Unsupported> Public Function AddMinutes(value As Double, ByRef wrappedDays As Integer) As TimeOnly
        Public Function IsBetween(start As TimeOnly, [end] As TimeOnly) As Boolean
        Public Function ToTimeSpan() As TimeSpan

        Public Function CompareTo(value As TimeOnly) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(value As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(value As TimeOnly) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Function ToLongTimeString() As String
        Public Function ToShortTimeString() As String

        Public Shared Function Parse(s As String) As TimeOnly
        Public Shared Function Parse(s As String, provider As IFormatProvider) As TimeOnly
        Public Shared Function Parse(s As String, provider As IFormatProvider, styles As DateTimeStyles) As TimeOnly
        Public Shared Function ParseExact(s As String, format As String, Optional provider As IFormatProvider = Nothing, Optional style As DateTimeStyles = DateTimeStyles.None) As TimeOnly
        <Rust("parse_exact_any")> Public Shared Function ParseExact(s As String, formats As String(), provider As IFormatProvider, style As DateTimeStyles) As TimeOnly
        <Unsupported> Public Shared Function ParseExact(s As String, formats As String()) As TimeOnly
        Public Shared Function TryParse(s As String, ByRef result As TimeOnly) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(s As String, provider As IFormatProvider, ByRef result As TimeOnly) As Boolean
        <Rust("try_parse_with_styles")> Public Shared Function TryParse(s As String, provider As IFormatProvider, style As DateTimeStyles, ByRef result As TimeOnly) As Boolean
        Public Shared Function TryParseExact(s As String, format As String, provider As IFormatProvider, style As DateTimeStyles, ByRef result As TimeOnly) As Boolean
        <Rust("try_parse_exact_any")> Public Shared Function TryParseExact(s As String, formats As String(), provider As IFormatProvider, style As DateTimeStyles, ByRef result As TimeOnly) As Boolean
        <Rust("try_parse_exact_plain")> Public Shared Function TryParseExact(s As String, format As String, ByRef result As TimeOnly) As Boolean
        <Unsupported> Public Shared Function TryParseExact(s As String, formats As String(), ByRef result As TimeOnly) As Boolean

        Public Shared Operator -(t1 As TimeOnly, t2 As TimeOnly) As TimeSpan
        Public Shared Operator =(left As TimeOnly, right As TimeOnly) As Boolean
        Public Shared Operator <>(left As TimeOnly, right As TimeOnly) As Boolean
        Public Shared Operator <(left As TimeOnly, right As TimeOnly) As Boolean
        Public Shared Operator <=(left As TimeOnly, right As TimeOnly) As Boolean
        Public Shared Operator >(left As TimeOnly, right As TimeOnly) As Boolean
        Public Shared Operator >=(left As TimeOnly, right As TimeOnly) As Boolean
    End Structure
End Namespace
