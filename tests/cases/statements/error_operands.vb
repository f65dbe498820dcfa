' What each statement needs of its operand.
Module Program
    Property Size As Integer

    Sub Check(count As Integer, grid(,) As Integer, anything As Object)
        For Each item In count '~ error BC32023
        Next
        For moment = #1/1/2000# To #1/2/2000# '~ error BC30337
        Next
        For Size = 1 To 2 '~ error BC30039
        Next
        For count = 1 To 2
            For count = 1 To 2 '~ error BC30069
            Next
        Next anything '~ error BC30070
        Using count '~ error BC36010
        End Using
        Using unset As IDisposable '~ error BC36011
        End Using
        SyncLock count '~ error BC30582
        End SyncLock
        ReDim count(1) '~ error BC30049
        ReDim grid(1) '~ error BC30415
        Erase count '~ error BC30049
        Throw anything '~ error BC30665
        Throw '~ error BC30666
        Try
        Catch wrong As String '~ error BC30392
        End Try
        Return 1 '~ error BC30647
    End Sub
End Module
