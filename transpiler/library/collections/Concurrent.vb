Namespace System.Collections.Concurrent
    <Lacks("AddOrUpdate Clear Comparer ContainsKey Count GetAlternateLookup GetEnumerator GetOrAdd IsEmpty Item Keys ToArray TryAdd TryGetAlternateLookup TryGetValue TryRemove TryUpdate Values")>
    Public Class ConcurrentDictionary(Of TKey, TValue)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(collection As IEnumerable(Of KeyValuePair(Of TKey, TValue)))
        <Unsupported> Public Sub New(comparer As IEqualityComparer(Of TKey))
        <Unsupported> Public Sub New(concurrencyLevel As Integer, capacity As Integer)
        <Unsupported> Public Sub New(collection As IEnumerable(Of KeyValuePair(Of TKey, TValue)), comparer As IEqualityComparer(Of TKey))
        <Unsupported> Public Sub New(concurrencyLevel As Integer, collection As IEnumerable(Of KeyValuePair(Of TKey, TValue)), comparer As IEqualityComparer(Of TKey))
        <Unsupported> Public Sub New(concurrencyLevel As Integer, capacity As Integer, comparer As IEqualityComparer(Of TKey))
    End Class

    <Lacks("Clear CopyTo Count Enqueue GetEnumerator IsEmpty ToArray TryDequeue TryPeek")>
    Public Class ConcurrentQueue(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(collection As IEnumerable(Of T))
    End Class

    <Lacks("Clear CopyTo Count GetEnumerator IsEmpty Push PushRange ToArray TryPeek TryPop TryPopRange")>
    Public Class ConcurrentStack(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(collection As IEnumerable(Of T))
    End Class

    <Lacks("Add Clear CopyTo Count GetEnumerator IsEmpty ToArray TryPeek TryTake")>
    Public Class ConcurrentBag(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(collection As IEnumerable(Of T))
    End Class

    <Lacks("Add AddToAny BoundedCapacity CompleteAdding CopyTo Count Dispose GetConsumingEnumerable IsAddingCompleted IsCompleted Take TakeFromAny ToArray TryAdd TryAddToAny TryTake TryTakeFromAny")>
    Public Class BlockingCollection(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(boundedCapacity As Integer)
        <Unsupported> Public Sub New(collection As IProducerConsumerCollection(Of T))
        <Unsupported> Public Sub New(collection As IProducerConsumerCollection(Of T), boundedCapacity As Integer)
    End Class
End Namespace
