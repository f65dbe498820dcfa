Namespace System.Collections.ObjectModel
    Public Class ReadOnlyCollection(Of T)
        Implements IList(Of T), ICollection(Of T), IEnumerable(Of T), IEnumerable, IList, ICollection, IReadOnlyList(Of T), IReadOnlyCollection(Of T)

        Public Sub New(list As IList(Of T))

        Public Shared ReadOnly Property Empty As ReadOnlyCollection(Of T)
        Public ReadOnly Property Count As Integer
        Default Public ReadOnly Property Item(index As Integer) As T
        Protected ReadOnly Property Items As IList(Of T)

        Public Function Contains(value As T) As Boolean
        Public Sub CopyTo(array As T(), index As Integer)
        Public Function GetEnumerator() As IEnumerator(Of T)
        Public Function IndexOf(value As T) As Integer
    End Class

    <Rust("CollectionOf")>
    Public Class Collection(Of T)
        Implements IList(Of T), ICollection(Of T), IEnumerable(Of T), IEnumerable, IList, ICollection, IReadOnlyList(Of T), IReadOnlyCollection(Of T)

        Public Sub New()
        Public Sub New(list As IList(Of T))

        Public ReadOnly Property Count As Integer
        Protected ReadOnly Property Items As IList(Of T)
        Default Public Property Item(index As Integer) As T

        Public Sub Add(item As T)
        Public Sub Clear()
        Public Sub CopyTo(array As T(), index As Integer)
        Public Function Contains(item As T) As Boolean
        Public Function GetEnumerator() As IEnumerator(Of T)
        Public Function IndexOf(item As T) As Integer
        Public Sub Insert(index As Integer, item As T)
        Public Function Remove(item As T) As Boolean
        Public Sub RemoveAt(index As Integer)
        Protected Overridable Sub ClearItems()
        Protected Overridable Sub InsertItem(index As Integer, item As T)
        Protected Overridable Sub RemoveItem(index As Integer)
        <Rust("replace_item")> Protected Overridable Sub SetItem(index As Integer, item As T)
    End Class

    <Lacks("Dictionary Empty")>
    Public Class ReadOnlyDictionary(Of TKey, TValue)
        Implements IDictionary(Of TKey, TValue), ICollection(Of KeyValuePair(Of TKey, TValue)), IEnumerable(Of KeyValuePair(Of TKey, TValue)), IEnumerable, IDictionary, ICollection, IReadOnlyDictionary(Of TKey, TValue), IReadOnlyCollection(Of KeyValuePair(Of TKey, TValue))

        Public Sub New(dictionary As IDictionary(Of TKey, TValue))

        Public ReadOnly Property Keys As ReadOnlyDictionary(Of TKey, TValue).KeyCollection
        Public ReadOnly Property Values As ReadOnlyDictionary(Of TKey, TValue).ValueCollection
        Default Public ReadOnly Property Item(key As TKey) As TValue
        Public ReadOnly Property Count As Integer

        Public Function ContainsKey(key As TKey) As Boolean
        Public Function TryGetValue(key As TKey, ByRef value As TValue) As Boolean
        Public Function GetEnumerator() As IEnumerator(Of KeyValuePair(Of TKey, TValue))

        Public NotInheritable Class KeyCollection
            Implements ICollection(Of TKey), IEnumerable(Of TKey), IEnumerable, ICollection, IReadOnlyCollection(Of TKey)

            Public ReadOnly Property Count As Integer

            Public Function Contains(item As TKey) As Boolean
            Public Sub CopyTo(array As TKey(), arrayIndex As Integer)
            Public Function GetEnumerator() As IEnumerator(Of TKey)
        End Class

        Public NotInheritable Class ValueCollection
            Implements ICollection(Of TValue), IEnumerable(Of TValue), IEnumerable, ICollection, IReadOnlyCollection(Of TValue)

            Public ReadOnly Property Count As Integer

            Public Sub CopyTo(array As TValue(), arrayIndex As Integer)
            Public Function GetEnumerator() As IEnumerator(Of TValue)
        End Class
    End Class
End Namespace
