Namespace System
    <Lacks("ClearCachedData CreateCustomTimeZone DaylightName DisplayName FromSerializedString GetAdjustmentRules")>
    <Lacks("GetAmbiguousTimeOffsets GetSystemTimeZones HasIanaId HasSameRules StandardName ToSerializedString")>
    <Lacks("TryConvertIanaIdToWindowsId TryConvertWindowsIdToIanaId")>
    Public NotInheritable Class TimeZoneInfo
        Public Shared ReadOnly Property Local As TimeZoneInfo
        Public Shared ReadOnly Property Utc As TimeZoneInfo
        Public ReadOnly Property BaseUtcOffset As TimeSpan
        Public ReadOnly Property Id As String
        Public ReadOnly Property SupportsDaylightSavingTime As Boolean

        Public Shared Function FindSystemTimeZoneById(id As String) As TimeZoneInfo
        Public Shared Function TryFindSystemTimeZoneById(id As String, ByRef timeZoneInfo As TimeZoneInfo) As Boolean
        Public Shared Function ConvertTime(dateTime As Date, destinationTimeZone As TimeZoneInfo) As Date
        <Rust("convert_moment")> Public Shared Function ConvertTime(dateTimeOffset As DateTimeOffset, destinationTimeZone As TimeZoneInfo) As DateTimeOffset
        <Rust("convert_between")> Public Shared Function ConvertTime(dateTime As Date, sourceTimeZone As TimeZoneInfo, destinationTimeZone As TimeZoneInfo) As Date
        <Rust("convert_time_by_id")> Public Shared Function ConvertTimeBySystemTimeZoneId(dateTime As Date, destinationTimeZoneId As String) As Date
        <Rust("convert_moment_by_id")> Public Shared Function ConvertTimeBySystemTimeZoneId(dateTimeOffset As DateTimeOffset, destinationTimeZoneId As String) As DateTimeOffset
        <Rust("convert_between_ids")> Public Shared Function ConvertTimeBySystemTimeZoneId(dateTime As Date, sourceTimeZoneId As String, destinationTimeZoneId As String) As Date
        Public Shared Function ConvertTimeFromUtc(dateTime As Date, destinationTimeZone As TimeZoneInfo) As Date
        Public Shared Function ConvertTimeToUtc(dateTime As Date) As Date
        <Rust("convert_to_utc_from")> Public Shared Function ConvertTimeToUtc(dateTime As Date, sourceTimeZone As TimeZoneInfo) As Date
        Public Function GetUtcOffset(dateTime As Date) As TimeSpan
        Public Function GetUtcOffset(dateTimeOffset As DateTimeOffset) As TimeSpan
        Public Function IsAmbiguousTime(dateTime As Date) As Boolean
        <Unsupported> Public Function IsAmbiguousTime(dateTimeOffset As DateTimeOffset) As Boolean
        Public Function IsDaylightSavingTime(dateTime As Date) As Boolean
        Public Function IsDaylightSavingTime(dateTimeOffset As DateTimeOffset) As Boolean
        Public Function IsInvalidTime(dateTime As Date) As Boolean
        <Unsupported> Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function Equals(other As TimeZoneInfo) As Boolean

        <Unsupported> Public Class AdjustmentRule
        End Class

        <Unsupported> Public Structure TransitionTime
        End Structure
    End Class

    Public Class TimeZoneNotFoundException
        Inherits Exception

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class
End Namespace
