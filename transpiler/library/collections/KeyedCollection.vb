Namespace System.Collections.ObjectModel
    <Lacks("ChangeItemKey Comparer Dictionary GetKeyForItem TryGetValue")>
    Public MustInherit Class KeyedCollection(Of TKey, TItem)
        Inherits Collection(Of TItem)

        <Unsupported> Protected Sub New()
        <Unsupported> Protected Sub New(comparer As IEqualityComparer(Of TKey))
        <Unsupported> Protected Sub New(comparer As IEqualityComparer(Of TKey), dictionaryCreationThreshold As Integer)
    End Class
End Namespace
