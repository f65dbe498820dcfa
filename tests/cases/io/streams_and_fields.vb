Imports System.IO
Imports Microsoft.VisualBasic.FileIO

Module StreamsAndFields
    Sub Attempt(action As Action)
        Try
            action()
        Catch ex As Exception
            Console.WriteLine(ex.GetType().Name & ": " & ex.Message)
        End Try
    End Sub

    Sub Exercise(stream As Stream)
        Dim writer As New BinaryWriter(stream), reader As New BinaryReader(stream)
        writer.Write(258) : writer.Write(New String("é"c, 100)) : writer.Write(1.5) : writer.Write(-2.25D) : writer.Write("€"c)
        stream.Position = 0
        Console.WriteLine($"{reader.ReadInt32()} {reader.ReadString().Length} {reader.ReadDouble()} {reader.ReadDecimal()} {reader.PeekChar()} {reader.ReadChar()}")
        Attempt(Sub() reader.ReadInt16())
        stream.Seek(0, SeekOrigin.Begin)
        stream.ReadByte()
        stream.WriteByte(9)
        Console.WriteLine($"{stream.Position} {stream.ReadByte()} {stream.Length}")
        stream.SetLength(2)
        stream.Seek(2, SeekOrigin.End)
        stream.Write({7, 8}, 1, 1)
        stream.Position = 0
        Console.WriteLine(String.Join(",", reader.ReadBytes(100)))
        stream.Dispose()
        Attempt(Sub() stream.Seek(0, SeekOrigin.End))
    End Sub

    Sub Show(parser As TextFieldParser)
        Do Until parser.EndOfData
            Console.Write(parser.LineNumber & " ")
            Attempt(Sub() Console.WriteLine("[" & String.Join("][", parser.ReadFields()) & "]"))
        Loop
        Console.WriteLine($"{parser.ErrorLineNumber} {parser.ErrorLine} {parser.ReadFields() Is Nothing}")
    End Sub

    Sub Main()
        Exercise(New MemoryStream())
        Exercise(New FileStream("data.bin", FileMode.Create))
        Dim bytes As Byte() = {1, 2, 3}
        Dim window As New MemoryStream(bytes, 1, 2)
        window.WriteByte(20)
        Attempt(Sub() window.Write(bytes, 0, 3))
        Console.WriteLine(String.Join(",", bytes))

        Dim lines = {"a, b ;c,", "", "# note", " ""x,""""y"""""" , ""two", "lines""", """bad"" text,z", "it's 5"" long"}
        Using parser As New TextFieldParser(New StringReader(String.Join(vbLf, lines)))
            parser.SetDelimiters(",", ";")
            parser.CommentTokens = {"#"}
            Show(parser)
        End Using
        Using parser As New TextFieldParser(New StringReader("ab 12rest" & vbLf & "x")) With {.TextFieldType = FieldType.FixedWidth}
            parser.SetFieldWidths(3, 2, -1)
            Show(parser)
        End Using
    End Sub
End Module
