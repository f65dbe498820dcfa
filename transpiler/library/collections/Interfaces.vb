Namespace System.Collections.Generic
    <Lacks("Add ContainsKey Item Keys Remove TryGetValue Values")>
    Public Interface IDictionary(Of TKey, TValue)
        Inherits ICollection(Of KeyValuePair(Of TKey, TValue)), IEnumerable(Of KeyValuePair(Of TKey, TValue)), IEnumerable
    End Interface

    <Lacks("ContainsKey Item Keys TryGetValue Values")>
    Public Interface IReadOnlyDictionary(Of TKey, TValue)
        Inherits IReadOnlyCollection(Of KeyValuePair(Of TKey, TValue)), IEnumerable(Of KeyValuePair(Of TKey, TValue)), IEnumerable
    End Interface

    <Lacks("Add ExceptWith IntersectWith IsProperSubsetOf IsProperSupersetOf IsSubsetOf IsSupersetOf Overlaps SetEquals SymmetricExceptWith UnionWith")>
    Public Interface ISet(Of T)
        Inherits ICollection(Of T), IEnumerable(Of T), IEnumerable
    End Interface

    <Lacks("Contains IsProperSubsetOf IsProperSupersetOf IsSubsetOf IsSupersetOf Overlaps SetEquals")>
    Public Interface IReadOnlySet(Of T)
        Inherits IReadOnlyCollection(Of T), IEnumerable(Of T), IEnumerable
    End Interface

    <Lacks("AsReadOnly GetValueOrDefault Remove TryAdd")>
    Public NotInheritable Class CollectionExtensions
    End Class
End Namespace
