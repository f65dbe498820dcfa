' Many forms of expression in one program, each of which must print as VB again.
Option Compare Text
Imports System.Runtime.CompilerServices
Structure Meters
    Public V As Double
    Shared Narrowing Operator CType(m As Meters) As Integer
        Return CInt(m.V)
    End Operator
    Shared Operator IsTrue(m As Meters) As Boolean
        Return m.V > 0
    End Operator
    Shared Operator IsFalse(m As Meters) As Boolean
        Return m.V <= 0
    End Operator
    Shared Operator And(a As Meters, b As Meters) As Meters
        Return b
    End Operator
    Shared Operator +(a As Meters, b As Integer) As Meters
        Return New Meters With {.V = a.V + b}
    End Operator
End Structure

Interface IN1(Of T)
    Event E(x As Integer)
    ReadOnly Property P(i As Integer) As T
End Interface

Class K(Of T)
    Implements IN1(Of T)
    Public Event E(x As Integer) Implements IN1(Of T).E
    Default ReadOnly Property P(i As Integer) As T Implements IN1(Of T).P
        Get
            RaiseEvent E(i)
        End Get
    End Property
    Class Inner(Of U)
        Public Shared Z As U
        Enum Q
            A
        End Enum
    End Class
    Overridable Property W As New List(Of T)
    ReadOnly Property R As Integer = 4
End Class

Enum Color As Byte
    Red = 1
    Blue
End Enum

Module Ext
    <Extension> Function Twice(Of T)(x As IEnumerable(Of T)) As Integer
        Return x.Count() * 2
    End Function
    <Extension> Sub Bump(ByRef x As Integer)
        x += 1
    End Sub
End Module

Module Program
    Const C As Object = 5S
    Const D As Date = #1/2/2003 4:05#
    Sub Opt(Optional a As Integer? = 3, Optional b As Object = Color.Red, Optional c As Color = Color.Blue, Optional d As Decimal = 1.5D)
        Console.WriteLine($"{a} {b} {c} {d:0.00} {If(a > 1, "x:", "y")}")
    End Sub
    Sub Swap(ByRef a As Long)
        a += 1
    End Sub
    Async Function Go(n As Integer) As Task(Of Integer)
        Await Task.Delay(1)
        If n = 0 Then Exit Function
        Dim f = Async Function(x As Integer)
                    Await Task.Yield()
                    Return x + 1
                End Function
        Return (Await f(n)) + Await f(1)
    End Function
    Iterator Function It() As IEnumerable(Of Integer)
        Yield 1
        Exit Function
    End Function
    Sub Main()
        Dim m As Meters? = New Meters With {.V = 2}
        Dim i? = CType(m, Integer?)
        m += 1
        If m.Value AndAlso m.Value Then Console.WriteLine(i)
        If m Then Console.WriteLine("t")
        Dim l As List(Of String) = New List(Of String) From {"a", "B"}
        Console.WriteLine(l?.Twice() & l?(0)?.Length & l?.Where(Function(w) w = "b").First())
        With l
            Console.WriteLine(.Twice() & .Item(0) & .Count)
        End With
        Dim t = (a:=1, b:="x")
        Dim u As (Long, Object) = t
        Console.WriteLine(t.a & u.Item2.ToString())
        Dim n = 1 : n.Bump() : Swap(n) : Swap((n)) : Opt() : Opt(d:=2, a:=Nothing)
        Dim o As Object = 3
        Select Case o
            Case 1 To 2, "3" : Console.WriteLine("o")
        End Select
        Select Case i
            Case Is > 1 : Console.WriteLine("i")
        End Select
        Select Case Color.Red
            Case Color.Blue, 1 : Console.WriteLine("c")
        End Select
        Dim g(1, 1) As Integer, j()() As Integer = {({1}), New Integer(1) {}}, e(,) As Integer = {{}, {}}
        ReDim Preserve g(1, 3), j(4)
        g(n - 3, 0) /= 2
        Dim s = "hello" : Mid(s, 2) = "XY" : s &= 1
        Console.WriteLine(s & -2 ^ 2 & (-2) ^ 2 & (Not 1) + 2 & 1 - (2 - 3) & C & D & 1.5.ToString() & (1 + 2).ToString() & e.Length)
        Dim kk As New K(Of String)
        AddHandler kk.E, Sub() Console.WriteLine("ev")
        Console.WriteLine(kk(1) & kk.R & kk.W.Count & K(Of Integer).Inner(Of Long).Z & K(Of Integer).Inner(Of Long).Q.A.ToString())
        Dim q = From a In {1, 2, 3} Join b In {2, 3} On a Equals b Let c = a * b Group By odd = a Mod 2 Into Sum(c), Group Order By odd Descending Select odd, Sum
        For Each r In q : Console.WriteLine(r) : Next
        Console.WriteLine(Aggregate x In It() Into Max(x), Count())
        Console.WriteLine(Go(1).Result & Go(0).Result)
        Dim an = New With {.A = 1, .B = .A + 1}
        Console.WriteLine(an.ToString() & (TypeOf o Is Integer) & (TypeOf o IsNot String) & GetType(List(Of )).Name & NameOf(an))
        Dim d2 As New Dictionary(Of String, Integer) From {{"a", 1}}
        d2!a += 1
        Dim lo As Object = l
        lo.Add("z") : lo(0) = "q" : lo.Capacity += 4
        Console.WriteLine(d2!a & lo.Count & lo(0) & (l(0) Like "Q*"))
        Dim big = Sub(ByRef z As Integer) z = 9
        big(n)
        Dim cmp As Comparison(Of String) = AddressOf String.CompareOrdinal
        Dim tw As Func(Of Integer) = AddressOf l.Twice
        For c1 As Color = Color.Red To Color.Blue : Console.Write(c1) : Next
        Call New Object().ToString()
        Console.WriteLine(n & cmp("a", "b") & tw() & Integer.MinValue & -9223372036854775807L - 1 & 1.0F / 0 & CSByte(-128))
    End Sub
End Module
