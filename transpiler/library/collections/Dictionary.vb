Namespace System.Collections.Generic
    <Lacks("Capacity GetAlternateLookup OnDeserialization TryGetAlternateLookup")>
    <Lacks("GetObjectData")>
    Public Class Dictionary(Of TKey, TValue)
        Implements IDictionary(Of TKey, TValue), ICollection(Of KeyValuePair(Of TKey, TValue)), IEnumerable(Of KeyValuePair(Of TKey, TValue)), IEnumerable, IDictionary, ICollection, IReadOnlyDictionary(Of TKey, TValue), IReadOnlyCollection(Of KeyValuePair(Of TKey, TValue))

        Public Sub New()
        Public Sub New(capacity As Integer)
        Public Sub New(comparer As IEqualityComparer(Of TKey))
        <Rust("new_copy")> Public Sub New(dictionary As IDictionary(Of TKey, TValue))
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of KeyValuePair(Of TKey, TValue)))
        Public Sub New(capacity As Integer, comparer As IEqualityComparer(Of TKey))
        <Rust("new_copy_with")> Public Sub New(dictionary As IDictionary(Of TKey, TValue), comparer As IEqualityComparer(Of TKey))
        <Rust("new_from_with")> Public Sub New(collection As IEnumerable(Of KeyValuePair(Of TKey, TValue)), comparer As IEqualityComparer(Of TKey))

        Public ReadOnly Property Comparer As IEqualityComparer(Of TKey)
        Public ReadOnly Property Count As Integer
        Public ReadOnly Property Keys As Dictionary(Of TKey, TValue).KeyCollection
        Public ReadOnly Property Values As Dictionary(Of TKey, TValue).ValueCollection
        Default Public Property Item(key As TKey) As TValue

        Public Sub Add(key As TKey, value As TValue)
        Public Sub Clear()
        Public Function ContainsKey(key As TKey) As Boolean
        Public Function ContainsValue(value As TValue) As Boolean
        <Rust("enumerator")> Public Function GetEnumerator() As Dictionary(Of TKey, TValue).Enumerator
        Public Function Remove(key As TKey) As Boolean
        Public Function Remove(key As TKey, ByRef value As TValue) As Boolean
        Public Function TryGetValue(key As TKey, ByRef value As TValue) As Boolean
        Public Function TryAdd(key As TKey, value As TValue) As Boolean
        Public Function EnsureCapacity(capacity As Integer) As Integer
        Public Sub TrimExcess()
        <Unsupported> Public Sub TrimExcess(capacity As Integer)

        Public NotInheritable Class KeyCollection
            Implements ICollection(Of TKey), IEnumerable(Of TKey), IEnumerable, ICollection, IReadOnlyCollection(Of TKey)

            <Unsupported> Public Sub New(dictionary As Dictionary(Of TKey, TValue))

            Public ReadOnly Property Count As Integer

            <Rust("enumerator")> Public Function GetEnumerator() As Dictionary(Of TKey, TValue).KeyCollection.Enumerator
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

            <Unsupported> Public Sub New(dictionary As Dictionary(Of TKey, TValue))

            Public ReadOnly Property Count As Integer

            <Rust("enumerator")> Public Function GetEnumerator() As Dictionary(Of TKey, TValue).ValueCollection.Enumerator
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
