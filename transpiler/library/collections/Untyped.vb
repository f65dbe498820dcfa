Namespace System.Collections
    <Rust("ObjectQueue"), Lacks("Synchronized TrimToSize")>
    Public Class Queue
        Implements ICollection, IEnumerable, ICloneable

        Public Sub New()
        <Rust("new_i32")> Public Sub New(capacity As Integer)
        <Rust("new_from")> Public Sub New(col As ICollection)
        <Unsupported> Public Sub New(capacity As Integer, growFactor As Single)

        Public ReadOnly Property Count As Integer
        Public ReadOnly Property IsSynchronized As Boolean
        Public ReadOnly Property SyncRoot As Object

        Public Function Clone() As Object
        Public Sub Clear()
        Public Sub CopyTo(array As Array, index As Integer)
        Public Sub Enqueue(obj As Object)
        Public Function GetEnumerator() As IEnumerator
        Public Function Dequeue() As Object
        Public Function Peek() As Object
        Public Function Contains(obj As Object) As Boolean
        Public Function ToArray() As Object()
    End Class

    <Rust("ObjectStack"), Lacks("Synchronized")>
    Public Class Stack
        Implements ICollection, IEnumerable, ICloneable

        Public Sub New()
        <Rust("new_i32")> Public Sub New(initialCapacity As Integer)
        <Rust("new_from")> Public Sub New(col As ICollection)

        Public ReadOnly Property Count As Integer
        Public ReadOnly Property IsSynchronized As Boolean
        Public ReadOnly Property SyncRoot As Object

        Public Sub Clear()
        Public Function Clone() As Object
        Public Function Contains(obj As Object) As Boolean
        Public Sub CopyTo(array As Array, index As Integer)
        Public Function GetEnumerator() As IEnumerator
        Public Function Peek() As Object
        Public Function Pop() As Object
        Public Sub Push(obj As Object)
        Public Function ToArray() As Object()
    End Class

    <Rust("ObjectSortedList"), Lacks("Capacity Synchronized TrimToSize")>
    Public Class SortedList
        Implements IDictionary, ICollection, IEnumerable, ICloneable

        Public Sub New()
        <Rust("new_i32")> Public Sub New(initialCapacity As Integer)
        Public Sub New(comparer As IComparer)
        <Rust("new_copy")> Public Sub New(d As IDictionary)
        <Unsupported> Public Sub New(comparer As IComparer, capacity As Integer)
        <Unsupported> Public Sub New(d As IDictionary, comparer As IComparer)

        Public ReadOnly Property Count As Integer
        Public ReadOnly Property Keys As ICollection
        Public ReadOnly Property Values As ICollection
        Public ReadOnly Property IsReadOnly As Boolean
        Public ReadOnly Property IsFixedSize As Boolean
        Public ReadOnly Property IsSynchronized As Boolean
        Public ReadOnly Property SyncRoot As Object
        Default Public Property Item(key As Object) As Object

        Public Sub Add(key As Object, value As Object)
        Public Sub Clear()
        Public Function Clone() As Object
        Public Function Contains(key As Object) As Boolean
        Public Function ContainsKey(key As Object) As Boolean
        Public Function ContainsValue(value As Object) As Boolean
        Public Sub CopyTo(array As Array, arrayIndex As Integer)
        Public Function GetByIndex(index As Integer) As Object
        Public Function GetEnumerator() As IDictionaryEnumerator
        Public Function GetKey(index As Integer) As Object
        Public Function GetKeyList() As IList
        Public Function GetValueList() As IList
        Public Function IndexOfKey(key As Object) As Integer
        Public Function IndexOfValue(value As Object) As Integer
        Public Sub RemoveAt(index As Integer)
        Public Sub Remove(key As Object)
        Public Sub SetByIndex(index As Integer, value As Object)
    End Class
End Namespace
