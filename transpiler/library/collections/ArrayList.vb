Namespace System.Collections
    <Lacks("Adapter FixedSize ReadOnly Synchronized")>
    Public Class ArrayList
        Implements IList, ICollection, IEnumerable, ICloneable

        Public Sub New()
        <Rust("new_i32")> Public Sub New(capacity As Integer)
        <Rust("new_from")> Public Sub New(c As ICollection)

        Public Property Capacity As Integer
        Public ReadOnly Property Count As Integer
        Public ReadOnly Property IsFixedSize As Boolean
        Public ReadOnly Property IsReadOnly As Boolean
        Public ReadOnly Property IsSynchronized As Boolean
        Public ReadOnly Property SyncRoot As Object
        Default Public Property Item(index As Integer) As Object

        Public Function Add(value As Object) As Integer
        Public Sub AddRange(c As ICollection)
        Public Function BinarySearch(value As Object) As Integer
        <Rust("binary_search_with")> Public Function BinarySearch(value As Object, comparer As IComparer) As Integer
        <Rust("binary_search_within")> Public Function BinarySearch(index As Integer, count As Integer, value As Object, comparer As IComparer) As Integer
        Public Sub Clear()
        Public Function Clone() As Object
        Public Function Contains(item As Object) As Boolean
        Public Sub CopyTo(array As Array, arrayIndex As Integer)
        <Rust("copy_to_start")> Public Sub CopyTo(array As Array)
        <Rust("copy_part_to")> Public Sub CopyTo(index As Integer, array As Array, arrayIndex As Integer, count As Integer)
        Public Function GetEnumerator() As IEnumerator
        <Unsupported> Public Function GetEnumerator(index As Integer, count As Integer) As IEnumerator
        Public Function IndexOf(value As Object) As Integer
        <Rust("index_of_from")> Public Function IndexOf(value As Object, startIndex As Integer) As Integer
        <Rust("index_of_within")> Public Function IndexOf(value As Object, startIndex As Integer, count As Integer) As Integer
        Public Sub Insert(index As Integer, value As Object)
        Public Sub InsertRange(index As Integer, c As ICollection)
        Public Function LastIndexOf(value As Object) As Integer
        <Rust("last_index_of_from")> Public Function LastIndexOf(value As Object, startIndex As Integer) As Integer
        <Rust("last_index_of_within")> Public Function LastIndexOf(value As Object, startIndex As Integer, count As Integer) As Integer
        Public Sub Remove(obj As Object)
        Public Sub RemoveAt(index As Integer)
        Public Sub RemoveRange(index As Integer, count As Integer)
        Public Shared Function Repeat(value As Object, count As Integer) As ArrayList
        Public Sub Reverse()
        <Rust("reverse_range")> Public Sub Reverse(index As Integer, count As Integer)
        Public Sub SetRange(index As Integer, c As ICollection)
        Public Function GetRange(index As Integer, count As Integer) As ArrayList
        Public Sub Sort()
        <Rust("sort_with")> Public Sub Sort(comparer As IComparer)
        <Rust("sort_range")> Public Sub Sort(index As Integer, count As Integer, comparer As IComparer)
        Public Function ToArray() As Object()
        <Rust("to_array_of")> Public Function ToArray(type As Type) As Array
        Public Sub TrimToSize()
    End Class

    <Lacks("Capacity")>
    Public MustInherit Class CollectionBase
        Implements IList, ICollection, IEnumerable

        Protected Sub New()
        <Unsupported> Protected Sub New(capacity As Integer)

        Protected ReadOnly Property InnerList As ArrayList
        Protected ReadOnly Property List As IList
        Public ReadOnly Property Count As Integer

        Public Sub Clear()
        Public Sub RemoveAt(index As Integer)
        Public Function GetEnumerator() As IEnumerator
        Protected Overridable Sub OnSet(index As Integer, oldValue As Object, newValue As Object)
        Protected Overridable Sub OnInsert(index As Integer, value As Object)
        Protected Overridable Sub OnClear()
        Protected Overridable Sub OnRemove(index As Integer, value As Object)
        Protected Overridable Sub OnValidate(value As Object)
        Protected Overridable Sub OnSetComplete(index As Integer, oldValue As Object, newValue As Object)
        Protected Overridable Sub OnInsertComplete(index As Integer, value As Object)
        Protected Overridable Sub OnClearComplete()
        Protected Overridable Sub OnRemoveComplete(index As Integer, value As Object)
    End Class

    Public MustInherit Class ReadOnlyCollectionBase
        Implements ICollection, IEnumerable

        Protected Sub New()

        Protected ReadOnly Property InnerList As ArrayList
        Public ReadOnly Property Count As Integer

        Public Function GetEnumerator() As IEnumerator
    End Class
End Namespace
