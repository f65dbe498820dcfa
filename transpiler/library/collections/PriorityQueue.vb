Namespace System.Collections.Generic
    <Lacks("Capacity EnsureCapacity Remove TrimExcess")>
    Public Class PriorityQueue(Of TElement, TPriority)
        Public Sub New()
        <Rust("new_with_capacity")> Public Sub New(initialCapacity As Integer)
        Public Sub New(comparer As IComparer(Of TPriority))
        <Rust("new_from")> Public Sub New(items As IEnumerable(Of (Element As TElement, Priority As TPriority)))
        <Rust("new_with_capacity_comparer")> Public Sub New(initialCapacity As Integer, comparer As IComparer(Of TPriority))
        <Rust("new_from_with")> Public Sub New(items As IEnumerable(Of (Element As TElement, Priority As TPriority)), comparer As IComparer(Of TPriority))

        Public ReadOnly Property Count As Integer
        Public ReadOnly Property Comparer As IComparer(Of TPriority)
        Public ReadOnly Property UnorderedItems As IReadOnlyCollection(Of (Element As TElement, Priority As TPriority))

        Public Sub Enqueue(element As TElement, priority As TPriority)
        Public Function Peek() As TElement
        Public Function Dequeue() As TElement
        Public Function DequeueEnqueue(element As TElement, priority As TPriority) As TElement
        Public Function TryDequeue(ByRef element As TElement, ByRef priority As TPriority) As Boolean
        Public Function TryPeek(ByRef element As TElement, ByRef priority As TPriority) As Boolean
        Public Function EnqueueDequeue(element As TElement, priority As TPriority) As TElement
        Public Sub EnqueueRange(items As IEnumerable(Of (Element As TElement, Priority As TPriority)))
        <Rust("enqueue_range_with_priority")> Public Sub EnqueueRange(elements As IEnumerable(Of TElement), priority As TPriority)
        Public Sub Clear()
    End Class
End Namespace
