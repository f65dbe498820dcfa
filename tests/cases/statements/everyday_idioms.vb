' What VB spells out has a short form in Rust, and behaves the same in it.
Module Program
    Function IsSmall(n As Integer) As Boolean
        If n > 3 Then
            Return False
        Else
            Return True
        End If
    End Function

    Function IsListed(n As Integer) As Boolean
        Select Case n
            Case 1, 2, 3 : Return False
            Case Is > 9 : Return False
            Case Else : Return True
        End Select
    End Function

    Function Size(n As Integer) As Long
        Select Case n
            Case 0 : Return -1
            Case Is < 5
                If n = 1 Then Size = 10 Else Size = 20
            Case Else : Size = 30
        End Select
    End Function

    Sub Compare(n As Integer, x As Double)
        Dim inside As Boolean
        If n >= 1 AndAlso n <= 5 Then inside = True Else inside = False
        Console.WriteLine($"{inside} {n < 1 OrElse n >= 5} {1 <= n And 5 > n} {Not n < 5} {(Not inside) = IsSmall(n)}")
        Console.WriteLine($"{x >= 0 AndAlso x < 1} {x < 0 OrElse x > 1} {Not x < 1} {IsListed(n)} {Size(n)}")
    End Sub

    Sub Main()
        Compare(0, 0.5)
        Compare(1, Double.NaN)
        Compare(4, 0)
        Compare(5, 1)
        Compare(10, -1)

        Dim a = 1.5, b = 4.0
        Dim held = a
        a = b
        b = held
        a = 2 * a
        b = 2 - b
        Dim last As String
        For i = 1 To 2
            last = "pass " & i
            Console.WriteLine($"{last}: {a} {b}")
        Next
    End Sub
End Module
