Namespace System.Collections
    <Lacks("Adapter Add AddRange BinarySearch Capacity Clear Clone Contains CopyTo Count FixedSize GetEnumerator GetRange IndexOf Insert InsertRange IsFixedSize IsReadOnly IsSynchronized Item LastIndexOf ReadOnly Remove RemoveAt RemoveRange Repeat Reverse SetRange Sort SyncRoot Synchronized ToArray TrimToSize")>
    Public Class ArrayList
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(capacity As Integer)
        <Unsupported> Public Sub New(c As ICollection)
    End Class

    <Lacks("Capacity Clear Count GetEnumerator InnerList List OnClear OnClearComplete OnInsert OnInsertComplete OnRemove OnRemoveComplete OnSet OnSetComplete OnValidate RemoveAt")>
    Public MustInherit Class CollectionBase
        <Unsupported> Protected Sub New()
        <Unsupported> Protected Sub New(capacity As Integer)
    End Class
End Namespace
