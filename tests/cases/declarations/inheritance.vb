MustInherit Class Base
    Sub A()
    End Sub
    Overridable Sub B(x As Integer)
    End Sub
    Overridable Function C() As Integer
    End Function
    Overridable Sub D(Optional x As Integer = 1)
    End Sub
    Overridable Sub D2(Optional x As Integer = 1)
    End Sub
    Protected Overridable Sub E()
    End Sub
    Overridable Sub F(Of T As Class)()
    End Sub
    Overridable Property G As Integer
    MustOverride Sub H()
    NotOverridable Overrides Function ToString() As String
    End Function
End Class

MustInherit Class Derived
    Inherits Base
    Overrides Sub A() '~ error BC31086
    End Sub
    Overrides Sub B(ByRef x As Integer) '~ error BC30398
    End Sub
    Overrides Function C() As Long '~ error BC30437
    End Function
    Overrides Sub D(Optional x As Integer = 2) '~ error BC30307
    End Sub
    Overrides Sub D2() '~ error BC30308
    End Sub
    Overrides Sub E() '~ error BC30266
    End Sub
    Overrides Sub F(Of T)() '~ error BC32077
    End Sub
    Overrides ReadOnly Property G As Integer '~ error BC30362
    Shadows Sub H() '~ error BC31404
    End Sub
    Overrides Function ToString() As String '~ error BC30267
    End Function
    Overrides Sub Missing() '~ error BC30284
    End Sub
End Class

Class Incomplete '~ error BC30610
    Inherits Base
End Class

Class Concrete '~ error BC31411
    MustOverride Sub A()
End Class

Interface IShape
    Sub Draw()
    Property Size As Integer
    Event Moved(x As Integer)
    Event Closed As Action
    Sub Pick(Of T As Class)()
End Interface

Class Lazy
    Implements IShape '~ error BC30149
End Class

Class Clumsy
    Implements IShape
    Sub Draw() Implements IShape.Draw
    End Sub
    Sub Paint() Implements IShape.Draw '~ error BC30583
    End Sub
    ReadOnly Property Size As Integer Implements IShape.Size '~ error BC31444
    Event Moved(x As Long) Implements IShape.Moved '~ error BC30401
    Event Closed As EventHandler Implements IShape.Closed '~ error BC30401
    Sub Pick(Of T)() Implements IShape.Pick '~ error BC32078
    End Sub
End Class

Module Loose
    Sub Draw() Implements IShape.Draw '~ error BC31083
    End Sub
End Module

Interface IBox(Of T)
End Interface

Class Overlapping(Of T)
    Implements IBox(Of T), IBox(Of Integer) '~ error BC32072
End Class

Public Class Facade
    Private Class Secret
    End Class
    Protected Class Family
    End Class
    Friend Class Local
    End Class
    Public A As Secret '~ error BC30508
    Public B As Local '~ error BC30909
    Friend C As List(Of Family) '~ error BC30508
    Protected D As Family
    Protected Friend E As Local '~ error BC30909
    Private F As Secret
    Public Sub G(x As Secret) '~ error BC30508
    End Sub
    Public Class H
        Inherits Secret '~ error BC30509
    End Class
    Public Class I
        Inherits Local '~ error BC30910
    End Class
    Public Class J
        Inherits List(Of Local) '~ error BC30922
    End Class
    Public Event K(x As Local) '~ error BC30909
    Private Class L
        Public Inner As Secret
    End Class
End Class
