' An interface with few classes is called through tests for each of them.
Interface INamed
    Function Name(ByRef calls As Integer, suffix As String) As String
End Interface

Interface ILoud
    Inherits INamed
    Property Volume As Integer
End Interface

Class Plain
    Implements INamed

    Function Name(ByRef calls As Integer, suffix As String) As String Implements INamed.Name
        calls += 1
        Return "plain" & suffix
    End Function
End Class

Class Heir
    Inherits Plain

    Shadows Function Name(ByRef calls As Integer, suffix As String) As String
        Return "shadow"
    End Function
End Class

Class Again
    Inherits Plain
    Implements ILoud

    Property Volume As Integer Implements ILoud.Volume

    Private Function Other(ByRef calls As Integer, suffix As String) As String Implements INamed.Name
        calls += 10
        Return "again" & suffix
    End Function
End Class

Module ExpectedClasses
    Sub Main()
        Dim calls As Integer
        Dim loud As ILoud = New Again()
        loud.Volume += 3
        Console.WriteLine(loud.Name(calls, "!") & loud.Volume)
        For Each named As INamed In New INamed() {New Plain(), New Heir(), loud, Nothing}
            Try
                Console.WriteLine(named.Name(calls, "?") & calls)
            Catch ex As NullReferenceException
                Console.WriteLine("nothing")
            End Try
        Next
    End Sub
End Module
