' The program's own variant interfaces and delegates.
Interface ISource(Of Out T)
    Function Take() As T
    ReadOnly Property Again As ISource(Of T)
End Interface

Interface IPipe(Of In TFrom, Out TTo, TTag)
    Function Send(item As TFrom, tag As TTag) As TTo
End Interface

Delegate Function Maker(Of Out T)() As T

Class Animal
End Class

Class Dog
    Inherits Animal
End Class

Class Kennel
    Implements ISource(Of Dog), IPipe(Of Animal, Dog, Integer)

    Function Take() As Dog Implements ISource(Of Dog).Take
        Return New Dog()
    End Function

    ReadOnly Property Again As ISource(Of Dog) Implements ISource(Of Dog).Again
        Get
            Return Me
        End Get
    End Property

    Function Send(item As Animal, tag As Integer) As Dog Implements IPipe(Of Animal, Dog, Integer).Send
        Console.WriteLine(tag)
        Return DirectCast(item, Dog)
    End Function
End Class

Module Program
    Sub Main()
        Dim source As ISource(Of Animal) = New Kennel()
        Console.WriteLine(source.Again.Take().ToString())
        Dim pipe As IPipe(Of Dog, Object, Integer) = New Kennel()
        Console.WriteLine(pipe.Send(New Dog(), 7))
        Dim dogs As Maker(Of Dog) = Function() New Dog()
        Dim animals As Maker(Of Animal) = dogs
        Console.WriteLine(animals().GetType().Name)
        Console.WriteLine(TypeOf source Is ISource(Of String))
    End Sub
End Module
