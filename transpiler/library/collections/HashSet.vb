Namespace System.Collections.Generic
    <Lacks("Capacity CreateSetComparer GetAlternateLookup OnDeserialization TryGetAlternateLookup")>
    <Lacks("GetObjectData")>
    <Closures>
    Public Class HashSet(Of T)
        Implements ICollection(Of T), IEnumerable(Of T), IEnumerable, ISet(Of T), IReadOnlyCollection(Of T), IReadOnlySet(Of T)

        Public Sub New()
        Public Sub New(comparer As IEqualityComparer(Of T))
        Public Sub New(capacity As Integer)
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of T))
        <Rust("new_from_with")> Public Sub New(collection As IEnumerable(Of T), comparer As IEqualityComparer(Of T))
        Public Sub New(capacity As Integer, comparer As IEqualityComparer(Of T))

        Public ReadOnly Property Count As Integer
        Public ReadOnly Property Comparer As IEqualityComparer(Of T)

        Public Sub Clear()
        Public Function Contains(item As T) As Boolean
        Public Function Remove(item As T) As Boolean
        <Rust("enumerator")> Public Function GetEnumerator() As HashSet(Of T).Enumerator
        Public Function Add(item As T) As Boolean
        Public Function TryGetValue(equalValue As T, ByRef actualValue As T) As Boolean
        Public Sub UnionWith(other As IEnumerable(Of T))
        Public Sub IntersectWith(other As IEnumerable(Of T))
        Public Sub ExceptWith(other As IEnumerable(Of T))
        Public Sub SymmetricExceptWith(other As IEnumerable(Of T))
        Public Function IsSubsetOf(other As IEnumerable(Of T)) As Boolean
        Public Function IsProperSubsetOf(other As IEnumerable(Of T)) As Boolean
        Public Function IsSupersetOf(other As IEnumerable(Of T)) As Boolean
        Public Function IsProperSupersetOf(other As IEnumerable(Of T)) As Boolean
        Public Function Overlaps(other As IEnumerable(Of T)) As Boolean
        Public Function SetEquals(other As IEnumerable(Of T)) As Boolean
        Public Sub CopyTo(array As T(), arrayIndex As Integer)
        <Rust("copy_to_start")> Public Sub CopyTo(array As T())
        <Unsupported> Public Sub CopyTo(array As T(), arrayIndex As Integer, count As Integer)
        Public Function RemoveWhere(match As Predicate(Of T)) As Integer
        Public Function EnsureCapacity(capacity As Integer) As Integer
        Public Sub TrimExcess()
        <Unsupported> Public Sub TrimExcess(capacity As Integer)

        <Rust("ItemEnumerator")>
        Public Structure Enumerator
            Implements IEnumerator(Of T)

            Public ReadOnly Property Current As T

            Public Sub Dispose()
            Public Function MoveNext() As Boolean
        End Structure
    End Class
End Namespace
