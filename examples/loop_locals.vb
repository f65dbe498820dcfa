' An initializer is an assignment where it stands; a bare Dim resets nothing.
' Compare:  vb2rs desugar examples/loop_locals.vb
Module LoopLocals
    Sub Main()
        For pass = 1 To 3
            Dim carried As Integer
            Dim fresh As Integer = 0
            carried += pass
            fresh += pass
            Console.WriteLine($"pass {pass}: carried {carried}, fresh {fresh}")
        Next
    End Sub
End Module
