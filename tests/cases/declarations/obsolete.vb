<Obsolete("gone", True)> Class Old
    Public Shared Count As Integer

    Shared Sub Excused()
        Dim inside As New Old
        Uses.Removed()
    End Sub
End Class

<Obsolete> Class Aged
    Inherits Old
End Class

<Obsolete> Delegate Sub Handler(value As Old)

Class Members
    <Obsolete("no", True)> Sub New()
    End Sub

    <Obsolete("soon")> Public Field As Old
    <Obsolete("no", True)> Event Changed()

    <Obsolete("no", True)> Shared Operator -(value As Members) As Members
        Return value
    End Operator

    <Obsolete> Property Excused As Old
        Get
            Return New Old
        End Get
        Set(value As Old)
        End Set
    End Property

    Property Size As Integer
        Get
            Return 1
        End Get
        <Obsolete("no", True)> Set
        End Set
    End Property

    Dim many As List(Of Old) '~ error BC30668

    Function Make() As Aged '~ warning BC40008
        Return Nothing
    End Function
End Class

Module Uses
    Const Yes = True

    <Obsolete("use " & "another", Yes)> Sub Removed()
    End Sub

    <Obsolete(Nothing, True)> Sub Unexplained()
    End Sub

    Sub Main()
        Removed() '~ error BC30668
        Unexplained() '~ error BC31075
        Dim it As New Members '~ error BC30668
        it.Field = Nothing '~ warning BC40000
        AddHandler it.Changed, Nothing '~ error BC30668
        it = -it '~ error BC30668
        it.Size = 1 '~ error BC30911
        Old.Count = it.Size '~ error BC30668
        Console.WriteLine(NameOf(Removed))
    End Sub
End Module
