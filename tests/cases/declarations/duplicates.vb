Class Twin
End Class

Class Twin '~ error BC30179
End Class

Class Outer '~ error BC30179
End Class

Namespace Outer
    Class Inner
    End Class
End Namespace

Enum Colour
    Red
    Red '~ error BC31421
End Enum

MustInherit Class Members(Of T)
    Dim a As Integer
    MustOverride Sub A() '~ error BC30260
    Dim t As Integer '~ error BC32054
    Class B
    End Class
    Structure B '~ error BC30179
    End Structure
    Dim b2 As Integer '~ error BC30260
    Class B2
    End Class
    Property C As Integer '~ error BC31060
    Dim _c As Integer
    Dim _d As Integer '~ error BC31061
    Property D As Integer
    Event E() '~ error BC31060
    Dim eEvent As Integer
    MustOverride Sub get_F() '~ error BC31061
    Property F As Integer
    MustOverride Sub G(x As Integer) '~ error BC30269
    MustOverride Sub G(y As Integer)
    MustOverride Sub H(x As Integer) '~ error BC30345
    MustOverride Sub H(ByRef x As Integer)
    MustOverride Sub I() '~ error BC30301
    MustOverride Function I() As Integer
    MustOverride Sub J(x As Integer) '~ error BC30300
    MustOverride Sub J(Optional x As Integer = 0)
    MustOverride Sub K(x() As Integer) '~ error BC30368
    MustOverride Sub K(ParamArray x() As Integer)
    MustOverride Overloads Sub L()
    MustOverride Sub L(x As Integer) '~ error BC31409
    MustOverride Shadows Sub M()
    MustOverride Sub M(x As Integer) '~ error BC30695
    MustOverride Sub N(x As Integer)
    MustOverride Sub N(x As Integer, Optional y As Integer = 0)
End Class

Partial Public Class Split(Of T As Class)
End Class

Partial Friend Class Split(Of T) '~ error BC30925
End Class

Partial Class Split(Of U) '~ error BC30931
End Class

Partial Class Split(Of T As New) '~ error BC30932
    Partial Sub A() '~ error BC31432
    End Sub
    Partial Private Function B() As Integer '~ error BC31437
    End Function
    Partial Private Sub C(x As Integer)
    End Sub
    Private Sub C(y As Integer) '~ error BC31442
    End Sub
    Partial Private Sub D()
    End Sub
    Sub D() '~ error BC31441
    End Sub
    Partial Private Sub E()
    End Sub
    Partial Private Sub E() '~ error BC31433
    End Sub
End Class
