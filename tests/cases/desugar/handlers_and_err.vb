' A handler resumes inside a loop, and Err follows On Error, Catch and the ways out of each.
Class Base
    Sub New(text As String)
        Console.WriteLine(text)
    End Sub
End Class

Class Guarded
    Inherits Base

    Sub New()
        MyBase.New("base")
        On Error Resume Next
        Error 53
        Console.WriteLine(Err.Number)
    End Sub
End Class

Module Program
    Function Shares(divisors As Integer()) As String
        On Error GoTo Skip
        For Each divisor In divisors
10:         Shares &= 12 \ divisor & " "
        Next
        Exit Function
Skip:
        Shares &= "[" & Err.Number & " at " & Erl() & "] "
        Resume Next
    End Function

    Function NumberSeen() As Integer
        On Error GoTo Handler
        Err.Raise(1500, "here", "custom")
Handler:
        Return Err.Number
    End Function

    Sub FailsInHandler()
        On Error GoTo Handler
        Error 5
Handler:
        Err.Raise(1600)
    End Sub

    Sub ResumesWithoutError()
        Resume Next
    End Sub

    Function Caught(work As Action) As String
        Try
            work()
        Catch When Err.Number = 11
            Return "filtered " & Err.Description
        Catch ex As Exception
            Do
                Exit Do
            Loop
            Console.Write(Err.Number & " ")
        End Try
        Return "then " & Err.Number
    End Function

    Sub Main()
        Dim zero = 0
        Dim made As New Guarded
        Console.WriteLine(Shares({3, 0, 4}))
        Console.WriteLine(NumberSeen() & " " & Err.Number)
        Console.WriteLine(Caught(AddressOf FailsInHandler))
        Console.WriteLine(Caught(AddressOf ResumesWithoutError))
        Console.WriteLine(Caught(Sub() zero = 1 \ zero) & " " & Err.Number)
    End Sub
End Module
