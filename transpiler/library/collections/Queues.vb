Namespace System.Collections.Generic
    <Lacks("Capacity Clear Contains CopyTo Count Dequeue Enqueue EnsureCapacity GetEnumerator Peek ToArray TrimExcess TryDequeue TryPeek")>
    Public Class Queue(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(capacity As Integer)
        <Unsupported> Public Sub New(collection As IEnumerable(Of T))
    End Class

    <Lacks("Capacity Clear Contains CopyTo Count EnsureCapacity GetEnumerator Peek Pop Push ToArray TrimExcess TryPeek TryPop")>
    Public Class Stack(Of T)
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(capacity As Integer)
        <Unsupported> Public Sub New(collection As IEnumerable(Of T))
    End Class
End Namespace
