Namespace System.Collections
    <Lacks("Add Clear Clone Contains ContainsKey ContainsValue CopyTo Count EqualityComparer GetEnumerator GetHash IsFixedSize IsReadOnly IsSynchronized Item KeyEquals Keys OnDeserialization Remove SyncRoot Synchronized Values comparer hcp")>
    Public Class Hashtable
        <Unsupported> Public Sub New()
        <Unsupported> Public Sub New(capacity As Integer)
        <Unsupported> Public Sub New(equalityComparer As IEqualityComparer)
        <Unsupported> Public Sub New(d As IDictionary)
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
    End Class

    <Rust("IObjectDictionary"), Lacks("Add Clear Contains GetEnumerator IsFixedSize IsReadOnly Item Keys Remove Values")>
    Public Interface IDictionary
        Inherits ICollection, IEnumerable
    End Interface

    <Lacks("Entry Key Value")>
    Public Interface IDictionaryEnumerator
        Inherits IEnumerator
    End Interface
End Namespace
