Namespace System
    <Lacks("GetValuesAsUnderlyingType")>
    <Lacks("TryFormat")>
    Public MustInherit Class [Enum]
        Inherits ValueType
        Implements IComparable, IConvertible, IFormattable

        <Unsupported> Protected Sub New()

        Public Shared Function GetName(enumType As Type, value As Object) As String
        <Rust("get_name_of")> Public Shared Function GetName(Of TEnum As Structure)(value As TEnum) As String
        Public Shared Function GetNames(enumType As Type) As String()
        <Rust("get_names_of")> Public Shared Function GetNames(Of TEnum As Structure)() As String()
        Public Shared Function GetUnderlyingType(enumType As Type) As Type
        Public Shared Function GetValues(enumType As Type) As Array
        <Rust("get_values_of")> Public Shared Function GetValues(Of TEnum As Structure)() As TEnum()
        Public Function HasFlag(flag As [Enum]) As Boolean
        Public Shared Function IsDefined(enumType As Type, value As Object) As Boolean
        <Rust("is_defined_of")> Public Shared Function IsDefined(Of TEnum As Structure)(value As TEnum) As Boolean
        Public Shared Function Parse(enumType As Type, value As String) As Object
        <Rust("parse_of")> Public Shared Function Parse(Of TEnum As Structure)(value As String) As TEnum
        <Rust("parse_of_with_ignore_case")> Public Shared Function Parse(Of TEnum As Structure)(value As String, ignoreCase As Boolean) As TEnum
        Public Shared Function Parse(enumType As Type, value As String, ignoreCase As Boolean) As Object
        Public Shared Function TryParse(enumType As Type, value As String, ByRef result As Object) As Boolean
        <Rust("try_parse_of")> Public Shared Function TryParse(Of TEnum As Structure)(value As String, ByRef result As TEnum) As Boolean
        <Rust("try_parse_of_with_ignore_case")> Public Shared Function TryParse(Of TEnum As Structure)(value As String, ignoreCase As Boolean, ByRef result As TEnum) As Boolean
        <Rust("try_parse_with_ignore_case")> Public Shared Function TryParse(enumType As Type, value As String, ignoreCase As Boolean, ByRef result As Object) As Boolean
        Public Overrides Function Equals(obj As Object) As Boolean
        Public Overrides Function GetHashCode() As Integer
        Public Function CompareTo(target As Object) As Integer
        Public Overrides Function ToString() As String
        Public Overloads Function ToString(format As String) As String
        <Unsupported> Public Overloads Function ToString(provider As IFormatProvider) As String
        <Unsupported> Public Overloads Function ToString(format As String, provider As IFormatProvider) As String
        Public Shared Function Format(enumType As Type, value As Object, format As String) As String
        Public Function GetTypeCode() As TypeCode
        <Rust("from_number")> Public Shared Function ToObject(enumType As Type, value As Object) As Object
    End Class
End Namespace
