Namespace System
    Public Interface IDisposable
        Sub Dispose()
    End Interface

    Public Interface ICloneable
        Function Clone() As Object
    End Interface

    Public Interface IFormattable
        <Rust("to_str_with_format_provider")> Function ToString(format As String, formatProvider As IFormatProvider) As String
    End Interface

    Public Interface IConvertible
        <Rust("code_of_type")> Function GetTypeCode() As TypeCode
        <Rust("to_boolean_with_provider")> Function ToBoolean(provider As IFormatProvider) As Boolean
        <Rust("to_char_with_provider")> Function ToChar(provider As IFormatProvider) As Char
        <Rust("to_s_byte_with_provider")> Function ToSByte(provider As IFormatProvider) As SByte
        <Rust("to_byte_with_provider")> Function ToByte(provider As IFormatProvider) As Byte
        <Rust("to_int16_with_provider")> Function ToInt16(provider As IFormatProvider) As Short
        <Rust("to_u_int16_with_provider")> Function ToUInt16(provider As IFormatProvider) As UShort
        <Rust("to_int32_with_provider")> Function ToInt32(provider As IFormatProvider) As Integer
        <Rust("to_u_int32_with_provider")> Function ToUInt32(provider As IFormatProvider) As UInteger
        <Rust("to_int64_with_provider")> Function ToInt64(provider As IFormatProvider) As Long
        <Rust("to_u_int64_with_provider")> Function ToUInt64(provider As IFormatProvider) As ULong
        <Rust("to_single_with_provider")> Function ToSingle(provider As IFormatProvider) As Single
        <Rust("to_double_with_provider")> Function ToDouble(provider As IFormatProvider) As Double
        <Rust("to_decimal_with_provider")> Function ToDecimal(provider As IFormatProvider) As Decimal
        <Rust("to_date_time_with_provider")> Function ToDateTime(provider As IFormatProvider) As Date
        <Rust("to_string_with_provider")> Function ToString(provider As IFormatProvider) As String
        Function ToType(conversionType As Type, provider As IFormatProvider) As Object
    End Interface

    Public Interface IFormatProvider
        Function GetFormat(formatType As Type) As Object
    End Interface

    Public Interface IEquatable(Of T)
        <Rust("equals_typed")> Function Equals(other As T) As Boolean
    End Interface

    <Rust("IObjectComparable")>
    Public Interface IComparable
        Function CompareTo(obj As Object) As Integer
    End Interface

    Public Interface IComparable(Of In T)
        Function CompareTo(other As T) As Integer
    End Interface
End Namespace

Namespace System.Collections
    <Rust("IObjectComparer")>
    Public Interface IComparer
        Function Compare(x As Object, y As Object) As Integer
    End Interface

    <Rust("IObjectEqualityComparer")>
    Public Interface IEqualityComparer
        <Rust("are_equal")> Function Equals(x As Object, y As Object) As Boolean
        <Rust("hash_of")> Function GetHashCode(obj As Object) As Integer
    End Interface

    <Rust("IObjectEnumerable")>
    Public Interface IEnumerable
        Function GetEnumerator() As IEnumerator
    End Interface

    <Rust("IObjectEnumerator")>
    Public Interface IEnumerator
        ReadOnly Property Current As Object
        Function MoveNext() As Boolean
        Sub Reset()
    End Interface

    <Rust("IObjectCollection")>
    Public Interface ICollection
        Inherits IEnumerable

        ReadOnly Property Count As Integer
        ReadOnly Property SyncRoot As Object
        ReadOnly Property IsSynchronized As Boolean
        Sub CopyTo(array As Array, index As Integer)
    End Interface

    <Rust("IObjectList")>
    Public Interface IList
        Inherits ICollection, IEnumerable

        Default Property Item(index As Integer) As Object
        ReadOnly Property IsReadOnly As Boolean
        ReadOnly Property IsFixedSize As Boolean
        Function Add(value As Object) As Integer
        Function Contains(value As Object) As Boolean
        Sub Clear()
        Function IndexOf(value As Object) As Integer
        Sub Insert(index As Integer, value As Object)
        Sub Remove(value As Object)
        Sub RemoveAt(index As Integer)
    End Interface
End Namespace

Namespace System.Collections.Generic
    Public Interface IComparer(Of In T)
        Function Compare(x As T, y As T) As Integer
    End Interface

    Public Interface IEqualityComparer(Of In T)
        <Rust("are_equal")> Function Equals(x As T, y As T) As Boolean
        <Rust("hash_of")> Function GetHashCode(obj As T) As Integer
    End Interface

    Public Interface IEnumerable(Of Out T)
        Inherits IEnumerable

        Function GetEnumerator() As IEnumerator(Of T)
    End Interface

    Public Interface IEnumerator(Of Out T)
        Inherits IDisposable, IEnumerator

        ReadOnly Property Current As T
    End Interface

    Public Interface ICollection(Of T)
        Inherits IEnumerable(Of T), IEnumerable

        ReadOnly Property Count As Integer
        ReadOnly Property IsReadOnly As Boolean
        Sub Add(item As T)
        Sub Clear()
        Function Contains(item As T) As Boolean
        Sub CopyTo(array As T(), arrayIndex As Integer)
        Function Remove(item As T) As Boolean
    End Interface

    Public Interface IList(Of T)
        Inherits ICollection(Of T), IEnumerable(Of T), IEnumerable

        Default Property Item(index As Integer) As T
        Function IndexOf(item As T) As Integer
        Sub Insert(index As Integer, item As T)
        Sub RemoveAt(index As Integer)
    End Interface

    Public Interface IReadOnlyCollection(Of Out T)
        Inherits IEnumerable(Of T), IEnumerable

        ReadOnly Property Count As Integer
    End Interface

    Public Interface IReadOnlyList(Of Out T)
        Inherits IReadOnlyCollection(Of T), IEnumerable(Of T), IEnumerable

        Default ReadOnly Property Item(index As Integer) As T
    End Interface
End Namespace
