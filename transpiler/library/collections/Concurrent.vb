Namespace System.Collections.Concurrent
    <Lacks("Comparer GetAlternateLookup TryGetAlternateLookup")>
    Public Class ConcurrentDictionary(Of TKey, TValue)
        Implements IDictionary(Of TKey, TValue), ICollection(Of KeyValuePair(Of TKey, TValue)), IEnumerable(Of KeyValuePair(Of TKey, TValue)), IEnumerable, IDictionary, ICollection, IReadOnlyDictionary(Of TKey, TValue), IReadOnlyCollection(Of KeyValuePair(Of TKey, TValue))

        Public Sub New()
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of KeyValuePair(Of TKey, TValue)))
        Public Sub New(comparer As IEqualityComparer(Of TKey))
        <Unsupported> Public Sub New(collection As IEnumerable(Of KeyValuePair(Of TKey, TValue)), comparer As IEqualityComparer(Of TKey))
        <Unsupported> Public Sub New(concurrencyLevel As Integer, collection As IEnumerable(Of KeyValuePair(Of TKey, TValue)), comparer As IEqualityComparer(Of TKey))
        <Rust("new_sized")> Public Sub New(concurrencyLevel As Integer, capacity As Integer, Optional comparer As IEqualityComparer(Of TKey) = Nothing)

        Default Public Property Item(key As TKey) As TValue
        Public ReadOnly Property Count As Integer
        Public ReadOnly Property IsEmpty As Boolean
        Public ReadOnly Property Keys As ICollection(Of TKey)
        Public ReadOnly Property Values As ICollection(Of TValue)

        Public Function TryAdd(key As TKey, value As TValue) As Boolean
        Public Function ContainsKey(key As TKey) As Boolean
        Public Function TryRemove(key As TKey, ByRef value As TValue) As Boolean
        <Unsupported> Public Function TryRemove(item As KeyValuePair(Of TKey, TValue)) As Boolean
        Public Function TryGetValue(key As TKey, ByRef value As TValue) As Boolean
        Public Function TryUpdate(key As TKey, newValue As TValue, comparisonValue As TValue) As Boolean
        Public Sub Clear()
        Public Function ToArray() As KeyValuePair(Of TKey, TValue)()
        Public Function GetEnumerator() As IEnumerator(Of KeyValuePair(Of TKey, TValue))
        Public Function GetOrAdd(key As TKey, value As TValue) As TValue
        <Rust("get_or_add_with")> Public Function GetOrAdd(key As TKey, valueFactory As Func(Of TKey, TValue)) As TValue
        <Unsupported> Public Function GetOrAdd(Of TArg)(key As TKey, valueFactory As Func(Of TKey, TArg, TValue), factoryArgument As TArg) As TValue
        Public Function AddOrUpdate(key As TKey, addValue As TValue, updateValueFactory As Func(Of TKey, TValue, TValue)) As TValue
        <Rust("add_or_update_with")> Public Function AddOrUpdate(key As TKey, addValueFactory As Func(Of TKey, TValue), updateValueFactory As Func(Of TKey, TValue, TValue)) As TValue
        <Unsupported> Public Function AddOrUpdate(Of TArg)(key As TKey, addValueFactory As Func(Of TKey, TArg, TValue), updateValueFactory As Func(Of TKey, TValue, TArg, TValue), factoryArgument As TArg) As TValue
    End Class

    Public Class ConcurrentQueue(Of T)
        Implements IEnumerable(Of T), IEnumerable, ICollection, IReadOnlyCollection(Of T)

        Public Sub New()
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of T))

        Public ReadOnly Property IsEmpty As Boolean
        Public ReadOnly Property Count As Integer

        Public Function ToArray() As T()
        Public Sub CopyTo(array As T(), index As Integer)
        Public Function GetEnumerator() As IEnumerator(Of T)
        Public Sub Enqueue(item As T)
        Public Function TryDequeue(ByRef result As T) As Boolean
        Public Function TryPeek(ByRef result As T) As Boolean
        Public Sub Clear()
    End Class

    <Lacks("PushRange TryPopRange")>
    Public Class ConcurrentStack(Of T)
        Implements IEnumerable(Of T), IEnumerable, ICollection, IReadOnlyCollection(Of T)

        Public Sub New()
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of T))

        Public ReadOnly Property IsEmpty As Boolean
        Public ReadOnly Property Count As Integer

        Public Sub Clear()
        Public Sub CopyTo(array As T(), index As Integer)
        Public Sub Push(item As T)
        Public Function TryPeek(ByRef result As T) As Boolean
        Public Function TryPop(ByRef result As T) As Boolean
        Public Function ToArray() As T()
        Public Function GetEnumerator() As IEnumerator(Of T)
    End Class

    Public Class ConcurrentBag(Of T)
        Implements IEnumerable(Of T), IEnumerable, ICollection, IReadOnlyCollection(Of T)

        Public Sub New()
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of T))

        Public ReadOnly Property Count As Integer
        Public ReadOnly Property IsEmpty As Boolean

        Public Sub Add(item As T)
        Public Function TryTake(ByRef result As T) As Boolean
        Public Function TryPeek(ByRef result As T) As Boolean
        Public Sub CopyTo(array As T(), index As Integer)
        Public Function ToArray() As T()
        Public Sub Clear()
        Public Function GetEnumerator() As IEnumerator(Of T)
    End Class

    <Lacks("Inherits AddToAny BoundedCapacity TakeFromAny ToArray TryAddToAny TryTakeFromAny")>
    Public NotInheritable Class BlockingCollection(Of T)
        Implements IEnumerable(Of T), IEnumerable, ICollection, IDisposable, IReadOnlyCollection(Of T)

        Public Sub New()
        Public Sub New(boundedCapacity As Integer)
        <Unsupported> Public Sub New(collection As IProducerConsumerCollection(Of T))
        <Unsupported> Public Sub New(collection As IProducerConsumerCollection(Of T), boundedCapacity As Integer)

        Public ReadOnly Property IsAddingCompleted As Boolean
        Public ReadOnly Property IsCompleted As Boolean
        Public ReadOnly Property Count As Integer

        Public Sub Add(item As T, Optional cancellationToken As CancellationToken = Nothing)
        <Unsupported> Public Function TryAdd(item As T, timeout As TimeSpan) As Boolean
        Public Function TryAdd(item As T, Optional millisecondsTimeout As Integer = 0, Optional cancellationToken As CancellationToken = Nothing) As Boolean
        Public Function Take(Optional cancellationToken As CancellationToken = Nothing) As T
        <Rust("try_take_time_span")> Public Function TryTake(ByRef item As T, timeout As TimeSpan) As Boolean
        <Rust("try_take")> Public Function TryTake(ByRef item As T, Optional millisecondsTimeout As Integer = 0, Optional cancellationToken As CancellationToken = Nothing) As Boolean
        Public Sub CompleteAdding()
        Public Sub Dispose()
        <Unsupported> Protected Sub Dispose(disposing As Boolean)
        Public Sub CopyTo(array As T(), index As Integer)
        Public Function GetConsumingEnumerable(Optional cancellationToken As CancellationToken = Nothing) As IEnumerable(Of T)
    End Class
End Namespace
