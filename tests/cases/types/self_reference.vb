' Types that mention themselves, and members that are reached through constraints.
Interface INode(Of T As INode(Of T))
    ReadOnly Property Children As IEnumerable(Of T)
    Event Changed(sender As T)
End Interface

MustInherit Class Entity(Of TSelf As {Entity(Of TSelf), New})
    Public Shared ReadOnly Empty As New TSelf()
    Public Id As Integer

    Function WithId(id As Integer) As TSelf
        Return New TSelf With {.Id = id}
    End Function
End Class

Class Folder
    Inherits Entity(Of Folder)
    Implements INode(Of Folder)
    Private ReadOnly items As New List(Of Folder)
    Event Changed(sender As Folder) Implements INode(Of Folder).Changed

    ReadOnly Property Children As IEnumerable(Of Folder) Implements INode(Of Folder).Children
        Get
            Return items
        End Get
    End Property

    Sub Add(child As Folder)
        items.Add(child)
        RaiseEvent Changed(Me)
    End Sub

    Class Hidden
        Inherits Folder
        Function Size() As Integer
            Return items.Count
        End Function
    End Class
End Class

Structure Tree(Of T)
    Public Value As T
    Public Branches As Tree(Of T)()
    Public Others As List(Of Tree(Of T))
    Public Tag As (Integer, T)?
    Public Shared Leaf As Tree(Of T)

    Function Map(Of U)(f As Func(Of T, U)) As Tree(Of U)
        Return New Tree(Of U) With {.Value = f(Value), .Branches = Branches?.Select(Function(b) b.Map(f)).ToArray()}
    End Function
End Structure

Structure Phantom(Of T)
End Structure

Class Seq(Of T)
    Public Head As T

    Function Nest() As Seq(Of List(Of T))
        Return New Seq(Of List(Of T))()
    End Function
End Class

Class Both(Of A, B)
    Inherits Seq(Of Both(Of B, A))
End Class

Interface ICounter
    Sub Bump()
    Property Count As Integer
End Interface

Structure Counter
    Implements ICounter
    Property Count As Integer Implements ICounter.Count

    Sub Bump() Implements ICounter.Bump
        Count += 1
    End Sub
End Structure

Class Holder(Of T As ICounter)
    Public Item As T
    <ThreadStatic> Public Shared Uses As Integer

    Sub Work()
        Static calls As Integer = 10
        calls += 1
        Uses += calls
        Item.Bump()
        Item.Count += 10
    End Sub
End Class

Module Program
    Function Size(Of T As INode(Of T))(node As T) As Integer
        AddHandler node.Changed, Sub(sender) Console.WriteLine("changed")
        Return 1 + node.Children.Sum(Function(child) Size(child))
    End Function

    Sub Main()
        Dim root = Folder.Empty.WithId(3)
        root.Add(New Folder.Hidden())
        Console.WriteLine(Size(root) & " " & root.Id & " " & New Folder.Hidden().Size())
        root.Add(root.WithId(4))
        Dim top As New Tree(Of Integer) With {.Value = 1, .Branches = {Tree(Of Integer).Leaf}}
        Console.WriteLine(top.Map(Function(x) "v" & x).Branches(0).Value & top.Tag.HasValue)
        Console.WriteLine(New Phantom(Of String)().Equals(New Phantom(Of String)()))
        Console.WriteLine(New Seq(Of Integer)().Nest().Nest().ToString())
        Console.WriteLine(New Both(Of Integer, String)().Head Is Nothing)
        Dim box As New Holder(Of Counter)()
        box.Work()
        box.Work()
        Console.WriteLine(box.Item.Count & " " & Holder(Of Counter).Uses)
        Console.WriteLine(GetType(Seq(Of )).Name & " " & GetType(Dictionary(Of ,)).FullName)
    End Sub
End Module
