Module GenericComparison
    Structure Size
        Implements IComparable(Of Size)
        Public Area As Integer

        Function CompareTo(other As Size) As Integer Implements IComparable(Of Size).CompareTo
            Return Area - other.Area
        End Function
    End Structure

    Function Order(Of T As IComparable(Of T))(a As T, b As T) As Integer
        Return a.CompareTo(b)
    End Function

    Function AgainstItself(Of T As IComparable(Of T))(items As T()) As Integer
        Dim item = items(0)
        Return item.CompareTo(item) + items(0).CompareTo(items(1))
    End Function

    Sub Main()
        Console.WriteLine($"{Order(1, 5)} {Order(CShort(1), CShort(5))} {Order("a"c, "d"c)} {Order(Double.NaN, 0)}")
        Console.WriteLine($"{Order("b", "A")} {Order("b", Nothing)} {AgainstItself({"x", "y"})}")
        Console.WriteLine(Order(New Size With {.Area = 9}, New Size()))
        Try
            Order(Nothing, "b")
        Catch ex As NullReferenceException
            Console.WriteLine("nothing")
        End Try
    End Sub
End Module
