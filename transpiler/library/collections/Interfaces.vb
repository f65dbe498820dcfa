Namespace System.Collections.Generic
    Public Interface IDictionary(Of TKey, TValue)
        Inherits ICollection(Of KeyValuePair(Of TKey, TValue)), IEnumerable(Of KeyValuePair(Of TKey, TValue)), IEnumerable

        Default Property Item(key As TKey) As TValue
        ReadOnly Property Keys As ICollection(Of TKey)
        ReadOnly Property Values As ICollection(Of TValue)
        Function ContainsKey(key As TKey) As Boolean
        Sub Add(key As TKey, value As TValue)
        Function Remove(key As TKey) As Boolean
        Function TryGetValue(key As TKey, ByRef value As TValue) As Boolean
    End Interface

    Public Interface IReadOnlyDictionary(Of TKey, TValue)
        Inherits IReadOnlyCollection(Of KeyValuePair(Of TKey, TValue)), IEnumerable(Of KeyValuePair(Of TKey, TValue)), IEnumerable

        Default ReadOnly Property Item(key As TKey) As TValue
        ReadOnly Property Keys As IEnumerable(Of TKey)
        ReadOnly Property Values As IEnumerable(Of TValue)
        Function ContainsKey(key As TKey) As Boolean
        Function TryGetValue(key As TKey, ByRef value As TValue) As Boolean
    End Interface

    Public Interface ISet(Of T)
        Inherits ICollection(Of T), IEnumerable(Of T), IEnumerable

        Function Add(item As T) As Boolean
        Sub UnionWith(other As IEnumerable(Of T))
        Sub IntersectWith(other As IEnumerable(Of T))
        Sub ExceptWith(other As IEnumerable(Of T))
        Sub SymmetricExceptWith(other As IEnumerable(Of T))
        Function IsSubsetOf(other As IEnumerable(Of T)) As Boolean
        Function IsSupersetOf(other As IEnumerable(Of T)) As Boolean
        Function IsProperSupersetOf(other As IEnumerable(Of T)) As Boolean
        Function IsProperSubsetOf(other As IEnumerable(Of T)) As Boolean
        Function Overlaps(other As IEnumerable(Of T)) As Boolean
        Function SetEquals(other As IEnumerable(Of T)) As Boolean
    End Interface

    Public Interface IReadOnlySet(Of T)
        Inherits IReadOnlyCollection(Of T), IEnumerable(Of T), IEnumerable

        Function Contains(item As T) As Boolean
        Function IsProperSubsetOf(other As IEnumerable(Of T)) As Boolean
        Function IsProperSupersetOf(other As IEnumerable(Of T)) As Boolean
        Function IsSubsetOf(other As IEnumerable(Of T)) As Boolean
        Function IsSupersetOf(other As IEnumerable(Of T)) As Boolean
        Function Overlaps(other As IEnumerable(Of T)) As Boolean
        Function SetEquals(other As IEnumerable(Of T)) As Boolean
    End Interface

    <Lacks("AddRange CopyTo InsertRange")>
    Public NotInheritable Class CollectionExtensions
        <Extension> Public Shared Function GetValueOrDefault(Of TKey, TValue)(dictionary As IReadOnlyDictionary(Of TKey, TValue), key As TKey) As TValue
        <Extension, Rust("get_value_or")> Public Shared Function GetValueOrDefault(Of TKey, TValue)(dictionary As IReadOnlyDictionary(Of TKey, TValue), key As TKey, defaultValue As TValue) As TValue
        <Extension> Public Shared Function TryAdd(Of TKey, TValue)(dictionary As IDictionary(Of TKey, TValue), key As TKey, value As TValue) As Boolean
        <Extension, Rust("remove_with_value")> Public Shared Function Remove(Of TKey, TValue)(dictionary As IDictionary(Of TKey, TValue), key As TKey, ByRef value As TValue) As Boolean
        <Extension> Public Shared Function AsReadOnly(Of T)(list As IList(Of T)) As ReadOnlyCollection(Of T)
        <Extension, Rust("as_read_only")> Public Shared Function AsReadOnly(Of TKey, TValue)(dictionary As IDictionary(Of TKey, TValue)) As ReadOnlyDictionary(Of TKey, TValue)
        <Extension, Unsupported> Public Shared Function AsReadOnly(Of T)([set] As ISet(Of T)) As ReadOnlySet(Of T)
    End Class
End Namespace
