Namespace System.Collections
    <Lacks("IsReadOnly IsSynchronized SyncRoot")>
    Public NotInheritable Class BitArray
        Implements ICollection, IEnumerable, ICloneable

        Public Sub New(length As Integer)
        <Rust("new_from_bytes")> Public Sub New(bytes As Byte())
        <Rust("new_from_booleans")> Public Sub New(values As Boolean())
        <Rust("new_from_integers")> Public Sub New(values As Integer())
        <Rust("new_copy")> Public Sub New(bits As BitArray)
        Public Sub New(length As Integer, defaultValue As Boolean)

        Default Public Property Item(index As Integer) As Boolean
        Public Property Length As Integer
        Public ReadOnly Property Count As Integer

        Public Function [Get](index As Integer) As Boolean
        Public Sub [Set](index As Integer, value As Boolean)
        Public Sub SetAll(value As Boolean)
        Public Function [And](value As BitArray) As BitArray
        Public Function [Or](value As BitArray) As BitArray
        Public Function [Xor](value As BitArray) As BitArray
        Public Function [Not]() As BitArray
        Public Function RightShift(count As Integer) As BitArray
        Public Function LeftShift(count As Integer) As BitArray
        Public Sub CopyTo(array As Array, index As Integer)
        Public Function HasAllSet() As Boolean
        Public Function HasAnySet() As Boolean
        Public Function Clone() As Object
        Public Function GetEnumerator() As IEnumerator
    End Class
End Namespace
