Namespace System.Collections.Generic
    <Lacks("OnDeserialization")>
    <Lacks("GetObjectData")>
    Public Class LinkedList(Of T)
        Implements ICollection(Of T), IEnumerable(Of T), IEnumerable, ICollection, IReadOnlyCollection(Of T)

        Public Sub New()
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of T))

        Public ReadOnly Property Count As Integer
        Public ReadOnly Property First As LinkedListNode(Of T)
        Public ReadOnly Property Last As LinkedListNode(Of T)

        Public Function AddAfter(node As LinkedListNode(Of T), value As T) As LinkedListNode(Of T)
        <Rust("add_after_node")> Public Sub AddAfter(node As LinkedListNode(Of T), newNode As LinkedListNode(Of T))
        Public Function AddBefore(node As LinkedListNode(Of T), value As T) As LinkedListNode(Of T)
        <Rust("add_before_node")> Public Sub AddBefore(node As LinkedListNode(Of T), newNode As LinkedListNode(Of T))
        Public Function AddFirst(value As T) As LinkedListNode(Of T)
        <Rust("add_first_node")> Public Sub AddFirst(node As LinkedListNode(Of T))
        Public Function AddLast(value As T) As LinkedListNode(Of T)
        <Rust("add_last_node")> Public Sub AddLast(node As LinkedListNode(Of T))
        Public Sub Clear()
        Public Function Contains(value As T) As Boolean
        Public Sub CopyTo(array As T(), index As Integer)
        Public Function Find(value As T) As LinkedListNode(Of T)
        Public Function FindLast(value As T) As LinkedListNode(Of T)
        <Rust("enumerator")> Public Function GetEnumerator() As LinkedList(Of T).Enumerator
        Public Function Remove(value As T) As Boolean
        <Rust("remove_node")> Public Sub Remove(node As LinkedListNode(Of T))
        Public Sub RemoveFirst()
        Public Sub RemoveLast()

        <Rust("ItemEnumerator")>
        Public Structure Enumerator
            Implements IEnumerator(Of T)

            Public ReadOnly Property Current As T

            Public Sub Dispose()
            Public Function MoveNext() As Boolean
        End Structure
    End Class

    <Lacks("ValueRef")>
    Public NotInheritable Class LinkedListNode(Of T)
        Public Sub New(value As T)

        Public ReadOnly Property List As LinkedList(Of T)
        Public ReadOnly Property [Next] As LinkedListNode(Of T)
        Public ReadOnly Property Previous As LinkedListNode(Of T)
        Public Property Value As T
    End Class
End Namespace
