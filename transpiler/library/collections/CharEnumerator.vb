Namespace System
    <Lacks("Clone")>
    Public NotInheritable Class CharEnumerator
        Implements IEnumerator(Of Char)

        Public ReadOnly Property Current As Char

        Public Sub Dispose()
        Public Function MoveNext() As Boolean
        Public Sub Reset()
    End Class
End Namespace
