' Blocks that a jump may not enter or leave, and jumps without a target.
Module Program
    Sub Enter(gate As Object)
        GoTo inTry '~ error BC30754
        GoTo inFor '~ error BC30757
        GoTo inWith '~ error BC30756
        GoTo inLock '~ error BC30755
        GoTo inUsing '~ error BC36009
        GoTo nowhere '~ error BC30132
        Try
inTry:
        Catch
            GoTo inTry
        Finally
            GoTo twice '~ error BC30101
            Return '~ error BC30101
            Exit Try '~ error BC30393
        End Try
        For i = 1 To 2
inFor:
        Next
        With gate
inWith:
        End With
        SyncLock gate
inLock:
        End SyncLock
        Using gate
inUsing:
        End Using
twice:
twice: '~ error BC30094
    End Sub

    Function Leave() As Integer
        Exit Do '~ error BC30089
        Exit For '~ error BC30096
        Exit While '~ error BC30097
        Exit Select '~ error BC30099
        Exit Sub '~ error BC30065
        Exit Property '~ error BC30066
        Continue Do '~ error BC30782
        Continue For '~ error BC30783
        Continue While '~ error BC30784
        Do
            Dim inner = Sub()
                            Exit Do '~ error BC30089
                        End Sub
        Loop
        Return '~ error BC30654
    End Function
End Module
