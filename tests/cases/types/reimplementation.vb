' A derived class implements an interface again, in part, and hides or overrides the rest.
Interface IPair
    Function First() As String
    Function Second() As String
End Interface

Module Bases
    Class Base
        Implements IPair

        Private Function First() As String Implements IPair.First
            Return "base first"
        End Function

        Overridable Function Second() As String Implements IPair.Second
            Return "base second"
        End Function

        Function Own() As String
            Return MyClass.Second() & ", " & Second()
        End Function
    End Class
End Module

Class Again
    Inherits Base
    Implements IPair

    Shadows Function Second() As String Implements IPair.Second
        Return "again second"
    End Function
End Class

Class Changed
    Inherits Base

    Overrides Function Second() As String
        Return "changed " & MyBase.Second()
    End Function
End Class

Module Program
    Sub Main()
        For Each item In New Base() {New Base(), New Again(), New Changed()}
            Dim pair As IPair = item
            Console.WriteLine(pair.First() & "; " & pair.Second() & "; " & item.Own())
        Next
    End Sub
End Module
