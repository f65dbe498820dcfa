Namespace System.Collections.ObjectModel
    <Lacks("Contains CopyTo Count Empty GetEnumerator IndexOf Item Items")>
    Public Class ReadOnlyCollection(Of T)
        <Unsupported> Public Sub New(list As IList(Of T))
    End Class

    <Rust("CollectionOf"), Lacks("Add Clear ClearItems Contains CopyTo Count GetEnumerator IndexOf Insert InsertItem Item Items Remove RemoveAt RemoveItem SetItem")>
    Public Class Collection(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(list As IList(Of T))
    End Class

    <Lacks("ContainsKey Count Dictionary Empty GetEnumerator Item Keys TryGetValue Values")>
    Public Class ReadOnlyDictionary(Of TKey, TValue)
        <Unsupported> Public Sub New(dictionary As IDictionary(Of TKey, TValue))

        <Lacks("Contains CopyTo Count GetEnumerator")>
        Public NotInheritable Class KeyCollection
        End Class

        <Lacks("CopyTo Count GetEnumerator")>
        Public NotInheritable Class ValueCollection
        End Class
    End Class
End Namespace
