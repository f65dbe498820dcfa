Namespace System.Globalization
    <Lacks("Inherits ClearCachedData CultureTypes DefaultThreadCurrentUICulture GetConsoleFallbackUICulture GetCultureInfoByIetfLanguageTag GetCultures KeyboardLayoutId OptionalCalendars ReadOnly ThreeLetterWindowsLanguageName UseUserOverride")>
    Public NotInheritable Class CultureInfo
        Implements IFormatProvider, ICloneable

        Public Sub New(name As String)
        Public Sub New(name As String, useUserOverride As Boolean)
        Public Sub New(culture As Integer)
        <Rust("new")> Public Shared Function CreateSpecificCulture(name As String) As CultureInfo
        Public Shared Function GetCultureInfo(name As String) As CultureInfo
        Public Shared Function GetCultureInfo(culture As Integer) As CultureInfo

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
    End Class

    <Lacks("DigitSubstitution NativeDigits PerMilleSymbol ReadOnly")>
    Public NotInheritable Class NumberFormatInfo
        Implements IFormatProvider, ICloneable

        Public Sub New()
        Public Shared ReadOnly Property CurrentInfo As NumberFormatInfo
        Public Shared ReadOnly Property InvariantInfo As NumberFormatInfo
        Public Shared Function GetInstance(provider As IFormatProvider) As NumberFormatInfo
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

    <Lacks("AbbreviatedMonthGenitiveNames Calendar GetAbbreviatedEraName GetAllDateTimePatterns GetEra GetEraName GetShortestDayName MonthGenitiveNames NativeCalendarName RFC1123Pattern ReadOnly SetAllDateTimePatterns ShortestDayNames SortableDateTimePattern UniversalSortableDateTimePattern")>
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
    End Class

    <Lacks("ANSICodePage Clone CultureName EBCDICCodePage IsReadOnly IsRightToLeft LCID MacCodePage OEMCodePage ReadOnly")>
    Public NotInheritable Class TextInfo
        Public ReadOnly Property ListSeparator As String
        Public Function ToLower(str As String) As String
        Public Function ToLower(c As Char) As Char
        Public Function ToTitleCase(str As String) As String
        Public Function ToUpper(str As String) As String
        Public Function ToUpper(c As Char) As Char
    End Class

    <Lacks("GetCompareInfo GetSortKey IndexOf IsPrefix IsSortable IsSuffix LastIndexOf LCID Name Version")>
    <Lacks("GetSortKeyLength")>
    Public NotInheritable Class CompareInfo
        Public Function Compare(string1 As String, string2 As String, Optional options As CompareOptions = CompareOptions.None) As Integer
        Public Function GetStringComparer(options As CompareOptions) As StringComparer
    End Class

    <Lacks("InvalidCultureId InvalidCultureName")>
    <Lacks("GetObjectData")>
    Public Class CultureNotFoundException
        Inherits ArgumentException

        Public Sub New()
        Public Sub New(message As String)
        <Rust("new_with_inner")> Public Sub New(message As String, innerException As Exception)
    End Class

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
