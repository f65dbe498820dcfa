Namespace System.Collections.Generic
    <Lacks("Capacity Clear Comparer Count Dequeue DequeueEnqueue Enqueue EnqueueDequeue EnqueueRange EnsureCapacity Peek Remove TrimExcess TryDequeue TryPeek UnorderedItems")>
    Public Class PriorityQueue(Of TElement, TPriority)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(initialCapacity As Integer)
        <Unsupported> Public Sub New(comparer As IComparer(Of TPriority))
        <Unsupported> Public Sub New(items As IEnumerable(Of (Element As TElement, Priority As TPriority)))
        <Unsupported> Public Sub New(initialCapacity As Integer, comparer As IComparer(Of TPriority))
        <Unsupported> Public Sub New(items As IEnumerable(Of (Element As TElement, Priority As TPriority)), comparer As IComparer(Of TPriority))
    End Class
End Namespace
