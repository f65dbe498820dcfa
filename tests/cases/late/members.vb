' Late binding finds overloads, ByRef parameters, defaults, operators and the library's members.
Option Strict Off

Class Base
    Public Shared Total As Integer
    Public Items As New List(Of Integer) From {1, 2}

    Overridable Function Kind() As String
        Return "base"
    End Function

    Function Hidden(x As Integer) As String
        Return "base hidden"
    End Function
End Class

Class Derived
    Inherits Base

    Overrides Function Kind() As String
        Return "derived"
    End Function

    Shadows Function Hidden(x As String) As String
        Return "derived hidden"
    End Function

    Function Pick(x As Long) As String
        Return "Long"
    End Function

    Function Pick(x As Double) As String
        Return "Double"
    End Function

    Function Pick(x As Object) As String
        Return "Object"
    End Function

    Function Sum(first As Integer, ParamArray rest As Integer()) As Integer
        Return first + rest.Length
    End Function

    Function Greet(name As String, Optional mark As String = "!") As String
        Return name & mark
    End Function

    Function NameOfType(Of T)(x As T) As String
        Return GetType(T).Name
    End Function

    Sub Twice(ByRef x As Integer)
        x *= 2
    End Sub

    Default ReadOnly Property Square(x As Integer) As Integer
        Get
            Return x * x
        End Get
    End Property
End Class

Structure Money
    Public Amount As Integer

    Sub Grow()
        Amount += 1
    End Sub

    Shared Operator +(a As Money, b As Money) As Money
        Return New Money With {.Amount = a.Amount + b.Amount}
    End Operator
End Structure

Module Program
    Sub Main()
        Dim o As Object = New Derived()
        Console.WriteLine(o.Kind & " " & o.Hidden(1))
        Console.WriteLine(o.Pick(1) & " " & o.Pick(1.5F) & " " & o.Pick("s"))
        Console.WriteLine(o.Sum(1) & " " & o.Sum(1, 2, 3) & " " & o.Sum("4", {1}))
        Console.WriteLine(o.Greet("a") & o.Greet(mark:="?", name:="b"))
        Console.WriteLine(o.NameOfType(1.5) & " " & o.NameOfType(Of Long)(1))
        Dim n As Short = 4
        o.Twice(n)
        o.Total = "5"
        o.Twice(o.Total)
        o.Items(1) = 7
        Console.WriteLine(n & " " & Base.Total & " " & o.Items(1) & " " & o(3) & " " & o.Items.Count)

        Dim cash As Object = New Money()
        cash.Amount = 2
        cash.Grow()
        Console.WriteLine((cash + cash).Amount)

        Dim text As Object = "late"
        Dim negative As Object = -2.5
        Console.WriteLine(text.ToUpper() & text.Length & text.Substring(1, 2) & text(0) & Math.Abs(negative))
        Console.WriteLine(CallByName(o, "Greet", CallType.Method, "c"))
        Dim twice As Object = Function(x As Integer) x * 2
        Try
            Console.WriteLine(twice.Invoke(3))
            Console.WriteLine(twice(4))
        Catch problem As MissingMemberException
            Console.WriteLine("no default member")
        End Try
    End Sub
End Module
