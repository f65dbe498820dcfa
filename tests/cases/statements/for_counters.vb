' For counts in enums, nullables, Objects and any type with the four operators.
Enum Level As Byte
    Low
    Middle
    High
End Enum

Structure Meters
    Public Value As Integer

    Shared Widening Operator CType(value As Integer) As Meters
        Return New Meters With {.Value = value}
    End Operator
    Shared Operator +(a As Meters, b As Meters) As Meters
        Return a.Value + b.Value
    End Operator
    Shared Operator -(a As Meters, b As Meters) As Meters
        Return a.Value - b.Value
    End Operator
    Shared Operator <=(a As Meters, b As Meters) As Boolean
        Return a.Value <= b.Value
    End Operator
    Shared Operator >=(a As Meters, b As Meters) As Boolean
        Return a.Value >= b.Value
    End Operator
End Structure

Module Program
    Function Noted(name As String, value As Integer) As Integer
        Console.Write(name & " ")
        Return value
    End Function

    Sub Main()
        For stage = Level.Low To Level.High
            Console.Write(stage.ToString() & " ")
        Next
        For distance As Meters = 5 To 1 Step -2
            Console.Write(distance.Value & " ")
        Next
        Dim unknown As Integer? = Nothing
        For maybe As Integer? = 1 To 2
            Console.Write(maybe & " ")
        Next
        For maybe As Integer? = 1 To unknown
            Console.Write("never ")
        Next
        Dim loose As Object
        For loose = 1 To 2 Step 0.5
            Console.Write(TypeName(loose) & loose & " ")
        Next
        For mixed = 1S To 2L
            Console.Write(TypeName(mixed) & " ")
        Next
        Dim cells(1) As Integer
        For cells(1) = Noted("start", 1) To Noted("limit", 3) Step Noted("step", 2)
        Next
        Console.WriteLine(cells(1))
    End Sub
End Module
