' What lambdas, iterators and Async methods take with them, and what may be moved.
Imports System.Threading.Tasks

Structure Tally
    Public Total As Integer
    Public Name As String

    Sub Add(n As Integer)
        Total += n
    End Sub
    Function Describe() As String
        Return Name & Total
    End Function
    Iterator Function Steps(count As Integer) As IEnumerable
        Do While count > 0
            Add(count)
            count -= 1
            Yield Total
        Loop
    End Function
End Structure

Class Greeter
    Overridable Function Greet(name As String) As String
        Return "hello " & name
    End Function
End Class

Class Shouter
    Inherits Greeter

    Overrides Function Greet(name As String) As String
        Static calls As Integer = 10
        Dim inner = Function() Function() MyBase.Greet(name).ToUpper() & calls
        name &= "!"
        calls += 1
        Return inner()() & calls
    End Function
End Class

Module Program
    Async Function Halve(text As String, n As Integer) As Task(Of String)
        Try
            If n = 0 Then Throw New ArgumentException(text)
            text = text & Await Task.FromResult(n \ 2) & "," & Await Task.FromResult("x")
            For Each part In text.Split(","c)
                If part = "x" Then Return text
                Await Task.Yield()
            Next
        Catch ex As ArgumentException When n = 0
            Return "failed " & ex.Message
        Finally
            n = -1
        End Try
        Return Nothing
    End Function

    Function Twice(Of T)(value As T, combine As Func(Of T, T, T)) As T
        Dim result = combine(value, value)
        If result Is Nothing Then Return value
        Return result
    End Function

    Sub Main()
        Console.WriteLine(New Shouter().Greet("ann"))
        Dim tally As New Tally With {.Name = "t"}
        Dim describe As Func(Of String) = AddressOf tally.Describe
        Dim add As Action(Of Integer) = Sub(n) tally.Add(n)
        add(2)
        For Each total In tally.Steps(2)
            Console.Write(total & " ")
        Next
        Console.WriteLine(describe() & " " & tally.Describe())

        Dim factorial As Func(Of Integer, Long) = Function(n) If(n < 2, 1, n * factorial(n - 1))
        Dim words = {"a", "b"}, prefix = "<"
        Dim tagged = Iterator Function(suffix As String) As IEnumerable(Of String)
                         For Each word In words
                             Yield prefix & word & suffix
                         Next
                     End Function
        Console.WriteLine(factorial(5) & String.Join("", tagged(">")) & String.Join("", tagged("]")))
        Console.WriteLine(Halve("n", 9).Result & " " & Halve("z", 0).Result)
        Console.WriteLine(Twice("s", Function(a, b) a & b) & Twice(2.5, AddressOf Math.Max))

        Dim shown As New List(Of Func(Of String))
        For Each word In words
            Dim label As String
            If word = "a" Then label = "first"
            Try
                Throw New Exception(word)
            Catch ex As Exception
                shown.Add(Function() label & ex.Message)
            End Try
        Next
        shown.ForEach(Sub(show) Console.Write(show() & " "))
        Dim counts As New Dictionary(Of String, Integer) From {{"k", 1}}, key = "k"
        counts(key) += 1
        Console.WriteLine(counts.Values.Sum())
    End Sub
End Module
