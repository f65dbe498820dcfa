Class NoteAttribute
    Inherits Attribute

    Public Text As String
    Public Price As Decimal

    Sub New()
    End Sub

    Sub New(ByRef count As Integer)
    End Sub

    Sub New(day As Date)
    End Sub

    Friend Sub New(flag As Boolean)
    End Sub
End Class

Class Noted
    <Note(1)> Dim a As Integer '~ error BC36006
    <Note(#1/1/2020#)> Dim b As Integer '~ error BC30045
    <Note(True)> Dim c As Integer '~ error BC30758
    <Note(Missing:=1)> Dim d As Integer '~ error BC30661
    <Note(Price:=1)> Dim e As Integer '~ error BC30659
    <Note(Text:=1)> Dim f As Integer '~ error BC30934
    <Note(Text:="fine")> Dim g As Integer
End Class
