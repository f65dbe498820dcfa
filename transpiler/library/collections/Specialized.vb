Namespace System.Collections.Specialized
    <Lacks("Inherits IsReadOnly IsSynchronized SyncRoot")>
    Public NotInheritable Class StringCollection
        Implements ICollection, IEnumerable

        Public Sub New()

        Public ReadOnly Property Count As Integer
        Default Public Property Item(index As Integer) As String

        Public Function Add(value As String) As Integer
        Public Sub AddRange(value As String())
        Public Sub Clear()
        Public Function Contains(value As String) As Boolean
        <Rust("copy_to_strings")> Public Sub CopyTo(array As String(), index As Integer)
        Public Function GetEnumerator() As IEnumerator
        Public Function IndexOf(value As String) As Integer
        Public Sub Insert(index As Integer, value As String)
        Public Sub Remove(value As String)
        Public Sub RemoveAt(index As Integer)
    End Class

    <Lacks("CopyTo HasKeys Inherits InvalidateCachedArrays Keys")>
    Public NotInheritable Class NameValueCollection
        Implements ICollection, IEnumerable

        Public Sub New()
        <Unsupported> Public Sub New(col As NameValueCollection)
        <Unsupported> Public Sub New(hashProvider As IHashCodeProvider, comparer As IComparer)
        <Unsupported> Public Sub New(capacity As Integer)
        <Unsupported> Public Sub New(equalityComparer As IEqualityComparer)
        <Unsupported> Public Sub New(capacity As Integer, equalityComparer As IEqualityComparer)
        <Unsupported> Public Sub New(capacity As Integer, col As NameValueCollection)
        <Unsupported> Public Sub New(capacity As Integer, hashProvider As IHashCodeProvider, comparer As IComparer)

        Public ReadOnly Property AllKeys As String()
        Public ReadOnly Property Count As Integer
        Default Public Property Item(name As String) As String
        Default Public ReadOnly Property Item(index As Integer) As String

        Public Sub Add(name As String, value As String)
        <Unsupported> Public Sub Add(c As NameValueCollection)
        Public Sub Clear()
        <Rust("item")> Public Function [Get](name As String) As String
        <Rust("item_i32")> Public Function [Get](index As Integer) As String
        Public Function GetEnumerator() As IEnumerator
        Public Function GetKey(index As Integer) As String
        Public Function GetValues(name As String) As String()
        Public Function GetValues(index As Integer) As String()
        Public Sub Remove(name As String)
        <Rust("set_item")> Public Sub [Set](name As String, value As String)
    End Class
End Namespace
