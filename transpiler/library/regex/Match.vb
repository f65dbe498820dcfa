Namespace System.Text.RegularExpressions
    <Lacks("ValueSpan")>
    Public Class Capture
        Public ReadOnly Property Index As Integer
        Public ReadOnly Property Length As Integer
        Public ReadOnly Property Value As String
    End Class

    <Lacks("Synchronized")>
    Public Class Group
        Inherits Capture

        Public ReadOnly Property Captures As CaptureCollection
        Public ReadOnly Property Name As String
        Public ReadOnly Property Success As Boolean
    End Class

    <Lacks("Inherits")>
    Public NotInheritable Class Match
        Inherits Group

        Public Shared ReadOnly Property Empty As Match
        Public ReadOnly Property Groups As GroupCollection

        Public Function NextMatch() As Match
        Public Function Result(replacement As String) As String
    End Class

    <Lacks("Inherits IsReadOnly IsSynchronized SyncRoot")>
    Public NotInheritable Class MatchCollection
        Implements IReadOnlyList(Of Match), IReadOnlyCollection(Of Match), IEnumerable(Of Match), IEnumerable, ICollection

        Public ReadOnly Property Count As Integer
        Default Public ReadOnly Property Item(i As Integer) As Match

        Public Sub CopyTo(array As Match(), arrayIndex As Integer)
        <Unsupported> Public Sub CopyTo(array As Array, arrayIndex As Integer)
        Public Function GetEnumerator() As IEnumerator(Of Match)
    End Class

    <Lacks("Inherits IsReadOnly IsSynchronized SyncRoot")>
    Public NotInheritable Class CaptureCollection
        Implements IReadOnlyList(Of Capture), IReadOnlyCollection(Of Capture), IEnumerable(Of Capture), IEnumerable, ICollection

        Public ReadOnly Property Count As Integer
        Default Public ReadOnly Property Item(i As Integer) As Capture

        Public Sub CopyTo(array As Capture(), arrayIndex As Integer)
        <Unsupported> Public Sub CopyTo(array As Array, arrayIndex As Integer)
        Public Function GetEnumerator() As IEnumerator(Of Capture)
    End Class

    <Lacks("Inherits IsReadOnly IsSynchronized SyncRoot")>
    Public NotInheritable Class GroupCollection
        Implements IReadOnlyList(Of Group), IReadOnlyCollection(Of Group), IEnumerable(Of Group), IEnumerable, ICollection

        Public ReadOnly Property Count As Integer
        Default Public ReadOnly Property Item(groupnum As Integer) As Group
        <Rust("named")> Default Public ReadOnly Property Item(groupname As String) As Group
        Public ReadOnly Property Keys As IEnumerable(Of String)
        Public ReadOnly Property Values As IEnumerable(Of Group)

        Public Function ContainsKey(key As String) As Boolean
        Public Function TryGetValue(key As String, ByRef value As Group) As Boolean
        Public Sub CopyTo(array As Group(), arrayIndex As Integer)
        <Unsupported> Public Sub CopyTo(array As Array, arrayIndex As Integer)
        Public Function GetEnumerator() As IEnumerator(Of Group)
    End Class
End Namespace
