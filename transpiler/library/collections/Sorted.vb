Namespace System.Collections.Generic
    <Lacks("CreateSetComparer OnDeserialization")>
    <Lacks("GetObjectData")>
    <Closures>
    Public Class SortedSet(Of T)
        Implements ISet(Of T), ICollection(Of T), IEnumerable(Of T), IEnumerable, ICollection, IReadOnlyCollection(Of T), IReadOnlySet(Of T)

        Public Sub New()
        Public Sub New(comparer As IComparer(Of T))
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of T))
        <Rust("new_from_with")> Public Sub New(collection As IEnumerable(Of T), comparer As IComparer(Of T))

        Public ReadOnly Property Count As Integer
        Public ReadOnly Property Comparer As IComparer(Of T)
        Public ReadOnly Property Min As T
        Public ReadOnly Property Max As T

        Public Function Add(item As T) As Boolean
        Public Function Remove(item As T) As Boolean
        Public Sub Clear()
        Public Function Contains(item As T) As Boolean
        Public Sub CopyTo(array As T(), index As Integer)
        <Rust("copy_to_start")> Public Sub CopyTo(array As T())
        <Unsupported> Public Sub CopyTo(array As T(), index As Integer, count As Integer)
        <Rust("enumerator")> Public Function GetEnumerator() As SortedSet(Of T).Enumerator
        Public Sub UnionWith(other As IEnumerable(Of T))
        Public Sub IntersectWith(other As IEnumerable(Of T))
        Public Sub ExceptWith(other As IEnumerable(Of T))
        Public Sub SymmetricExceptWith(other As IEnumerable(Of T))
        Public Function IsSubsetOf(other As IEnumerable(Of T)) As Boolean
        Public Function IsProperSubsetOf(other As IEnumerable(Of T)) As Boolean
        Public Function IsSupersetOf(other As IEnumerable(Of T)) As Boolean
        Public Function IsProperSupersetOf(other As IEnumerable(Of T)) As Boolean
        Public Function SetEquals(other As IEnumerable(Of T)) As Boolean
        Public Function Overlaps(other As IEnumerable(Of T)) As Boolean
        Public Function RemoveWhere(match As Predicate(Of T)) As Integer
        Public Function Reverse() As IEnumerable(Of T)
        Public Function GetViewBetween(lowerValue As T, upperValue As T) As SortedSet(Of T)
        Public Function TryGetValue(equalValue As T, ByRef actualValue As T) As Boolean

        <Rust("ItemEnumerator")>
        Public Structure Enumerator
            Implements IEnumerator(Of T)

            Public ReadOnly Property Current As T

            Public Sub Dispose()
            Public Function MoveNext() As Boolean
        End Structure
    End Class

    <Lacks("Capacity TrimExcess")>
    Public Class SortedList(Of TKey, TValue)
        Implements IDictionary(Of TKey, TValue), ICollection(Of KeyValuePair(Of TKey, TValue)), IEnumerable(Of KeyValuePair(Of TKey, TValue)), IEnumerable, IDictionary, ICollection, IReadOnlyDictionary(Of TKey, TValue), IReadOnlyCollection(Of KeyValuePair(Of TKey, TValue))

        Public Sub New()
        Public Sub New(capacity As Integer)
        Public Sub New(comparer As IComparer(Of TKey))
        <Rust("new_copy")> Public Sub New(dictionary As IDictionary(Of TKey, TValue))
        <Rust("new_copy_with")> Public Sub New(dictionary As IDictionary(Of TKey, TValue), comparer As IComparer(Of TKey))
        <Unsupported> Public Sub New(capacity As Integer, comparer As IComparer(Of TKey))

        Public ReadOnly Property Comparer As IComparer(Of TKey)
        Public ReadOnly Property Count As Integer
        Public ReadOnly Property Keys As IList(Of TKey)
        Public ReadOnly Property Values As IList(Of TValue)
        Default Public Property Item(key As TKey) As TValue

        Public Sub Add(key As TKey, value As TValue)
        Public Sub Clear()
        Public Function ContainsKey(key As TKey) As Boolean
        Public Function ContainsValue(value As TValue) As Boolean
        Public Function GetValueAtIndex(index As Integer) As TValue
        Public Sub SetValueAtIndex(index As Integer, value As TValue)
        Public Function GetEnumerator() As IEnumerator(Of KeyValuePair(Of TKey, TValue))
        Public Function GetKeyAtIndex(index As Integer) As TKey
        Public Function IndexOfKey(key As TKey) As Integer
        Public Function IndexOfValue(value As TValue) As Integer
        Public Function TryGetValue(key As TKey, ByRef value As TValue) As Boolean
        Public Sub RemoveAt(index As Integer)
        Public Function Remove(key As TKey) As Boolean
    End Class

    Public Class SortedDictionary(Of TKey, TValue)
        Implements IDictionary(Of TKey, TValue), ICollection(Of KeyValuePair(Of TKey, TValue)), IEnumerable(Of KeyValuePair(Of TKey, TValue)), IEnumerable, IDictionary, ICollection, IReadOnlyDictionary(Of TKey, TValue), IReadOnlyCollection(Of KeyValuePair(Of TKey, TValue))

        Public Sub New()
        <Rust("new_copy")> Public Sub New(dictionary As IDictionary(Of TKey, TValue))
        Public Sub New(comparer As IComparer(Of TKey))
        <Rust("new_copy_with")> Public Sub New(dictionary As IDictionary(Of TKey, TValue), comparer As IComparer(Of TKey))

        Default Public Property Item(key As TKey) As TValue
        Public ReadOnly Property Count As Integer
        Public ReadOnly Property Comparer As IComparer(Of TKey)
        Public ReadOnly Property Keys As SortedDictionary(Of TKey, TValue).KeyCollection
        Public ReadOnly Property Values As SortedDictionary(Of TKey, TValue).ValueCollection

        Public Sub Add(key As TKey, value As TValue)
        Public Sub Clear()
        Public Function ContainsKey(key As TKey) As Boolean
        Public Function ContainsValue(value As TValue) As Boolean
        Public Sub CopyTo(array As KeyValuePair(Of TKey, TValue)(), index As Integer)
        <Rust("enumerator")> Public Function GetEnumerator() As SortedDictionary(Of TKey, TValue).Enumerator
        Public Function Remove(key As TKey) As Boolean
        Public Function TryGetValue(key As TKey, ByRef value As TValue) As Boolean

        Public NotInheritable Class KeyCollection
            Implements ICollection(Of TKey), IEnumerable(Of TKey), IEnumerable, ICollection, IReadOnlyCollection(Of TKey)

            <Unsupported> Public Sub New(dictionary As SortedDictionary(Of TKey, TValue))

            Public ReadOnly Property Count As Integer

            <Rust("enumerator")> Public Function GetEnumerator() As SortedDictionary(Of TKey, TValue).KeyCollection.Enumerator
            Public Sub CopyTo(array As TKey(), index As Integer)
            Public Function Contains(item As TKey) As Boolean

            <Rust("KeyEnumerator")>
            Public Structure Enumerator
                Implements IEnumerator(Of TKey)

                Public ReadOnly Property Current As TKey

                Public Sub Dispose()
                Public Function MoveNext() As Boolean
            End Structure
        End Class

        Public NotInheritable Class ValueCollection
            Implements ICollection(Of TValue), IEnumerable(Of TValue), IEnumerable, ICollection, IReadOnlyCollection(Of TValue)

            <Unsupported> Public Sub New(dictionary As SortedDictionary(Of TKey, TValue))

            Public ReadOnly Property Count As Integer

            <Rust("enumerator")> Public Function GetEnumerator() As SortedDictionary(Of TKey, TValue).ValueCollection.Enumerator
            Public Sub CopyTo(array As TValue(), index As Integer)

            <Rust("ValueEnumerator")>
            Public Structure Enumerator
                Implements IEnumerator(Of TValue)

                Public ReadOnly Property Current As TValue

                Public Sub Dispose()
                Public Function MoveNext() As Boolean
            End Structure
        End Class

        <Rust("PairEnumerator")>
        Public Structure Enumerator
            Implements IEnumerator(Of KeyValuePair(Of TKey, TValue))

            Public ReadOnly Property Current As KeyValuePair(Of TKey, TValue)

            Public Sub Dispose()
            Public Function MoveNext() As Boolean
        End Structure
    End Class
End Namespace
