Option Strict On

Class Base
    Sub New(size As Integer)
    End Sub
End Class

Class Derived
    Inherits Base
    Private ReadOnly limit As Integer
    Sub New()
        MyBase.New(limit)
    End Sub
    Sub New(a As String)
        Me.New(a, a)
    End Sub
    Sub New(a As String, b As String)
        Me.New(a)
    End Sub
    Sub Reset()
        limit = 0
    End Sub
End Class

Module Program
    Sub Take(a As Integer, b As Long)
    End Sub
    Sub Take(a As Long, b As Integer)
    End Sub
    Sub Pair(Of T)(a As List(Of T), b As List(Of T))
    End Sub
    Sub Fill(ByRef value As Long)
    End Sub

    Sub Main()
        Dim small = 1, boxed As Object = small
        Take(1, 1)
        Take(1)
        Take("a"c, 1)
        Fill(small)
        boxed.Run()
        Dim ragged = {{1, 2}, {3}}
        Dim unclear = If(small > 0, 1, "a")
        Dim untyped = Function(x) x
        Dim notDelegate As String = Function() 1
        Dim wrong As Action(Of String) = AddressOf Fill
        Dim lengths = {"a"}.Select(Function(s) s.Lenght)
        Dim twice = New With {.A = 1, .A = 2}
        Dim query = From n In small
        Console.WriteLine(Main())
        Console.WriteLine(Derived)
        Console.WriteLine(small(0))
        Pair(New List(Of Integer), New List(Of Long))
        Console.WriteLine(If(small, 2))
    End Sub
End Module
