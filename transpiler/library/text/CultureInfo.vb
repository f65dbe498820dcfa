Namespace System.Globalization
    <Lacks("ClearCachedData CultureTypes DefaultThreadCurrentUICulture GetConsoleFallbackUICulture")>
    <Lacks("GetCultureInfoByIetfLanguageTag GetCultures Inherits KeyboardLayoutId OptionalCalendars")>
    <Lacks("ThreeLetterWindowsLanguageName UseUserOverride")>
    Public NotInheritable Class CultureInfo
        Implements IFormatProvider, ICloneable

        Public Sub New(name As String)
        Public Sub New(name As String, useUserOverride As Boolean)
        Public Sub New(culture As Integer)
        <Unsupported> Public Sub New(culture As Integer, useUserOverride As Boolean)
        Public Shared Function CreateSpecificCulture(name As String) As CultureInfo
        Public Shared Function GetCultureInfo(name As String) As CultureInfo
        Public Shared Function GetCultureInfo(culture As Integer) As CultureInfo
        <Unsupported> Public Shared Function GetCultureInfo(name As String, altName As String) As CultureInfo
        <Unsupported> Public Shared Function GetCultureInfo(name As String, predefinedOnly As Boolean) As CultureInfo

        Public Shared Property CurrentCulture As CultureInfo
        Public Shared Property CurrentUICulture As CultureInfo
        Public Shared Property DefaultThreadCurrentCulture As CultureInfo
        Public Shared ReadOnly Property InstalledUICulture As CultureInfo
        Public Shared ReadOnly Property InvariantCulture As CultureInfo

        Public ReadOnly Property Calendar As Calendar
        Public Property DateTimeFormat As DateTimeFormatInfo
        <Rust("english_name")> Public ReadOnly Property DisplayName As String
        Public ReadOnly Property EnglishName As String
        <Rust("name")> Public ReadOnly Property IetfLanguageTag As String
        Public ReadOnly Property IsNeutralCulture As Boolean
        Public ReadOnly Property LCID As Integer
        Public ReadOnly Property Name As String
        Public ReadOnly Property NativeName As String
        Public Property NumberFormat As NumberFormatInfo
        Public ReadOnly Property TextInfo As TextInfo
        Public ReadOnly Property ThreeLetterISOLanguageName As String
        Public ReadOnly Property TwoLetterISOLanguageName As String
        Public Function Clone() As Object
        Public Function GetFormat(formatType As Type) As Object
        Public ReadOnly Property IsReadOnly As Boolean

        Public ReadOnly Property CompareInfo As CompareInfo
        Public ReadOnly Property Parent As CultureInfo
        Public Shared Function [ReadOnly](ci As CultureInfo) As CultureInfo
    End Class

    <Lacks("DigitSubstitution NativeDigits PerMilleSymbol ReadOnly")>
    Public NotInheritable Class NumberFormatInfo
        Implements IFormatProvider, ICloneable

        Public Sub New()
        Public Shared ReadOnly Property CurrentInfo As NumberFormatInfo
        Public Shared ReadOnly Property InvariantInfo As NumberFormatInfo
        Public Shared Function GetInstance(formatProvider As IFormatProvider) As NumberFormatInfo
        Public Function Clone() As Object
        Public Function GetFormat(formatType As Type) As Object
        Public ReadOnly Property IsReadOnly As Boolean

        Public Property NegativeSign As String
        Public Property PositiveSign As String
        Public Property CurrencySymbol As String
        Public Property PercentSymbol As String
        <Rust("nan_symbol")> Public Property NaNSymbol As String
        Public Property PositiveInfinitySymbol As String
        Public Property NegativeInfinitySymbol As String
        Public Property NumberDecimalSeparator As String
        Public Property NumberGroupSeparator As String
        Public Property CurrencyDecimalSeparator As String
        Public Property CurrencyGroupSeparator As String
        Public Property PercentDecimalSeparator As String
        Public Property PercentGroupSeparator As String
        Public Property NumberDecimalDigits As Integer
        Public Property CurrencyDecimalDigits As Integer
        Public Property PercentDecimalDigits As Integer
        Public Property CurrencyPositivePattern As Integer
        Public Property PercentPositivePattern As Integer
        Public Property NumberNegativePattern As Integer
        Public Property PercentNegativePattern As Integer
        Public Property CurrencyNegativePattern As Integer
        Public Property NumberGroupSizes As Integer()
        Public Property CurrencyGroupSizes As Integer()
        Public Property PercentGroupSizes As Integer()
    End Class

    <Lacks("AbbreviatedMonthGenitiveNames GetAbbreviatedEraName GetAllDateTimePatterns GetEra GetEraName")>
    <Lacks("GetShortestDayName NativeCalendarName ReadOnly SetAllDateTimePatterns ShortestDayNames set_FullDateTimePattern")>
    Public NotInheritable Class DateTimeFormatInfo
        Implements IFormatProvider, ICloneable

        Public Sub New()
        Public Shared ReadOnly Property CurrentInfo As DateTimeFormatInfo
        Public Shared ReadOnly Property InvariantInfo As DateTimeFormatInfo
        Public Shared Function GetInstance(provider As IFormatProvider) As DateTimeFormatInfo
        Public Function Clone() As Object
        Public Function GetFormat(formatType As Type) As Object
        Public ReadOnly Property IsReadOnly As Boolean

        Public Property ShortDatePattern As String
        Public Property LongDatePattern As String
        Public Property ShortTimePattern As String
        Public Property LongTimePattern As String
        Public Property MonthDayPattern As String
        Public Property YearMonthPattern As String
        Public Property DateSeparator As String
        Public Property TimeSeparator As String
        Public Property AMDesignator As String
        Public Property PMDesignator As String
        Public Property FirstDayOfWeek As DayOfWeek
        Public Property CalendarWeekRule As CalendarWeekRule
        Public ReadOnly Property FullDateTimePattern As String
        Public Property AbbreviatedDayNames As String()
        Public Property AbbreviatedMonthNames As String()
        Public Property DayNames As String()
        Public Property MonthNames As String()
        Public Function GetAbbreviatedDayName(dayofweek As DayOfWeek) As String
        Public Function GetAbbreviatedMonthName(month As Integer) As String
        Public Function GetDayName(dayofweek As DayOfWeek) As String
        Public Function GetMonthName(month As Integer) As String
        Public Property Calendar As Calendar
        Public Property MonthGenitiveNames As String()
        <Rust("rfc1123_pattern")> Public ReadOnly Property RFC1123Pattern As String
        Public ReadOnly Property SortableDateTimePattern As String
        Public ReadOnly Property UniversalSortableDateTimePattern As String
    End Class

    <Lacks("ANSICodePage Clone EBCDICCodePage IsReadOnly IsRightToLeft LCID MacCodePage OEMCodePage ReadOnly")>
    Public NotInheritable Class TextInfo
        Public Property ListSeparator As String
        Public Function ToLower(str As String) As String
        Public Function ToLower(c As Char) As Char
        Public Function ToTitleCase(str As String) As String
        Public Function ToUpper(str As String) As String
        Public Function ToUpper(c As Char) As Char
        Public ReadOnly Property CultureName As String
    End Class

    <Lacks("GetSortKey GetSortKeyLength IsSortable LCID Version")>
    Public NotInheritable Class CompareInfo
        Public Function Compare(string1 As String, string2 As String, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("compare_rests")> Public Function Compare(string1 As String, offset1 As Integer, string2 As String, offset2 As Integer, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Unsupported> Public Function Compare(string1 As String, offset1 As Integer, length1 As Integer, string2 As String, offset2 As Integer, length2 As Integer) As Integer
        <Unsupported> Public Function Compare(string1 As String, offset1 As Integer, length1 As Integer, string2 As String, offset2 As Integer, length2 As Integer, options As CompareOptions) As Integer
        Public Function GetStringComparer(options As CompareOptions) As StringComparer
        Public Shared Function GetCompareInfo(name As String) As CompareInfo
        <Unsupported> Public Shared Function GetCompareInfo(culture As Integer, assembly As Assembly) As CompareInfo
        <Unsupported> Public Shared Function GetCompareInfo(name As String, assembly As Assembly) As CompareInfo
        <Unsupported> Public Shared Function GetCompareInfo(culture As Integer) As CompareInfo
        Public ReadOnly Property Name As String
        Public Function IsPrefix(source As String, prefix As String, Optional options As CompareOptions = CompareOptions.None) As Boolean
        Public Function IsSuffix(source As String, suffix As String, Optional options As CompareOptions = CompareOptions.None) As Boolean
        <Rust("index_of")> Public Function IndexOf(source As String, value As String, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("index_of_from")> Public Function IndexOf(source As String, value As String, startIndex As Integer, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("index_of_within")> Public Function IndexOf(source As String, value As String, startIndex As Integer, count As Integer, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("index_of")> Public Function IndexOf(source As String, value As Char, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("index_of_from")> Public Function IndexOf(source As String, value As Char, startIndex As Integer, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("index_of_within")> Public Function IndexOf(source As String, value As Char, startIndex As Integer, count As Integer, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("last_index_of")> Public Function LastIndexOf(source As String, value As String, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("last_index_of_from")> Public Function LastIndexOf(source As String, value As String, startIndex As Integer, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("last_index_of_within")> Public Function LastIndexOf(source As String, value As String, startIndex As Integer, count As Integer, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("last_index_of")> Public Function LastIndexOf(source As String, value As Char, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("last_index_of_from")> Public Function LastIndexOf(source As String, value As Char, startIndex As Integer, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Rust("last_index_of_within")> Public Function LastIndexOf(source As String, value As Char, startIndex As Integer, count As Integer, Optional options As CompareOptions = CompareOptions.None) As Integer
        <Unsupported> Public Overloads Function GetHashCode(source As String, options As CompareOptions) As Integer
    End Class

    <Lacks("InvalidCultureId InvalidCultureName")>
    <Lacks("GetObjectData")>
    Public Class CultureNotFoundException
        Inherits ArgumentException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
        <Unsupported> Public Sub New(paramName As String, invalidCultureName As String, message As String)
        <Unsupported> Public Sub New(message As String, invalidCultureId As Integer, innerException As Exception)
        <Unsupported> Public Sub New(paramName As String, invalidCultureId As Integer, message As String)
    End Class

    <Lacks("NumericOrdering")>
    <Flags> Public Enum CompareOptions
        None = 0
        IgnoreCase = 1
        IgnoreNonSpace = 2
        IgnoreSymbols = 4
        IgnoreKanaType = 8
        IgnoreWidth = 16
        OrdinalIgnoreCase = 268435456
        StringSort = 536870912
        Ordinal = 1073741824
    End Enum
End Namespace

Namespace System
    Public Interface ICustomFormatter
        Function Format(format As String, arg As Object, formatProvider As IFormatProvider) As String
    End Interface
End Namespace
