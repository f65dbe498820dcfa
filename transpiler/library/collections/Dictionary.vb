Namespace System.Collections.Generic
    <Lacks("Add Capacity Clear Comparer ContainsKey ContainsValue Count EnsureCapacity GetAlternateLookup GetEnumerator Item Keys OnDeserialization Remove TrimExcess TryAdd TryGetAlternateLookup TryGetValue Values")>
    Public Class Dictionary(Of TKey, TValue)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(capacity As Integer)
        <Unsupported> Public Sub New(comparer As IEqualityComparer(Of TKey))
        <Unsupported> Public Sub New(dictionary As IDictionary(Of TKey, TValue))
        <Unsupported> Public Sub New(collection As IEnumerable(Of KeyValuePair(Of TKey, TValue)))
        <Unsupported> Public Sub New(capacity As Integer, comparer As IEqualityComparer(Of TKey))
        <Unsupported> Public Sub New(dictionary As IDictionary(Of TKey, TValue), comparer As IEqualityComparer(Of TKey))
        <Unsupported> Public Sub New(collection As IEnumerable(Of KeyValuePair(Of TKey, TValue)), comparer As IEqualityComparer(Of TKey))

        <Lacks("Contains CopyTo Count GetEnumerator")>
        Public NotInheritable Class KeyCollection
            <Unsupported> Public Sub New(dictionary As Dictionary(Of TKey, TValue))
        End Class

        <Lacks("CopyTo Count GetEnumerator")>
        Public NotInheritable Class ValueCollection
            <Unsupported> Public Sub New(dictionary As Dictionary(Of TKey, TValue))
        End Class
    End Class
End Namespace
