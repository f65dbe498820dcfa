Imports System.Runtime.CompilerServices

Enum Level
    Low
    High
End Enum

Class Animal
    Function Greet(other As Animal) As String
        Return "animal"
    End Function
End Class

Class Dog
    Inherits Animal
    Overloads Function Greet(other As Object) As String
        Return "object"
    End Function
End Class

Module Program
    Function Pick(value As Integer) As String
        Return "Integer"
    End Function
    Function Pick(value As Long) As String
        Return "Long"
    End Function
    Function Pick(value As Double) As String
        Return "Double"
    End Function
    Function Pick(value As Decimal) As String
        Return "Decimal"
    End Function
    Function Pick(value As String) As String
        Return "String"
    End Function
    Function Pick(value As Level) As String
        Return "Level"
    End Function

    Function Many(ParamArray values As Object()) As String
        Return If(values Is Nothing, "no array", "array of " & values.Length)
    End Function
    Function Many(first As Integer, second As Integer) As String
        Return "pair"
    End Function

    Function Kind(Of T)(value As T) As String
        Return "any " & GetType(T).Name
    End Function
    Function Kind(Of T)(value As T()) As String
        Return "array of " & GetType(T).Name
    End Function
    Function Kind(value As Integer) As String
        Return "plain"
    End Function

    Function Both(Of T)(first As T, second As T) As String
        Return GetType(T).Name
    End Function

    Function Noted(text As String) As String
        Console.Write(text & " ")
        Return text
    End Function

    Function Joined(a As String, Optional b As String = "-", Optional c As Integer? = 3,
                    Optional d As Object = 2.5, <CallerMemberName> Optional caller As String = "") As String
        Return $"{a} {b} {c} {d} {caller}"
    End Function

    <Extension>
    Function Greet(pet As Animal, times As Integer) As String
        Return "extension " & times
    End Function

    <Extension>
    Sub Bump(ByRef number As Integer)
        number += 1
    End Sub

    Sub Main()
        Console.WriteLine(String.Join(" ", Pick(CByte(1)), Pick(1UI), Pick(1UL), Pick(1.5F), Pick("c"c), Pick(0), Pick(Level.High)))
        Dim boxed As Object = 2.5D
        Console.WriteLine(Pick(boxed))
        Console.WriteLine(String.Join(", ", Many(), Many(Nothing), Many(1, 2), Many(1, 2, 3), Many({"a", "b"}), Many(New Integer() {1, 2})))
        Console.WriteLine(String.Join(", ", Kind(1), Kind(1L), Kind({1.5}), Kind(Of Short)(1), Kind(New Dog)))
        Console.WriteLine(String.Join(", ", Both(1, 2.5), Both(New Dog, New Animal), Both("a", "b"c), Both(Nothing, 1)))
        Console.WriteLine(Joined(b:=Noted("b"), a:=Noted("a")))
        Console.WriteLine(Joined("a", , Nothing, d:=Level.High))
        Dim pet As New Dog
        Console.WriteLine(pet.Greet(pet) & " " & pet.Greet("x") & " " & CType(pet, Animal).Greet(2))
        Dim count = 1
        count.Bump()
        Console.WriteLine(count)
    End Sub
End Module
