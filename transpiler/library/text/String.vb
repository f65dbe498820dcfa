Namespace System
    <Rust("Str"), Lacks("Create EnumerateRunes GetEnumerator TryCopyTo")>
    Public NotInheritable Class [String]
        Implements IComparable, IEnumerable, IEnumerable(Of Char), IComparable(Of String), IEquatable(Of String)

        Public Shared ReadOnly Empty As String

        Public Sub New(value As Char())
        Public Sub New(value As Char(), startIndex As Integer, length As Integer)
        Public Sub New(c As Char, count As Integer)

        Default Public ReadOnly Property Chars(index As Integer) As Char
        Public ReadOnly Property Length As Integer

        Public Function Clone() As Object
        Public Shared Function Compare(strA As String, strB As String) As Integer
        Public Shared Function Compare(strA As String, strB As String, ignoreCase As Boolean) As Integer
        Public Shared Function Compare(strA As String, strB As String, comparisonType As StringComparison) As Integer
        <Unsupported> Public Shared Function Compare(strA As String, strB As String, culture As System.Globalization.CultureInfo, options As System.Globalization.CompareOptions) As Integer
        <Unsupported> Public Shared Function Compare(strA As String, strB As String, ignoreCase As Boolean, culture As System.Globalization.CultureInfo) As Integer
        Public Shared Function Compare(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer) As Integer
        Public Shared Function Compare(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer, ignoreCase As Boolean) As Integer
        <Unsupported> Public Shared Function Compare(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer, ignoreCase As Boolean, culture As System.Globalization.CultureInfo) As Integer
        <Unsupported> Public Shared Function Compare(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer, culture As System.Globalization.CultureInfo, options As System.Globalization.CompareOptions) As Integer
        Public Shared Function Compare(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer, comparisonType As StringComparison) As Integer
        Public Shared Function CompareOrdinal(strA As String, strB As String) As Integer
        Public Shared Function CompareOrdinal(strA As String, indexA As Integer, strB As String, indexB As Integer, length As Integer) As Integer
        Public Function CompareTo(value As Object) As Integer
        Public Function CompareTo(strB As String) As Integer
        Public Shared Function Concat(arg0 As Object) As String
        Public Shared Function Concat(arg0 As Object, arg1 As Object) As String
        Public Shared Function Concat(arg0 As Object, arg1 As Object, arg2 As Object) As String
        Public Shared Function Concat(ParamArray args As Object()) As String
        <Unsupported> Public Shared Function Concat(Of T)(values As IEnumerable(Of T)) As String
        <Unsupported> Public Shared Function Concat(values As IEnumerable(Of String)) As String
        Public Shared Function Concat(str0 As String, str1 As String) As String
        Public Shared Function Concat(str0 As String, str1 As String, str2 As String) As String
        Public Shared Function Concat(str0 As String, str1 As String, str2 As String, str3 As String) As String
        Public Shared Function Concat(ParamArray values As String()) As String
        Public Function Contains(value As String) As Boolean
        Public Function Contains(value As String, comparisonType As StringComparison) As Boolean
        Public Function Contains(value As Char) As Boolean
        Public Function Contains(value As Char, comparisonType As StringComparison) As Boolean
        Public Shared Function Copy(str As String) As String
        Public Sub CopyTo(sourceIndex As Integer, destination As Char(), destinationIndex As Integer, count As Integer)
        Public Function EndsWith(value As String) As Boolean
        Public Function EndsWith(value As String, comparisonType As StringComparison) As Boolean
        <Unsupported> Public Function EndsWith(value As String, ignoreCase As Boolean, culture As System.Globalization.CultureInfo) As Boolean
        Public Function EndsWith(value As Char) As Boolean
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overloads Function Equals(value As String) As Boolean
        Public Overloads Function Equals(value As String, comparisonType As StringComparison) As Boolean
        Public Overloads Shared Function Equals(a As String, b As String) As Boolean
        Public Overloads Shared Function Equals(a As String, b As String, comparisonType As StringComparison) As Boolean
        Public Shared Function Format(format As String, arg0 As Object) As String
        Public Shared Function Format(format As String, arg0 As Object, arg1 As Object) As String
        Public Shared Function Format(format As String, arg0 As Object, arg1 As Object, arg2 As Object) As String
        Public Shared Function Format(format As String, ParamArray args As Object()) As String
        <Unsupported> Public Shared Function Format(provider As IFormatProvider, format As String, arg0 As Object) As String
        <Unsupported> Public Shared Function Format(provider As IFormatProvider, format As String, arg0 As Object, arg1 As Object) As String
        <Unsupported> Public Shared Function Format(provider As IFormatProvider, format As String, arg0 As Object, arg1 As Object, arg2 As Object) As String
        <Unsupported> Public Shared Function Format(provider As IFormatProvider, format As String, ParamArray args As Object()) As String
        <Unsupported> Public Shared Function Format(Of TArg0)(provider As IFormatProvider, format As System.Text.CompositeFormat, arg0 As TArg0) As String
        <Unsupported> Public Shared Function Format(Of TArg0, TArg1)(provider As IFormatProvider, format As System.Text.CompositeFormat, arg0 As TArg0, arg1 As TArg1) As String
        <Unsupported> Public Shared Function Format(Of TArg0, TArg1, TArg2)(provider As IFormatProvider, format As System.Text.CompositeFormat, arg0 As TArg0, arg1 As TArg1, arg2 As TArg2) As String
        <Unsupported> Public Shared Function Format(provider As IFormatProvider, format As System.Text.CompositeFormat, ParamArray args As Object()) As String
        Public Overrides Function GetHashCode() As Integer
        Public Overloads Function GetHashCode(comparisonType As StringComparison) As Integer
        Public Function GetPinnableReference() As Char
        Public Function GetTypeCode() As TypeCode
        Public Function IndexOf(value As Char) As Integer
        Public Function IndexOf(value As Char, startIndex As Integer) As Integer
        Public Function IndexOf(value As Char, comparisonType As StringComparison) As Integer
        Public Function IndexOf(value As Char, startIndex As Integer, count As Integer) As Integer
        Public Function IndexOf(value As String) As Integer
        Public Function IndexOf(value As String, startIndex As Integer) As Integer
        Public Function IndexOf(value As String, startIndex As Integer, count As Integer) As Integer
        Public Function IndexOf(value As String, comparisonType As StringComparison) As Integer
        Public Function IndexOf(value As String, startIndex As Integer, comparisonType As StringComparison) As Integer
        Public Function IndexOf(value As String, startIndex As Integer, count As Integer, comparisonType As StringComparison) As Integer
        Public Function IndexOfAny(anyOf As Char()) As Integer
        Public Function IndexOfAny(anyOf As Char(), startIndex As Integer) As Integer
        Public Function IndexOfAny(anyOf As Char(), startIndex As Integer, count As Integer) As Integer
        Public Function Insert(startIndex As Integer, value As String) As String
        Public Shared Function Intern(str As String) As String
        Public Shared Function IsInterned(str As String) As String
        Public Function IsNormalized() As Boolean
        <Unsupported> Public Function IsNormalized(normalizationForm As System.Text.NormalizationForm) As Boolean
        Public Shared Function IsNullOrEmpty(value As String) As Boolean
        Public Shared Function IsNullOrWhiteSpace(value As String) As Boolean
        Public Shared Function Join(separator As Char, ParamArray value As String()) As String
        Public Shared Function Join(separator As String, ParamArray value As String()) As String
        Public Shared Function Join(separator As Char, value As String(), startIndex As Integer, count As Integer) As String
        Public Shared Function Join(separator As String, value As String(), startIndex As Integer, count As Integer) As String
        <Unsupported> Public Shared Function Join(separator As String, values As IEnumerable(Of String)) As String
        Public Shared Function Join(separator As Char, ParamArray values As Object()) As String
        Public Shared Function Join(separator As String, ParamArray values As Object()) As String
        <Unsupported> Public Shared Function Join(Of T)(separator As Char, values As IEnumerable(Of T)) As String
        <Unsupported> Public Shared Function Join(Of T)(separator As String, values As IEnumerable(Of T)) As String
        Public Function LastIndexOf(value As Char) As Integer
        Public Function LastIndexOf(value As Char, startIndex As Integer) As Integer
        Public Function LastIndexOf(value As Char, startIndex As Integer, count As Integer) As Integer
        Public Function LastIndexOf(value As String) As Integer
        Public Function LastIndexOf(value As String, startIndex As Integer) As Integer
        Public Function LastIndexOf(value As String, startIndex As Integer, count As Integer) As Integer
        Public Function LastIndexOf(value As String, comparisonType As StringComparison) As Integer
        Public Function LastIndexOf(value As String, startIndex As Integer, comparisonType As StringComparison) As Integer
        Public Function LastIndexOf(value As String, startIndex As Integer, count As Integer, comparisonType As StringComparison) As Integer
        Public Function LastIndexOfAny(anyOf As Char()) As Integer
        Public Function LastIndexOfAny(anyOf As Char(), startIndex As Integer) As Integer
        Public Function LastIndexOfAny(anyOf As Char(), startIndex As Integer, count As Integer) As Integer
        Public Function Normalize() As String
        <Unsupported> Public Function Normalize(normalizationForm As System.Text.NormalizationForm) As String
        Public Function PadLeft(totalWidth As Integer) As String
        Public Function PadLeft(totalWidth As Integer, paddingChar As Char) As String
        Public Function PadRight(totalWidth As Integer) As String
        Public Function PadRight(totalWidth As Integer, paddingChar As Char) As String
        Public Function Remove(startIndex As Integer, count As Integer) As String
        Public Function Remove(startIndex As Integer) As String
        <Unsupported> Public Function Replace(oldValue As String, newValue As String, ignoreCase As Boolean, culture As System.Globalization.CultureInfo) As String
        Public Function Replace(oldValue As String, newValue As String, comparisonType As StringComparison) As String
        Public Function Replace(oldChar As Char, newChar As Char) As String
        Public Function Replace(oldValue As String, newValue As String) As String
        Public Function ReplaceLineEndings() As String
        Public Function ReplaceLineEndings(replacementText As String) As String
        Public Function Split(separator As Char, Optional options As StringSplitOptions = StringSplitOptions.None) As String()
        Public Function Split(separator As Char, count As Integer, Optional options As StringSplitOptions = StringSplitOptions.None) As String()
        Public Function Split(ParamArray separator As Char()) As String()
        Public Function Split(separator As Char(), count As Integer) As String()
        Public Function Split(separator As Char(), options As StringSplitOptions) As String()
        Public Function Split(separator As Char(), count As Integer, options As StringSplitOptions) As String()
        Public Function Split(separator As String, Optional options As StringSplitOptions = StringSplitOptions.None) As String()
        Public Function Split(separator As String, count As Integer, Optional options As StringSplitOptions = StringSplitOptions.None) As String()
        Public Function Split(separator As String(), options As StringSplitOptions) As String()
        Public Function Split(separator As String(), count As Integer, options As StringSplitOptions) As String()
        Public Function StartsWith(value As String) As Boolean
        Public Function StartsWith(value As String, comparisonType As StringComparison) As Boolean
        <Unsupported> Public Function StartsWith(value As String, ignoreCase As Boolean, culture As System.Globalization.CultureInfo) As Boolean
        Public Function StartsWith(value As Char) As Boolean
        Public Function Substring(startIndex As Integer) As String
        Public Function Substring(startIndex As Integer, length As Integer) As String
        Public Function ToCharArray() As Char()
        Public Function ToCharArray(startIndex As Integer, length As Integer) As Char()
        Public Function ToLower() As String
        <Unsupported> Public Function ToLower(culture As System.Globalization.CultureInfo) As String
        Public Function ToLowerInvariant() As String
        Public Overrides Function ToString() As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        Public Function ToUpper() As String
        <Unsupported> Public Function ToUpper(culture As System.Globalization.CultureInfo) As String
        Public Function ToUpperInvariant() As String
        Public Function Trim() As String
        Public Function Trim(trimChar As Char) As String
        Public Function Trim(ParamArray trimChars As Char()) As String
        Public Function TrimEnd() As String
        Public Function TrimEnd(trimChar As Char) As String
        Public Function TrimEnd(ParamArray trimChars As Char()) As String
        Public Function TrimStart() As String
        Public Function TrimStart(trimChar As Char) As String
        Public Function TrimStart(ParamArray trimChars As Char()) As String
    End Class
End Namespace
