' The type in which an operator works, for operands of different types.
<Flags>
Enum Access As Byte
    Read = 1
    Write = 2
End Enum

Module Program
    Sub Show(ParamArray values() As Object)
        For Each value In values
            Console.Write(TypeName(value) & ":" & value.ToString() & " ")
        Next
        Console.WriteLine()
    End Sub

    Sub Main()
        Dim small As Byte = 200, signed As SByte = -3, huge As ULong = 7, yes = True, text = "6", rights = Access.Read
        Show(small + signed, huge + signed, huge / signed, huge \ signed, -small, -huge, Not small)
        Show(yes + yes, yes And small, yes Or text, yes < False, text + 1, text + text, text * text, text \ 4, text = 6)
        Show(rights Or Access.Write, rights Or 2, rights + rights, Not rights, rights & "", rights << 9)
        Show(Nothing + Nothing, Nothing & Nothing, small + Nothing, text = Nothing, Not Nothing, 2.5F * 2D, 7.5 Mod 2, 7.5 \ 2)
        Show("a"c + "b"c, "a"c < "b", #1/2/2000# - #1/1/2000#, #1/2/2000# > "1/1/2000")
        rights = rights Xor Access.Write
        Show(rights, CDec(0.1F), CDec(0.1))
    End Sub
End Module
