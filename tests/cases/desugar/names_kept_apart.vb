' What desugaring adds or moves takes no name that the program uses.
Class Console2
    Shared Function [Next](subject As String) As String
        Static [Static] As Integer = 1
        Dim result = "r", gate = "g", system = "s"
        SyncLock gate
            With subject
                [Next] = .ToUpper() & result & gate & system & [Static] & Next_Static
            End With
        End SyncLock
    End Function

    Shared Next_Static As String = "field"
End Class

Module Program
    Function ChrW(text As String) As String
        Return text & Strings.ChrW(8220) & vbTab & Integer.MinValue
    End Function

    Sub Main()
        For pass = 1 To 2
            Dim value As Integer
            value += pass
            System.Console.Write(value & " ")
        Next
        If True Then
            Dim value = "text", Console = "local"
            System.Console.WriteLine(value & Console)
        End If
        Dim Anonymous = New With {Key .Id = 1, .Name = CStr(Nothing)}
        System.Console.WriteLine($"{Anonymous} {Anonymous.Equals(New With {Key .Id = 1, .Name = "b"})}")
        System.Console.WriteLine(Console2.Next("a") & ChrW("b"))
        While True
            Do While True
                Exit While
            Loop
        End While
    End Sub
End Module
