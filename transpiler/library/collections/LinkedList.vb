Namespace System.Collections.Generic
    <Lacks("AddAfter AddBefore AddFirst AddLast Clear Contains CopyTo Count Find FindLast First GetEnumerator Last OnDeserialization Remove RemoveFirst RemoveLast")>
    Public Class LinkedList(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(collection As IEnumerable(Of T))
    End Class

    <Lacks("List Next Previous Value ValueRef")>
    Public NotInheritable Class LinkedListNode(Of T)
        <Unsupported> Public Sub New(value As T)
    End Class
End Namespace
