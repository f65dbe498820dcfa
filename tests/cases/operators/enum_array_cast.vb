' An array of an enum can be cast to one of its underlying type, and to no other.
Enum Size
    Small = 3
    Large = 5
End Enum

Module Program
    Sub Main()
        Dim sizes As Object = [Enum].GetValues(GetType(Size))
        Dim numbers As Object = {5}
        Console.WriteLine(DirectCast(sizes, Integer())(1))
        Console.WriteLine(DirectCast(numbers, Size())(0).ToString())
        Console.WriteLine(TryCast(sizes, Long()) Is Nothing)
    End Sub
End Module
