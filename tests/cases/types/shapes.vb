' One small type of each kind.
Enum Finish
    Matt
    Gloss ' costs more
End Enum

Structure Size
    Public Width As Double

    Sub Grow(amount As Double)
        Width += amount
    End Sub
End Structure

Interface INamed
    ReadOnly Property Name As String
End Interface

''' <summary>Something with an area.</summary>
MustInherit Class Shape
    Implements INamed
    Public Shared Made As Integer

    Sub New(name As String)
        Me.Name = name
        Made += 1
    End Sub

    ReadOnly Property Name As String Implements INamed.Name

    MustOverride Function Area() As Double
End Class

Class Square
    Inherits Shape
    Public Side As Size

    Sub New()
        MyBase.New("square")
    End Sub

    Overrides Function Area() As Double
        Return Side.Width * Side.Width
    End Function
End Class

Module Program
    Sub Main()
        Dim tile As New Square()
        tile.Side.Grow(3)
        Console.WriteLine($"{Finish.Gloss} {tile.Name} {Shape.Made}: {tile.Area()}")
    End Sub
End Module
