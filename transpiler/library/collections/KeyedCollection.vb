Namespace System.Collections.ObjectModel
    <Lacks("ChangeItemKey Comparer Dictionary")>
    Public MustInherit Class KeyedCollection(Of TKey, TItem)
        Inherits Collection(Of TItem)

        Protected Sub New()
        Protected Sub New(comparer As IEqualityComparer(Of TKey))
        <Unsupported> Protected Sub New(comparer As IEqualityComparer(Of TKey), dictionaryCreationThreshold As Integer)

        <Rust("item_by_key")> Default Public Overloads ReadOnly Property Item(key As TKey) As TItem

        <Rust("contains_key")> Public Overloads Function Contains(key As TKey) As Boolean
        Public Function TryGetValue(key As TKey, ByRef item As TItem) As Boolean
        <Rust("remove_by_key")> Public Overloads Function Remove(key As TKey) As Boolean
        Protected MustOverride Function GetKeyForItem(item As TItem) As TKey
    End Class
End Namespace
