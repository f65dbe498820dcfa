' The heading of the file.
Imports System.Text

' About the shapes.
Namespace Shapes
    ''' <summary>A point.</summary>
    Structure Point
        Public X, Y As Integer

        Sub New(x As Integer, y As Integer)
            Me.X = x
            Me.Y = y
        End Sub
    End Structure
    ' After the last shape.
End Namespace

#Region "Entry point"
Module Program
    Sub Main()
        Console.WriteLine(New Shapes.Point(1, 2).Y)
    End Sub
End Module
#End Region

' The end of the file.
