Namespace System.Collections
    <Lacks("EqualityComparer GetHash KeyEquals OnDeserialization Synchronized comparer hcp")>
    <Lacks("GetObjectData")>
    Public Class Hashtable
        Implements IDictionary, ICollection, IEnumerable, ICloneable

        Public Sub New()
        <Rust("new_i32")> Public Sub New(capacity As Integer)
        <Rust("new_with_comparer")> Public Sub New(equalityComparer As IEqualityComparer)
        <Rust("new_copy")> Public Sub New(d As IDictionary)
        <Unsupported> Public Sub New(capacity As Integer, loadFactor As Single)
        <Unsupported> Public Sub New(hcp As IHashCodeProvider, comparer As IComparer)
        <Unsupported> Public Sub New(capacity As Integer, equalityComparer As IEqualityComparer)
        <Unsupported> Public Sub New(d As IDictionary, loadFactor As Single)
        <Unsupported> Public Sub New(d As IDictionary, equalityComparer As IEqualityComparer)
        <Unsupported> Public Sub New(capacity As Integer, loadFactor As Single, equalityComparer As IEqualityComparer)
        <Unsupported> Public Sub New(capacity As Integer, hcp As IHashCodeProvider, comparer As IComparer)
        <Unsupported> Public Sub New(d As IDictionary, hcp As IHashCodeProvider, comparer As IComparer)
        <Unsupported> Public Sub New(d As IDictionary, loadFactor As Single, equalityComparer As IEqualityComparer)
        <Unsupported> Public Sub New(capacity As Integer, loadFactor As Single, hcp As IHashCodeProvider, comparer As IComparer)
        <Unsupported> Public Sub New(d As IDictionary, loadFactor As Single, hcp As IHashCodeProvider, comparer As IComparer)

        Default Public Property Item(key As Object) As Object
        Public ReadOnly Property IsReadOnly As Boolean
        Public ReadOnly Property IsFixedSize As Boolean
        Public ReadOnly Property IsSynchronized As Boolean
        Public ReadOnly Property Keys As ICollection
        Public ReadOnly Property Values As ICollection
        Public ReadOnly Property SyncRoot As Object
        Public ReadOnly Property Count As Integer

        Public Sub Add(key As Object, value As Object)
        Public Sub Clear()
        Public Function Clone() As Object
        Public Function Contains(key As Object) As Boolean
        Public Function ContainsKey(key As Object) As Boolean
        Public Function ContainsValue(value As Object) As Boolean
        Public Sub CopyTo(array As Array, arrayIndex As Integer)
        Public Function GetEnumerator() As IDictionaryEnumerator
        Public Sub Remove(key As Object)
    End Class

    <Rust("IObjectDictionary")>
    Public Interface IDictionary
        Inherits ICollection, IEnumerable

        Default Property Item(key As Object) As Object
        ReadOnly Property Keys As ICollection
        ReadOnly Property Values As ICollection
        ReadOnly Property IsReadOnly As Boolean
        ReadOnly Property IsFixedSize As Boolean
        Function Contains(key As Object) As Boolean
        Sub Add(key As Object, value As Object)
        Sub Clear()
        Function GetEnumerator() As IDictionaryEnumerator
        Sub Remove(key As Object)
    End Interface

    Public Interface IDictionaryEnumerator
        Inherits IEnumerator

        ReadOnly Property Key As Object
        ReadOnly Property Value As Object
        ReadOnly Property Entry As DictionaryEntry
    End Interface

    <Lacks("OnGet")>
    Public MustInherit Class DictionaryBase
        Implements IDictionary, ICollection, IEnumerable

        Protected Sub New()

        Protected ReadOnly Property Dictionary As IDictionary
        Protected ReadOnly Property InnerHashtable As Hashtable
        Public ReadOnly Property Count As Integer

        Public Sub Clear()
        Public Sub CopyTo(array As Array, index As Integer)
        Public Function GetEnumerator() As IDictionaryEnumerator
        Protected Overridable Sub OnClear()
        Protected Overridable Sub OnClearComplete()
        Protected Overridable Sub OnInsert(key As Object, value As Object)
        Protected Overridable Sub OnInsertComplete(key As Object, value As Object)
        Protected Overridable Sub OnRemove(key As Object, value As Object)
        Protected Overridable Sub OnRemoveComplete(key As Object, value As Object)
        Protected Overridable Sub OnSet(key As Object, oldValue As Object, newValue As Object)
        Protected Overridable Sub OnSetComplete(key As Object, oldValue As Object, newValue As Object)
        Protected Overridable Sub OnValidate(key As Object, value As Object)
    End Class
End Namespace
