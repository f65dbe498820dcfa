Delegate Function Widen(value As Short) As Long
Delegate Sub Change(ByRef value As Integer)

Class Counter
    Public Total As Integer
    Overridable Function Add(amount As Integer) As Integer
        Total += amount
        Return Total
    End Function
End Class

Module Program
    Function Run(action As Action) As String
        action()
        Return "action"
    End Function
    Function Run(Of T)(func As Func(Of T)) As String
        Return "func " & func().ToString()
    End Function

    Function Compose(Of A, B, C)(f As Func(Of A, B), g As Func(Of B, C), seed As A) As C
        Return g(f(seed))
    End Function

    Function Twice(value As Integer) As Integer
        Return value * 2
    End Function

    Sub Ping()
        Console.WriteLine("ping")
    End Sub

    Sub Main()
        Console.WriteLine(Run(Sub() Ping()) & ", " & Run(Function() 3))
        Console.WriteLine(Compose(Function(n) n + 0.5, Function(x) x.ToString().Length, 10))

        Dim adder = Function(a As Integer) Function(b As Integer) a + b
        Dim curried As Func(Of Integer, Func(Of Integer, Long)) = Function(a) Function(b) a * b
        Console.WriteLine(adder(1)(2) & " " & curried(3)(4))

        Dim relaxed As Widen = AddressOf Twice
        Dim written As Widen = Function(n As Integer) n + 1
        Dim ignoring As Action(Of String) = AddressOf Ping
        Dim unlisted As Func(Of Integer, Integer) = Function() 7
        ignoring("x")
        Console.WriteLine(relaxed(4) & " " & written(4) & " " & unlisted(1))

        Dim tally As New Counter
        Dim dropped As Action(Of Integer) = AddressOf tally.Add
        Dim kept = tally
        tally = Nothing
        dropped(5)
        Console.WriteLine(kept.Total)

        Dim increment = Sub(ByRef n As Integer) n += 1
        Dim named As Change = increment
        Dim value = 1
        increment(value)
        named(value)
        Console.WriteLine(value)

        Dim mixed = Function(flag As Boolean)
                        If flag Then Return 1
                        Return 2.5
                    End Function
        Console.WriteLine(mixed(True).GetType().Name)

        Dim evens = Iterator Function(limit As Integer)
                        For n = 0 To limit Step 2
                            Yield n
                        Next
                    End Function
        Console.WriteLine(String.Join(",", evens(6).Select(AddressOf Twice)))
        Console.WriteLine({1S, 2S}.Sum(Function(n) n) & " " & {"a", "bb"}.Average(Function(s) s.Length))
        Dim untyped = Function(x) x & x
        Console.WriteLine(untyped(12))
    End Sub
End Module
