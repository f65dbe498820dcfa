' Members and types whose names mean something else in Rust or in the runtime.
Namespace Shop
    Class Item
        Public Base As Integer = 1
        Public [Type] As String = "type"
        Public Self As Item
        Public count_ As Integer = 2
        Public Property Count As Integer
    End Class
End Namespace

Namespace Store
    Class Item
        Public Name As String = "store"
    End Class

    Class Item(Of Item)
        Public Held As Item
    End Class
End Namespace

Class Slot
    Function Init() As String
        Return "init"
    End Function

    Function View() As String
        Return "view"
    End Function

    Function Iter() As String
        Return "iter"
    End Function

    Function Plus(x As Integer) As Integer
        Return x + 1
    End Function

    Function ToText() As String
        Return "text"
    End Function

    Function [Get]() As String
        Return "get"
    End Function

    Function Combine(other As Slot) As String
        Return "combine"
    End Function

    Function Add(x As Integer) As String
        Return "add"
    End Function

    Function Contains(x As Integer) As String
        Return "contains"
    End Function

    Function Value() As String
        Return "value"
    End Function

    Function Awaited() As String
        Return "awaited"
    End Function

    Shared Function Header() As String
        Return "header"
    End Function

    Shared Function Info() As String
        Return "info"
    End Function

    Shared Function [Shared]() As String
        Return "shared"
    End Function

    Shared Function Wrap() As String
        Return "wrap"
    End Function

    Function SetSize(x As Integer) As String
        Return "method"
    End Function

    Property Size As Integer
End Class

Structure Cell
    Public Value As Integer
    Public _arguments As Integer

    Sub Store(x As Integer)
        Value = x
    End Sub

    Function Load() As Integer
        Return Value
    End Function

    Function [Get]() As Integer
        Return Value + 1
    End Function

    Sub [Set](x As Integer)
        Value = x + Load() + [Get]()
    End Sub

    Function Min(other As Cell) As Integer
        Return Value
    End Function
End Structure

Interface IAwkward
    Function Clone() As String
    Function [Into]() As String
    Function ToString() As String
    Function Drop() As String
    Property Fmt As String
End Interface

Class Awkward
    Implements IAwkward

    Function A() As String Implements IAwkward.Clone, IAwkward.Into, IAwkward.ToString, IAwkward.Drop
        Return "all"
    End Function

    Property Fmt As String = "fmt" Implements IAwkward.Fmt
End Class

Enum Kind
    Type
    Min
    [Default]
    IsReference
    Is_Reference
    Größe
End Enum

Delegate Function Handler(closure As Integer, base As Integer, result As Integer, arguments As Integer, part As Integer) As Integer

Module Text
    Public Some As Integer = 3
    Public None As Integer = 4

    Function Drop(text As String) As String
        Return text
    End Function
End Module

Module Console2
    Function Main2(main As Integer) As Integer
        Return main
    End Function
End Module

Module Program
    Sub Main()
        Dim item As New Shop.Item With {.Count = 5}
        Console.WriteLine(item.Base & item.Type & item.count_ & item.Count & (item.Self Is Nothing))
        Console.WriteLine(New Store.Item().Name & New Store.Item(Of Integer)().Held)
        Dim slot As New Slot With {.Size = 2}
        Console.WriteLine(slot.Init() & slot.View() & slot.Iter() & slot.Plus(1) & slot.ToText() & slot.Get() & slot.Combine(slot))
        Console.WriteLine(slot.Add(1) & slot.Contains(1) & slot.Value() & slot.Awaited() & slot.SetSize(1) & slot.Size)
        Console.WriteLine(Global.Slot.Header() & Global.Slot.Info() & Global.Slot.Shared() & Global.Slot.Wrap())
        Dim cells(0) As Cell
        cells(0).Store(2)
        cells(0).Set(3)
        Console.WriteLine(cells(0).Get() & " " & cells(0).Load() & " " & cells(0).Min(cells(0)))
        Dim awkward As IAwkward = New Awkward()
        Console.WriteLine(awkward.Clone() & awkward.Into() & awkward.ToString() & awkward.Drop() & awkward.Fmt)
        Console.WriteLine(Kind.Type.ToString() & Kind.Default.ToString() & Kind.Is_Reference.ToString() & Kind.Größe.ToString())
        Dim handler As Handler = Function(a, b, c, d, e) a + b + c + d + e
        Console.WriteLine(handler(1, 2, 3, 4, 5) & Drop("x") & Some & None & Main2(1))
    End Sub
End Module
