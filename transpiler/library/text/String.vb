Namespace System
    <Rust("Str")>
    <Lacks("AsMemory AsSpan Create EnumerateRunes GetPinnableReference IsInterned TryCopyTo op_Equality op_Implicit")>
    <Lacks("op_Inequality")>
    Public NotInheritable Class [String]
        Implements IComparable, IConvertible, IEnumerable, IEnumerable(Of Char), IComparable(Of String), IEquatable(Of String), ICloneable

        Public Shared ReadOnly Empty As String

        <Rust("from_chars")> Public Sub New(value As Char())
        <Rust("from_char_range")> Public Sub New(value As Char(), startIndex As Integer, length As Integer)
        <Rust("repeated")> Public Sub New(c As Char, count As Integer)

        Default Public ReadOnly Property Chars(index As Integer) As Char
        Public ReadOnly Property Length As Integer

        Public Function Clone() As Object
        Public Shared Function Copy(str As String) As String
        Public Sub CopyTo(sourceIndex As Integer, destination As Char(), destinationIndex As Integer, count As Integer)
        <Rust("enumerator")> Public Function GetEnumerator() As CharEnumerator
        Public Function GetTypeCode() As TypeCode
        Public Shared Function Intern(str As String) As String
        Public Shared Function IsNullOrEmpty(value As String) As Boolean
        Public Shared Function IsNullOrWhiteSpace(value As String) As Boolean
        Public Function ToCharArray() As Char()
        <Rust("to_char_array_range")> Public Function ToCharArray(startIndex As Integer, length As Integer) As Char()
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(provider As IFormatProvider) As String

        Public Shared Function Compare(strA As String, strB As String) As Integer
        Public Shared Function Compare(strA As String, strB As String, ignoreCase As Boolean) As Integer
        Public Shared Function Compare(strA As String, strB As String, comparisonType As StringComparison) As Integer
        Public Shared Function Compare(strA As String, strB As String, culture As CultureInfo, options As CompareOptions) As Integer
        Public Shared Function Compare(strA As String, strB As String, ignoreCase As Boolean, culture As CultureInfo) As Integer
        <Rust("compare_parts")> Public Shared Function Compare(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer) As Integer
        <Rust("compare_parts_with_ignore_case")> Public Shared Function Compare(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer, ignoreCase As Boolean) As Integer
        <Rust("compare_parts_with_comparison_type")> Public Shared Function Compare(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer, comparisonType As StringComparison) As Integer
        <Unsupported> Public Shared Function Compare(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer, ignoreCase As Boolean, culture As CultureInfo) As Integer
        <Unsupported> Public Shared Function Compare(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer, culture As CultureInfo, options As CompareOptions) As Integer
        Public Shared Function CompareOrdinal(strA As String, strB As String) As Integer
        <Rust("compare_ordinal_parts")> Public Shared Function CompareOrdinal(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer) As Integer
        Public Function CompareTo(strB As String) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(value As String) As Boolean
        Public Overloads Function Equals(value As String, comparisonType As StringComparison) As Boolean
        <Rust("are_equal")> Public Overloads Shared Function Equals(a As String, b As String) As Boolean
        <Rust("are_equal_with_comparison_type")> Public Overloads Shared Function Equals(a As String, b As String, comparisonType As StringComparison) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Overloads Function GetHashCode(comparisonType As StringComparison) As Integer

        Public Function Contains(value As String) As Boolean
        Public Function Contains(value As String, comparisonType As StringComparison) As Boolean
        Public Function Contains(value As Char) As Boolean
        Public Function Contains(value As Char, comparisonType As StringComparison) As Boolean
        Public Function StartsWith(value As String) As Boolean
        Public Function StartsWith(value As String, comparisonType As StringComparison) As Boolean
        <Rust("starts_with_in_culture")> Public Function StartsWith(value As String, ignoreCase As Boolean, culture As CultureInfo) As Boolean
        Public Function StartsWith(value As Char) As Boolean
        Public Function EndsWith(value As String) As Boolean
        Public Function EndsWith(value As String, comparisonType As StringComparison) As Boolean
        <Rust("ends_with_in_culture")> Public Function EndsWith(value As String, ignoreCase As Boolean, culture As CultureInfo) As Boolean
        Public Function EndsWith(value As Char) As Boolean
        Public Function IndexOf(value As String) As Integer
        Public Function IndexOf(value As String, startIndex As Integer) As Integer
        Public Function IndexOf(value As String, startIndex As Integer, count As Integer) As Integer
        Public Function IndexOf(value As String, comparisonType As StringComparison) As Integer
        Public Function IndexOf(value As String, startIndex As Integer, comparisonType As StringComparison) As Integer
        <Rust("index_of_in_range")> Public Function IndexOf(value As String, startIndex As Integer, count As Integer, comparisonType As StringComparison) As Integer
        Public Function IndexOf(value As Char) As Integer
        Public Function IndexOf(value As Char, startIndex As Integer) As Integer
        Public Function IndexOf(value As Char, startIndex As Integer, count As Integer) As Integer
        Public Function IndexOf(value As Char, comparisonType As StringComparison) As Integer
        Public Function IndexOfAny(anyOf As Char()) As Integer
        Public Function IndexOfAny(anyOf As Char(), startIndex As Integer) As Integer
        Public Function IndexOfAny(anyOf As Char(), startIndex As Integer, count As Integer) As Integer
        Public Function LastIndexOf(value As String) As Integer
        Public Function LastIndexOf(value As String, startIndex As Integer) As Integer
        Public Function LastIndexOf(value As String, startIndex As Integer, count As Integer) As Integer
        Public Function LastIndexOf(value As String, comparisonType As StringComparison) As Integer
        Public Function LastIndexOf(value As String, startIndex As Integer, comparisonType As StringComparison) As Integer
        <Rust("last_index_of_in_range")> Public Function LastIndexOf(value As String, startIndex As Integer, count As Integer, comparisonType As StringComparison) As Integer
        Public Function LastIndexOf(value As Char) As Integer
        Public Function LastIndexOf(value As Char, startIndex As Integer) As Integer
        Public Function LastIndexOf(value As Char, startIndex As Integer, count As Integer) As Integer
        Public Function LastIndexOfAny(anyOf As Char()) As Integer
        Public Function LastIndexOfAny(anyOf As Char(), startIndex As Integer) As Integer
        Public Function LastIndexOfAny(anyOf As Char(), startIndex As Integer, count As Integer) As Integer

        <Rust("concat_value")> Public Shared Function Concat(arg0 As Object) As String
        <Rust("concat_array")> Public Shared Function Concat(ParamArray args As Object()) As String
        <Rust("concat_array")> Public Shared Function Concat(ParamArray values As String()) As String
        <Rust("concat_all")> Public Shared Function Concat(values As IEnumerable(Of String)) As String
        <Rust("concat_all")> Public Shared Function Concat(Of T)(values As IEnumerable(Of T)) As String
        Public Shared Function Format(format As String, ParamArray args As Object()) As String
        <Rust("format_with_provider")> Public Shared Function Format(provider As IFormatProvider, format As String, ParamArray args As Object()) As String
        <Rust("join_array")> Public Shared Function Join(separator As String, ParamArray value As String()) As String
        <Rust("join_array")> Public Shared Function Join(separator As String, ParamArray values As Object()) As String
        <Rust("join_range")> Public Shared Function Join(separator As String, value As String(), startIndex As Integer, count As Integer) As String
        <Rust("join")> Public Shared Function Join(Of T)(separator As String, values As IEnumerable(Of T)) As String
        <Rust("join_array")> Public Shared Function Join(separator As Char, ParamArray value As String()) As String
        <Rust("join_array")> Public Shared Function Join(separator As Char, ParamArray values As Object()) As String
        <Rust("join_range")> Public Shared Function Join(separator As Char, value As String(), startIndex As Integer, count As Integer) As String
        <Rust("join")> Public Shared Function Join(Of T)(separator As Char, values As IEnumerable(Of T)) As String
        <Rust("join")> Public Shared Function Join(separator As String, values As IEnumerable(Of String)) As String

        Public Function Split(separator As Char, Optional options As StringSplitOptions = StringSplitOptions.None) As String()
        <Rust("split_at_most")> Public Function Split(separator As Char, count As Integer, Optional options As StringSplitOptions = StringSplitOptions.None) As String()
        <Rust("split_chars")> Public Function Split(ParamArray separator As Char()) As String()
        <Rust("split_chars_with_count")> Public Function Split(separator As Char(), count As Integer) As String()
        <Rust("split_chars_with_options")> Public Function Split(separator As Char(), options As StringSplitOptions) As String()
        <Rust("split_chars_at_most")> Public Function Split(separator As Char(), count As Integer, options As StringSplitOptions) As String()
        <Rust("split_str")> Public Function Split(separator As String, Optional options As StringSplitOptions = StringSplitOptions.None) As String()
        <Rust("split_str_at_most")> Public Function Split(separator As String, count As Integer, Optional options As StringSplitOptions = StringSplitOptions.None) As String()
        <Rust("split_strs")> Public Function Split(separator As String(), options As StringSplitOptions) As String()
        <Rust("split_strs_at_most")> Public Function Split(separator As String(), count As Integer, options As StringSplitOptions) As String()

        Public Function Insert(startIndex As Integer, value As String) As String
        Public Function IsNormalized() As Boolean
        Public Function IsNormalized(normalizationForm As NormalizationForm) As Boolean
        Public Function Normalize() As String
        Public Function Normalize(normalizationForm As NormalizationForm) As String
        Public Function PadLeft(totalWidth As Integer) As String
        Public Function PadLeft(totalWidth As Integer, paddingChar As Char) As String
        Public Function PadRight(totalWidth As Integer) As String
        Public Function PadRight(totalWidth As Integer, paddingChar As Char) As String
        Public Function Remove(startIndex As Integer) As String
        Public Function Remove(startIndex As Integer, count As Integer) As String
        Public Function Replace(oldValue As String, newValue As String) As String
        Public Function Replace(oldValue As String, newValue As String, comparisonType As StringComparison) As String
        <Unsupported> Public Function Replace(oldValue As String, newValue As String, ignoreCase As Boolean, culture As CultureInfo) As String
        <Rust("replace_char")> Public Function Replace(oldChar As Char, newChar As Char) As String
        Public Function ReplaceLineEndings() As String
        Public Function ReplaceLineEndings(replacementText As String) As String
        Public Function Substring(startIndex As Integer) As String
        Public Function Substring(startIndex As Integer, length As Integer) As String
        Public Function ToLower() As String
        Public Function ToLower(culture As CultureInfo) As String
        Public Function ToLowerInvariant() As String
        Public Function ToUpper() As String
        Public Function ToUpper(culture As CultureInfo) As String
        Public Function ToUpperInvariant() As String
        Public Function Trim() As String
        <Rust("trim_char")> Public Function Trim(trimChar As Char) As String
        <Rust("trim_chars")> Public Function Trim(ParamArray trimChars As Char()) As String
        Public Function TrimStart() As String
        <Rust("trim_start_char")> Public Function TrimStart(trimChar As Char) As String
        <Rust("trim_start_chars")> Public Function TrimStart(ParamArray trimChars As Char()) As String
        Public Function TrimEnd() As String
        <Rust("trim_end_char")> Public Function TrimEnd(trimChar As Char) As String
        <Rust("trim_end_chars")> Public Function TrimEnd(ParamArray trimChars As Char()) As String
    End Class
End Namespace

Namespace System.Text
    Public Enum NormalizationForm
        FormC = 1
        FormD = 2
        FormKC = 5
        FormKD = 6
    End Enum
End Namespace
