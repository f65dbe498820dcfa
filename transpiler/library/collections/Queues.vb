Namespace System.Collections.Generic
    <Lacks("Capacity")>
    Public Class Queue(Of T)
        Implements IEnumerable(Of T), IEnumerable, ICollection, IReadOnlyCollection(Of T)

        Public Sub New()
        <Rust("new_i32")> Public Sub New(capacity As Integer)
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of T))

        Public ReadOnly Property Count As Integer

        Public Sub Clear()
        Public Sub CopyTo(array As T(), arrayIndex As Integer)
        Public Sub Enqueue(item As T)
        <Rust("enumerator")> Public Function GetEnumerator() As Queue(Of T).Enumerator
        Public Function Dequeue() As T
        Public Function TryDequeue(ByRef result As T) As Boolean
        Public Function Peek() As T
        Public Function TryPeek(ByRef result As T) As Boolean
        Public Function Contains(item As T) As Boolean
        Public Function ToArray() As T()
        Public Sub TrimExcess()
        <Unsupported> Public Sub TrimExcess(capacity As Integer)
        Public Function EnsureCapacity(capacity As Integer) As Integer

        <Rust("ItemEnumerator")>
        Public Structure Enumerator
            Implements IEnumerator(Of T)

            Public ReadOnly Property Current As T

            Public Sub Dispose()
            Public Function MoveNext() As Boolean
        End Structure
    End Class

    <Lacks("Capacity")>
    Public Class Stack(Of T)
        Implements IEnumerable(Of T), IEnumerable, ICollection, IReadOnlyCollection(Of T)

        Public Sub New()
        <Rust("new_i32")> Public Sub New(capacity As Integer)
        <Rust("new_from")> Public Sub New(collection As IEnumerable(Of T))

        Public ReadOnly Property Count As Integer

        Public Sub Clear()
        Public Function Contains(item As T) As Boolean
        Public Sub CopyTo(array As T(), arrayIndex As Integer)
        <Rust("enumerator")> Public Function GetEnumerator() As Stack(Of T).Enumerator
        Public Sub TrimExcess()
        <Unsupported> Public Sub TrimExcess(capacity As Integer)
        Public Function Peek() As T
        Public Function TryPeek(ByRef result As T) As Boolean
        Public Function Pop() As T
        Public Function TryPop(ByRef result As T) As Boolean
        Public Sub Push(item As T)
        Public Function EnsureCapacity(capacity As Integer) As Integer
        Public Function ToArray() As T()

        <Rust("ItemEnumerator")>
        Public Structure Enumerator
            Implements IEnumerator(Of T)

            Public ReadOnly Property Current As T

            Public Sub Dispose()
            Public Function MoveNext() As Boolean
        End Structure
    End Class
End Namespace
