Namespace System.Collections.Generic
    <Closures>
    Public Class List(Of T)
        Implements IList(Of T), ICollection(Of T), IEnumerable(Of T), IEnumerable, IList, ICollection, IReadOnlyList(Of T), IReadOnlyCollection(Of T)

        Public Sub New()
        <Rust("new_i32")> Public Sub New(capacity As Integer)
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of T))

        Public Property Capacity As Integer
        Public ReadOnly Property Count As Integer
        Default Public Property Item(index As Integer) As T

        Public Sub Add(item As T)
        Public Sub AddRange(collection As IEnumerable(Of T))
        Public Function AsReadOnly() As ReadOnlyCollection(Of T)
        Public Function BinarySearch(item As T) As Integer
        <Rust("binary_search_with")> Public Function BinarySearch(item As T, comparer As IComparer(Of T)) As Integer
        <Rust("binary_search_within")> Public Function BinarySearch(index As Integer, count As Integer, item As T, comparer As IComparer(Of T)) As Integer
        Public Sub Clear()
        Public Function Contains(item As T) As Boolean
        Public Function ConvertAll(Of TOutput)(converter As Converter(Of T, TOutput)) As List(Of TOutput)
        Public Sub CopyTo(array As T(), arrayIndex As Integer)
        <Rust("copy_to_start")> Public Sub CopyTo(array As T())
        <Rust("copy_to_from")> Public Sub CopyTo(index As Integer, array As T(), arrayIndex As Integer, count As Integer)
        Public Function EnsureCapacity(capacity As Integer) As Integer
        Public Function Exists(match As Predicate(Of T)) As Boolean
        Public Function Find(match As Predicate(Of T)) As T
        Public Function FindAll(match As Predicate(Of T)) As List(Of T)
        Public Function FindIndex(match As Predicate(Of T)) As Integer
        <Rust("find_index_from")> Public Function FindIndex(startIndex As Integer, match As Predicate(Of T)) As Integer
        <Rust("find_index_within")> Public Function FindIndex(startIndex As Integer, count As Integer, match As Predicate(Of T)) As Integer
        Public Function FindLast(match As Predicate(Of T)) As T
        Public Function FindLastIndex(match As Predicate(Of T)) As Integer
        <Rust("find_last_index_from")> Public Function FindLastIndex(startIndex As Integer, match As Predicate(Of T)) As Integer
        <Rust("find_last_index_within")> Public Function FindLastIndex(startIndex As Integer, count As Integer, match As Predicate(Of T)) As Integer
        Public Sub ForEach(action As Action(Of T))
        <Rust("enumerator")> Public Function GetEnumerator() As List(Of T).Enumerator
        Public Function GetRange(index As Integer, count As Integer) As List(Of T)
        Public Function Slice(start As Integer, length As Integer) As List(Of T)
        Public Function IndexOf(item As T) As Integer
        <Rust("index_of_from")> Public Function IndexOf(item As T, index As Integer) As Integer
        <Rust("index_of_within")> Public Function IndexOf(item As T, index As Integer, count As Integer) As Integer
        Public Sub Insert(index As Integer, item As T)
        Public Sub InsertRange(index As Integer, collection As IEnumerable(Of T))
        Public Function LastIndexOf(item As T) As Integer
        <Rust("last_index_of_from")> Public Function LastIndexOf(item As T, index As Integer) As Integer
        <Rust("last_index_of_within")> Public Function LastIndexOf(item As T, index As Integer, count As Integer) As Integer
        Public Function Remove(item As T) As Boolean
        Public Function RemoveAll(match As Predicate(Of T)) As Integer
        Public Sub RemoveAt(index As Integer)
        Public Sub RemoveRange(index As Integer, count As Integer)
        Public Sub Reverse()
        <Rust("reverse_range")> Public Sub Reverse(index As Integer, count As Integer)
        Public Sub Sort()
        <Rust("sort_with")> Public Sub Sort(comparer As IComparer(Of T))
        <Rust("sort_by")> Public Sub Sort(comparison As Comparison(Of T))
        <Rust("sort_range")> Public Sub Sort(index As Integer, count As Integer, comparer As IComparer(Of T))
        Public Function ToArray() As T()
        Public Sub TrimExcess()
        Public Function TrueForAll(match As Predicate(Of T)) As Boolean

        <Rust("ItemEnumerator")>
        Public Structure Enumerator
            Implements IEnumerator(Of T)

            Public ReadOnly Property Current As T

            Public Sub Dispose()
            Public Function MoveNext() As Boolean
        End Structure
    End Class
End Namespace
