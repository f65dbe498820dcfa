' Select Case on each kind of value, and the operators that evaluate only some operands.
Enum Level As Short
    Low = -1
    Middle
    High
    Top = High
End Enum

Class Link
    Public Rest As Link
    Public Size As Integer?
    Public Name As String

    Sub Show()
        Console.Write("shown ")
    End Sub
End Class

Module Program
    Const Dozen As Integer = 12

    Function Grade(score As Byte) As String
        Dim result As String
        Select Case score
            Case 0, 255 : result = "edge"
            Case 1 To 9, Dozen : result = "low"
            Case Is > 200 : result = "high"
            Case Else : result = "middle"
        End Select
        Return result
    End Function

    Function Sign(n As Long) As Integer
        Select Case n
            Case Is < 0 : Return -1
            Case 0 : Return 0
            Case Is >= 1 : Return 1
        End Select
    End Function

    Function Named(level As Level) As String
        Select Case level
            Case Level.Low : Return "low"
            Case Level.Top, Level.Middle
                If level = Level.Middle Then Exit Select
                Return "top"
        End Select
        Return "other"
    End Function

    Function Kind(value As Object) As String
        Select Case value
            Case 1, "2" : Return "small"
            Case 3 To 4.5 : Return "medium"
        End Select
        Select Case True
            Case TypeOf value Is Double, value Is Nothing : Return "odd"
            Case Else : Return "large"
        End Select
    End Function

    Sub Main()
        Console.WriteLine(Grade(0) & Grade(12) & Grade(201) & Grade(100) & Sign(Long.MinValue) & Sign(7))
        Console.WriteLine(Named(Level.Low) & Named(Level.High) & Named(0) & Named(CType(9, Level)))
        Console.WriteLine(Kind(2) & Kind(4) & Kind(9.0) & Kind(9) & Kind(Nothing))
        For Each letter In "a5Z"
            Select Case letter
                Case "a"c To "z"c : Console.Write("lower ")
                Case "0"c To "9"c, "."c : Console.Write("digit ")
                Case Else : Console.WriteLine("other")
            End Select
        Next

        Dim link As New Link With {.Rest = New Link With {.Size = 3}}, missing As Link = Nothing
        link?.Rest?.Show()
        missing?.Show()
        Console.WriteLine(If(link.Rest?.Size, -1) & " " & If(missing?.Rest.Name, link.Name) & If(link.Size, 2.5) & link.Rest.Size?.ToString("D2"))
        Dim unknown As Boolean?, none As Integer?, four As Integer? = 4
        Console.WriteLine((unknown AndAlso False) & " " & (unknown Or True) & " " & (Not unknown).HasValue & " " & (none + four).HasValue & -four * 2L)
        Console.WriteLine((True < False) & " " & (-2) ^ 2 & " " & -2 ^ 2 & " " & (Not four.Value) & " " & (Dozen - 2 * Dozen) & " " & 7.5 Mod four)
    End Sub
End Module
