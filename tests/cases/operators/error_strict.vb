' What Option Strict On forbids among operators and conversions, and what it still allows.
Option Strict On
Module Program
    Sub Check(anything As Object, small As Byte, count As Integer, maybe As Integer?)
        small = 200
        small = 256 '~ error BC30439
        small += 1 '~ error BC30512
        count /= 2 '~ error BC30512
        count = "a"c '~ error BC32006
        Dim sum = anything + 1 '~ error BC30038
        Dim same = anything = 1 '~ error BC32013
        Dim joined = count & "a"c & 1.5
        Dim empty = count Is Nothing '~ error BC30020
        Dim both = maybe Is maybe '~ error BC32127
        Dim quotient = 1 \ 0 '~ error BC30542
        Dim tried = TryCast(anything, Integer) '~ error BC30792
        Dim direct = DirectCast(count, Long) '~ error BC30311
        If maybe Then Return '~ error BC30512
    End Sub
End Module
