Namespace System
    <Lacks("CopyTo Empty op_Equality op_Implicit op_Inequality")>
    Public Structure ArraySegment(Of T)
        Implements IList(Of T), ICollection(Of T), IReadOnlyList(Of T), IReadOnlyCollection(Of T), IEnumerable(Of T), IEnumerable

        Public Sub New(array As T())
        Public Sub New(array As T(), offset As Integer, count As Integer)

        Public ReadOnly Property Array As T()
        Public ReadOnly Property Count As Integer
        Default Public Property Item(index As Integer) As T
        Public ReadOnly Property Offset As Integer

        Public Function GetEnumerator() As IEnumerator(Of T)
        Public Function Slice(index As Integer) As ArraySegment(Of T)
        Public Function Slice(index As Integer, count As Integer) As ArraySegment(Of T)
        Public Function ToArray() As T()
        <Unsupported> Public Overloads Function Equals(obj As ArraySegment(Of T)) As Boolean
    End Structure
End Namespace
