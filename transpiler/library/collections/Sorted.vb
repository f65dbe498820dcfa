Namespace System.Collections.Generic
    <Lacks("Add Clear Comparer Contains CopyTo Count CreateSetComparer ExceptWith GetEnumerator GetViewBetween IntersectWith IsProperSubsetOf IsProperSupersetOf IsSubsetOf IsSupersetOf Max Min OnDeserialization Overlaps Remove RemoveWhere Reverse SetEquals SymmetricExceptWith TryGetValue UnionWith")>
    Public Class SortedSet(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(comparer As IComparer(Of T))
        <Unsupported> Public Sub New(collection As IEnumerable(Of T))
        <Unsupported> Public Sub New(collection As IEnumerable(Of T), comparer As IComparer(Of T))
    End Class

    <Lacks("Add Capacity Clear Comparer ContainsKey ContainsValue Count GetEnumerator GetKeyAtIndex GetValueAtIndex IndexOfKey IndexOfValue Item Keys Remove RemoveAt SetValueAtIndex TrimExcess TryGetValue Values")>
    Public Class SortedList(Of TKey, TValue)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(capacity As Integer)
        <Unsupported> Public Sub New(comparer As IComparer(Of TKey))
        <Unsupported> Public Sub New(dictionary As IDictionary(Of TKey, TValue))
        <Unsupported> Public Sub New(capacity As Integer, comparer As IComparer(Of TKey))
        <Unsupported> Public Sub New(dictionary As IDictionary(Of TKey, TValue), comparer As IComparer(Of TKey))
    End Class

    <Lacks("Add Clear Comparer ContainsKey ContainsValue CopyTo Count GetEnumerator Item Keys Remove TryGetValue Values")>
    Public Class SortedDictionary(Of TKey, TValue)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(dictionary As IDictionary(Of TKey, TValue))
        <Unsupported> Public Sub New(comparer As IComparer(Of TKey))
        <Unsupported> Public Sub New(dictionary As IDictionary(Of TKey, TValue), comparer As IComparer(Of TKey))

        <Lacks("Contains CopyTo Count GetEnumerator")>
        Public NotInheritable Class KeyCollection
            <Unsupported> Public Sub New(dictionary As SortedDictionary(Of TKey, TValue))
        End Class

        <Lacks("CopyTo Count GetEnumerator")>
        Public NotInheritable Class ValueCollection
            <Unsupported> Public Sub New(dictionary As SortedDictionary(Of TKey, TValue))
        End Class
    End Class
End Namespace
