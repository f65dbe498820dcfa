' Generic methods that are Overridable or belong to an interface.
Interface IVisitor(Of TState)
    Function Visit(Of T)(item As T, ByRef state As TState) As String
End Interface

Class Counter
    Implements IVisitor(Of Integer)

    Private Function Count(Of T)(item As T, ByRef state As Integer) As String Implements IVisitor(Of Integer).Visit
        state += 1
        Return "counted " & item.ToString()
    End Function
End Class

Structure Keeper(Of TState)
    Implements IVisitor(Of TState)
    Public Visits As Integer

    Function Visit(Of T)(item As T, ByRef state As TState) As String Implements IVisitor(Of TState).Visit
        Visits += 1
        Return "visit " & Visits & " of " & GetType(T).Name
    End Function
End Structure

MustInherit Class Printer(Of TKey)
    MustOverride Function Show(Of T)(key As TKey, value As T) As TKey
End Class

Class TextPrinter
    Inherits Printer(Of String)

    Overrides Function Show(Of T)(key As String, value As T) As String
        Return key & "=" & value.ToString()
    End Function
End Class

Class LoudPrinter(Of TExtra)
    Inherits TextPrinter

    Overrides Function Show(Of T)(key As String, value As T) As String
        Return MyBase.Show(key, value).ToUpper() & " " & GetType(TExtra).Name
    End Function
End Class

Module Program
    Sub Main()
        Dim state = 0
        For Each visitor In New IVisitor(Of Integer)() {New Counter(), New Keeper(Of Integer)()}
            Console.WriteLine(visitor.Visit("a", state))
            Console.WriteLine(visitor.Visit(2.5, state))
        Next
        Console.WriteLine(state)
        For Each printer In New Printer(Of String)() {New TextPrinter(), New LoudPrinter(Of Date)()}
            Console.WriteLine(printer.Show("size", 3))
        Next
    End Sub
End Module
