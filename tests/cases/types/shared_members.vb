' When Shared constructors run, and Shared fields of each instantiation.
Class Eager
    Public Shared Count As Integer = Note("Eager.Count", 1)

    Shared Sub New()
        Note("Eager.New", 0)
    End Sub

    Shared Sub Touch()
        Console.WriteLine("touched")
    End Sub
End Class

Class Tally(Of T)
    Public Shared Made As Integer
    Public Const Start As Integer = 10

    Enum Mood
        Calm
        Busy
    End Enum

    Class Inner
        Public State As Mood = Mood.Busy
    End Class

    Sub New()
        Made += 1
    End Sub
End Class

Structure Origin
    Public X As Integer
    Public Shared Home As Origin
    Public Shared ReadOnly Name As String = "origin"
End Structure

Class Sheep
    Implements ICloneable
    Public Wool As Integer = 3

    Function Clone() As Object Implements ICloneable.Clone
        Return MemberwiseClone()
    End Function
End Class

Class Lamb
    Inherits Sheep
    Public Age As Integer = 1
End Class

Module Program
    Function Note(text As String, value As Integer) As Integer
        Console.WriteLine(text)
        Return value
    End Function

    Function Make(Of T As New)() As T
        Return New T()
    End Function

    Sub Main()
        Console.WriteLine("start")
        Eager.Touch()
        Make(Of Tally(Of String))()
        Make(Of Tally(Of String))()
        Make(Of Tally(Of Date))()
        Console.WriteLine(Tally(Of String).Made & " " & Tally(Of Date).Made & " " & Tally(Of Byte).Start)
        Console.WriteLine(New Tally(Of Byte).Inner().State.ToString())
        Origin.Home.X += 4
        Console.WriteLine(Origin.Name & Origin.Home.X)
        Console.WriteLine(DirectCast(New Lamb With {.Age = 2}.Clone(), Lamb).Age)
        Console.WriteLine(GetType(Program).Name)
    End Sub
End Module
