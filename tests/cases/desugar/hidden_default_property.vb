' A property that is not Default hides the name of an inherited one, which stays the default.
Class Base
    Default ReadOnly Property Item(i As Integer) As String
        Get
            Return "base"
        End Get
    End Property
End Class

Class Derived
    Inherits Base

    Shadows ReadOnly Property Item(i As Integer) As String
        Get
            Return "derived"
        End Get
    End Property
End Class

Module Program
    Sub Main()
        Dim it As New Derived()
        Console.WriteLine(it(1) & " " & it.Item(1))
    End Sub
End Module
