Namespace System.Collections
    <Rust("ObjectQueue"), Lacks("Clear Clone Contains CopyTo Count Dequeue Enqueue GetEnumerator IsSynchronized Peek SyncRoot Synchronized ToArray TrimToSize")>
    Public Class Queue
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(capacity As Integer)
        <Unsupported> Public Sub New(col As ICollection)
        <Unsupported> Public Sub New(capacity As Integer, growFactor As Single)
    End Class

    <Rust("ObjectStack"), Lacks("Clear Clone Contains CopyTo Count GetEnumerator IsSynchronized Peek Pop Push SyncRoot Synchronized ToArray")>
    Public Class Stack
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(initialCapacity As Integer)
        <Unsupported> Public Sub New(col As ICollection)
    End Class

    <Rust("ObjectSortedList"), Lacks("Add Capacity Clear Clone Contains ContainsKey ContainsValue CopyTo Count GetByIndex GetEnumerator GetKey GetKeyList GetValueList IndexOfKey IndexOfValue IsFixedSize IsReadOnly IsSynchronized Item Keys Remove RemoveAt SetByIndex SyncRoot Synchronized TrimToSize Values")>
    Public Class SortedList
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(initialCapacity As Integer)
        <Unsupported> Public Sub New(comparer As IComparer)
        <Unsupported> Public Sub New(d As IDictionary)
        <Unsupported> Public Sub New(comparer As IComparer, capacity As Integer)
        <Unsupported> Public Sub New(d As IDictionary, comparer As IComparer)
    End Class
End Namespace
