' Parentheses and casts do not keep a method from changing a structure, but they do keep With from it.
Structure Counter
    Public N As Integer

    Sub Bump()
        N += 1
    End Sub
End Structure

Structure Pair
    Public First As Counter
End Structure

Class Holder
    Public Open As Counter
    Public ReadOnly Closed As Counter
End Class

Module Program
    Sub Main()
        Dim local As Counter, pair As Pair, row(0) As Counter, holder As New Holder()
        Call (local).Bump()
        Call CType(local, Counter).Bump()
        With (local)
            .Bump()
        End With
        Call (pair).First.Bump()
        Call (row(0)).Bump()
        Call (holder.Open).Bump()
        Call (holder.Closed).Bump()
        Console.WriteLine($"{local.N} {pair.First.N} {row(0).N} {holder.Open.N} {holder.Closed.N}")

        Dim boxed As Object = local
        With boxed
            .Bump()
            .N += 10
        End With
        Console.WriteLine(boxed.N)
    End Sub
End Module
