Namespace System
    <Lacks("TryFormat")>
    Public Structure TimeSpan
        Implements IComparable, IComparable(Of TimeSpan), IEquatable(Of TimeSpan), IFormattable

        Public Shared ReadOnly Zero As TimeSpan
        Public Shared ReadOnly MaxValue As TimeSpan
        Public Shared ReadOnly MinValue As TimeSpan
        Public Const NanosecondsPerTick As Long = 100
        Public Const TicksPerMicrosecond As Long = 10
        Public Const TicksPerMillisecond As Long = 10000
        Public Const TicksPerSecond As Long = 10000000
        Public Const TicksPerMinute As Long = 600000000
        Public Const TicksPerHour As Long = 36000000000
        Public Const TicksPerDay As Long = 864000000000
        Public Const MicrosecondsPerMillisecond As Long = 1000
        Public Const MicrosecondsPerSecond As Long = 1000000
        Public Const MicrosecondsPerMinute As Long = 60000000
        Public Const MicrosecondsPerHour As Long = 3600000000
        Public Const MicrosecondsPerDay As Long = 86400000000
        Public Const MillisecondsPerSecond As Long = 1000
        Public Const MillisecondsPerMinute As Long = 60000
        Public Const MillisecondsPerHour As Long = 3600000
        Public Const MillisecondsPerDay As Long = 86400000
        Public Const SecondsPerMinute As Long = 60
        Public Const SecondsPerHour As Long = 3600
        Public Const SecondsPerDay As Long = 86400
        Public Const MinutesPerHour As Long = 60
        Public Const MinutesPerDay As Long = 1440
        Public Const HoursPerDay As Integer = 24

        Public Sub New(hours As Integer, minutes As Integer, seconds As Integer)
        <Rust("new_with_days")> Public Sub New(days As Integer, hours As Integer, minutes As Integer, seconds As Integer)
        <Rust("new_with_milliseconds")> Public Sub New(days As Integer, hours As Integer, minutes As Integer, seconds As Integer, milliseconds As Integer)
        <Rust("new_with_microseconds")> Public Sub New(days As Integer, hours As Integer, minutes As Integer, seconds As Integer, milliseconds As Integer, microseconds As Integer)
        <Rust("from_ticks")> Public Sub New(ticks As Long)
        Public Shared Function FromDays(value As Double) As TimeSpan
        Public Shared Function FromHours(value As Double) As TimeSpan
        Public Shared Function FromMinutes(value As Double) As TimeSpan
        Public Shared Function FromSeconds(value As Double) As TimeSpan
        Public Shared Function FromMilliseconds(value As Double) As TimeSpan
        Public Shared Function FromMicroseconds(value As Double) As TimeSpan
        <Rust("from_parts")> Public Shared Function FromDays(days As Integer, hours As Integer, Optional minutes As Long = 0, Optional seconds As Long = 0, Optional milliseconds As Long = 0, Optional microseconds As Long = 0) As TimeSpan
        <Rust("from_hours_and_parts")> Public Shared Function FromHours(hours As Integer, minutes As Long, Optional seconds As Long = 0, Optional milliseconds As Long = 0, Optional microseconds As Long = 0) As TimeSpan
        <Rust("from_minutes_and_parts")> Public Shared Function FromMinutes(minutes As Long, seconds As Long, Optional milliseconds As Long = 0, Optional microseconds As Long = 0) As TimeSpan
        <Rust("from_seconds_and_parts")> Public Shared Function FromSeconds(seconds As Long, milliseconds As Long, Optional microseconds As Long = 0) As TimeSpan
        Public Shared Function FromTicks(value As Long) As TimeSpan

        Public ReadOnly Property Ticks As Long
        Public ReadOnly Property Days As Integer
        Public ReadOnly Property TotalDays As Double
        Public ReadOnly Property Hours As Integer
        Public ReadOnly Property TotalHours As Double
        Public ReadOnly Property Minutes As Integer
        Public ReadOnly Property TotalMinutes As Double
        Public ReadOnly Property Seconds As Integer
        Public ReadOnly Property TotalSeconds As Double
        Public ReadOnly Property Milliseconds As Integer
        Public ReadOnly Property TotalMilliseconds As Double
        Public ReadOnly Property Microseconds As Integer
        Public ReadOnly Property TotalMicroseconds As Double
        Public ReadOnly Property Nanoseconds As Integer
        Public ReadOnly Property TotalNanoseconds As Double

        <Rust("add_span")> Public Function Add(ts As TimeSpan) As TimeSpan
        Public Function Divide(divisor As Double) As TimeSpan
        Public Function Divide(ts As TimeSpan) As Double
        Public Function Duration() As TimeSpan
        Public Function Multiply(factor As Double) As TimeSpan
        Public Function Negate() As TimeSpan
        Public Function Subtract(ts As TimeSpan) As TimeSpan

        Public Function CompareTo(value As TimeSpan) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(value As Object) As Boolean
        <Rust("equals_typed")> Public Overloads Function Equals(obj As TimeSpan) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        <Rust("to_str_with_format_provider")> Public Overloads Function ToString(format As String, formatProvider As IFormatProvider) As String
        Public Shared Function Compare(t1 As TimeSpan, t2 As TimeSpan) As Integer
        <Rust("are_equal")> Public Overloads Shared Function Equals(t1 As TimeSpan, t2 As TimeSpan) As Boolean

        Public Shared Function Parse(s As String) As TimeSpan
        <Rust("parse_with_provider")> Public Shared Function Parse(input As String, formatProvider As IFormatProvider) As TimeSpan
        Public Shared Function ParseExact(input As String, format As String, formatProvider As IFormatProvider) As TimeSpan
        <Unsupported> Public Shared Function ParseExact(input As String, formats As String(), formatProvider As IFormatProvider) As TimeSpan
        <Unsupported> Public Shared Function ParseExact(input As String, format As String, formatProvider As IFormatProvider, styles As TimeSpanStyles) As TimeSpan
        <Unsupported> Public Shared Function ParseExact(input As String, formats As String(), formatProvider As IFormatProvider, styles As TimeSpanStyles) As TimeSpan
        Public Shared Function TryParse(s As String, ByRef result As TimeSpan) As Boolean
        <Rust("try_parse_with_provider")> Public Shared Function TryParse(input As String, formatProvider As IFormatProvider, ByRef result As TimeSpan) As Boolean
        Public Shared Function TryParseExact(input As String, format As String, formatProvider As IFormatProvider, ByRef result As TimeSpan) As Boolean
        <Unsupported> Public Shared Function TryParseExact(input As String, formats As String(), formatProvider As IFormatProvider, ByRef result As TimeSpan) As Boolean
        <Unsupported> Public Shared Function TryParseExact(input As String, format As String, formatProvider As IFormatProvider, styles As TimeSpanStyles, ByRef result As TimeSpan) As Boolean
        <Unsupported> Public Shared Function TryParseExact(input As String, formats As String(), formatProvider As IFormatProvider, styles As TimeSpanStyles, ByRef result As TimeSpan) As Boolean

        Public Shared Operator +(t1 As TimeSpan, t2 As TimeSpan) As TimeSpan
        Public Shared Operator -(t1 As TimeSpan, t2 As TimeSpan) As TimeSpan
        Public Shared Operator *(timeSpan As TimeSpan, factor As Double) As TimeSpan
        Public Shared Operator *(factor As Double, timeSpan As TimeSpan) As TimeSpan
        Public Shared Operator /(timeSpan As TimeSpan, divisor As Double) As TimeSpan
        Public Shared Operator /(t1 As TimeSpan, t2 As TimeSpan) As Double
        Public Shared Operator -(t As TimeSpan) As TimeSpan
        Public Shared Operator +(t As TimeSpan) As TimeSpan
        Public Shared Operator =(left As TimeSpan, right As TimeSpan) As Boolean
        Public Shared Operator <>(left As TimeSpan, right As TimeSpan) As Boolean
        Public Shared Operator <(left As TimeSpan, right As TimeSpan) As Boolean
        Public Shared Operator <=(left As TimeSpan, right As TimeSpan) As Boolean
        Public Shared Operator >(left As TimeSpan, right As TimeSpan) As Boolean
        Public Shared Operator >=(left As TimeSpan, right As TimeSpan) As Boolean
    End Structure
End Namespace
