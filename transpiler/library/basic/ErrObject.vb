Namespace Microsoft.VisualBasic
    Public NotInheritable Class ErrObject
        Public Property Description As String
        Public ReadOnly Property Erl As Integer
        Public Property HelpContext As Integer
        Public Property HelpFile As String
        <Unsupported> Public ReadOnly Property LastDllError As Integer
        Public Property Number As Integer
        Public Property Source As String

        Public Sub Clear()
        Public Function GetException() As Exception
        Public Sub Raise(Number As Integer, Optional Source As Object = Nothing, Optional Description As Object = Nothing, Optional HelpFile As Object = Nothing, Optional HelpContext As Object = Nothing)
    End Class
End Namespace
