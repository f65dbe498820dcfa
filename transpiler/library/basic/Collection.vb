Namespace Microsoft.VisualBasic
    Public NotInheritable Class Collection
        Implements IList, ICollection, IEnumerable

        Public Sub New()

        Public ReadOnly Property Count As Integer
        Default Public ReadOnly Property Item(Index As Integer) As Object
        Default Public ReadOnly Property Item(Key As String) As Object
        Default Public ReadOnly Property Item(Index As Object) As Object

        Public Sub Add(Item As Object, Optional Key As String = Nothing, Optional Before As Object = Nothing, Optional After As Object = Nothing)
        Public Sub Clear()
        Public Function Contains(Key As String) As Boolean
        Public Function GetEnumerator() As IEnumerator
        Public Sub Remove(Index As Integer)
        Public Sub Remove(Key As String)
    End Class
End Namespace
